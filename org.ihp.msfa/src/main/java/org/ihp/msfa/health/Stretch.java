package org.ihp.msfa.health;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.readings.Times;

/** The last few minutes of a heating plant's unbroken readings, which say what it was doing at their middle. */
final class Stretch {
    /** Long enough for a thermometer to settle after a unit starts, and for the tank to warm measurably. */
    private static final Duration REACH = Duration.ofMinutes(4);

    private final int reach;
    private final double hours;
    private final Reading[] ring;
    private int filled;
    private int newest;

    Stretch(Duration interval) {
        reach = Times.samples(REACH, interval);
        hours = 2 * reach * Times.hours(interval);
        ring = new Reading[2 * reach + 1];
    }

    /** Returns whether the stretch is whole. */
    boolean add(Reading reading, boolean continues) {
        filled = continues ? Math.min(filled + 1, ring.length) : 1;
        newest = (newest + 1) % ring.length;
        ring[newest] = reading;
        return filled == ring.length;
    }

    Reading middle() {
        return at(0);
    }

    double inlet() {
        return inlet(middle());
    }

    double lift() {
        return lift(middle());
    }

    /** How fast the inlet warms, in K an hour. */
    double rate() {
        return (inlet(at(reach)) - inlet(at(-reach))) / hours;
    }

    /** An outlet that does not warm is a pipe standing after a stop, however much warmer than the inlet it is. */
    double outletRate() {
        return (outlet(at(reach)) - outlet(at(-reach))) / hours;
    }

    /** The farthest that lift strays from its value at the middle, in K. */
    double liftWander() {
        double farthest = 0;
        double middle = lift();
        for (Reading reading : ring) {
            farthest = Math.max(farthest, Math.abs(lift(reading) - middle));
        }
        return farthest;
    }

    /** The second difference of lift at the middle, which on a steady plant is the sensors' noise. */
    double liftBend() {
        return bend(1);
    }

    /** How far lift at the middle is from the straight line between the ends, and between the halves' middles, in K. */
    double liftRipple() {
        return (Math.abs(bend(reach)) + Math.abs(bend(Math.max(1, reach / 2)))) / 4;
    }

    /** How much the inlet's rise differs between the halves, in K. A cooled pipe's jumps when the pumps start. */
    double inletKink() {
        return Math.abs(inlet(at(-reach)) - 2 * inlet() + inlet(at(reach)));
    }

    boolean unitsHold() {
        List<UnitState> units = middle().units();
        return !units.contains(UnitState.UNKNOWN)
                && Arrays.stream(ring).allMatch(each -> each.units().equals(units));
    }

    static double inlet(Reading reading) {
        return reading.values().get(PlantLayout.INLET);
    }

    static double lift(Reading reading) {
        return outlet(reading) - inlet(reading);
    }

    private static double outlet(Reading reading) {
        return reading.values().get(PlantLayout.OUTLET);
    }

    private double bend(int apart) {
        return lift(at(-apart)) - 2 * lift() + lift(at(apart));
    }

    private Reading at(int fromMiddle) {
        return ring[Math.floorMod(newest - reach + fromMiddle, ring.length)];
    }
}
