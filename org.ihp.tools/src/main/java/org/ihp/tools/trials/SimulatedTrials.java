package org.ihp.tools.trials;

import java.time.Duration;
import java.time.Instant;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.health.Confirmer;
import org.ihp.msfa.health.Learner;
import org.ihp.msfa.health.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.model.TrainingSettings;
import org.ihp.tools.simulator.Scenario;
import org.ihp.tools.simulator.SimulatedPlant;
import org.ihp.tools.simulator.Simulation;

/** One simulated plant, learnt from 30 days of its two temperatures with default settings, and then put to each case. */
final class SimulatedTrials {
    static final int LEARNING_DAYS = 30;

    private static final int CONFIRMED_DAYS = 3;

    private final long seed;
    private final Instant change = SimulatedPlant.START.plus(Duration.ofDays(LEARNING_DAYS));
    private final PlantModel model;

    SimulatedTrials(long seed) {
        this.seed = seed;
        model = learn(simulate(Scenario.HEALTHY, 0).temperatures());
    }

    Trial run(Scenario scenario, int days) {
        return Trial.run(model, from(change, simulate(scenario, days).temperatures()), change);
    }

    /** Whether the first day's events name the dead unit, on a plant that has on/off channels. */
    boolean namesDeadUnit() {
        PlantModel knowingUnits = learn(simulate(Scenario.HEALTHY, 0).log());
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
        return Simulation.ofDays(scenario, seed, LEARNING_DAYS, LEARNING_DAYS + daysAfterChange);
    }

    static PlantModel learn(ReadingLog log) {
        return Learner.train(log, TrainingSettings.defaults(), Progress.NONE);
    }

    static ReadingLog from(Instant time, ReadingLog log) {
        return log.rows(log.firstRowFrom(time), log.size());
    }
}
