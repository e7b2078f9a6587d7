package org.ihp.msfa.health.evidence;

import org.ihp.msfa.health.readings.Statistics;

/**
 * How a measure ran while the plant was healthy.
 *
 * @param deviation its standard deviation, with wild values drawn in
 */
public record Norm(double lowest, double usual, double highest, double deviation) {
    public Norm {
        if (!(lowest <= usual && usual <= highest && deviation >= 0 && Double.isFinite(highest - lowest))) {
            throw new IllegalArgumentException("a normal range is empty");
        }
    }

    /** @param values not empty */
    public static Norm of(double[] values) {
        return new Norm(
                Statistics.quantile(values, 0),
                Statistics.median(values),
                Statistics.quantile(values, 1),
                Statistics.deviation(values));
    }

    public static Norm at(double value) {
        return new Norm(value, value, value, 0);
    }

    /** The norm under which a value is normal too. */
    public Norm including(double value) {
        return new Norm(Math.min(lowest, value), usual, Math.max(highest, value), deviation);
    }
}
