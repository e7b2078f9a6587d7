package org.ihp.msfa.health.learning;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.evidence.Reference;
import org.ihp.msfa.health.indices.BridgedSeries;
import org.ihp.msfa.health.indices.IndexNorms;
import org.ihp.msfa.health.operation.Hour;
import org.ihp.msfa.health.operation.OperationMeter;
import org.ihp.msfa.health.operation.RunSigns;
import org.ihp.msfa.health.operation.RunSignsLearner;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.health.readings.Times;
import org.ihp.msfa.health.readings.Words;
import org.ihp.msfa.health.screen.ScreenedLog;
import org.ihp.msfa.health.screen.SensorLimits;
import org.ihp.msfa.model.MsfaModel;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.model.Trainer;
import org.ihp.msfa.model.TrainingException;
import org.ihp.msfa.model.TrainingSettings;

/** Learns a plant from healthy readings. Leave out the periods of alarms first ({@link ReadingLog#without}). */
public final class Learner {
    /** The least that a provisional model is learnt from. */
    public static final Duration FIRST = Duration.ofDays(3);

    /** What a model is best learnt from. */
    public static final Duration FULL = Duration.ofDays(30);

    /** A model of less than this is provisional, unless less was asked for. */
    private static final Duration TRUSTED = Duration.ofDays((long) Reference.TRUSTED_DAYS);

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

    /** The model is provisional if the readings hold less than two weeks. */
    public static PlantModel train(
            ReadingLog training, ReadingLog validation, TrainingSettings settings, Progress progress) {
        // As it is worded: to the nearest day.
        return train(training, validation, settings, TRUSTED.minusHours(12), progress);
    }

    /**
     * Gives version 1, with any doubts about the data and the plant in {@link Provenance#warnings()}.
     *
     * @param full the model is provisional if the usable readings are fewer than fill this; zero for never
     * @throws RefusedException if no model can be made of the readings
     */
    public static PlantModel train(
            ReadingLog training, ReadingLog validation, TrainingSettings settings, Duration full, Progress progress) {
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
        MsfaModel msfa = refusing(
                () -> Trainer.train(BridgedSeries.of(logs.get(0)), BridgedSeries.of(logs.get(1)), settings, progress),
                logs);
        int samples = logs.stream().mapToInt(ScreenedLog::believedRows).sum();
        boolean provisional = layout.interval().multipliedBy(samples).compareTo(full) < 0;
        List<String> warnings = new ArrayList<>();
        Baseline baseline = baseline(logs, sensors, msfa, provisional, warnings);
        Period one = training.span();
        Period other = validation.span();
        Period data = new Period(
                Collections.min(List.of(one.from(), other.from())), Collections.max(List.of(one.to(), other.to())));
        Provenance provenance = new Provenance(
                1,
                null,
                Provenance.Origin.TRAINED,
                data,
                samples,
                describe(settings),
                msfa.patternChoice(),
                List.of(),
                warnings,
                provisional);
        return new PlantModel(layout, msfa, baseline, provenance, Map.of());
    }

    /** Whether a provisional model should give way to one of so much usable data: twice its own, or all that is wanted. */
    public static boolean isOutgrown(PlantModel model, Duration usable, Duration full) {
        Duration own = model.layout().interval().multipliedBy(model.provenance().samples());
        return model.provenance().provisional()
                && (usable.compareTo(full) >= 0
                        || usable.compareTo(Times.longer(FIRST, own).multipliedBy(2)) >= 0);
    }

    /** Whether {@link #upgrade} would teach a model something: it is of the first release, or a channel is new to it. */
    public static boolean needsUpgrade(PlantModel model, PlantLayout layout) {
        return model.baseline().presumed()
                || (layout.heating()
                        && (!model.layout()
                                        .optional()
                                        .keySet()
                                        .containsAll(layout.optional().keySet())
                                || (model.layout().units().isEmpty()
                                        && !layout.units().isEmpty())));
    }

