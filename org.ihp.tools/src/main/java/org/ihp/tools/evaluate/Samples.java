package org.ihp.tools.evaluate;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.model.Series;

/** The rows of a log that end a believed and unbroken window. Every method is given these, and no others. */
final class Samples {
    private final ReadingLog log;
    private final int[] rows;
    private final int lag;

    /** @param rows rising; each has {@code lag} believed neighbours before it */
    Samples(ReadingLog log, int[] rows, int lag) {
        this.log = log;
        this.rows = rows;
        this.lag = lag;
    }

    int size() {
        return rows.length;
    }

    int channels() {
        return log.layout().channels().size();
    }

    Instant time(int sample) {
        return log.time(rows[sample]);
    }

    /** Whether a sample comes one interval after the one before it. */
    boolean continues(int sample) {
        return sample > 0 && rows[sample] == rows[sample - 1] + 1;
    }

    /** How many samples fit in a time. */
    double in(Duration time) {
        return (double) time.toMillis() / log.layout().interval().toMillis();
    }

    int countBefore(Instant time) {
        int place = Arrays.binarySearch(rows, log.firstRowFrom(time));
        return place >= 0 ? place : -place - 1;
    }

    Samples range(int from, int to) {
        return new Samples(log, Arrays.copyOfRange(rows, from, to), lag);
    }

    /** The paper's lagged vector: the last h rows, newest first. */
    double[] lagged(int sample) {
        int channels = channels();
        double[] vector = new double[lag * channels];
        Arrays.setAll(vector, index -> log.value(rows[sample] - index / channels, index % channels));
        return vector;
    }

    /** The samples whose next h rows are samples too. */
    int[] withFuture() {
        return IntStream.range(0, size() - lag)
                .filter(sample -> rows[sample + lag] == rows[sample] + lag)
                .toArray();
    }

    /** The h rows after a sample of {@link #withFuture}. */
    double[] future(int sample) {
        return lagged(sample + lag);
    }

    /** Each sample's own row. */
    Series series() {
        Series.Builder series = Series.builder(channels());
        double[] row = new double[channels()];
        for (int sample = 0; sample < size(); sample++) {
            int at = rows[sample];
            Arrays.setAll(row, channel -> log.value(at, channel));
            (continues(sample) ? series : series.gap()).add(row);
        }
        return series.build();
    }
}
