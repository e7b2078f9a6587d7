package org.ihp.msfa.model.patterns;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ihp.msfa.model.mixture.Effort;
import org.ihp.msfa.model.mixture.Windows;

/** Gives patterns the laws of their four statistics. */
public final class Calibration {
    private static final int STATISTICS = OperatingPattern.STATISTICS;

    private Calibration() {}

    /** From the windows that each pattern is the likeliest for. */
    public static List<OperatingPattern> estimate(
            List<OperatingPattern> patterns, Windows windows, boolean papersLaws, Effort effort) {
        int[] counts = new int[patterns.size()];
        double[][] sums = new double[patterns.size()][STATISTICS];
        double[][] squares = new double[patterns.size()][STATISTICS];
        Inference inference = new Inference(patterns);
        for (int window = 0; window < windows.size(); window++) {
            effort.checkpoint().run();
            int pattern = inference.take(windows, window);
            double[] statistics = inference.statistics();
            counts[pattern]++;
            for (int index = 0; index < STATISTICS; index++) {
                sums[pattern][index] += statistics[index];
                squares[pattern][index] += statistics[index] * statistics[index];
            }
        }
        return IntStream.range(0, patterns.size())
                .mapToObj(pattern -> patterns.get(pattern).withLaws(index -> {
                    int features = patterns.get(pattern).features().features(index);
                    int count = Math.max(1, counts[pattern]);
                    double mean = sums[pattern][index] / count;
                    return papersLaws && index >= 2
                            ? Law.hotelling(features, count)
                            : Law.matching(mean, squares[pattern][index] / count - mean * mean, features);
                }))
                .toList();
    }

    /**
     * For each statistic, how many times wider its limits must be to hold on windows that were not fitted to; at least
     * 1. Only the patterns from {@code first} on are looked at.
     */
    public static double[] widening(List<OperatingPattern> patterns, int first, Windows heldOut, Effort effort) {
        // Overlapping windows are about half a window apart before they count as separate.
        double separate = heldOut.size() * 2.0 * heldOut.channels() / heldOut.width();
        double rarest = Math.max(Margins.HELD_OUT_EXCEEDANCE, 1 / (separate + 2));
        double[][] limits = patterns.stream()
                .map(pattern -> pattern.laws().stream()
                        .mapToDouble(law -> limitFor(law, rarest))
                        .toArray())
                .toArray(double[][]::new);
        double[][] ratios = new double[STATISTICS][heldOut.size()];
        int count = 0;
        Inference inference = new Inference(patterns);
        for (int window = 0; window < heldOut.size(); window++) {
            effort.checkpoint().run();
            int pattern = inference.take(heldOut, window);
            if (pattern >= first) {
                double[] statistics = inference.statistics();
                for (int index = 0; index < STATISTICS; index++) {
                    ratios[index][count] = statistics[index] / limits[pattern][index];
                }
                count++;
            }
        }
        double[] factors = new double[STATISTICS];
        for (int index = 0; index < STATISTICS; index++) {
            Arrays.sort(ratios[index], 0, count);
            factors[index] =
                    count == 0 ? 1 : Math.max(1, ratios[index][(int) ((1 - Margins.HELD_OUT_EXCEEDANCE) * count)]);
        }
        return factors;
    }

    /** Few windows cannot show a rare value. The law then says how far it lies beyond the rarest that they do show. */
    private static double limitFor(Law law, double rarest) {
        return law.limit(Margins.SIGNIFICANCE) * law.limit(rarest) / law.limit(Margins.HELD_OUT_EXCEEDANCE);
    }

    public static List<OperatingPattern> widen(List<OperatingPattern> patterns, double[] factors) {
        return patterns.stream()
                .map(pattern ->
                        pattern.withLaws(index -> pattern.laws().get(index).widened(factors[index])))
                .toList();
    }
}
