package org.ihp.msfa.health.readings;

import java.util.Arrays;

/** Summaries of a sample. Each is NaN for an empty one. */
public final class Statistics {
    private Statistics() {}

    public static double quantile(double[] values, double share) {
        if (values.length == 0) {
            return Double.NaN;
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    public static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    public static double standardDeviation(double[] values) {
        double mean = mean(values);
        return Math.sqrt(mean(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .toArray()));
    }

    /** The standard deviation with the farthest values drawn in, so that a few wild ones count for little. */
    public static double deviation(double[] values) {
        double middle = median(values);
        double[] distances =
                Arrays.stream(values).map(value -> Math.abs(value - middle)).toArray();
        double farthest = 2 * quantile(distances, 0.85);
        return Math.sqrt(mean(Arrays.stream(distances)
                .map(distance -> Math.pow(Math.min(farthest, distance), 2))
                .toArray()));
    }
}
