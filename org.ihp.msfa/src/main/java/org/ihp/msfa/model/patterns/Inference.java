package org.ihp.msfa.model.patterns;

import java.util.Arrays;
import java.util.List;
import org.ihp.msfa.model.algebra.Projection;
import org.ihp.msfa.model.mixture.Windows;

/** The posteriors (Eq. 17), statistics and indices of one window at a time. It makes no garbage. */
public final class Inference {
    /** A pattern this much less likely than the best, as a logarithm, has no say. */
    private static final double NEGLIGIBLE = -20;

    private static final double[] NO_VALUES = {};

    private final PatternFit[] fits;
    private final Law[][] laws;
    private final int channels;
    private final Projection levels;
    private final double[] whitenedLevels;
    private final double[] differences;
    private final double[] logJoints;
    private final double[] statistics = new double[OperatingPattern.STATISTICS];
    private final double[] tails = new double[OperatingPattern.STATISTICS];
    private double[] values = NO_VALUES;
    private int start;
    private long number;
    private int best;

    public Inference(List<OperatingPattern> patterns) {
        fits = patterns.stream().map(PatternFit::new).toArray(PatternFit[]::new);
        laws = patterns.stream()
                .map(pattern -> pattern.laws().toArray(Law[]::new))
                .toArray(Law[][]::new);
        differences = new double[patterns.get(0).features().motion.mean.length];
        channels = patterns.get(0).shape().mean.length - differences.length;
        logJoints = new double[fits.length];
        // Every pattern's levels are needed, and one long list of rows is quicker than many short ones.
        levels = new Projection(
                patterns.stream()
                        .flatMap(pattern -> Arrays.stream(pattern.features().levels))
                        .toArray(double[][]::new),
                row -> patterns.get(row / channels).shape().mean);
        whitenedLevels = new double[fits.length * channels];
    }

    /** The windows are to be taken in order. */
    public int take(Windows windows, int window) {
        return take(windows.values, windows.start(window), windows.continues(window));
    }

    /**
     * Returns the likeliest pattern. The last one is tried first, to rule out others early; no result depends on it.
     *
     * @param follows whether the window is one row later than the last that was taken
     */
    public int take(double[] values, int start, boolean follows) {
        this.values = values;
        this.start = start;
        number += follows ? 1 : 2;
        for (int index = 0; index < differences.length; index++) {
            differences[index] = values[start + index] - values[start + index + channels];
        }
        levels.apply(values, start, whitenedLevels);
        int pattern = best;
        double highest = Double.NEGATIVE_INFINITY;
        for (int turn = 0; turn < fits.length; turn++) {
            double logJoint = fits[pattern].logJoint(ofLevels(pattern), differences, highest + NEGLIGIBLE);
            logJoints[pattern] = logJoint;
            if (logJoint > highest || (logJoint == highest && pattern < best)) {
                highest = logJoint;
                best = pattern;
            }
            pattern = pattern + 1 == fits.length ? 0 : pattern + 1;
        }
        return best;
    }

    /** T² slow, T² residual, D² slow and D² residual of the likeliest pattern; the next call overwrites them. */
    double[] statistics() {
        fits[best].statistics(values, start, number, statistics);
        return statistics;
    }

    /** One less each of the four BIP indices (Eq. 16); the next call overwrites them. */
    public double[] tails() {
        Arrays.fill(tails, 0);
        double total = 0;
        for (int pattern = 0; pattern < fits.length; pattern++) {
            double behind = pattern == best ? 0 : logJoints[pattern] - logJoints[best];
            if (behind >= NEGLIGIBLE) {
                double odds = behind == 0 ? 1 : StrictMath.exp(behind);
                total += odds;
                fits[pattern].statistics(values, start, number, statistics);
                for (int index = 0; index < tails.length; index++) {
                    tails[index] += odds * laws[pattern][index].tail(statistics[index]);
                }
            }
        }
        for (int index = 0; index < tails.length; index++) {
            tails[index] /= total;
        }
        return tails;
    }

    private double ofLevels(int pattern) {
        double squares = 0;
        for (int row = pattern * channels; row < (pattern + 1) * channels; row++) {
            squares += whitenedLevels[row] * whitenedLevels[row];
        }
        return squares;
    }
}
