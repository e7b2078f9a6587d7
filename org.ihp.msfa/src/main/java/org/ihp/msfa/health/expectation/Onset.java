package org.ihp.msfa.health.expectation;

import java.util.Arrays;

/**
 * The changes that may have begun at one moment: in each unit, in all of them, or in the unseen weather. Each such
 * suspect has odds for a range of sizes.
 */
final class Onset {
    /** The suspects' places. */
    static final int ALL = 0;

    static final int WEATHER = 1;
    static final int UNITS = 2;

    /** As parts of a suspect's scale. */
    private static final double[] SIZES = {
        -1, -0.9, -0.8, -0.7, -0.6, -0.5, -0.42, -0.34, -0.27, -0.21, -0.15, -0.1, -0.05, 0.1, 0.17, 0.25, 0.35, 0.45,
        0.57, 0.7, 0.85, 1
    };

    /** The sizes are coarse, and few changes are quite a step or a straight line. This much of one stays in doubt. */
    private static final double ROUGH = 0.06;

    private static final double BETWEEN_SIZES = 0.03;

    /** The scale of a decline, as a share of the output for each day. */
    private static final double STEEPEST = 0.05;

    private static final double WEATHER_SCALE = 0.4;

    /** The weather's likely jump from one piece to the next, beside what the plant's own record adds. */
    private static final double WEATHER_STEP = 0.025;

    /** How often each kind of change comes, beside a unit's step. */
    private static final double WEATHER_ODDS = 100;

    private static final double COMMON_ODDS = 0.5;
    private static final double DECLINE_ODDS = 150;

    /** Nothing mends slowly, though a clogging strainer raises the lift. */
    private static final double RISE_ODDS = 0.02;

    /** A defrost takes heat away, so it does not explain the heat of a unit that is suspected of giving none. */
    private static final double STRAYS_UPWARDS = 0.1;

    /** An effect of so many standard deviations cannot be overlooked in a piece. */
    private static final double PLAIN = 5;

    /** Keeps hopeless odds away from the numbers on which a processor is slow. */
    private static final double TINY = 1e-200;

    /** In days; infinite while it is not in use. */
    double age = Double.POSITIVE_INFINITY;

    private final Terms terms;
    private final int levels;

    /** For each suspect, what is left of a change of 1 in the filter's error. */
    private final double[][] errors;

    private final double[][] odds;
    private final double[] sums;
    private final double[] scales;

    Onset(Terms terms, int levels) {
        this.terms = terms;
        this.levels = levels;
        int suspects = UNITS + (levels == 1 ? 0 : levels);
        errors = new double[suspects][terms.dimension];
        odds = new double[suspects][SIZES.length];
        sums = new double[suspects];
        scales = new double[suspects];
    }

    /** @param weather how far the unseen weather may have moved since the piece before; 0 if it is seen */
    void beginStep(double chance, double[] state, double weather) {
        begin(terms.levels, 1);
        double mean = Arrays.stream(state, terms.levels, terms.trends).sum() / levels;
        for (int suspect = 0; suspect < sums.length; suspect++) {
            double level = suspect < UNITS ? mean : state[terms.levels + suspect - UNITS];
            for (int size = 0; suspect != WEATHER && size < SIZES.length; size++) {
                odds[suspect][size] = chance * (suspect == ALL ? COMMON_ODDS : 1) * stepChance(level, SIZES[size]);
            }
        }
        if (weather > 0) {
            errors[WEATHER][terms.unseen] = 1;
            scales[WEATHER] = WEATHER_SCALE;
            spread(WEATHER, chance * WEATHER_ODDS, WEATHER_STEP + weather);
        }
        sum();
    }

    /** Without sight of the weather, a decline of all units is not looked for. */
    void beginDecline(double chance, boolean blind) {
        begin(terms.trends, STEEPEST);
        scales[ALL] = blind ? 0 : STEEPEST / 2;
        for (int suspect = 0; suspect < sums.length; suspect++) {
            if (scales[suspect] > 0) {
                spread(suspect, chance * DECLINE_ODDS * (suspect == ALL ? COMMON_ODDS : 1), 0.4 * scales[suspect]);
                for (int size = 0; size < SIZES.length; size++) {
                    odds[suspect][size] *= SIZES[size] > 0 ? RISE_ODDS : 1;
                }
            }
        }
        sum();
    }

