package org.ihp.msfa.health.operation;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.readings.Statistics;
import org.ihp.msfa.health.readings.Times;
import org.ihp.msfa.health.screen.ScreenedLog;

/** Finds a plant's {@link RunSigns} in healthy readings. */
public final class RunSignsLearner {
    /** Below this, in K, lift is within the error of two cheap thermometers. */
    private static final double MEASURABLE_LIFT = 0.5;

    /** Water warmer than this, in °C, is not being chilled. */
    static final double CHILLED = 24;

    /** No chiller takes more from the water, in K. A solar collector at night seems to. */
    static final double MOST_CHILLING = 15;

    /** One unit of eight draws more than this part of the highest power. */
    private static final double LEAST_POWER = 0.08;

    private static final int LEAST_READINGS = 12;

    private final List<ScreenedLog> logs;

    private RunSignsLearner(List<ScreenedLog> logs) {
        this.logs = logs;
    }

    /** Gives {@link RunSigns#NONE} if the logs show no lift that can be measured. */
    public static RunSigns learn(List<ScreenedLog> logs) {
        return logs.get(0).layout().heating() ? new RunSignsLearner(logs).learn() : RunSigns.NONE;
    }

    private RunSigns learn() {
        RunSigns told = new RunSigns(0, false, 0, runningPower(), Double.NaN, 0);
        double heating = usualLift(told, 1);
        double cooling = usualLift(told, -1);
        boolean cools = count(told, -1, cooling) > count(told, 1, heating) && isChilled() && cooling < MOST_CHILLING;
        double lift = cools ? cooling : heating;
        if (!(lift > MEASURABLE_LIFT) || count(told, cools ? -1 : 1, lift) < LEAST_READINGS) {
            return RunSigns.NONE;
        }
        RunSigns rough = new RunSigns(lift, cools, 0, told.runningPower(), Double.NaN, 0);
        double flow = Statistics.median(
                collect((before, now) -> rough.isRunning(now) ? now.optional().flow() : Double.NaN));
        return new RunSigns(
                lift, cools, grain(rough), told.runningPower(), flow > 0 ? flow : Double.NaN, settling(rough));
    }

    private double runningPower() {
        double[] powers = collect((before, now) -> now.optional().power());
        double standby = Statistics.quantile(powers, 0.02);
        double high = Statistics.quantile(powers, 0.98);
        if (!(high > 0)) {
            return Double.NaN;
        }
        boolean neverStops = standby > high / 5;
        return neverStops ? standby / 2 : standby + LEAST_POWER * (high - standby);
    }

    /** Weighted by size, so that it is the lift of the runs however rare they are. */
    private double usualLift(RunSigns told, int sign) {
        double[] lifts = lifts(told, sign);
        Arrays.sort(lifts);
        double half = Arrays.stream(lifts).sum() / 2;
        for (double lift : lifts) {
            half -= lift;
            if (half <= 0) {
                return lift;
            }
        }
        return 0;
    }

    private long count(RunSigns told, int sign, double usual) {
        return usual > MEASURABLE_LIFT
                ? Arrays.stream(lifts(told, sign))
                        .filter(lift -> lift > usual / 2)
                        .count()
                : 0;
    }

    /** A pipe that stands after a stop keeps its lift for a while, but its outlet is then on the way back. */
    private double[] lifts(RunSigns told, int sign) {
        return collect((before, now) -> {
            boolean running = told.isTold(now) ? told.isRunning(now) : sign * (outlet(now) - outlet(before)) >= 0;
            double lift = sign * RunSigns.liftOf(now);
            return running && lift > 0 ? lift : Double.NaN;
        });
    }

    private boolean isChilled() {
        return Statistics.quantile(collect((before, now) -> outlet(now)), 0.25) < CHILLED - 8;
    }

    private double grain(RunSigns rough) {
        double step = Statistics.quantile(
                collect((before, now) ->
                        outlet(now) == outlet(before) ? Double.NaN : Math.abs(outlet(now) - outlet(before))),
                0.02);
        double[] changes = collect((before, now) -> rough.isRunning(before) && rough.isRunning(now)
                ? Math.abs(RunSigns.liftOf(now) - RunSigns.liftOf(before))
                : Double.NaN);
        double noise = changes.length == 0 ? 0 : Statistics.quantile(changes, 0.5);
        return Math.max(Double.isNaN(step) ? 0 : 1.1 * step, Math.min(4 * noise, rough.lift() / 2));
    }

    /** Where the units never hold for long, half of each spell must do. */
    private int settling(RunSigns rough) {
        Duration interval = logs.get(0).layout().interval();
        boolean averaged = Times.mayBeMeans(interval);
        int[] age = {0};
        double[] ages = collect((before, now) -> {
            boolean same = rough.isRunning(before) && (averaged || RunSigns.unitsOn(before) == RunSigns.unitsOn(now));
            age[0] = same ? age[0] + 1 : 0;
            return rough.isRunning(now) ? age[0] : Double.NaN;
        });
        double affordable = averaged ? Statistics.quantile(ages, 0.6) - 1 : Statistics.quantile(ages, 0.6);
        return (int) Math.max(0, Math.min(Times.samples(RunSigns.SETTLING, interval), affordable));
    }

    private interface Measure {
        /** NaN leaves the reading out. */
        double of(Reading before, Reading now);
    }

    private double[] collect(Measure measure) {
        DoubleStream.Builder values = DoubleStream.builder();
        Reading[] before = new Reading[1];
        for (ScreenedLog log : logs) {
            log.forEach((reading, continues) -> {
                double value = continues ? measure.of(before[0], reading) : Double.NaN;
                if (!Double.isNaN(value)) {
                    values.add(value);
                }
                before[0] = reading;
            });
        }
        return values.build().toArray();
    }

    private static double outlet(Reading reading) {
        return reading.values().get(PlantLayout.OUTLET);
    }
}
