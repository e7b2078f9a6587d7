package org.ihp.msfa.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ejml.data.DMatrixRMaj;
import org.ihp.msfa.model.algebra.Gaussian;
import org.ihp.msfa.model.algebra.Matrices;
import org.ihp.msfa.model.mixture.Cluster;
import org.ihp.msfa.model.patterns.Margins;

/**
 * How far the channels' levels may yet move beyond those that were seen. A channel that drifted once across the log has
 * shown only two or three independent levels, however many rows there are, so Student's t sets its range and not the
 * normal curve. A channel that came and went many times gets none.
 */
final class LevelDoubt {
    private static final int BLOCKS = 16;

    /** So many independent levels are granted even to a steady drift; fewer would leave it without a limit. */
    private static final double FEWEST_LEVELS = 3;

    /** From so many on, the held-out part has levels of its own, and calibration allows for them. */
    private static final double ENOUGH_LEVELS = 6;

    private final double[][] covariance;

    /** @param parts the log, in time order */
    LevelDoubt(Scaling scaling, List<Series> parts) {
        int channels = scaling.channels();
        double[][] means = new double[channels][];
        Arrays.setAll(means, channel -> blockMeans(scaling, parts, channel));
        double[] levels =
                Arrays.stream(means).mapToDouble(LevelDoubt::independentLevels).toArray();
        double[] reaches = new double[channels];
        Arrays.setAll(reaches, channel -> reach(levels[channel]) * driftShare(scaling, parts, channel, means[channel]));
        covariance = new double[channels][channels];
        for (int one = 0; one < channels; one++) {
            for (int other = 0; other < channels; other++) {
                // Two channels that each drifted once seem to move together, whether they do or not.
                double trust =
                        one == other ? 1 : (1 - FEWEST_LEVELS / levels[one]) * (1 - FEWEST_LEVELS / levels[other]);
                covariance[one][other] = trust
                        * reaches[one]
                        * reaches[other]
                        * Matrices.dot(means[one], means[other])
                        / means[one].length;
            }
        }
    }

    /** The doubt moves whole windows, so the dynamic indices stay as sharp as they were. */
    Cluster widen(Cluster cluster) {
        DMatrixRMaj widened = cluster.shape().covariance();
        for (int row = 0; row < widened.numRows; row++) {
            for (int column = 0; column < widened.numCols; column++) {
                widened.add(row, column, covariance[row % covariance.length][column % covariance.length]);
            }
        }
        return new Cluster(cluster.weight(), Gaussian.of(cluster.shape().mean, widened), cluster.parent());
    }

    /** About their own mean. */
    private static double[] blockMeans(Scaling scaling, List<Series> parts, int channel) {
        long rows = parts.stream().mapToLong(Series::rows).sum();
        double[] sums = new double[(int) Math.min(BLOCKS, rows)];
        int[] counts = new int[sums.length];
        long place = 0;
        for (Series part : parts) {
            for (int row = 0; row < part.rows(); row++) {
                int block = (int) (place++ * sums.length / rows);
                sums[block] += scaling.scale(part.value(row, channel), channel);
                counts[block]++;
            }
        }
        Arrays.setAll(sums, block -> sums[block] / counts[block]);
        double mean = Arrays.stream(sums).average().orElse(0);
        return Arrays.stream(sums).map(sum -> sum - mean).toArray();
    }

    /** A drift that is small beside a channel's cycles says little of where the channel may go. */
    private static double driftShare(Scaling scaling, List<Series> parts, int channel, double[] means) {
        double sum = 0;
        double squares = 0;
        long rows = 0;
        for (Series part : parts) {
            for (int row = 0; row < part.rows(); row++) {
                double value = scaling.scale(part.value(row, channel), channel);
                sum += value;
                squares += value * value;
            }
            rows += part.rows();
        }
        double variance = (squares - sum * sum / rows) / rows;
        return variance > 0 ? Math.min(1, Matrices.dot(means, means) / means.length / variance) : 0;
    }

    /** From how closely each block follows the one before, as in a first-order autoregression. */
    private static double independentLevels(double[] means) {
        double steps = 0;
        for (int block = 1; block < means.length; block++) {
            steps += (means[block] - means[block - 1]) * (means[block] - means[block - 1]);
        }
        double squares = Matrices.dot(means, means);
        double seen = squares == 0 ? 0 : Math.max(0, 1 - steps / (2 * squares));
        // Taken about their own mean, a few blocks look less alike than they are.
        double correlation = Math.min(1, seen * (1 + 3.0 / means.length));
        return Math.max(FEWEST_LEVELS, means.length * (1 - correlation) / (1 + correlation));
    }

    /** The doubt's standard deviation, in those of the levels seen. */
    private static double reach(double levels) {
        return Math.sqrt(Math.max(0, inflation(levels) - inflation(ENOUGH_LEVELS)));
    }

    private static double inflation(double levels) {
        double ratio = TDistribution.of(levels - 1).inverseSurvivalProbability(Margins.HELD_OUT_EXCEEDANCE / 2)
                / NormalDistribution.of(0, 1).inverseSurvivalProbability(Margins.HELD_OUT_EXCEEDANCE / 2);
        return ratio * ratio * (1 + 1 / levels);
    }
}