    /**
     * Gives the next version, with the same patterns and indices and all else learnt from healthy readings.
     *
     * @throws RefusedException if they hold less than two weeks, or than the model was learnt from, of every channel
     */
    public static PlantModel upgrade(PlantModel model, ReadingLog log) {
        model.requireFit(log.layout());
        PlantLayout layout = log.layout();
        Provenance old = model.provenance();
        int needed = (int) Math.min(0.9 * old.samples(), Times.samples(TRUSTED, layout.interval()));
        ScreenedLog screened = new ScreenedLog(log, model.baseline().sensors());
        int[] whole = {0};
        screened.forEach((reading, continues) ->
                whole[0] += model.baseline().presumed() || hasEveryChannel(layout, reading) ? 1 : 0);
        if (whole[0] < Math.max(needed, 0.6 * screened.believedRows())) {
            throw new RefusedException(
                    "The history holds " + Words.span(layout.interval().multipliedBy(whole[0]))
                            + " of healthy readings with every channel, which is too little to learn them from.");
        }
        List<String> warnings = new ArrayList<>();
        Baseline baseline =
                baseline(List.of(screened), model.baseline().sensors(), model.msfa(), old.provisional(), warnings);
        // A channel that the history lacks is still to be learnt.
        Map<Role, String> learnt = new HashMap<>(layout.optional());
        learnt.keySet()
                .removeIf(role -> 2
                                * IntStream.range(0, log.size())
                                        .filter(row -> log.optional(row).has(role))
                                        .count()
                        < log.size());
        Provenance provenance = new Provenance(
                old.version() + 1,
                old.version(),
                Provenance.Origin.UPGRADED,
                log.span(),
                screened.believedRows(),
                old.settings(),
                old.patternChoice(),
                old.confirmed(),
                warnings,
                old.provisional());
        return new PlantModel(layout.withOptional(learnt), model.msfa(), baseline, provenance, model.reading());
    }

    /** @throws RefusedException with the reason, if a retrained model would see less than the one in use */
    public static void requireNoWorse(PlantModel present, PlantModel retrained) {
        requireNoWorse(present, retrained, TRUSTED);
    }

    /** @param enough so many days will do, however many the present model rests on */
    public static void requireNoWorse(PlantModel present, PlantModel retrained, Duration enough) {
        double had = Math.min(
                Math.min(Reference.TRUSTED_DAYS, Times.hours(enough) / 24),
                present.baseline().reference().days());
        double has = retrained.baseline().reference().days();
        if (has < 0.9 * had) {
            throw new RefusedException("Only " + Words.span(Duration.ofMinutes(Math.round(1440 * has)))
                    + " of healthy readings are left once the times of alarms are taken out, and the present model rests on more. "
                    + "It stays in use. Choose a longer period, or wait for more days.");
        }
        if (retrained.baseline().reference().expectations().isEmpty()
                && !present.baseline().reference().expectations().isEmpty()) {
            throw new RefusedException(
                    "The plant hardly ran in that period, so a model of it could not judge capacity. The present model stays in use.");
        }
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

    static Predicate<Reading> running(RunSigns signs) {
        return reading -> !signs.isKnown() || signs.isRunning(reading);
    }

    private static Baseline baseline(
            List<ScreenedLog> logs,
            List<SensorLimits> sensors,
            MsfaModel msfa,
            boolean provisional,
            List<String> warnings) {
        RunSigns signs = RunSignsLearner.learn(logs);
        List<Hour> hours = OperationMeter.hoursOf(logs, signs);
        Reference reference = ReferenceLearner.learn(logs, signs, hours);
        warnings.addAll(TrainingAdvice.on(logs, reference, hours, provisional));
        return new Baseline(sensors, reference, IndexNorms.learn(logs, msfa, running(signs)), false);
    }

    /** Whether every optional and on/off channel gave a value. */
    public static boolean hasEveryChannel(PlantLayout layout, Reading reading) {
        return layout.optional().keySet().stream().allMatch(reading.optional()::has)
                && !reading.units().contains(UnitState.UNKNOWN);
    }

    /** The settings that a model was trained with, from its provenance. */
    public static TrainingSettings settingsOf(PlantModel model) {
        TrainingSettings settings = TrainingSettings.defaults();
        for (String part : model.provenance().settings().split(", ", -1)) {
            String value = part.substring(part.indexOf(' ') + 1);
            if (part.matches("lag \\d{1,9}")) {
                settings = settings.withLag(Integer.parseInt(value));
            } else if (part.matches("patterns \\d{1,9}")) {
                settings = settings.withPatterns(Integer.parseInt(value));
            } else if (part.matches("seed -?\\d{1,18}")) {
                settings = settings.withSeed(Long.parseLong(value));
            } else if (part.equals("limits paper")) {
                settings = settings.withLimits(TrainingSettings.Limits.PAPER);
            }
        }
        return settings;
    }

    private static String describe(TrainingSettings settings) {
        return "lag " + chosen(settings.lag()) + ", patterns " + chosen(settings.patterns()) + ", limits "
                + settings.limits().name().toLowerCase(Locale.ROOT) + ", seed " + settings.seed();
    }

    private static String chosen(OptionalInt setting) {
        return setting.isPresent() ? String.valueOf(setting.getAsInt()) : "automatic";
    }
}
