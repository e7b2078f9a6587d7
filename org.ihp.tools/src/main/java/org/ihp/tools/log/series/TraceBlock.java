package org.ihp.tools.log.series;

import java.nio.ByteBuffer;

/** Some readings that follow each other in a trace. Packed, even times take no room, and a few levels a byte each. */
final class TraceBlock {
    static final int SHIFT = 11;
    static final int SIZE = 1 << SHIFT;

    private static final int MOST_LEVELS = 8;

    /** Unsigned, which reaches the year 2106. */
    final int[] times = new int[SIZE];

    final double[] values = new double[SIZE];

    /** It must be full. */
    byte[] pack() {
        int step = times[1] - times[0];
        boolean even = true;
        for (int index = 2; index < SIZE && even; index++) {
            even = times[index] - times[index - 1] == step;
        }
        double[] levels = new double[MOST_LEVELS];
        byte[] places = new byte[SIZE];
        int count = findLevels(levels, places);
        int timeCount = even ? 2 : SIZE;
        int valueCount = count == 0 ? SIZE : count;
        ByteBuffer bytes = ByteBuffer.allocate(
                2 + Integer.BYTES * timeCount + Double.BYTES * valueCount + (count == 0 ? 0 : SIZE));
        bytes.put((byte) (even ? 1 : 0)).put((byte) count);
        bytes.asIntBuffer().put(times, 0, timeCount);
        bytes.position(bytes.position() + Integer.BYTES * timeCount);
        bytes.asDoubleBuffer().put(count == 0 ? values : levels, 0, valueCount);
        bytes.position(bytes.position() + Double.BYTES * valueCount);
        return bytes.put(places, 0, bytes.remaining()).array();
    }

    void unpack(ByteBuffer bytes) {
        int timeCount = bytes.get() == 1 ? 2 : SIZE;
        int count = bytes.get();
        bytes.asIntBuffer().get(times, 0, timeCount);
        bytes.position(bytes.position() + Integer.BYTES * timeCount);
        int step = times[1] - times[0];
        for (int index = timeCount; index < SIZE; index++) {
            times[index] = times[index - 1] + step;
        }
        double[] levels = count == 0 ? values : new double[count];
        bytes.asDoubleBuffer().get(levels);
        if (count > 0) {
            byte[] places = bytes.array();
            int start = bytes.arrayOffset() + bytes.position() + Double.BYTES * count;
            for (int index = 0; index < SIZE; index++) {
                values[index] = levels[places[start + index]];
            }
        }
    }

    /** Gives 0 if there are too many. */
    private int findLevels(double[] levels, byte[] places) {
        int count = 0;
        for (int index = 0; index < SIZE; index++) {
            double value = values[index];
            int place = 0;
            while (place < count && levels[place] != value && !(Double.isNaN(value) && Double.isNaN(levels[place]))) {
                place++;
            }
            if (place == MOST_LEVELS) {
                return 0;
            }
            levels[place] = value;
            count = Math.max(count, place + 1);
            places[index] = (byte) place;
        }
        return count;
    }
}
