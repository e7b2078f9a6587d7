package org.ihp.msfa.health.expectation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tests whether a unit, all units or the unseen weather changed suddenly, or began to decline, at some recent time.
 * The filter expects little change, which keeps it steady; when one of these suspects explains its errors far better,
 * it is corrected as if it had known all along (Willsky and Jones's likelihood ratio test).
 */
final class ChangeFinder {
    /** The logarithm of the odds for a change at which it is taken in. */
    private static final double ENOUGH = 11;

    private static final double STEP = 0.4;

    /** The weather's likely jump from one piece to the next, and how much more after a rest of some hours. */
    private static final double WEATHER_STEP = 0.06;

    private static final double WEATHER_IN_REST = 0.08;

    /** The logarithm of how much more often the weather jumps than a plant does. */
    private static final double WEATHER_ODDS = 4;

    /** A decline's likely size, as a share of the output for each day. */
    private static final double DECLINE = 0.015;

    /** How many times are kept for steps, and then for declines. */
    private static final int STEP_ONSETS = 8;

    private static final int ONSETS = STEP_ONSETS + 6;
    private static final double STEPS_EVERY_DAYS = 1.0 / 30;
    private static final double STEPS_KEPT_DAYS = 4;
    private static final double DECLINES_EVERY_DAYS = 4;

    private final Terms terms;
    private final int levels;

    /** Each onset has a suspect for each unit, one for all of them and one for the weather. */
    private final int width;

    /** For each element of the state and each suspect, what is left of a change of 1 in the filter's error. */
    private final double[][] errors;

    private final double[] ages = new double[ONSETS];
    private final double[] sizes;
    private final double[] odds;
    private final double[] information;
    private final double[] scores;
    private final double[] weights;

    ChangeFinder(Terms terms, int levels) {
        this.terms = terms;
        this.levels = levels;
        width = levels == 1 ? 2 : levels + 2;
        errors = new double[terms.dimension][ONSETS * width];
        sizes = new double[ONSETS * width];
        odds = new double[sizes.length];
        information = new double[sizes.length];
        scores = new double[sizes.length];
        weights = new double[sizes.length];
        forget();
    }

    /** Lets time pass as the filter does, and adds the suspects of this moment. */
    void pass(double days, double weatherKept, double trendKept, boolean blind) {
        for (int suspect = 0; suspect < sizes.length; suspect++) {
            errors[terms.passing][suspect] *= weatherKept;
        }
        for (int unit = 0; unit < levels; unit++) {
            double[] level = errors[terms.levels + unit];
            double[] trend = errors[terms.trends + unit];
            for (int suspect = 0; suspect < sizes.length; suspect++) {
                level[suspect] += days * trend[suspect];
                trend[suspect] *= trendKept;
            }
        }
        for (int onset = 0; onset < ONSETS; onset++) {
            ages[onset] += days;
        }
        if (youngest(0, STEP_ONSETS) >= STEPS_EVERY_DAYS) {
            int onset = spareStep();
            begin(onset, terms.levels, STEP, true);
            if (blind) {
                int weather = onset * width + 1;
                errors[terms.unseen][weather] = 1;
                sizes[weather] = WEATHER_STEP + WEATHER_IN_REST * Math.min(1, 3 * days);
                odds[weather] = WEATHER_ODDS;
            }
        }
        if (youngest(STEP_ONSETS, ONSETS) >= DECLINES_EVERY_DAYS) {
            begin(oldest(STEP_ONSETS, ONSETS), terms.trends, DECLINE, !blind);
        }
    }

    /** Follows one update of the filter, whose gain was {@code spread / variance}, and corrects it for any change. */
    void observe(double[] row, double[] spread, double variance, double innovation, Belief belief) {
        Arrays.fill(weights, 0);
        for (int i = 0; i < row.length; i++) {
            addTo(weights, row[i] / variance, errors[i]);
        }
        for (int i = 0; i < row.length; i++) {
            addTo(errors[i], -spread[i], weights);
        }
        double best = 0;
        for (int suspect = 0; suspect < sizes.length; suspect++) {
            information[suspect] += weights[suspect] * weights[suspect] * variance;
            scores[suspect] += weights[suspect] * innovation;
            // The evidence cannot be more than this, and its logarithm is dear.
            if (odds[suspect] + scores[suspect] * scores[suspect] * variance(suspect) / 2 > ENOUGH) {
                best = Math.max(best, evidence(suspect));
            }
        }
        if (best >= ENOUGH) {
            correct(belief, best);
            forget();
        }
    }

    void forget() {
        for (int onset = 0; onset < ONSETS; onset++) {
            clear(onset);
            ages[onset] = Double.POSITIVE_INFINITY;
        }
    }

    private static void addTo(double[] sum, double factor, double[] values) {
        if (factor != 0) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += factor * values[i];
            }
        }
    }

    private double variance(int suspect) {
        double prior = sizes[suspect] * sizes[suspect];
        return prior / (1 + prior * information[suspect]);
    }

    private double evidence(int suspect) {
        double fit = scores[suspect] * scores[suspect] * variance(suspect);
        return odds[suspect] + (fit - Math.log1p(sizes[suspect] * sizes[suspect] * information[suspect])) / 2;
    }

    /** Takes in all likely changes by their odds. Where they disagree the doubt stays, until later pieces settle it. */
    private void correct(Belief belief, double best) {
        int[] likely = IntStream.range(0, sizes.length)
                .filter(suspect -> evidence(suspect) > best - 5)
                .toArray();
        double total = Arrays.stream(likely)
                .mapToDouble(suspect -> Math.exp(evidence(suspect) - best))
                .sum();
        double[] shift = new double[terms.dimension];
        double[] error = new double[terms.dimension];
        for (int suspect : likely) {
            Arrays.setAll(error, i -> errors[i][suspect]);
            double weight = Math.exp(evidence(suspect) - best) / total;
            double size = scores[suspect] * variance(suspect);
            // Large errors were cut short on their way in, so a step may be as large again.
            double doubt = suspect < STEP_ONSETS * width ? 2 : 1.1;
            belief.move(error, 0, weight * (doubt * size * size + variance(suspect)));
            addTo(shift, weight * size, error);
        }
        belief.move(shift, 1, -1);
    }

    private void begin(int onset, int first, double size, boolean common) {
        clear(onset);
        ages[onset] = 0;
        int all = onset * width;
        sizes[all] = common ? size : 0;
        for (int unit = 0; unit < levels; unit++) {
            errors[first + unit][all] = 1;
            if (levels > 1) {
                errors[first + unit][all + 2 + unit] = 1;
                sizes[all + 2 + unit] = size;
            }
        }
    }

    private void clear(int onset) {
        for (double[] values : errors) {
            Arrays.fill(values, onset * width, (onset + 1) * width, 0);
        }
        for (double[] values : List.of(sizes, odds, information, scores)) {
            Arrays.fill(values, onset * width, (onset + 1) * width, 0);
        }
    }

    /** The longer ago, the less the exact hour matters, so the onset goes that is closest to an older one for its age. */
    private int spareStep() {
        int spare = oldest(0, STEP_ONSETS);
        double closest = ages[spare] > STEPS_KEPT_DAYS ? 0 : Double.POSITIVE_INFINITY;
        for (int onset = 0; onset < STEP_ONSETS; onset++) {
            for (int older = 0; older < STEP_ONSETS; older++) {
                double ratio = (ages[older] + 3 * STEPS_EVERY_DAYS) / (ages[onset] + 3 * STEPS_EVERY_DAYS);
                if (ratio > 1 && ratio < closest && ages[onset] > 2 * STEPS_EVERY_DAYS) {
                    closest = ratio;
                    spare = onset;
                }
            }
        }
        return spare;
    }

    private int oldest(int from, int to) {
        int oldest = from;
        for (int onset = from; onset < to; onset++) {
            oldest = ages[onset] > ages[oldest] ? onset : oldest;
        }
        return oldest;
    }

    private double youngest(int from, int to) {
        double youngest = Double.POSITIVE_INFINITY;
        for (int onset = from; onset < to; onset++) {
            youngest = Math.min(youngest, ages[onset]);
        }
        return youngest;
    }
}
