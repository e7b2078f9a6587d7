package org.ihp.tools.simulator;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.tools.simulator.physics.Conditions;
import org.ihp.tools.simulator.physics.Machinery;

/** A finished run: what the instruments showed, and the truth that they did not. Units count from 0. */
public final class SimulatedRun {
    private final Simulation simulation;
    private final ReadingLog everything;
    private final BitSet[] calledMinutes;
    private final double[] ratings;

    SimulatedRun(Simulation simulation) {
        this.simulation = simulation;
        SimulatedPlant plant = simulation.plant(SimulatedPlant.EVERY_ROLE);
        Machinery machinery = plant.machinery();
        int units = simulation.site().units();
        ratings = IntStream.range(0, units).mapToDouble(machinery::rating).toArray();
        BitSet[] called = new BitSet[units];
        Arrays.setAll(called, unit -> new BitSet());
        long start = simulation.start().getEpochSecond();
        LongConsumer noteCalls = second -> {
            for (int unit = 0; unit < units; unit++) {
                if (machinery.calls(unit)) {
                    called[unit].set((int) ((second - start) / 60));
                }
            }
        };
        ReadingLog.Builder log = ReadingLog.builder(plant.layout());
        Instant end = simulation.end();
        while (plant.time().isBefore(end)) {
            log.add(plant.step(noteCalls));
        }
        calledMinutes = called;
        everything = log.build();
    }

    public Simulation simulation() {
        return simulation;
    }

    /** Inlet, outlet and the channels of the given roles. */
    public ReadingLog log(Set<Role> roles) {
        PlantLayout layout = SimulatedPlant.layout(simulation.site(), roles);
        if (layout.equals(everything.layout())) {
            return everything;
        }
        ReadingLog.Builder log = ReadingLog.builder(layout);
        for (int row = 0; row < everything.size(); row++) {
            log.add(SimulatedPlant.restrict(everything.reading(row), layout));
        }
        return log.build();
    }

    /** The share of its healthy output that a unit's compressor can give at a time. */
    public double capacity(int unit, Instant time) {
        Conditions then = new Conditions(ratings.length);
        simulation.faults().forEach(spell -> spell.affect(then, time.getEpochSecond()));
        return then.capacity[unit];
    }

    /** The same for all units together. */
    public double capacity(Instant time) {
        double left = IntStream.range(0, ratings.length)
                .mapToDouble(unit -> ratings[unit] * capacity(unit, time))
                .sum();
        return left / Arrays.stream(ratings).sum();
    }

    /** The first minute from a time on in which the PLC calls for a unit, or for any with {@link Fault#ALL}. */
    public Optional<Instant> nextCall(int unit, Instant from) {
        int first = (int) Math.max(0, Duration.between(simulation.start(), from).toMinutes());
        return IntStream.range(0, ratings.length)
                .filter(each -> unit == Fault.ALL || each == unit)
                .map(each -> calledMinutes[each].nextSetBit(first))
                .filter(minute -> minute >= 0)
                .mapToObj(minute -> simulation.start().plus(Duration.ofMinutes(minute)))
                .min(Instant::compareTo);
    }
}
