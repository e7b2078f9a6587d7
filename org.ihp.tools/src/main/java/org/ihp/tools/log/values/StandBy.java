package org.ihp.tools.log.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ihp.tools.log.cells.MeasuringUnit.Dimension;

/** Finds the level below which a unit's power, current or speed is only that of standing by. */
final class StandBy {
    private static final int BINS_PER_DECADE = 10;
    private static final double LEAST = 1e-6;

    /** Running is at least so many times standing by. An inverter's range is less. */
    private static final double APART = 8;

    /** So far apart, the low level is no running even in a column that also has zeros. */
    private static final double FAR_APART = 30;

    /** No compressor runs on less, in kW. */
    private static final double LEAST_RUNNING = 0.15;

    /** A compressor that turns faster is running, in Hz or in percent. */
    private static final double LEAST_SPEED = 5;

    private final long[] bins = new long[15 * BINS_PER_DECADE];
    private long zeros;
    private double largest;
    private double last = Double.NaN;
    private int lastBin;

    void add(double value) {
        if (value == 0) {
            zeros++;
            return;
        }
        if (value != last) {
            last = value;
            largest = Math.max(largest, Math.abs(value));
            lastBin =
                    (int) Math.min(bins.length - 1, Math.max(0, BINS_PER_DECADE * Math.log10(Math.abs(value) / LEAST)));
        }
        bins[lastBin]++;
    }

    /**
     * Splits the values into the two groups that lie furthest apart on a logarithmic scale, by Otsu's method.
     *
     * @param measured what the values are known to be; a power is in kW
     * @return 0 if only 0 is off
     */
    double limit(Dimension measured) {
        boolean kilowatts = measured == Dimension.POWER;
        if (kilowatts && largest > 0 && largest < LEAST_RUNNING / 2) {
            return LEAST_RUNNING;
        }
        int split = IntStream.range(1, bins.length)
                .filter(at -> count(0, at) > 0 && count(at, bins.length) > 0)
                .boxed()
                .max(Comparator.comparingDouble(at -> (double) count(0, at)
                        * count(at, bins.length)
                        * Math.pow(Math.log(level(at, bins.length) / level(0, at)), 2)))
                .orElse(0);
        if (split == 0) {
            return 0;
        }
        double low = level(0, split);
        double high = level(split, bins.length);
        boolean offIsLow = kilowatts ? low < LEAST_RUNNING || zeros == 0 : count(0, split) > zeros;
        boolean turning = (measured == Dimension.SPEED || measured == Dimension.SHARE) && low > LEAST_SPEED;
        if (turning || high / low < (offIsLow ? APART : FAR_APART)) {
            return 0;
        }
        double middle = Math.sqrt(low * high);
        double limit = kilowatts ? Math.max(middle, Math.min(LEAST_RUNNING, high / 4)) : middle;
        return BigDecimal.valueOf(limit).round(new MathContext(2)).doubleValue();
    }

    double largest() {
        return largest;
    }

    boolean hasZero() {
        return zeros > 0;
    }

    private long count(int from, int to) {
        return Arrays.stream(bins, from, to).sum();
    }

    /** The geometric mean. */
    private double level(int from, int to) {
        double sum = IntStream.range(from, to)
                .mapToDouble(bin -> (bin + 0.5) * bins[bin])
                .sum();
        return LEAST * Math.pow(10, sum / count(from, to) / BINS_PER_DECADE);
    }
}
