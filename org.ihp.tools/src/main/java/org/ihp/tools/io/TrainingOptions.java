package org.ihp.tools.io;

import java.util.OptionalInt;
import org.ihp.msfa.model.TrainingSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that shape a model, as a picocli mixin. */
public final class TrainingOptions {
    @Option(names = "--lag", paramLabel = "H", description = "How many past samples a window holds (default: chosen).")
    private @Nullable Integer lag;

    @Option(names = "--patterns", paramLabel = "G", description = "How many operating patterns (default: chosen).")
    private @Nullable Integer patterns;

    @Option(
            names = "--limits",
            paramLabel = "calibrated|paper",
            description = "Limits from held-out data (the default), or the paper's χ² and F limits.")
    private TrainingSettings.Limits limits = TrainingSettings.Limits.CALIBRATED;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed and data give the same model (default 1).")
    private long seed = 1;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Changes the speed, never the model (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    public TrainingSettings settings() {
        return new TrainingSettings(
                lag == null ? OptionalInt.empty() : OptionalInt.of(lag),
                patterns == null ? OptionalInt.empty() : OptionalInt.of(patterns),
                limits,
                seed,
                threads);
    }
}
