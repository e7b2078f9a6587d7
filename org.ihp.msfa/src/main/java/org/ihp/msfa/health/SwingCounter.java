package org.ihp.msfa.health;

import java.time.Duration;
import org.ihp.msfa.health.readings.Times;

/** Finds lift going up and down again and again, as it does when a compressor keeps cutting in and out. */
final class SwingCounter {
    private static final Duration QUICK = Duration.ofMinutes(12);
    /** A swing is this part of the normal lift, so that one unit of several shows, and well clear of the noise. */
    private static final double LIFT_SHARE = 0.05;

    private static final double DEVIATIONS = 6.5;
    /** Readings this close are averaged in pairs, which calms the noise and hardly blunts a swing. */
    private static final Duration CLOSE = Duration.ofSeconds(90);
    /** Starting, staging and stopping turn the lift round too, but not this often in a row. */
    private static final int LEAST_TRAIN = 3;

    private final double size;
    private final int quick;
    private final boolean paired;
    private double previous;
    private double extreme = Double.NaN;
    private int direction = 1;
    private int sinceTurn;
    private int train;

    SwingCounter(LiftCurve curve, Duration interval) {
        paired = interval.compareTo(CLOSE) <= 0;
        size = Math.max(LIFT_SHARE * curve.lift(), DEVIATIONS * curve.noise() / Math.sqrt(paired ? 2 : 1));
        quick = Times.samples(QUICK, interval);
    }

    /** Returns whether this lift completes one more of a train of quick swings. */
    boolean add(double measured, boolean continues) {
        double lift = paired && continues ? (measured + previous) / 2 : measured;
        previous = measured;
        sinceTurn++;
        if (!continues) {
            extreme = lift;
            sinceTurn = quick + 1;
        }
        double retreat = direction * (extreme - lift);
        if (retreat < 0) {
            extreme = lift;
        }
        if (!(retreat > size)) {
            return false;
        }
        train = sinceTurn <= quick ? train + 1 : 0;
        direction = -direction;
        extreme = lift;
        sinceTurn = 0;
        return train >= LEAST_TRAIN;
    }
}
