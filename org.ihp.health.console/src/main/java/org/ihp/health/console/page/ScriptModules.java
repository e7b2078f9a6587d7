package org.ihp.health.console.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Puts ES modules inside a document, as an import map of {@code data:} addresses. The browser links them, so the page
 * needs no bundler and a report is one file.
 */
final class ScriptModules {
    private static final Pattern IMPORT = Pattern.compile("(?m)^((?:import .*|}) from ')(\\.[\\w./-]+)';$");

    private final Map<String, String> addresses = new TreeMap<>();

    private ScriptModules() {}

    /** The map of a module and all that it imports. Each is known by its path among this package's resources. */
    static String importMap(String entry) {
        ScriptModules modules = new ScriptModules();
        modules.add(entry);
        return Page.json(Map.of("imports", modules.addresses));
    }

    private void add(String path) {
        if (addresses.putIfAbsent(path, "") != null) {
            return;
        }
        // A data: address has no folder, so each relative import becomes a name in the map.
        String source = IMPORT.matcher(Page.resource(path)).replaceAll(statement -> {
            String imported = URI.create(path).resolve(statement.group(2)).toString();
            add(imported);
            return "$1" + imported + "';";
        });
        byte[] named = (source + "//# sourceURL=" + path + "\n").getBytes(UTF_8);
        addresses.put(path, "data:text/javascript;base64," + Base64.getEncoder().encodeToString(named));
    }
}
