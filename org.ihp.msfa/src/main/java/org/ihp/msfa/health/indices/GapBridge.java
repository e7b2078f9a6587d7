package org.ihp.msfa.health.indices;

import java.time.Duration;
import java.util.List;
import org.ihp.msfa.api.Reading;

/**
 * Turns believed readings into rows one interval apart. A few lost polls are filled in along a straight line, since
 * each would otherwise cost a whole window of samples.
 */
final class GapBridge {
    private static final int LONGEST_GAP = 3;

    /** Filled-in rows are smoother than real ones, so each must be earned by this many readings. */
    private static final int READINGS_FOR_A_ROW = 3;

    private static final int MOST_CREDIT = 4 * LONGEST_GAP * READINGS_FOR_A_ROW;

    /** Receives the rows. The array is used again. */
    interface Rows {
        void add(double[] row);

        /** The next row does not follow the last. */
        void gap();
    }

    private final Rows rows;
    private final double intervalMillis;
    private final double[] last;
    private final double[] row;
    private double lastMillis = Double.NEGATIVE_INFINITY;
    private int credit = MOST_CREDIT;

    GapBridge(int channels, Duration interval, Rows rows) {
        this.rows = rows;
        intervalMillis = (double) interval.toMillis();
        last = new double[channels];
        row = new double[channels];
    }

    /** The last row that this passes on is the reading's own. */
    void take(Reading reading) {
        List<Double> values = reading.values();
        if (values.size() != last.length) {
            throw new IllegalArgumentException(values.size() + " values, for " + last.length + " channels");
        }
        double millis = (double) reading.time().toEpochMilli();
        double missing = Math.max(0, Math.ceil((millis - lastMillis) / intervalMillis - 1.5));
        if (millis <= lastMillis || missing > LONGEST_GAP || missing * READINGS_FOR_A_ROW > credit) {
            rows.gap();
        } else {
            fill((int) missing, values);
        }
        for (int channel = 0; channel < last.length; channel++) {
            last[channel] = values.get(channel);
        }
        lastMillis = millis;
        credit = Math.min(MOST_CREDIT, credit + 1);
        rows.add(last);
    }

    private void fill(int missing, List<Double> next) {
        credit -= missing * READINGS_FOR_A_ROW;
        for (int step = 1; step <= missing; step++) {
            for (int channel = 0; channel < row.length; channel++) {
                row[channel] = last[channel] + (next.get(channel) - last[channel]) * step / (missing + 1);
            }
            rows.add(row);
        }
    }
}
