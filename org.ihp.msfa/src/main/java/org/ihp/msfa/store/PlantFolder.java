package org.ihp.msfa.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HexFormat;
import org.ihp.msfa.store.disk.Sha256;

/** Where a plant's files lie. Any pid gives a plain name of its own. */
public final class PlantFolder {
    private static final int MOST_READABLE = 40;

    private PlantFolder() {}

    public static Path of(Path kuraData, String plant) {
        String readable = plant.replaceAll("[^A-Za-z0-9_-]", "_");
        String digest = HexFormat.of().formatHex(Sha256.of(plant.getBytes(UTF_8)), 0, 6);
        return kuraData.resolve("ihp")
                .resolve("plants")
                .resolve(readable.substring(0, Math.min(MOST_READABLE, readable.length())) + "-" + digest);
    }
}
