package org.ihp.msfa.health.screen;

import java.time.Duration;
import org.ihp.msfa.health.readings.Times;

/**
 * Finds one thermometer that holds still while the other shows the plant at work. A fine sensor soon gives itself away.
 * A coarse one may truly hold for days, at a regulated outlet or the inlet from a pool, so it takes more.
 */
final class StuckCheck {
    /** A rise of the other thermometer, in K, that a working one does not sit through. */
    private static final double FINE_SWING = 2;

    private static final double COARSE_SWING = 3;
    private static final int COARSE_SWINGS = 3;
    private static final int STARTS_AND_STOPS = 4;
    private static final int EARLY_DOUBT = 6;
    private static final int NEVER = Integer.MAX_VALUE;

    private final boolean outlet;
    private final Trace own;
    private final Trace other;
    private final Swings otherSwings;
    private final int longestFlat;
    private final int halfDay;

    private int swings;
    private int flatAtFirstSwing;
    private int switches;
    private double otherLowest;
    private double otherHighest;
    private boolean stuck;
    private boolean doubtful;

    StuckCheck(boolean outlet, Trace own, Trace other, SensorLimits limits, Duration interval) {
        this.outlet = outlet;
        this.own = own;
        this.other = other;
        otherSwings = new Swings(interval);
        longestFlat = limits.longestFlatReadings(interval);
        halfDay = Times.samples(Duration.ofHours(12), interval);
    }

    /** Follows a reading that both traces have taken. */
    void update(boolean switched) {
        double beside = other.value();
        if (own.flat() == 0 || Double.isNaN(otherLowest)) {
            otherSwings.restart(beside);
            swings = 0;
            switches = 0;
            otherLowest = beside;
            otherHighest = beside;
            stuck = false;
            doubtful = false;
            return;
        }
        otherLowest = Math.min(otherLowest, beside);
        otherHighest = Math.max(otherHighest, beside);
        switches += switched ? 1 : 0;
        if (otherSwings.rose(beside, own.isCoarse() ? COARSE_SWING : FINE_SWING) && ++swings == 1) {
            flatAtFirstSwing = own.flat();
        }
        if (longestFlat != NEVER) {
            double overdue = own.isCoarse() ? coarseOverdue() : fineOverdue();
            stuck |= overdue > 1;
            doubtful = overdue > (own.isCoarse() ? 0.5 : 1.0 / EARLY_DOUBT) || (outlet && swings > 0 && wasCrossed());
        }
    }

    boolean isStuck() {
        return stuck;
    }

    boolean isInDoubt() {
        return doubtful;
    }

    /** Counted from the first swing: a long rest before a start says nothing against the sensor. */
    private double fineOverdue() {
        double slowly = otherHighest - otherLowest >= COARSE_SWING ? share(own.flat(), 2 * halfDay) : 0;
        return swings == 0 ? slowly : Math.max(slowly, share(own.flat() - flatAtFirstSwing, 1));
    }

    private double coarseOverdue() {
        if (swings < COARSE_SWINGS) {
            return 0;
        }
        int flat = own.flat() - flatAtFirstSwing;
        if (!outlet) {
            boolean movedWithThePlant = own.approach() <= halfDay / 2;
            return movedWithThePlant ? share(flat, 2 * halfDay) : 0;
        }

        boolean cannotBeRegulated = wasCrossed() || switches >= STARTS_AND_STOPS;
        return share(flat, cannotBeRegulated ? halfDay : 6 * halfDay);
    }

    private boolean wasCrossed() {
        return otherLowest < own.value() && own.value() < otherHighest;
    }

    private double share(int flat, int least) {
        return (double) flat / Math.max(least, longestFlat);
    }
}
