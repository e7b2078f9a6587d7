package org.ihp.msfa.health;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Gauge;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.OutputCurve;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.events.EventBook;
import org.ihp.msfa.health.events.RepairCheck;
import org.ihp.msfa.health.events.Sight;
import org.ihp.msfa.health.events.Standing;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.learning.Refinement;
import org.ihp.msfa.health.operation.Hour;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.health.report.HealthReporter;
import org.jspecify.annotations.Nullable;

/**
 * Judges one plant's readings as they come. The gateway and {@code ihp replay} both run this, so they agree. Not
 * thread-safe.
 *
 * <p>To survive a restart, keep {@link #state()} and {@code events().all()}. The rest is worked out again from the last
 * {@link #MEMORY} of readings.
 */
public final class Watch {
    /** How much of the history to hand to {@link #resume} and {@link #switchModel}. */
    public static final Duration MEMORY = Duration.ofDays(3);

    private static final Sight UNLEARNT =
            new Sight(PlantStatus.Condition.LEARNING, "The plant has not been learnt yet.");
    private static final Sight RESTARTED = Sight.cannotJudge("no reading has been judged since the monitor started.");
    private static final Sight DOUBTED = Sight.cannotJudge("its readings have stopped moving, and may be frozen.");
    private static final Sight UNBELIEVED = Sight.cannotJudge("the last readings were missing or cannot be true.");

    /** So many readings in a row may be lost before the plant no longer counts as seen. */
    private static final int LOST_READINGS = 3;

    private final PlantLayout layout;
    private final Judges judges;
    private final EventBook book;
    private Intake intake;
    private @Nullable Examiner examiner;
    private WatchState state;
    private Sight hourly = RESTARTED;
    private Sight sight = RESTARTED;
    private Instant since = Instant.EPOCH;
    private Instant latest = Instant.EPOCH;
    private int unbelieved = LOST_READINGS;
    private @Nullable HealthReport report;

    /**
     * What came of one reading.
     *
     * @param believed whether every channel gave a value that can be true
     * @param assessment null without a model, for a reading that is not believed, and for a window's length after a gap
     * @param gauges of the day before it, once an hour
     * @param events the revisions that it made, which are thereby taken from the {@link EventBook}
     * @param day the report of the day, in UTC, that it ended
     * @param refinement a confirmed period and what has followed, for {@link Confirmer#refine}; once a day at most
     * @param explained the id of an open new pattern that the weather explains; once a day at most
     */
    public record Outcome(
            boolean believed,
            @Nullable Assessment assessment,
            List<Gauge> gauges,
            List<HealthEvent> events,
            @Nullable HealthReport day,
            @Nullable Period refinement,
            @Nullable String explained) {}

    private Watch(
            PlantLayout layout,
            @Nullable PlantModel model,
            Judges judges,
            WatchState state,
            List<HealthEvent> events,
            ReadingLog recent) {
        this.layout = layout;
        this.judges = judges;
        this.state = state;
        book = new EventBook(events);
        intake = takeUp(model, recent);
        sight = model == null ? UNLEARNT : RESTARTED;
    }

    /** Without a model it only watches the sensors and the link. */
    public static Watch start(PlantLayout layout, @Nullable PlantModel model) {
        return start(layout, model, Judges.BOTH);
    }

    public static Watch start(PlantLayout layout, @Nullable PlantModel model, Judges judges) {
        return new Watch(
                layout,
                model,
                judges,
                WatchState.FRESH,
                List.of(),
                ReadingLog.builder(layout).build());
    }

    /** @param recent readings that were already judged, in this layout; they raise nothing again */
    public static Watch resume(
            PlantLayout layout,
            @Nullable PlantModel model,
            WatchState state,
            List<HealthEvent> events,
            ReadingLog recent) {
        return new Watch(layout, model, Judges.BOTH, state, events, recent);
    }

    /** Takes every poll, failed ones too (as NaN). Time may jump either way; no window spans the jump. */
    public Outcome accept(Reading reading) {
        Instant now = reading.time();
        Hour ended = intake.meter().advanceTo(now);
        Examiner judging = examiner;
        HealthReport day = null;
        if (ended != null && judging != null) {
            judging.endHour(ended, intake.screen(), now);
            hourly = look(judging);
            report = null;
            day = dayOf(now).equals(dayOf(ended.end().minusMillis(1))) ? null : endDay(ended);
        }
        Assessment assessment = intake.take(reading);
        if (judging != null) {
            judging.add(assessment, intake.running());
        }
        book.endShelving(now);
        followSight(now);
        return new Outcome(
                intake.believed(),
                assessment,
                ended == null || judging == null ? List.of() : judging.gauges(),
                book.takeChanges(),
                day,
                day == null || judging == null ? null : judging.refinement(now),
                day == null || judging == null ? null : explained(judging));
    }

    /** Says that the clock was set, so the time that seems to be missing before the next reading is no silence. */
    public void clockWasSet() {
        intake.clockWasSet();
    }

    /**
     * Goes on with another model from the next reading. Open events stay, and clear once it finds the plant normal.
     *
     * @throws RefusedException if the model is for other channels or another interval
     */
    public void switchModel(PlantModel model, ReadingLog recent) {
        model.requireFit(layout);
        checkpoint();
        intake = takeUp(model, recent);
        checkpoint();
        followSight(latest);
    }

