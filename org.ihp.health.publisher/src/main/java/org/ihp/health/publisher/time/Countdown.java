package org.ihp.health.publisher.time;

import java.time.Duration;

/** A wait that is told how much time passes, and so cannot be upset by a clock that is set. */
public final class Countdown {
    private Duration left;

    public Countdown(Duration length) {
        left = length;
    }

    public void restart(Duration length) {
        left = length;
    }

    public void shortenTo(Duration most) {
        left = left.compareTo(most) < 0 ? left : most;
    }

    public void advance(Duration step) {
        left = step.compareTo(left) < 0 ? left.minus(step) : Duration.ZERO;
    }

    public Duration left() {
        return left;
    }

    public boolean isOver() {
        return left.isZero();
    }
}
