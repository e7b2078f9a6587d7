package org.ihp.health.console.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page as one document. Its content security policy lets only its own script and style run. */
public final class Page {
    /** Gson escapes {@code <}, so no text can end the element that holds a report's data. */
    private static final Gson GSON = new GsonBuilder().serializeNulls().create();

    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
    private static final List<String> STYLES =
            List.of("/uplot/uPlot.min.css", "page.css", "status/status.css", "charts/charts.css", "print.css");

    private final String entry;
    private final List<String> styles;

    private Page(String entry, String... moreStyles) {
        this.entry = entry;
        styles = Stream.concat(STYLES.stream(), Stream.of(moreStyles)).toList();
    }

    /** The page with its data inside. It asks no server for anything. */
    public static String report(Map<String, ?> data) {
        String json = json(data);
        // No text can hold its own hash, so this nonce cannot be guessed, and the same data gives the same file.
        String nonce = hash(json);
        return new Page("report.js").fill(policy(nonce), nonce, json);
    }

    static PageReply live() {
        String nonce = Viewer.newToken();
        String policy = policy(nonce) + "; connect-src 'self'";
        return PageReply.page(
                new Page("live.js", "setup/form.css").fill(policy, nonce, "null"), policy + "; frame-ancestors 'none'");
    }

    public static String json(Object value) {
        return GSON.toJson(value);
    }

    private static String policy(String nonce) {
        return "default-src 'none'; script-src 'nonce-%1$s'; style-src 'nonce-%1$s'; img-src data:; base-uri 'none'; form-action 'none'"
                .formatted(nonce);
    }

    private String fill(String policy, String nonce, String data) {
        Map<String, String> slots = Map.of(
                "policy", policy,
                "nonce", nonce,
                "style", styles.stream().map(Page::resource).collect(Collectors.joining()),
                "data", data,
                "library", "/* uPlot\n" + resource("/uplot/LICENSE") + "*/\n" + resource("/uplot/uPlot.iife.min.js"),
                "modules", ScriptModules.importMap(entry),
                "entry", entry);
        return SLOT.matcher(resource("page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1)))));
    }

    private static String hash(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    static String resource(String name) {
        try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
            // A checkout on Windows may have other line ends.
            return new String(in.readAllBytes(), UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
