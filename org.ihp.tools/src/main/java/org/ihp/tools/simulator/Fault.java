package org.ihp.tools.simulator;

import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.ihp.tools.simulator.physics.Conditions;

/** A change to a healthy site. Faults add up, and fit any site. Units count from 0. */
@FunctionalInterface
public interface Fault {
    /** In place of a unit: every unit. */
    int ALL = -1;

    /** Adds the effect, a number of minutes after the fault began. */
    void affect(Conditions now, long minutes);

    /** The unit gives no heat, while its pump and compressor run. */
    static Fault dies(int unit) {
        return loses(unit, 1, Duration.ZERO);
    }

    /** Neither the unit's compressor nor its pump starts when it is called. */
    static Fault doesNotStart(int unit) {
        return (now, minutes) -> {
            scale(now.capacity, unit, 0);
            scale(now.flow, unit, 0);
        };
    }

    /** Output falls in a straight line until a share of it is lost, and stays there. */
    static Fault loses(int unit, double share, Duration over) {
        return (now, minutes) -> scale(now.capacity, unit, 1 - share * progress(minutes, over));
    }

    /** The compressor runs 4 minutes and rests 4 while the pump runs. */
    static Fault shortCycles(int unit) {
        return (now, minutes) -> now.tripped[unit] |= minutes % 8 >= 4;
    }

    static Fault losesFlow(int unit, double share, Duration over) {
        return (now, minutes) -> scale(now.flow, unit, 1 - share * progress(minutes, over));
    }

    /** The outlet probe comes to read too high. */
    static Fault sensorDrifts(double kelvin, Duration over) {
        return (now, minutes) -> now.outletOffset += kelvin * progress(minutes, over);
    }

    static Fault setPointMoves(double kelvin) {
        return (now, minutes) -> now.setPointShift += kelvin;
    }

    static Fault demandGrows(double share) {
        return (now, minutes) -> now.demand *= 1 + share;
    }

    /** No unit is called and no pump runs, whatever the water does. */
    static Fault plantStops() {
        return (now, minutes) -> now.switchedOff = true;
    }

    /** No compressor runs, and an immersion heater keeps the water hot. */
    static Fault immersionTakesOver() {
        return (now, minutes) -> {
            Arrays.fill(now.tripped, true);
            now.immersion = true;
        };
    }

    /** The units are called, but no water moves, so their flow switches hold them off. */
    static Fault circulationStops() {
        return losesFlow(ALL, 1, Duration.ZERO);
    }

    /** Every channel repeats its last value. */
    static Fault plcFreezes() {
        return (now, minutes) -> now.frozen = true;
    }

    static Fault outdoorProbeFails() {
        return (now, minutes) -> now.outdoorLost = true;
    }

    /** The flow swings every 14 minutes, so that lift moves by a quarter each way and keeps its mean. */
    static Fault valveHunts() {
        return (now, minutes) -> scale(now.flow, ALL, 1 / (1 + 0.25 * StrictMath.sin(minutes * Math.PI / 7)));
    }

    /** A mixer sticks for 23 minutes at a time, sending up to 40% of the outlet back to the inlet. Lift is unchanged. */
    static Fault mixerSticks() {
        return (now, minutes) -> now.bypass = 0.4 * new SplittableRandom(minutes / 23).nextDouble();
    }

    /** All units start together, in a band less than half as wide as it should be. */
    static Fault stagesWrongly() {
        return (now, minutes) -> now.wrongStaging = true;
    }

    private static double progress(long minutes, Duration over) {
        return minutes >= over.toMinutes() ? 1 : (double) minutes / over.toMinutes();
    }

    private static void scale(double[] shares, int unit, double factor) {
        for (int each = 0; each < shares.length; each++) {
            shares[each] *= unit == ALL || unit == each ? factor : 1;
        }
    }
}
