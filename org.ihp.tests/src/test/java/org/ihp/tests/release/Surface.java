package org.ihp.tests.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** All that programs may rely on in this build, as one line for each promise. */
final class Surface {
    /** Starts a line {@code demands OWNER: WHAT}. A demand on callers may be dropped, but not added to a released owner. */
    private static final String DEMANDS = "demands ";

    enum Part {
        SIGNATURES,
        SETTINGS,
        MESSAGES,
        ROUTES,
        FLAGS,
        OUTPUTS;

        Path fileIn(Path folder) {
            return folder.resolve(name().toLowerCase(Locale.ROOT) + ".txt");
        }
    }

    private final Map<Part, SortedSet<String>> lines = new EnumMap<>(Part.class);

    /** Looks at the built bundles, and runs them and {@code ihp}, with a scratch folder. */
    static Surface ofThisBuild(Path scratch) throws Exception {
        Surface surface = new Surface();
        DeclaredSurface.addTo(surface);
        CommandSurface.addTo(surface, Files.createDirectories(scratch.resolve("ihp")));
        GatewaySurface.addTo(surface, Files.createDirectories(scratch.resolve("gateway")));
        return surface;
    }

    /** How the present lines break the released ones; empty if they do not. */
    static List<String> breaks(Collection<String> released, Collection<String> present) {
        List<String> breaks = new ArrayList<>();
        released.stream()
                .filter(line -> !line.startsWith(DEMANDS) && !present.contains(line))
                .forEach(line -> breaks.add("gone: " + line));
        present.stream()
                .filter(line -> line.startsWith(DEMANDS) && !released.contains(line))
                .filter(line -> released.contains(line.substring(DEMANDS.length(), line.indexOf(": "))))
                .forEach(line -> breaks.add("new: " + line));
        return breaks;
    }

    synchronized SortedSet<String> lines(Part part) {
        return lines.computeIfAbsent(part, any -> new TreeSet<>());
    }

    void add(Part part, String line) {
        lines(part).add(line);
    }

    void demand(Part part, String owner, String what) {
        add(part, DEMANDS + owner + ": " + what);
    }

    /** Adds the path of every field, such as {@code .events[].id}. */
    void addFields(Part part, String path, JsonElement json) {
        if (json.isJsonArray()) {
            json.getAsJsonArray().forEach(item -> addFields(part, path + "[]", item));
        } else if (json.isJsonObject()) {
            json.getAsJsonObject().entrySet().forEach(field -> {
                add(part, path + "." + field.getKey());
                addFields(part, path + "." + field.getKey(), field.getValue());
            });
        }
    }

    void addColumns(String output, String csv) {
        for (String column : csv.lines().findFirst().orElseThrow().split(",", -1)) {
            add(Part.OUTPUTS, output + " column " + column);
        }
    }

    void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Part part : Part.values()) {
            Files.writeString(part.fileIn(folder), String.join("\n", lines(part)) + "\n", UTF_8);
        }
    }
}
