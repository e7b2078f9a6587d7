package org.ihp.tools.simulator;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.tools.simulator.site.Site;
import org.ihp.tools.simulator.site.Sites;

/**
 * The plan of one whole run of a site.
 *
 * @param seed picks the weather, the demand and how the units differ; the same with any faults
 */
public record Simulation(Site site, long seed, Instant start, Duration length, List<FaultSpell> faults) {
    public Simulation {
        faults = List.copyOf(faults);
    }

    /** A healthy run from midnight UTC. */
    public static Simulation of(Site site, long seed, LocalDate start, int days) {
        return new Simulation(
                site, seed, start.atStartOfDay(ZoneOffset.UTC).toInstant(), Duration.ofDays(days), List.of());
    }

    /** The default site from {@link SimulatedPlant#START}, with a fault that begins after some healthy days. */
    public static Simulation ofDays(Fault fault, long seed, int healthyDays, int days) {
        return new Simulation(Sites.HOSPITAL, seed, SimulatedPlant.START, Duration.ofDays(days), List.of())
                .with(fault, SimulatedPlant.START.plus(Duration.ofDays(healthyDays)));
    }

    public Simulation with(Fault fault, Instant from) {
        return with(fault, from, Instant.MAX);
    }

    public Simulation with(Fault fault, Instant from, Instant repaired) {
        Stream<FaultSpell> added = Stream.of(new FaultSpell(fault, from, repaired));
        return new Simulation(
                site, seed, start, length, Stream.concat(faults.stream(), added).toList());
    }

    /** The same run, ended at another time. */
    public Simulation until(Instant end) {
        return new Simulation(site, seed, start, Duration.between(start, end), faults);
    }

    public Instant end() {
        return start.plus(length);
    }

    /** Runs it, keeping every channel and the truth. */
    public SimulatedRun run() {
        return new SimulatedRun(this);
    }

    /**
     * The first minute from a time on in which the PLC calls for a unit, or for any with {@link Fault#ALL}. It runs the
     * plant as far as it must, whatever the length.
     */
    public Optional<Instant> nextCall(int unit, Instant from, Duration longestWait) {
        SimulatedPlant plant = plant(SimulatedPlant.EVERY_ROLE);
        List<Instant> calls = new ArrayList<>();
        LongConsumer noteCall = second -> {
            if (second >= from.getEpochSecond() && plant.calls(unit)) {
                calls.add(Instant.ofEpochSecond(second));
            }
        };
        Instant last = from.plus(longestWait);
        while (calls.isEmpty() && plant.time().isBefore(last)) {
            plant.step(noteCall);
        }
        return calls.stream().findFirst();
    }

    /** Runs it without keeping anything. */
    public void forEach(Set<Role> roles, Consumer<Reading> consumer) {
        SimulatedPlant plant = plant(roles);
        Instant end = end();
        while (plant.time().isBefore(end)) {
            consumer.accept(plant.step());
        }
    }

    /** The two temperatures and the on/off channels. */
    public void forEach(Consumer<Reading> consumer) {
        forEach(SimulatedPlant.BASIC_ROLES, consumer);
    }

    public ReadingLog log(Set<Role> roles) {
        ReadingLog.Builder log = ReadingLog.builder(SimulatedPlant.layout(site, roles));
        forEach(roles, log::add);
        return log.build();
    }

    /** The two temperatures and the on/off channels. */
    public ReadingLog log() {
        return log(SimulatedPlant.BASIC_ROLES);
    }

    /** The two temperatures alone. */
    public ReadingLog temperatures() {
        return log(Set.of());
    }

    /** The plant at the start, with the faults still to come. */
    public SimulatedPlant plant(Set<Role> roles) {
        SimulatedPlant plant = new SimulatedPlant(site, seed, start, roles);
        faults.forEach(plant::plan);
        return plant;
    }
}
