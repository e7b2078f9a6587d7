package org.ihp.tools.io;

import java.nio.file.Path;
import java.util.List;
import org.ihp.msfa.api.RefusedException;
import org.jspecify.annotations.Nullable;

/** The file name {@code -}, which is standard input or standard output. */
public final class StandardStreams {
    private StandardStreams() {}

    public static boolean isNamedBy(@Nullable Path path) {
        return path != null && path.toString().equals("-");
    }

    /** @throws RefusedException if two of the inputs are standard input, which can be read only once */
    public static void requireOneReader(List<Path> inputs) {
        if (inputs.stream().filter(StandardStreams::isNamedBy).count() > 1) {
            throw new RefusedException("Only one input can be - (standard input). Give the others as files.");
        }
    }
}
