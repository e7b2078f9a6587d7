package org.ihp.msfa.service;

import java.util.function.Supplier;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.PlantModel;
import org.ihp.msfa.store.ModelFile;
import org.ihp.msfa.store.disk.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * A model that came in a bundle.
 *
 * @param name the bundle's name and version
 * @param plant the pid that it is meant for, or null for every plant
 * @param content gives the model file, or refuses
 */
record ModelPackage(String name, @Nullable String plant, Supplier<byte[]> content) {
    boolean isFor(String id) {
        return plant == null || plant.equals(id);
    }

    String identity() {
        try {
            return name + " " + Sha256.hex(content.get());
        } catch (RefusedException unreadable) {
            return name;
        }
    }

    PlantModel model() {
        return ModelFile.decode(content.get());
    }
}