    /**
     * Closes a health event as mended. Its unit is judged afresh, and the event later says whether capacity came back.
     *
     * @throws RefusedException for an event that is not about the plant itself
     */
    public HealthEvent repair(String eventId, Instant now, String by, String note) {
        HealthEvent before = book.get(eventId);
        HealthEvent event = book.markRepaired(eventId, now, by, note);
        Examiner judging = examiner;
        if (judging != null && event.revision() != before.revision()) {
            RepairCheck.begin(event, judging.situation(), now);
            checkpoint();
            hourly = look(judging);
            report = null;
            followSight(now);
        }
        return event;
    }

    /** Clears the open sensor events of channels that this plant no longer has. */
    public void clearEventsOfRemovedChannels(Instant now) {
        HealthEvent event;
        while ((event = book.open(
                        each -> each.channel() != null && !layout.channels().contains(each.channel())))
                != null) {
            book.clear(event, now, "the channel is no longer read");
        }
    }

    /** The one thing to tell a person: the worst open event, or else what the evidence allows. */
    public Standing standing() {
        Instant from = book.lastCleared()
                .filter(cleared -> cleared.isAfter(since) && sight.condition() == PlantStatus.Condition.HEALTHY)
                .orElse(since);
        List<String> lacking = sight.condition() == PlantStatus.Condition.HEALTHY ? lacking() : List.of();
        String summary = lacking.isEmpty()
                ? sight.summary()
                : "The plant runs as it was learnt, as far as can be seen. " + String.join(" ", lacking);
        return new Standing(sight.condition(), from, summary).with(book.open());
    }

    /** A sentence for each optional or on/off channel that it is doing without. */
    public List<String> lacking() {
        return intake.screen().lacking();
    }

    /** As of the last hour; null until a model has judged one. */
    public @Nullable HealthReport health() {
        Examiner judging = examiner;
        if (report == null && judging != null && !judging.situation().time().equals(Instant.EPOCH)) {
            report = HealthReporter.of(judging.situation());
        }
        return report;
    }

    public OutputCurve outputCurve() {
        return examiner == null ? OutputCurve.NONE : HealthReporter.curve(examiner.situation());
    }

    public @Nullable PlantModel model() {
        return examiner == null ? null : examiner.model();
    }

    public EventBook events() {
        return book;
    }

    /** The same object until it changes: at midnight UTC, with another model, and at a repair. */
    public WatchState state() {
        return state;
    }

    /** Hours that the state, or a fresh model, already holds are only recalled; later ones are judged again in silence. */
    private Intake takeUp(@Nullable PlantModel model, ReadingLog recent) {
        if (model != null) {
            model.requireFit(layout);
        }
        Intake fresh = new Intake(layout, model, judges, book);
        Examiner judging = model == null ? null : new Examiner(layout, model, judges, book, state);
        Instant known = model == null || Examiner.continues(model, state)
                ? state.asOf()
                : model.provenance().data().to();
        for (int row = 0; row < recent.size(); row++) {
            Reading reading = recent.reading(row);
            Hour ended = fresh.meter().advanceTo(reading.time());
            if (ended != null && judging != null && ended.end().isAfter(known)) {
                judging.endHour(ended, fresh.screen(), null);
            } else if (ended != null && judging != null) {
                judging.situation().recall(ended);
            }
            Assessment assessment = fresh.absorb(reading);
            if (judging != null && !reading.time().isBefore(known)) {
                judging.add(assessment, fresh.running());
            }
        }
        examiner = judging;
        hourly = judging == null ? UNLEARNT : look(judging);
        report = null;
        return fresh;
    }

    private HealthReport endDay(Hour ended) {
        checkpoint();
        LocalDate date = dayOf(ended.end().minusMillis(1));
        HealthReport known = health();
        return known != null && known.date().equals(date) ? known : HealthReporter.blank(layout, date);
    }

    private void checkpoint() {
        if (examiner != null) {
            state = examiner.state(examiner.situation().time());
        }
    }

    private @Nullable String explained(Examiner judging) {
        boolean alarmed = book.open(EventBook::isAlarm) != null;
        HealthEvent event = alarmed ? null : book.open(each -> Refinement.weatherExplains(each, judging.situation()));
        return event == null ? null : event.id();
    }

    private Sight look(Examiner judging) {
        return Sight.of(judging.situation(), book, judging.model().provenance().provisional());
    }

    private void followSight(Instant now) {
        boolean gap = Math.abs(now.toEpochMilli() - latest.toEpochMilli())
                > Math.max(3_600_000, LOST_READINGS * layout.interval().toMillis());
        unbelieved = intake.believed() ? 0 : unbelieved + 1;
        Sight next = examiner == null
                ? UNLEARNT
                : intake.screen().isInDoubt() && hourly.condition() != PlantStatus.Condition.OFF
                        ? DOUBTED
                        : unbelieved >= LOST_READINGS ? UNBELIEVED : hourly;
        if (next.condition() != sight.condition() || gap) {
            since = now;
        }
        sight = next;
        latest = now;
    }

    private static LocalDate dayOf(Instant time) {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }
}
