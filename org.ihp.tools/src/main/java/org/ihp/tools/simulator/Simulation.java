package org.ihp.tools.simulator;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.readings.ReadingLog;

/**
 * One whole run of the simulated plant from {@link SimulatedPlant#START}.
 *
 * @param healthy how long the plant runs before the scenario begins
 * @param length of the whole run, the healthy part included
 */
public record Simulation(Scenario scenario, long seed, Duration healthy, Duration length) {
    public static Simulation ofDays(Scenario scenario, long seed, int healthyDays, int days) {
        return new Simulation(scenario, seed, Duration.ofDays(healthyDays), Duration.ofDays(days));
    }

    /** The time of the first reading that the scenario touches. */
    public Instant changeAt() {
        return SimulatedPlant.START.plus(healthy);
    }

    public void forEach(Consumer<Reading> consumer) {
        SimulatedPlant plant = new SimulatedPlant(seed);
        for (long minute = 0; minute < length.toMinutes(); minute++) {
            if (minute == healthy.toMinutes()) {
                plant.begin(scenario);
            }
            consumer.accept(plant.step());
        }
    }

    /** The two temperatures and the five on/off channels. */
    public ReadingLog log() {
        ReadingLog.Builder log = ReadingLog.builder(SimulatedPlant.LAYOUT);
        forEach(log::add);
        return log.build();
    }

    /** The two temperatures alone. */
    public ReadingLog temperatures() {
        PlantLayout full = SimulatedPlant.LAYOUT;
        ReadingLog.Builder log = ReadingLog.builder(new PlantLayout(full.channels(), List.of(), full.interval(), true));
        forEach(reading -> log.add(new Reading(reading.time(), reading.values(), List.of())));
        return log.build();
    }
}
