package org.ihp.msfa.service.jobs;

import java.time.Instant;
import java.util.List;
import org.ihp.msfa.api.ConfirmationPreview;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.learning.Confirmer;
import org.ihp.msfa.health.learning.Learner;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.service.plant.Plant;
import org.ihp.msfa.service.plant.Reception;
import org.ihp.msfa.service.settings.MonitorSettings;
import org.ihp.msfa.store.Ledger;
import org.ihp.msfa.store.history.History;
import org.jspecify.annotations.Nullable;

/**
 * What a job learns from, taken while the plant was locked. The learning itself runs with no lock.
 *
 * @param model the one in use, if any
 * @param faults periods to leave out
 */
public record TrainingInput(
        History history, MonitorSettings settings, @Nullable PlantModel model, List<Period> faults, Instant now) {
    public static TrainingInput of(Plant plant) {
        return plant.look(state ->
                new TrainingInput(plant.history(), state.settings(), state.model(), state.unfitToLearn(), state.now()));
    }

    /** The latest whole readings, as many as a training takes. */
    ReadingLog latest() {
        return history.latest(
                settings.layout(),
                settings.readingsToLearn(),
                now.plus(settings.layout().interval()),
                reading -> Reception.isWhole(reading)
                        && faults.stream().noneMatch(fault -> fault.contains(reading.time())));
    }

    public ConfirmationPreview preview(Period period) {
        return Confirmer.preview(requireModel(), readings(period), period);
    }

    PlantModel learn(Ledger.Order order, Progress progress) {
        Period period = order.period();
        if (period == null) {
            return train(latest(), progress);
        }
        return switch (order.job().kind()) {
            case CONFIRM -> Confirmer.confirm(requireModel(), readings(period), period, order.force(), progress);
            case REFINE -> Confirmer.refine(requireModel(), readings(period), period, progress);
            default -> train(readings(period), progress);
        };
    }

    public PlantModel requireModel() {
        if (model == null) {
            throw new RefusedException("The plant has no model yet, so there is nothing to add a pattern to.");
        }
        return model;
    }

    private PlantModel train(ReadingLog log, Progress progress) {
        int split = (int) ((long) log.size() * settings.trainingReadings() / settings.readingsToLearn());
        return Learner.train(log.rows(0, split), log.rows(split, log.size()), settings.training(), progress);
    }

    private ReadingLog readings(Period period) {
        ReadingLog log = history.readings(settings.layout(), period, settings.mostReadings());
        return faults.stream().anyMatch(period::overlaps) ? log.without(faults) : log;
    }
}
