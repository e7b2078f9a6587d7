package org.ihp.health.publisher.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.health.publisher.message.MessageJson;
import org.ihp.health.publisher.message.TopicLevel;
import org.ihp.msfa.api.Arguments;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Parameter;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.store.disk.Sha256;
import org.jspecify.annotations.Nullable;

/** One request's parameters, which are its metrics. Each may be text or have its natural type. */
final class Call {
    static final int LONGEST_TEXT = ChangeRequest.MAX_REASON_LENGTH;
    static final int LARGEST_BODY = 16 << 20;
    static final Set<String> OF_EVERY_CHANGE = Set.of("by", "why", "change_id");

    private static final int LONGEST_NAME = 100;

    private final String route;
    private final List<String> levels;
    private final KuraPayload payload;

    Call(String verb, List<String> levels, KuraPayload payload) {
        this.route = verb + " " + String.join("/", levels);
        this.levels = levels;
        this.payload = payload;
    }

    /** A misspelt parameter would silently change what is done. Names with a dot are Kura's and Kapua's own. */
    void refuseOtherThan(Set<String> known) {
        for (String name : payload.metrics().keySet()) {
            if (!name.contains(".") && !known.contains(name)) {
                throw new RefusedException("This request has no parameter " + Arguments.quote(name) + ". It takes "
                        + (known.isEmpty() ? "none" : String.join(", ", new TreeSet<>(known))) + ".");
            }
        }
    }

    Object perform(Route found, PlantMonitor plant) {
        if (!found.verb().equals("GET")
                && !found.verb().equals("EXEC")
                && !has(Parameter.UPLOAD.key())
                && body().length == 0) {
            throw new RefusedException("The body is empty. It must hold the file, or a piece of it.");
        }
        List<String> below = levels.subList(2, levels.size());
        Arguments given = new Arguments(
                key -> found.placeOf(key) < 0 ? text(key) : TopicLevel.decode(below.get(found.placeOf(key))),
                new ByteArrayInputStream(body()));
        return found.operation().perform(plant, given, this::change);
    }

    /** Empty if it is absent. */
    String text(String name) {
        Object value = payload.getMetric(name);
        if (value instanceof byte[]) {
            throw new RefusedException("The parameter " + name + " must not be binary.");
        }
        String text = Objects.toString(value, "");
        if (text.length() > LONGEST_TEXT) {
            throw new RefusedException("The parameter " + name + " has " + text.length() + " characters; the limit is "
                    + LONGEST_TEXT + ".");
        }
        return text.strip();
    }

    boolean has(String name) {
        return !text(name).isEmpty();
    }

    private byte[] body() {
        byte[] body = requireNonNullElse(payload.getBody(), new byte[0]);
        if (body.length > LARGEST_BODY) {
            throw new RefusedException("The body has " + body.length + " bytes; the limit is " + (LARGEST_BODY >> 20)
                    + " MiB. Send it in pieces.");
        }
        return body;
    }

    /** The broker vouches for no name, so the record also says which client the request came from. */
    ChangeRequest change() {
        if (text("by").length() > LONGEST_NAME) {
            throw new RefusedException("The parameter by must be at most " + LONGEST_NAME + " characters long.");
        }
        String client = "remote client " + Arguments.quote(text("requester.client.id"));
        return new ChangeRequest(has("by") ? text("by") + " (" + client + ")" : client, text("why"), changeId());
    }

    /** The same for a repeated request, and different if a caller reuses an id for something else. */
    private @Nullable String changeId() {
        if (!has("change_id") && !has("request.id")) {
            return null;
        }
        List<String> parts = new ArrayList<>(List.of(route));
        parts.addAll(
                has("change_id")
                        ? List.of(text("change_id"))
                        : List.of(text("requester.client.id"), text("request.id")));
        Stream.of("from", "to", "force", "hours").map(this::text).forEach(parts::add);
        if (has(Parameter.UPLOAD.key())) {
            parts.add(text(Parameter.UPLOAD.key()));
        }
        MessageDigest digest = Sha256.digest();
        digest.update(MessageJson.of(parts).getBytes(UTF_8));
        return "remote-" + HexFormat.of().formatHex(digest.digest(body()), 0, 16);
    }
}
