package org.ihp.msfa.health;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.OutputCurve;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.health.events.Standing;
import org.ihp.msfa.health.learning.Confirmer;
import org.ihp.msfa.health.learning.Learner;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.health.report.HealthReporter;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.model.TrainingSettings;
import org.jspecify.annotations.Nullable;

/**
 * Runs readings through a {@link Watch} as a live monitor would have: a confirmed model is refined on the way, and a
 * provisional one is replaced as the days come in. It holds readings only while one of those may need them.
 */
public final class Replay {
    /** Hears a replay as it goes. */
    public interface Listener {
        /** Every sample, with the revisions of events that it made. */
        default void sample(Sample sample, List<HealthEvent> revisions) {}

        /** Every day from the first reading's to the last's, as it was known at its end. */
        default void day(HealthReport report) {}
    }

    /**
     * @param events each event as it last stood, in the order raised
     * @param model the model at the end; a later version if it was refined or replaced
     * @param standing what the monitor said at the end
     * @param health the last day's report; null if there was no reading
     */
    public record Result(
            List<HealthEvent> events,
            PlantModel model,
            Standing standing,
            @Nullable HealthReport health,
            OutputCurve curve) {}

    /** Nothing is learnt from a replay after this long. */
    private static final Duration HELD = Duration.ofDays(60);

    private final PlantLayout layout;
    private final Listener listener;
    private final Watch watch;
    private final Map<String, HealthEvent> events = new LinkedHashMap<>();
    private ReadingLog.@Nullable Builder held;
    private PlantModel model;
    private @Nullable HealthReport lastDay;

    private Replay(PlantModel model, PlantLayout layout, Judges judges, Listener listener) {
        this.model = model;
        this.layout = layout;
        this.listener = listener;
        watch = Watch.start(layout, model, judges);
        held = model.provenance().provisional()
                        || !model.provenance().confirmed().isEmpty()
                ? ReadingLog.builder(layout)
                : null;
    }

    /** @param each gets every sample, with the revisions of events that it made */
    public static Result run(PlantModel model, ReadingLog log, BiConsumer<Sample, List<HealthEvent>> each) {
        return run(model, log.layout(), log, Judges.BOTH, new Listener() {
            @Override
            public void sample(Sample sample, List<HealthEvent> revisions) {
                each.accept(sample, revisions);
            }
        });
    }

    /**
     * @param readings each later than the one before
     * @throws RefusedException if the model is for other channels or another interval
     */
    public static Result run(
            PlantModel model, PlantLayout layout, Iterable<Reading> readings, Judges judges, Listener listener) {
        Replay replay = new Replay(model, layout, judges, listener);
        Instant last = null;
        for (Reading reading : readings) {
            replay.accept(reading);
            last = reading.time();
        }
        if (last != null) {
            LocalDate date = LocalDate.ofInstant(last, ZoneOffset.UTC);
            HealthReport known = replay.watch.health();
            replay.tell(known != null && known.date().equals(date) ? known : replay.carriedOver(known, date));
        }
        return new Result(
                List.copyOf(replay.events.values()),
                replay.model,
                replay.watch.standing(),
                replay.lastDay,
                replay.watch.outputCurve());
    }

    private void accept(Reading reading) {
        Watch.Outcome outcome = watch.accept(reading);
        for (HealthEvent event : outcome.events()) {
            events.put(event.id(), event);
        }
        HealthReport day = outcome.day();
        if (day != null) {
            tell(day);
        }
        listener.sample(
                new Sample(reading, outcome.assessment(), model.provenance().version(), outcome.gauges()),
                outcome.events());
        if (held != null) {
            held.add(reading);
            if (day != null) {
                learn(held.build(), outcome.refinement(), reading.time());
            }
        }
    }

    private void learn(ReadingLog log, @Nullable Period more, Instant now) {
        PlantModel next = model;
        try {
            if (more != null) {
                next = Confirmer.refine(model, log, more, Progress.NONE);
            } else if (model.provenance().provisional()) {
                next = grown(log.without(watch.events().unfitToLearn(now)));
            }
        } catch (RefusedException unfit) {
            // The present model stays, as on a gateway.
        }
        if (next.provenance().version() != model.provenance().version()) {
            model = next;
            watch.switchModel(model, log.rows(log.firstRowFrom(now.minus(Watch.MEMORY)), log.size()));
        }
        if (log.span().length().compareTo(HELD) > 0) {
            held = null;
        }
    }

    private PlantModel grown(ReadingLog healthy) {
        if (!Learner.isOutgrown(model, layout.interval().multipliedBy(healthy.size()), Learner.FULL)) {
            return model;
        }
        int split = Learner.trainingRows(healthy);
        TrainingSettings settings = Learner.settingsOf(model);
        Duration full = layout.interval().multipliedBy(healthy.size()).compareTo(Learner.FULL) >= 0
                ? Duration.ZERO
                : Learner.FULL;
        return Learner.train(healthy.rows(0, split), healthy.rows(split, healthy.size()), settings, full, Progress.NONE)
                .withVersion(model.provenance().version() + 1)
                .withReading(model.reading());
    }

    /** A log that ends in a day's first hour still says what was known then. */
    private HealthReport carriedOver(@Nullable HealthReport known, LocalDate date) {
        return known == null || known.date().plusDays(1).isBefore(date)
                ? HealthReporter.blank(layout, date)
                : new HealthReport(date, known.plant(), known.units(), known.reserve(), known.efficiency(), null);
    }

    /** Days without a reading get blank reports. */
    private void tell(HealthReport report) {
        if (lastDay != null) {
            lastDay.date()
                    .plusDays(1)
                    .datesUntil(report.date())
                    .forEach(date -> listener.day(HealthReporter.blank(layout, date)));
        }
        listener.day(report);
        lastDay = report;
    }
}
