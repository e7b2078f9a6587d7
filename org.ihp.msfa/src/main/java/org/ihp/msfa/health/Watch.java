package org.ihp.msfa.health;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Gauge;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.events.EventBook;
import org.ihp.msfa.health.readings.ReadingLog;
import org.jspecify.annotations.Nullable;

/**
 * Judges one plant's readings as they come. The gateway and {@code ihp replay} both run this, so they agree. Not
 * thread-safe.
 *
 * <p>To survive a restart, keep {@link #state()} (a few numbers that change hourly) and {@code events().all()}. The
 * rest is worked out again from the last {@link #MEMORY} of readings.
 */
public final class Watch {
    /** How much of the history to hand to {@link #resume} and {@link #switchModel}. */
    public static final Duration MEMORY = Duration.ofDays(3);

    private final PlantLayout layout;
    private final EventBook book;
    private final HealthAlarms alarms;
    private Intake intake;
    private double season;
    private @Nullable Instant refinementAsked;

    /**
     * What a restart must not forget, beside the events.
     *
     * @param season the relative change in lift that is put down to the time of year
     * @param refinementAsked the end of the last period offered for refinement
     */
    public record State(
            Track capacity,
            Track pattern,
            double season,
            @Nullable Instant refinementAsked) {
        public static final State FRESH = new State(Track.QUIET, Track.QUIET, 0, null);
    }

    /**
     * What came of one reading.
     *
     * @param believed whether every channel gave a value that can be true
     * @param assessment null without a model, for a reading that is not believed, and for a window's length after one
     * @param gauges of the day before it, once an hour
     * @param events the revisions that it made, which are thereby taken from the {@link EventBook}
     * @param refinement a confirmed period and what has followed, for {@link Confirmer#refine}; once a day at most
     */
    public record Outcome(
            boolean believed,
            @Nullable Assessment assessment,
            List<Gauge> gauges,
            List<HealthEvent> events,
            @Nullable Period refinement) {}

    private Watch(
            PlantLayout layout, @Nullable PlantModel model, State state, List<HealthEvent> events, ReadingLog recent) {
        this.layout = layout;
        book = new EventBook(events);
        alarms = new HealthAlarms(book, layout, state.capacity(), state.pattern());
        intake = new Intake(layout, model, book, recent);
        season = state.season();
        refinementAsked = state.refinementAsked();
    }

    /** Without a model it only watches the sensors and the link. */
    public static Watch start(PlantLayout layout, @Nullable PlantModel model) {
        return resume(
                layout,
                model,
                State.FRESH,
                List.of(),
                ReadingLog.builder(layout).build());
    }

    /** @param recent readings that were already judged, in this layout; they raise nothing again */
    public static Watch resume(
            PlantLayout layout, @Nullable PlantModel model, State state, List<HealthEvent> events, ReadingLog recent) {
        return new Watch(layout, model, state, events, recent);
    }

    /** Takes every poll, failed ones too (as NaN). Time may jump either way; no window spans the jump. */
    public Outcome accept(Reading reading) {
        Instant now = reading.time();
        PlantModel model = intake.model();
        Period refinement = null;
        List<Gauge> gauges = List.of();
        if (intake.meter().advanceTo(now) && model != null) {
            Examination examination = new Examination(layout, model.baseline(), intake.meter(), season);
            gauges = Gauges.of(examination.day(), now);
            refinement = judgeHour(model, examination, now);
        }
        Assessment assessment = intake.take(reading);
        book.endShelving(now);
        return new Outcome(intake.believed(), assessment, gauges, book.takeChanges(), refinement);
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
        PlantModel before = intake.model();
        intake = new Intake(layout, model, book, recent);
        if (before == null
                || !Objects.equals(before.baseline().curve(), model.baseline().curve())) {
            season = 0;
        }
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

    public @Nullable PlantModel model() {
        return intake.model();
    }

    public EventBook events() {
        return book;
    }

    public State state() {
        return new State(alarms.track(Concern.CAPACITY), alarms.track(Concern.PATTERN), season, refinementAsked);
    }

    private @Nullable Period judgeHour(PlantModel model, Examination examination, Instant now) {
        // A sensor that has just stuck looks like a sick plant, until it has been still long enough to be called stuck.
        if (intake.isInDoubt()
                && Arrays.stream(Concern.values())
                        .anyMatch(concern -> examination.finding(concern).isPresent())) {
            return null;
        }
        alarms.judge(examination, now);
        if (alarms.open(Concern.CAPACITY) != null) {
            return null;
        }
        season = Season.follow(season, examination.day());
        Period more = Refinement.due(model.provenance(), examination, refinementAsked, now);
        if (more == null || alarms.open(Concern.PATTERN) != null) {
            return null;
        }
        refinementAsked = now;
        return more;
    }
}
