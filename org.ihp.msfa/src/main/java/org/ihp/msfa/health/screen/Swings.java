package org.ihp.msfa.health.screen;

import java.time.Duration;
import org.ihp.msfa.health.readings.Times;

/** Finds the quick rises of a temperature, such as a start makes and the day's warmth does not. */
final class Swings {
    /** A rise counts only as far as it is faster than this, in K an hour. */
    private static final double DRIFT = 1;

    private final double drift;
    private double turn = Double.NaN;
    private boolean risen;

    Swings(Duration interval) {
        drift = DRIFT * Times.hours(interval);
    }

    void restart(double value) {
        turn = value;
        risen = false;
    }

    /** Whether this value completes a rise of that size. The next counts only after a fall. */
    boolean rose(double value, double size) {
        if (Double.isNaN(turn) || (risen && turn - value >= size / 2)) {
            restart(value);
        } else if (risen) {
            turn = Math.max(turn, value);
        } else {
            turn = Math.min(turn + drift, value);
            risen = value - turn >= size;
            turn = risen ? value : turn;
            return risen;
        }
        return false;
    }
}
