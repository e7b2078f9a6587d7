package org.ihp.msfa.health.operation;

import java.time.Duration;
import org.ihp.msfa.health.readings.Times;

/** Follows the spells in which one unit is on by itself, where whatever the water gains is that unit's doing. */
final class LoneRun {
    /** A pump runs for a while before its compressor, and the heat of the units before it is still in the pipe. */
    private static final Duration GRACE = Duration.ofMinutes(4);

    /** A change of this many K since the rest shows that the water moves. */
    private static final double STIRRED = 1;

    private final int grace;
    private final int rest;
    private long lastOn = -1;
    private int age;
    private double restingLift = Double.NaN;
    private double restingOutlet;

    LoneRun(Duration interval) {
        // A mean holds the running of other units too.
        grace = Times.mayBeMeans(interval) ? Integer.MAX_VALUE : Times.samples(GRACE, interval);
        rest = Times.samples(OperationMeter.AT_REST, interval);
    }

    /**
     * What a lone unit does to the water, in K, whether it heats, cools or defrosts.
     *
     * @param on a bit for each unit that is on
     * @return NaN unless one unit has been on by itself for long enough
     */
    double effect(long on, double lift, double outlet, boolean continues) {
        age = continues && on == lastOn ? age + 1 : 0;
        if (on == 0) {
            restingLift = age >= rest ? lift : Double.NaN;
            restingOutlet = outlet;
        } else if (!continues || (on != lastOn && lastOn != 0)) {
            restingLift = Double.NaN;
        }
        lastOn = on;
        if (Long.bitCount(on) != 1 || age < grace) {
            return Double.NaN;
        }
        // Pipes that cool apart have a lift too, and keep it if no pump starts. Cold water that cools is chilled.
        double stirred = Math.max(Math.abs(lift - restingLift), outlet - restingOutlet);
        restingLift = stirred > STIRRED || (outlet < RunSignsLearner.CHILLED && outlet < restingOutlet)
                ? Double.NaN
                : restingLift;
        return Double.isNaN(restingLift) ? Math.abs(lift) : Math.min(Math.abs(lift), stirred);
    }
}
