package org.ihp.msfa.health.readings;

import java.time.Duration;
import java.time.Instant;

/** Arithmetic between spans of time and numbers of samples. */
public final class Times {
    private static final Duration MEANS = Duration.ofMinutes(30);

    private Times() {}

    /** Readings this far apart may be means over the interval, with a start or a stop inside. */
    public static boolean mayBeMeans(Duration interval) {
        return interval.compareTo(MEANS) >= 0;
    }

    /** How many samples fill a span; at least one. */
    public static int samples(Duration span, Duration interval) {
        return (int) Math.max(
                1, Math.min(Integer.MAX_VALUE, Math.round((double) span.toMillis() / interval.toMillis())));
    }

    /** Whether a reading is the next after another, allowing for a poll that is a little early or late. */
    public static boolean follows(Instant earlier, Instant later, Duration interval) {
        long step = later.toEpochMilli() - earlier.toEpochMilli();
        return 2 * Math.abs(step - interval.toMillis()) < interval.toMillis();
    }

    public static Duration longer(Duration one, Duration other) {
        return one.compareTo(other) >= 0 ? one : other;
    }

    public static double hours(Duration span) {
        return span.toMillis() / 3_600_000.0;
    }
}
