package org.ihp.tools.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.store.ModelFile;

/** Reads the model files that commands are given. */
public final class ModelFiles {
    private ModelFiles() {}

    /** The path, which is {@code -} for standard input, is named in any refusal. */
    public static PlantModel read(Path path) {
        byte[] bytes;
        try (InputStream in = StandardStreams.isNamedBy(path) ? System.in : Files.newInputStream(path)) {
            bytes = in.readNBytes(ModelFile.MOST_BYTES + 1);
        } catch (IOException e) {
            throw Failures.cannotRead(path, e);
        }
        try {
            return ModelFile.decode(bytes);
        } catch (RefusedException e) {
            throw new RefusedException(path + ": " + e.getMessage(), e);
        }
    }
}
