package org.ihp.msfa.health.operation;

import java.time.Duration;
import java.util.List;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.readings.Times;

/**
 * How running shows in one plant's readings.
 *
 * @param lift the usual size of the lift while it runs, in K; 0 if it was never seen to run
 * @param cools whether it mostly makes the water colder
 * @param grain a change of lift, in K, that the thermometers' steps and noise can make by themselves
 * @param runningPower more than this, in kW, is more than standing by; NaN without a power channel
 * @param flow the usual flow while it runs; NaN without a flow channel
 * @param settling how many readings after a start or a change of units are too early to judge
 */
public record RunSigns(double lift, boolean cools, double grain, double runningPower, double flow, int settling) {
    /** Of a process that is no heating plant, or of a plant that has not been learnt. */
    public static final RunSigns NONE = new RunSigns(0, false, 0, Double.NaN, Double.NaN, 0);

    /** Low enough to keep the readings in which a dead unit runs beside one that works. */
    private static final double LEAST_SHARE = 0.25;

    /** Thermometers with large steps can show up to this part of the lift while nothing runs. */
    private static final double MOST_NOISE = 0.4;

    /** A compressor and the pipe to the thermometer take about this long to settle. */
    static final Duration SETTLING = Duration.ofMinutes(6);

    public RunSigns {
        if (!(lift >= 0 && grain >= 0 && settling >= 0)) {
            throw new IllegalArgumentException("the usual lift is not a positive number");
        }
    }

    /** For a plant of which only the lift and the noise of one reading are known. */
    public static RunSigns presumed(double lift, double noise, Duration interval) {
        return new RunSigns(lift, false, 4 * noise, Double.NaN, Double.NaN, Times.samples(SETTLING, interval));
    }

    public boolean isKnown() {
        return lift > 0;
    }

    /** Less lift than this, in K, is no output. */
    public double leastLift() {
        return LEAST_SHARE * lift;
    }

    /**
     * Whether the plant is meant to be running: by its on/off channels where they answer, else by its power, else by
     * its lift.
     */
    public boolean isRunning(Reading reading) {
        long units = unitsOn(reading);
        if (units >= 0) {
            return units > 0;
        }
        double power = reading.optional().power();
        return Double.isNaN(power + runningPower)
                ? (cools ? -1 : 1) * liftOf(reading) > Math.max(leastLift(), Math.min(2 * grain, MOST_NOISE * lift))
                : power > runningPower;
    }

    /** Whether {@link #isRunning} goes by something other than the thermometers. */
    boolean isTold(Reading reading) {
        return unitsOn(reading) >= 0 || !Double.isNaN(reading.optional().power() + runningPower);
    }

    /** A bit for each unit that is on; -1 without on/off channels, or if one of them gave nothing. */
    static long unitsOn(Reading reading) {
        List<UnitState> states = reading.units();
        long on = 0;
        for (int unit = 0; unit < states.size(); unit++) {
            UnitState state = states.get(unit);
            if (state == UnitState.UNKNOWN) {
                return -1;
            }
            on |= state == UnitState.ON ? 1L << unit : 0;
        }
        return states.isEmpty() ? -1 : on;
    }

    static double liftOf(Reading reading) {
        return reading.values().get(PlantLayout.OUTLET) - reading.values().get(PlantLayout.INLET);
    }
}
