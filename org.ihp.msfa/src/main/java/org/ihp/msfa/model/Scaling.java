package org.ihp.msfa.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ihp.msfa.model.mixture.Windows;

/** Each channel's mean, spread and sensor step, in its own units. Windows are modelled as deviations in spreads. */
final class Scaling {
    /** Assumed of a channel that never moved: the step of a common thermometer. */
    private static final double USUAL_STEP = 0.1;

    /**
     * The smallest moves are single steps; a low quantile of them ignores the odd rounding error. A sensor takes single
     * steps more often than it repeats a reading, so for one that seldom repeats the quantile is lower still.
     */
    private static final double STEP_QUANTILE = 0.1;

    private static final double FINEST_STEP_IN_SPREADS = 1e-3;
    static final double LARGEST_VALUE = 1e100;

    final double[] means;
    final double[] spreads;
    final double[] steps;

    Scaling(double[] means, double[] spreads, double[] steps) {
        this.means = means;
        this.spreads = spreads;
        this.steps = steps;
    }

    static Scaling of(Series series) {
        int channels = series.channels();
        Scaling scaling = new Scaling(new double[channels], new double[channels], new double[channels]);
        for (int channel = 0; channel < channels; channel++) {
            scaling.measure(series, channel);
        }
        return scaling;
    }

    int channels() {
        return means.length;
    }

    /** Bounded, so that no square of it overflows. */
    double scale(double value, int channel) {
        return Math.max(-1e12, Math.min(1e12, (value - means[channel]) / spreads[channel]));
    }

    Windows windows(Series series, int rows) {
        int channels = channels();
        double[] values = new double[series.rows() * channels];
        for (int row = 0; row < series.rows(); row++) {
            for (int channel = 0; channel < channels; channel++) {
                values[(series.rows() - 1 - row) * channels + channel] = scale(series.value(row, channel), channel);
            }
        }
        return Windows.of(values, channels, series::followsGap, rows);
    }

    double[] stepsInSpreads() {
        double[] scaled = new double[channels()];
        Arrays.setAll(scaled, channel -> steps[channel] / spreads[channel]);
        return scaled;
    }

    private void measure(Series series, int channel) {
        double[] values = new double[series.rows()];
        Arrays.setAll(values, row -> series.value(row, channel));
        if (Arrays.stream(values).anyMatch(value -> Math.abs(value) > LARGEST_VALUE)) {
            throw new TrainingException("Channel " + (channel + 1) + " holds values too large to be measurements.");
        }
        double mean = Arrays.stream(values).average().orElse(0);
        double spread = Math.sqrt(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(0));
        double roundingError = Math.max(1e-9 * Math.abs(mean), 1 / LARGEST_VALUE);
        double[] moves = IntStream.range(1, values.length)
                .filter(row -> !series.followsGap(row))
                .mapToDouble(row -> Math.abs(values[row] - values[row - 1]))
                .sorted()
                .toArray();
        int repeats =
                (int) Arrays.stream(moves).filter(move -> move <= roundingError).count();
        int smallest = Math.min(repeats, (int) (STEP_QUANTILE * (moves.length - repeats)));
        double step = repeats == moves.length ? USUAL_STEP : moves[repeats + smallest];
        means[channel] = mean;
        spreads[channel] = Math.max(spread, step);
        steps[channel] = Math.max(step, FINEST_STEP_IN_SPREADS * spread);
    }
}
