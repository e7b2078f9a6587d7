package org.ihp.msfa.health;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.health.screen.ScreenedLog;
import org.ihp.msfa.health.screen.SensorLimits;
import org.ihp.msfa.model.MsfaModel;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.model.Trainer;
import org.ihp.msfa.model.TrainingException;
import org.ihp.msfa.model.TrainingSettings;

/** Learns a plant from healthy readings. Leave out the periods of real faults first ({@link ReadingLog#without}). */
public final class Learner {
    private Learner() {}

    /** Validates on the last third. */
    public static PlantModel train(ReadingLog log, TrainingSettings settings, Progress progress) {
        int split = trainingRows(log);
        return train(log.rows(0, split), log.rows(split, log.size()), settings, progress);
    }

    /** How many rows of a log come before its validation part. */
    public static int trainingRows(ReadingLog log) {
        return log.size() - log.size() / 3;
    }

    /**
     * Gives version 1, with any doubts about the data in {@link Provenance#warnings()}.
     *
     * @throws RefusedException if no model can be made of the readings
     */
    public static PlantModel train(
            ReadingLog training, ReadingLog validation, TrainingSettings settings, Progress progress) {
        PlantLayout layout = training.layout();
        if (!layout.fits(validation.layout())
                || !layout.units().equals(validation.layout().units())) {
            throw new RefusedException(
                    "The validation readings have other channels or another interval than the training readings.");
        }
        if (training.size() == 0 || validation.size() == 0) {
            throw new RefusedException(
                    "There are no readings to " + (training.size() == 0 ? "train" : "validate") + " on.");
        }
        List<SensorLimits> sensors = SensorLimits.learn(List.of(training, validation));
        List<ScreenedLog> logs = List.of(new ScreenedLog(training, sensors), new ScreenedLog(validation, sensors));
        MsfaModel msfa =
                refusing(() -> Trainer.train(logs.get(0).series(), logs.get(1).series(), settings, progress), logs);

        LiftCurve curve = layout.heating() ? LiftCurveLearner.learn(logs) : null;
        BaselineLearner learner = new BaselineLearner(logs, msfa, curve);
        Baseline baseline = learner.learn(sensors, curve);
        Provenance provenance = new Provenance(
                1,
                null,
                Provenance.Origin.TRAINED,
                spanOfBoth(training.span(), validation.span()),
                logs.stream().mapToInt(ScreenedLog::believedRows).sum(),
                describe(settings),
                msfa.patternChoice(),
                List.of(),
                TrainingAdvice.on(logs, baseline, learner.heatingShare()));
        return new PlantModel(layout, msfa, baseline, provenance);
    }

    /** Words the trainer's refusal for the user, who has not seen what was screened out. */
    static MsfaModel refusing(Supplier<MsfaModel> training, List<ScreenedLog> logs) {
        try {
            return training.get();
        } catch (TrainingException refusal) {
            int dropped = logs.stream()
                    .mapToInt(log -> log.rows() - log.believedRows())
                    .sum();
            String why = dropped == 0 ? "" : " (" + dropped + " readings were missing, impossible, spiking or stuck.)";
            throw new RefusedException(refusal.getMessage() + why, refusal);
        }
    }

    private static Period spanOfBoth(Period one, Period other) {
        return new Period(
                Collections.min(List.of(one.from(), other.from())), Collections.max(List.of(one.to(), other.to())));
    }

    private static String describe(TrainingSettings settings) {
        return "lag " + chosen(settings.lag()) + ", patterns " + chosen(settings.patterns()) + ", limits "
                + settings.limits().name().toLowerCase(Locale.ROOT) + ", seed " + settings.seed();
    }

    private static String chosen(OptionalInt setting) {
        return setting.isPresent() ? String.valueOf(setting.getAsInt()) : "automatic";
    }
}
