package org.ihp.tools.trials;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.Judges;
import org.ihp.msfa.health.learning.Confirmer;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.model.Progress;
import org.ihp.tools.simulator.Scenario;
import org.ihp.tools.simulator.SimulatedPlant;
import org.ihp.tools.simulator.Simulation;
import org.jspecify.annotations.Nullable;

/** The paper's tropical plant, learnt from 30 days of its two temperatures, and then put to each case. */
final class HospitalTrials {
    private static final int CONFIRMED_DAYS = 3;

    private final long seed;
    private final Instant change = SimulatedPlant.START.plus(Duration.ofDays(SiteTrials.LEARNING_DAYS));
    private final PlantModel model;
    private @Nullable PlantModel plainModel;

    HospitalTrials(long seed) {
        this.seed = seed;
        model = Trial.learn(simulate(Scenario.HEALTHY, 0).temperatures());
    }

    Trial run(Scenario scenario, int days) {
        return Trial.run(model, from(change, simulate(scenario, days).temperatures()), change);
    }

    /** For the indices alone the temperatures are just two channels, as with {@code --channels inlet,outlet}. */
    Trial run(Scenario scenario, int days, Judges judges) {
        ReadingLog log = from(change, simulate(scenario, days).temperatures());
        if (judges != Judges.INDICES) {
            return Trial.run(model, log, change, judges);
        }
        if (plainModel == null) {
            plainModel = Trial.learn(plain(simulate(Scenario.HEALTHY, 0).temperatures()));
        }
        return Trial.run(plainModel, plain(log), change);
    }

    private static ReadingLog plain(ReadingLog log) {
        PlantLayout layout = log.layout();
        ReadingLog.Builder plain =
                ReadingLog.builder(new PlantLayout(layout.channels(), List.of(), layout.interval(), false));
        IntStream.range(0, log.size()).mapToObj(log::reading).forEach(plain::add);
        return plain.build();
    }

    /** Whether the first day's events name the dead unit, on a plant that has on/off channels. */
    boolean namesDeadUnit() {
        PlantModel knowingUnits = Trial.learn(simulate(Scenario.HEALTHY, 0).log());
        return Trial.run(
                        knowingUnits,
                        from(change, simulate(Scenario.DEAD_UNIT, 1).log()),
                        change)
                .events()
                .stream()
                .anyMatch(event -> Scenario.DEAD_UNIT_NAME.equals(event.unit()));
    }

    /** The 27 days that follow the confirmation of the new set-points' first three. */
    Trial afterConfirming() {
        return afterConfirming(simulate(Scenario.SET_POINT, 30).temperatures(), change);
    }

    Trial deadUnitAfterConfirming() {
        int days = (int) Scenario.SECOND_CHANGE.toDays() + 2;
        return afterConfirming(
                simulate(Scenario.SET_POINT_THEN_DEAD_UNIT, days).temperatures(), change.plus(Scenario.SECOND_CHANGE));
    }

    boolean refusesDeadUnit() {
        ReadingLog log = simulate(Scenario.DEAD_UNIT, CONFIRMED_DAYS).temperatures();
        return Confirmer.preview(model, log, confirmedPeriod()).objection() != null;
    }

    private Trial afterConfirming(ReadingLog log, Instant changed) {
        PlantModel confirmed = Confirmer.confirm(model, log, confirmedPeriod(), false, Progress.NONE);
        return Trial.run(confirmed, from(confirmedPeriod().to(), log), changed);
    }

    private Period confirmedPeriod() {
        return new Period(change, change.plus(Duration.ofDays(CONFIRMED_DAYS)));
    }

    private Simulation simulate(Scenario scenario, int daysAfterChange) {
        return Simulation.ofDays(scenario, seed, SiteTrials.LEARNING_DAYS, SiteTrials.LEARNING_DAYS + daysAfterChange);
    }

    static ReadingLog from(Instant time, ReadingLog log) {
        return log.rows(log.firstRowFrom(time), log.size());
    }
}