    void clear() {
        age = Double.POSITIVE_INFINITY;
        Arrays.fill(sums, 0);
        Arrays.fill(scales, 0);
        for (int suspect = 0; suspect < sums.length; suspect++) {
            Arrays.fill(errors[suspect], 0);
            Arrays.fill(odds[suspect], 0);
        }
    }

    void acquit(int suspect) {
        Arrays.fill(odds[suspect], 0);
        sums[suspect] = 0;
    }

    void multiply(int suspect, double factor) {
        for (int size = 0; size < SIZES.length; size++) {
            odds[suspect][size] *= factor;
        }
        sums[suspect] *= factor;
    }

    void pass(double days, double weatherKept, double trendKept) {
        age += days;
        for (double[] error : errors) {
            error[terms.passing] *= weatherKept;
            for (int unit = 0; unit < levels; unit++) {
                error[terms.levels + unit] += days * error[terms.trends + unit];
                error[terms.trends + unit] *= trendKept;
            }
        }
    }

    /**
     * Weighs one error of the filter, which then moved by {@code gain * spread} for each 1 of it.
     *
     * @param weight puts the error's density on the scale of the odds of no change
     */
    void observe(
            double[] row,
            double[] spread,
            double gain,
            double innovation,
            double deviation,
            double stray,
            double weight) {
        for (int suspect = 0; suspect < sums.length; suspect++) {
            if (scales[suspect] == 0) {
                continue;
            }
            double[] error = errors[suspect];
            double shown = Belief.dot(row, error);
            for (int i = 0; i < error.length; i++) {
                error[i] -= gain * shown * spread[i];
            }
            shown *= scales[suspect];
            double[] own = odds[suspect];
            double sum = 0;
            for (int size = 0; size < SIZES.length; size++) {
                double effect = SIZES[size] * shown;
                double sharpness = 1 / (deviation + ROUGH * Math.abs(effect));
                double density = deviation * sharpness * Noise.density((innovation - effect) * sharpness);
                double floor = effect < -PLAIN * deviation && innovation > effect / 2 ? STRAYS_UPWARDS * stray : stray;
                own[size] = own[size] * (density + floor) * weight + TINY;
                sum += own[size];
            }
            sums[suspect] = sum;
        }
    }

    int suspects() {
        return sums.length;
    }

    double odds(int suspect) {
        return sums[suspect];
    }

    double odds() {
        double sum = 0;
        for (double each : sums) {
            sum += each;
        }
        return sum;
    }

    /** Adds a suspect's correction of the state to {@code shift}, and its square to the belief's covariance. */
    void correct(int suspect, double chance, double[] shift, Belief belief) {
        double mean = 0;
        double square = 0;
        for (int size = 0; size < SIZES.length; size++) {
            mean += odds[suspect][size] / sums[suspect] * SIZES[size];
            square += odds[suspect][size] / sums[suspect] * SIZES[size] * SIZES[size];
        }

        square += Math.pow(BETWEEN_SIZES + ROUGH * Math.abs(mean), 2);
        double scale = scales[suspect];
        belief.move(errors[suspect], 0, chance * square * scale * scale);
        for (int i = 0; i < shift.length; i++) {
            shift[i] += chance * mean * scale * errors[suspect][i];
        }
    }

    /** Units die outright and are mended more often than they do anything between. */
    private static double stepChance(double level, double size) {
        double after = level + size;
        if (after < -0.1) {
            return 0;
        }
        if (size > 0) {
            return level < 0.85 && Math.abs(after - 1) < 0.1 ? 10 : after < 1.1 ? 0.2 : 0.01;
        }
        return after < 0.08 ? 0.4 : 0.05;
    }

    private void begin(int first, double scale) {
        clear();
        age = 0;
        scales[ALL] = scale;
        for (int unit = 0; unit < levels; unit++) {
            errors[ALL][first + unit] = 1;
            if (levels > 1) {
                errors[UNITS + unit][first + unit] = 1;
                scales[UNITS + unit] = scale;
            }
        }
    }

    /** Gives the sizes a bell's odds. */
    private void spread(int suspect, double chance, double deviation) {
        double width = deviation / scales[suspect];
        Arrays.setAll(odds[suspect], size -> chance * 0.03 / width * Math.exp(-Math.pow(SIZES[size] / width, 2) / 2));
    }

    private void sum() {
        Arrays.setAll(sums, suspect -> Arrays.stream(odds[suspect]).sum());
    }
}
