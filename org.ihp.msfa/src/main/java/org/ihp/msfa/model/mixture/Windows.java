package org.ihp.msfa.model.mixture;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The unbroken runs of a few rows in a series, in time order. Each is a view of one scaled copy of the series, which
 * is kept newest row first so that a window is a plain range of it. With h + 1 rows a window holds all that the
 * paper's lagged vector and its difference do.
 */
public final class Windows {
    /** Its multiples spread evenly between whole numbers. */
    private static final double GOLDEN_RATIO = 1.618033988749895;

    public final double[] values;
    private final int[] starts;
    private final int channels;
    private final int width;

    private Windows(double[] values, int[] starts, int channels, int width) {
        this.values = values;
        this.starts = starts;
        this.channels = channels;
        this.width = width;
    }

    /**
     * @param values the scaled rows, newest first
     * @param followsGap whether a row, counted from the oldest, has no neighbour before it
     */
    public static Windows of(double[] values, int channels, IntPredicate followsGap, int rows) {
        int count = values.length / channels;
        int[] starts = new int[count];
        int size = 0;
        int run = 0;
        for (int row = 0; row < count; row++) {
            run = followsGap.test(row) ? 1 : run + 1;
            if (run >= rows) {
                starts[size++] = (count - 1 - row) * channels;
            }
        }
        return new Windows(values, Arrays.copyOf(starts, size), channels, rows * channels);
    }

    public int channels() {
        return channels;
    }

    public int size() {
        return starts.length;
    }

    public int width() {
        return width;
    }

    /** Where in {@link #values} a window begins. */
    public int start(int window) {
        return starts[window];
    }

    /** Whether a window is one row later than the one before it. */
    public boolean continues(int window) {
        return window > 0 && starts[window - 1] - starts[window] == channels;
    }

    public Windows range(int from, int to) {
        return new Windows(values, Arrays.copyOfRange(starts, from, to), channels, width);
    }

    /** At most so many, evenly spread. Neighbours overlap almost wholly, so little is lost. Each turn takes others. */
    public Windows thinned(int most, int turn) {
        if (size() <= most) {
            return this;
        }
        int[] kept = new int[most];
        double phase = turn * GOLDEN_RATIO % 1;
        for (int index = 0; index < most; index++) {
            kept[index] = starts[(int) ((index + phase) * size() / most)];
        }
        return new Windows(values, kept, channels, width);
    }

    public double[] mean() {
        double[] mean = new double[width];
        for (int start : starts) {
            for (int column = 0; column < width; column++) {
                mean[column] += values[start + column] / starts.length;
            }
        }
        return mean;
    }
}
