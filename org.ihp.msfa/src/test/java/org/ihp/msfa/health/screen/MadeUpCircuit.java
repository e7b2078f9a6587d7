package org.ihp.msfa.health.screen;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.UnitState;

/** One unit on a tank with a thermostat, worked out each minute and logged as coarsely as a test asks. */
final class MadeUpCircuit {
    static final int HOUR = 60;
    static final int DAY = 24 * HOUR;

    boolean enabled = true;
    double setPoint = 48;
    double output = 5;
    double roomSwing;
    double noise = 0.03;

    private final Random random;
    private final int interval;
    private final double step;
    private final boolean means;
    private Instant time = Instant.parse("2025-03-01T00:00:00Z");
    private double tank = 46;
    private double lift;
    private boolean on;

    MadeUpCircuit(long seed, int interval, double step, boolean means) {
        random = new Random(seed);
        this.interval = interval;
        this.step = step;
        this.means = means;
    }

    static MadeUpCircuit fine() {
        return new MadeUpCircuit(1, 1, 0.1, false);
    }

    PlantLayout layout(String... units) {
        return PlantLayout.ofHeating("in", "out", List.of(units), Duration.ofMinutes(interval));
    }

    /** The readings of so many minutes, with the unit's state first among the on/off channels. */
    List<Reading> run(int minutes) {
        List<Reading> readings = new ArrayList<>();
        for (int row = 0; row < minutes / interval; row++) {
            double inlet = 0;
            double outlet = 0;
            for (int minute = 0; minute < interval; minute++) {
                advance();
                inlet = means ? inlet + measure(tank) / interval : measure(tank);
                outlet = means ? outlet + measure(tank + lift) / interval : measure(tank + lift);
            }
            List<Double> values = List.of(Math.round(100 * inlet) / 100.0, Math.round(100 * outlet) / 100.0);
            readings.add(new Reading(time, values, List.of(on ? UnitState.ON : UnitState.OFF)));
        }
        return readings;
    }

    List<Reading> run(int minutes, UnaryOperator<Reading> change) {
        return run(minutes).stream().map(change).toList();
    }

    static Reading with(Reading reading, double inlet, double outlet) {
        return new Reading(reading.time(), List.of(inlet, outlet), reading.units(), reading.optional());
    }

    static Reading with(Reading reading, UnitState... units) {
        return new Reading(reading.time(), reading.values(), List.of(units), reading.optional());
    }

    static double inlet(Reading reading) {
        return reading.values().get(0);
    }

    static double outlet(Reading reading) {
        return reading.values().get(1);
    }

    private void advance() {
        time = time.plusSeconds(60);
        double days = time.getEpochSecond() / 86_400.0;
        double room = 20 + roomSwing * (Math.sin(2 * Math.PI * days) + Math.sin(days / 3));
        on = enabled && tank < setPoint + (on ? 3 : -3);
        lift += 0.6 * ((on ? output : 0) - lift);
        tank += 0.05 * lift - 0.004 * (tank - room);
    }

    private double measure(double value) {
        return step * Math.round((value + noise * random.nextGaussian()) / step);
    }
}
