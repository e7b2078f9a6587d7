package org.ihp.tests.release;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.UnitState;

/** Two units that take turns on a tank. It is kept apart from the simulator, so that every release sees the same plant. */
final class TwinPlant {
    static final Duration INTERVAL = Duration.ofMinutes(5);
    static final PlantLayout LAYOUT = PlantLayout.ofHeating("inlet", "outlet", List.of("east", "west"), INTERVAL);
    static final Instant START = Instant.parse("2025-03-01T00:00:00Z");

    volatile boolean westIsDead;
    volatile boolean outletIsOpen;

    private final Random random = new Random(1);
    private Reading latest = new Reading(START.minus(INTERVAL), List.of(), List.of());
    private double tank = 48;
    private double lift;
    private int minutes;

    /** The last reading up to that time. */
    synchronized Reading at(Instant time) {
        while (!latest.time().plus(INTERVAL).isAfter(time)) {
            latest = next();
        }
        return latest;
    }

    private Reading next() {
        boolean east = false;
        boolean west = false;
        for (int step = 0; step < INTERVAL.toMinutes(); step++) {
            int phase = minutes++ % 180;
            east = phase < 55;
            west = phase >= 90 && phase < 145;
            lift += 0.6 * ((east || (west && !westIsDead) ? 5 : 0) - lift);
            tank += 0.04 * lift - 0.005 * (tank - 24) * (1 + 0.5 * random.nextGaussian());
        }
        List<Double> values = List.of(measure(tank), outletIsOpen ? 3276.7 : measure(tank + lift));
        return new Reading(latest.time().plus(INTERVAL), values, List.of(state(east), state(west)));
    }

    private double measure(double value) {
        return Math.round(10 * (value + 0.05 * random.nextGaussian())) / 10.0;
    }

    private static UnitState state(boolean on) {
        return on ? UnitState.ON : UnitState.OFF;
    }
}
