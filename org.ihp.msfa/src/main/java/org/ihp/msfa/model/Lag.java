package org.ihp.msfa.model;

import java.util.Arrays;
import org.ihp.msfa.model.mixture.Em;

/** Chooses the paper's h: where the autocorrelation of the channels' root summed squares first comes within 1%. */
final class Lag {
    /**
     * A daily cycle may never get there. The cost grows with the square of the lag, and longer windows nearly always hold
     * a start or a stop, which hides what steady running shows.
     */
    private static final int LONGEST = 20;

    /** A short log gets a short window: it must be this many times as long as the lag. */
    private static final int ROWS_FOR_EACH = 40;

    private static final double BOUND = 0.01;

    /** Windows that are enough to set limits by, however wide they are. */
    private static final int ENOUGH_WINDOWS = 200;

    static final int LEAST_HELD_OUT = 10;

    private Lag() {}

    static int choose(Series series, Series validation) {
        int longest = Math.min(LONGEST, ModelLimits.longestLag(series.channels()));
        longest = Math.max(1, Math.min(longest, series.rows() / ROWS_FOR_EACH));
        while (longest > 1 && !bears(series, validation, longest)) {
            longest--;
        }
        double[] sizes = new double[series.rows()];
        for (int row = 0; row < sizes.length; row++) {
            double squares = 0;
            for (int channel = 0; channel < series.channels(); channel++) {
                squares += series.value(row, channel) * series.value(row, channel);
            }
            sizes[row] = Math.sqrt(squares);
        }
        double mean = Arrays.stream(sizes).average().orElse(0);
        Arrays.setAll(sizes, row -> sizes[row] - mean);
        double variance = autocovariance(series, sizes, 0);
        int lag = 1;
        while (lag < longest && autocovariance(series, sizes, lag) > BOUND * variance) {
            lag++;
        }
        return lag;
    }

    /** The fewest windows that a model of this lag is learnt from. */
    static int leastWindows(int channels, int lag) {
        return Math.max(Em.leastWindows(2 * channels), Math.min(ENOUGH_WINDOWS, Em.leastWindows(channels * (lag + 1))));
    }

    /** The longest lag, up to the one given, whose whole covariance the series is long enough to estimate. */
    static int estimable(Series series, int lag) {
        int order = lag;
        while (order > 1 && series.windows(order + 1) < Em.leastWindows(series.channels() * (order + 1))) {
            order--;
        }
        return order;
    }

    /** Gaps must leave most rows in a window, or most of the time would go unjudged. */
    private static boolean bears(Series series, Series validation, int lag) {
        int windows = series.windows(lag + 1);
        return windows >= leastWindows(series.channels(), lag)
                && 3L * windows >= 2L * series.rows()
                && validation.windows(lag + 1) >= LEAST_HELD_OUT;
    }

    private static double autocovariance(Series series, double[] deviations, int lag) {
        double sum = 0;
        int pairs = 0;
        int run = 0;
        for (int row = 0; row < deviations.length; row++) {
            run = series.followsGap(row) ? 0 : run + 1;
            if (run >= lag) {
                sum += deviations[row] * deviations[row - lag];
                pairs++;
            }
        }
        return pairs == 0 ? 0 : sum / pairs;
    }
}
