package org.ihp.msfa.health.screen;

import java.time.Duration;
import org.ihp.msfa.health.readings.Times;

/**
 * Tells one thermometer's spikes from the water's own jumps. Size alone cannot, since a trip, a defrost or a change of
 * duty is as sudden. A jump is the water's if anything bears it out: the other thermometer, a control channel, or a
 * lift that this plant can make.
 */
final class JumpCheck {
    /** A jump that holds for more readings than this is no spike. */
    static final int LONGEST_SPIKE = 3;

    /** The share of a jump by which the other thermometer must go along. While the lift stays within reason,
     * a smaller move either way will do: a pump that starts pushes out hot water and draws in cold. */
    private static final double CLOSE_FOLLOWING = 1.0 / 3;

    private static final double FOLLOWING = 0.1;

    /** Water cannot jump at both thermometers and be exactly back within two readings this close together. */
    private static final Duration TOO_QUICK = Duration.ofMinutes(2);

    /** A step past this, in K, is looked at even where pumps that start on cooled pipes make larger ones each day. */
    private static final double NOTABLE_STEP = 9;

    private final boolean outlet;
    private final double notableStep;
    private final double largestStep;
    private final boolean quick;
    private final int memory;
    private final Controls controls;
    private final LiftRange lifts;

    private double origin = Double.NaN;
    private double otherOrigin = Double.NaN;
    private double last = Double.NaN;
    private int missed;
    private int away;
    private double jump;
    private double liftAtJump;
    private boolean borneOut;
    private boolean shared;
    private double landing = Double.NaN;
    private boolean spiked;
    private int recentSpikes;
    private int sinceSpike;

    JumpCheck(boolean outlet, SensorLimits limits, Duration interval, Controls controls, LiftRange lifts) {
        this.outlet = outlet;
        this.controls = controls;
        this.lifts = lifts;
        largestStep = limits.largestStep();
        notableStep = Math.min(NOTABLE_STEP, largestStep);
        quick = interval.compareTo(TOO_QUICK) <= 0;
        memory = Times.samples(Screen.SPIKE_MEMORY, interval);
    }

    /**
     * Returns whether the value can be believed.
     *
     * @param value NaN if there is none that can be true, and likewise the other thermometer's
     */
    boolean accepts(double value, double other, boolean continues) {
        spiked = false;
        if (recentSpikes > 0 && ++sinceSpike > memory) {
            recentSpikes = 0;
        }
        if (!continues || missed > LONGEST_SPIKE) {
            origin = Double.NaN;
            away = 0;
        }
        if (Double.isNaN(value)) {
            missed++;
            return false;
        }
        missed = 0;
        boolean accepted = away > 0 ? goOn(value, other) : setOut(value, other);
        if (away == 0) {
            origin = value;
            otherOrigin = other;
        }
        if (value != landing || (lifts.holds(lift(value, other)) && !areFallbacks(value, other))) {
            landing = Double.NaN;
        }
        last = value;
        return accepted && !isStranded();
    }

    /** Whether the last reading ended a spike. */
    boolean spiked() {
        return spiked;
    }

    /** Whether it jumped for no reason to where the water cannot be, and has held exactly still since. */
    boolean isStranded() {
        return !Double.isNaN(landing);
    }

    /** What a PLC's cleared register, and a DS18B20 that has lost its supply, read. */
    static boolean isFallback(double value) {
        return value == 0 || value == 85;
    }

    private boolean setOut(double value, double other) {
        if (!(Math.abs(value - origin) > notableStep)) {
            return true;
        }
        away = 1;
        jump = value - origin;
        liftAtJump = lift(value, other);
        borneOut = isBorneOut(value, other);
        shared = quick && !controls.justChanged() && (other - otherOrigin) / jump > 0.5;
        return (borneOut || isUsual(jump)) && !isKnownToSpike();
    }

    private boolean goOn(double value, double other) {
        double left = Math.abs(value - origin);
        if (left <= notableStep && left < Math.abs(jump) / 2) {
            boolean interference = shared && away == 1 && left < FOLLOWING * Math.abs(jump);
            boolean alone = !(borneOut || follows(other, jump, liftAtJump));
            boolean sharp =
                    away == 1 && left < CLOSE_FOLLOWING * Math.abs(jump) && !(outlet && lifts.holds(liftAtJump / 1.5));
            spiked = interference || (alone && (sharp || !isUsual(jump)));
            if (spiked) {
                recentSpikes++;
                sinceSpike = 0;
            }
            away = 0;
            return true;
        }
        boolean explained = (borneOut && Math.abs(value - last) <= notableStep) || isBorneOut(value, other);
        borneOut |= explained;
        if (++away > LONGEST_SPIKE) {
            away = 0;
            landing = borneOut || isUsual(value - origin) || value != last ? Double.NaN : value;
            return true;
        }
        return (explained || isUsual(value - origin)) && !isKnownToSpike();
    }

    private boolean isUsual(double step) {
        return Math.abs(step) <= largestStep;
    }

    /** Such a sensor loses the benefit of the doubt. */
    private boolean isKnownToSpike() {
        return recentSpikes >= Screen.SPIKES_TO_TELL;
    }

    private boolean isBorneOut(double value, double other) {
        if (areFallbacks(value, other)) {
            return false;
        }
        boolean closesIn = Math.abs(value - other) < Math.abs(origin - otherOrigin);
        return controls.justChanged()
                || follows(other, value - origin, lift(value, other))
                || closesIn
                || (outlet && lifts.holds(value - other));
    }

    private boolean follows(double other, double step, double lift) {
        double share = (other - otherOrigin) / step;
        return share >= CLOSE_FOLLOWING || (Math.abs(share) >= FOLLOWING && lifts.holds(lift / 2));
    }

    private double lift(double value, double other) {
        return outlet ? value - other : other - value;
    }

    private static boolean areFallbacks(double value, double other) {
        return value == other && isFallback(value);
    }
}
