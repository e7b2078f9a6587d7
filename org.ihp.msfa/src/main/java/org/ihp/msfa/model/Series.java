package org.ihp.msfa.model;

import java.util.Arrays;
import java.util.BitSet;

/** Rows of finite values, one fixed interval apart except where a gap is marked. Immutable. */
public final class Series {
    private final int channels;
    private final int rows;
    private final double[] values;
    private final BitSet gaps;

    private Series(Builder builder) {
        channels = builder.channels;
        rows = builder.rows;
        values = Arrays.copyOf(builder.values, rows * channels);
        gaps = (BitSet) builder.gaps.clone();
    }

    /** @throws TrainingException if there are more channels than {@link ModelLimits#MAX_CHANNELS} */
    public static Builder builder(int channels) {
        ModelLimits.checkRange("number of channels", channels, ModelLimits.MAX_CHANNELS);
        return new Builder(channels);
    }

    public int channels() {
        return channels;
    }

    public int rows() {
        return rows;
    }

    public double value(int row, int channel) {
        return values[row * channels + channel];
    }

    /** Whether this row has no neighbour one interval before it. */
    public boolean followsGap(int row) {
        return row == 0 || gaps.get(row);
    }

    /** How many unbroken runs of so many rows it holds. */
    int windows(int length) {
        int count = 0;
        int run = 0;
        for (int row = 0; row < rows; row++) {
            run = followsGap(row) ? 1 : run + 1;
            count += run >= length ? 1 : 0;
        }
        return count;
    }

    /** Collects rows, oldest first. */
    public static final class Builder {
        private final int channels;
        private final BitSet gaps = new BitSet();
        private double[] values;
        private int rows;

        private Builder(int channels) {
            this.channels = channels;
            values = new double[256 * channels];
        }

        /** Copies the row, so the caller may reuse the array. */
        public Builder add(double[] row) {
            requireFiniteRow(row, channels);
            if ((rows + 1) * channels > values.length) {
                values = Arrays.copyOf(values, (rows + rows / 2) * channels);
            }
            System.arraycopy(row, 0, values, rows++ * channels, channels);
            return this;
        }

        /** Says that the next row does not follow the last: no window or difference will span the two. */
        public Builder gap() {
            gaps.set(rows);
            return this;
        }

        public Series build() {
            return new Series(this);
        }
    }

    static void requireFiniteRow(double[] row, int channels) {
        if (row.length != channels) {
            throw new IllegalArgumentException("a row of " + row.length + " values, for " + channels + " channels");
        }
        for (double value : row) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("a row holds " + value + "; mark a gap instead");
            }
        }
    }
}
