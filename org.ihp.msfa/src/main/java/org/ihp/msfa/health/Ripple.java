package org.ihp.msfa.health;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.ihp.msfa.health.readings.Times;

/** Measures how uneven lift is well inside a run, away from the steps of starting and stopping. */
final class Ripple {
    private static final Duration AFTER_START = Duration.ofMinutes(8);
    private static final Duration BEFORE_STOP = Duration.ofMinutes(4);
    /** A larger step, as when a unit joins, counts as no more than this part of the lift. */
    private static final double MOST = 0.1;

    private final LiftCurve curve;
    private final int afterStart;
    private final int beforeStop;
    private final Deque<Double> waiting = new ArrayDeque<>();
    private int warming;

    Ripple(LiftCurve curve, Duration interval) {
        this.curve = curve;
        afterStart = Times.samples(AFTER_START, interval);
        beforeStop = Times.samples(BEFORE_STOP, interval);
    }

    /** Adds an earlier stretch to the tally, once this one shows that the run went on. */
    void add(Stretch stretch, Tally tally) {
        if (!curve.isWarming(stretch)) {
            warming = 0;
            waiting.clear();
        } else if (++warming > afterStart) {
            waiting.addLast(Math.min(MOST, stretch.liftRipple() / curve.expected(stretch.inlet())));
            if (waiting.size() > beforeStop) {
                tally.underWay++;
                tally.rippleSum += waiting.removeFirst();
            }
        }
    }
}
