package org.ihp.msfa.model;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.ihp.msfa.model.mixture.Effort;

/** Learns models. The same data and settings always give the same model. Every refusal is a {@link TrainingException}. */
public final class Trainer {
    private Trainer() {}

    /** Algorithm 1. The validation data chooses G and calibrates the limits; no pattern is fitted to it. */
    public static MsfaModel train(Series training, Series validation, TrainingSettings settings, Progress progress) {
        int channels = training.channels();
        requireChannels(validation, channels);
        int lag = settings.lag().orElseGet(() -> Lag.choose(training, validation));
        ModelLimits.check(channels, lag, settings.patterns().orElse(1));
        requireWindows("training", training, lag, Lag.leastWindows(channels, lag));
        requireWindows("validation", validation, lag, Lag.LEAST_HELD_OUT);
        return solving(() -> new Training(training, validation, lag, settings, progress).model());
    }

    /** Adds patterns for behaviour that a person has confirmed, reweights, and calibrates the new limits. */
    public static MsfaModel extend(MsfaModel model, Series confirmed, Progress progress) {
        requireChannels(confirmed, model.channels());
        return solving(() -> new Extension(model, confirmed, progress).addedTo(model.patterns));
    }

    /** Replaces the patterns that the last {@link #extend} added, from all of that behaviour so far. */
    public static MsfaModel refine(MsfaModel model, Series confirmed, Progress progress) {
        requireChannels(confirmed, model.channels());
        return solving(
                () -> new Extension(model, confirmed, progress).addedTo(model.patterns.subList(0, model.settled)));
    }

    static Effort effort(int threads, Progress progress) {
        return new Effort(threads, () -> {
            if (progress.cancelled() || Thread.currentThread().isInterrupted()) {
                throw new CancellationException("The training was cancelled.");
            }
        });
    }

    static <T> T solving(Supplier<T> work) {
        try {
            return work.get();
        } catch (ArithmeticException unsolvable) {
            throw new TrainingException(
                    "The readings give a covariance that cannot be solved. Leave out channels that are computed from others.");
        }
    }

    private static void requireChannels(Series series, int channels) {
        if (series.channels() != channels) {
            throw new TrainingException("The readings have " + series.channels() + " channels, not " + channels + ".");
        }
    }

    static void requireWindows(String purpose, Series series, int lag, int least) {
        int windows = series.windows(lag + 1);
        if (windows < least) {
            throw new TrainingException("The " + purpose + " data is too short: its " + series.rows()
                    + " readings hold " + windows + " unbroken runs of " + (lag + 1) + ", and it takes " + least
                    + ". Give more data" + (lag > 1 ? " or a shorter lag." : "."));
        }
    }
}
