package org.ihp.msfa.health;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.learning.Learner;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.model.TrainingSettings;

/** Three units on a mixed tank, two at a time: a plant that is quick to learn, and built unlike the tool's simulator. */
public final class SmallPlant {
    public static final PlantLayout LAYOUT =
            PlantLayout.ofHeating("inlet", "outlet", List.of("east", "middle", "west"), Duration.ofMinutes(1));
    public static final TrainingSettings QUICK =
            TrainingSettings.defaults().withLag(8).withPatterns(3);
    static final int DAY = 1440;

    private static final Instant START = Instant.parse("2025-03-01T00:00:00Z");
    private static final PlantModel MODEL = Learner.train(new SmallPlant(1).days(15), QUICK, Progress.NONE);

    public final double[] capacity = {1, 1, 1};
    public double setPointShift;
    public Instant time = START;

    private final Random random;
    private double tank = 50;
    private double lift;
    private double draw;
    private boolean heating;
    int resting;
    boolean rotating = true;

    public SmallPlant(long seed) {
        random = new Random(seed);
    }

    /** Learnt from 15 healthy days. */
    public static PlantModel model() {
        return MODEL;
    }

    public ReadingLog days(int days) {
        return days(days, UnaryOperator.identity());
    }

    ReadingLog days(int days, UnaryOperator<Reading> sensors) {
        ReadingLog.Builder log = ReadingLog.builder(LAYOUT);
        for (int minute = 0; minute < days * DAY; minute++) {
            log.add(sensors.apply(next()));
        }
        return log.build();
    }

    public Reading next() {
        if (heating && rotating && tank > 52 + setPointShift) {
            resting = (resting + 1) % 3;
        }
        heating = tank < (heating ? 52 : 46) + setPointShift;
        double output = heating ? (Arrays.stream(capacity).sum() - capacity[resting]) / 2 : 0;
        draw += 0.05 * (0.6 * random.nextGaussian() - draw);
        lift += 0.6 * (5 * output - lift);
        tank += 0.04 * lift - 0.0025 * (tank - 25) * Math.exp(draw);
        List<UnitState> units = IntStream.range(0, 3)
                .mapToObj(unit -> heating && unit != resting ? UnitState.ON : UnitState.OFF)
                .toList();
        Reading reading = new Reading(time, List.of(measure(tank), measure(tank + lift)), units);
        time = time.plus(LAYOUT.interval());
        return reading;
    }

    static Reading with(Reading reading, double inlet, double outlet) {
        return new Reading(reading.time(), List.of(inlet, outlet), reading.units());
    }

    static Reading withOutlet(Reading reading, double outlet) {
        return with(reading, reading.values().get(0), outlet);
    }

    private double measure(double value) {
        return Math.round(10 * (value + 0.03 * random.nextGaussian())) / 10.0;
    }
}
