package org.ihp.msfa.health.events;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthEvent.Action;
import org.ihp.msfa.api.HealthEvent.Step;
import org.ihp.msfa.api.HealthEvent.Verdict;
import org.ihp.msfa.api.NotFoundException;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.evidence.Finding;
import org.jspecify.annotations.Nullable;

/** A plant's events, and what people and the monitor do to them. Doing the same again changes nothing. */
public final class EventBook {
    /** Beyond this, the oldest cleared events are dropped; those marked as real faults go last. */
    public static final int MOST_EVENTS = 300;

    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmm", Locale.ROOT).withZone(ZoneOffset.UTC);

    private static final String RECOVERING =
            "Recovering: it looks normal again, and clears by itself if that lasts. Before: ";

    private final Map<String, HealthEvent> events = new LinkedHashMap<>();
    private final Map<String, HealthEvent> open = new LinkedHashMap<>();
    private final List<HealthEvent> changes = new ArrayList<>();

    public EventBook(List<HealthEvent> saved) {
        saved.forEach(this::keep);
    }

    /** In the order in which they were raised. */
    public List<HealthEvent> all() {
        return List.copyOf(events.values());
    }

    public List<HealthEvent> open() {
        return List.copyOf(open.values());
    }

    /** When the plant last recovered from a health event. */
    public Optional<Instant> lastCleared() {
        return events.values().stream()
                .filter(event -> event.kind().isHealth())
                .map(HealthEvent::cleared)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder());
    }

    public Optional<HealthEvent> find(String id) {
        return Optional.ofNullable(events.get(id));
    }

    /** Every revision made since the last call, oldest first, whether by the monitor or by a person. */
    public List<HealthEvent> takeChanges() {
        if (changes.isEmpty()) {
            return List.of();
        }
        List<HealthEvent> taken = List.copyOf(changes);
        changes.clear();
        return taken;
    }

    /** The periods to keep out of all training. An open fault also covers what arrives while a training reads. */
    public List<Period> realFaults(Instant now) {
        return events.values().stream()
                .filter(EventBook::isReal)
                .map(event -> event.period(now.plus(Duration.ofDays(1))))
                .toList();
    }

    /** The same, with every alarm that nobody has confirmed as normal: what a training must leave out. */
    public List<Period> unfitToLearn(Instant now) {
        return events.values().stream()
                .filter(event -> isReal(event) || (isAlarm(event) && event.verdict() != Verdict.CONFIRMED))
                .map(event -> event.period(now.plus(Duration.ofDays(1))))
                .toList();
    }

    /** Holds until the event escalates. */
    public HealthEvent acknowledge(String id, Instant now, String by, String note) {
        HealthEvent event = get(id);
        if (event.acknowledged()) {
            return event;
        }
        return change(new EventEdit(event).acknowledged(true), new Step(now, Action.ACKNOWLEDGED, by, note));
    }

    /** Silences an open event until a time, or until it escalates. A time that has passed ends the shelving. */
    public HealthEvent shelve(String id, Instant until, Instant now, String by, String note) {
        HealthEvent event = get(id);
        Instant end = until.isAfter(now) ? until : null;
        if (Objects.equals(end, event.shelvedUntil())) {
            return event;
        }
        if (!event.isOpen()) {
            throw new RefusedException("Event " + id + " has cleared, so there is nothing to shelve.");
        }
        Action action = end == null ? Action.UNSHELVED : Action.SHELVED;
        return change(new EventEdit(event).shelvedUntil(end), new Step(now, action, by, note));
    }

    public HealthEvent markAsFault(String id, Instant now, String by, String note) {
        HealthEvent event = get(id);
        if (isReal(event)) {
            return event;
        }
        return change(
                new EventEdit(event).verdict(Verdict.REAL_FAULT).acknowledged(true),
                new Step(now, Action.MARKED_AS_FAULT, by, note));
    }

    /** Takes back the mark as a real fault. */
    public HealthEvent unmark(String id, Instant now, String by, String note) {
        HealthEvent event = get(id);
        if (event.verdict() == Verdict.REPAIRED) {
            throw new RefusedException("Event " + id + " was repaired, so it stays a real fault.");
        }
        return event.verdict() == Verdict.REAL_FAULT
                ? change(new EventEdit(event).verdict(Verdict.NONE), new Step(now, Action.UNMARKED, by, note))
                : event;
    }

    /** Only the book's part of a repair; the watch also judges the unit afresh. */
    public HealthEvent markRepaired(String id, Instant now, String by, String note) {
        HealthEvent event = get(id);
        if (!event.kind().isHealth()) {
            throw new RefusedException(
                    "Event " + id + " is about the readings, and clears by itself when they are good again.");
        }
        return event.verdict() == Verdict.REPAIRED
                ? event
                : change(
                        new EventEdit(event)
                                .summary(event.summary().replace(RECOVERING, ""))
                                .verdict(Verdict.REPAIRED)
                                .acknowledged(true)
                                .clear(now),
                        new Step(now, Action.REPAIRED, by, note));
    }

    List<HealthEvent> repaired() {
        return events.values().stream()
                .filter(event -> event.verdict() == Verdict.REPAIRED)
                .toList();
    }

    void reportRepair(HealthEvent event, String outcome, Instant now) {
        change(
                new EventEdit(event).summary(outcome + " Before: " + event.summary()),
                new Step(now, Action.UPDATED, "", outcome));
    }

    /**
     * Records that a period has been learnt, and clears the health events that it explains: the new patterns in it
     * and, if the confirmation was forced, its other health events too. Real faults stay.
     */
    public void markConfirmed(Period period, boolean forced, Instant now, String by, String note) {
        for (HealthEvent event : all()) {
            boolean explained = forced ? event.kind().isHealth() : event.kind() == EventKind.NEW_PATTERN;
            if (explained
                    && event.verdict() == Verdict.NONE
                    && event.period(now).overlaps(period)) {
                change(
                        new EventEdit(event).verdict(Verdict.CONFIRMED).clear(now),
                        new Step(now, Action.CONFIRMED, by, note));
            }
        }
    }

    @Nullable
    public HealthEvent open(Predicate<HealthEvent> wanted) {
        for (HealthEvent event : open.values()) {
            if (wanted.test(event)) {
                return event;
            }
        }
        return null;
    }

    public void raise(
            EventKind kind,
            Instant began,
            Instant now,
            @Nullable String unit,
            @Nullable String channel,
            String summary) {
        raise(kind, null, began, now, unit, channel, summary);
    }

    void raise(
            EventKind kind,
            HealthEvent.Cause cause,
            Instant began,
            Instant now,
            @Nullable String unit,
            String summary) {
        raise(kind, cause, began.isAfter(now) ? now : began, now, unit, null, summary);
    }

    private void raise(
            EventKind kind,
            HealthEvent.@Nullable Cause cause,
            Instant began,
            Instant now,
            @Nullable String unit,
            @Nullable String channel,
            String summary) {
        String id = STAMP.format(now);
        for (int twin = 2; events.containsKey(id); twin++) {
            id = STAMP.format(now) + "-" + twin;
        }
        List<Step> steps = List.of(new Step(now, Action.RAISED, "", ""));
        record(new HealthEvent(
                id, 1, kind, began, now, null, unit, channel, summary, false, null, Verdict.NONE, steps, cause, false));
        if (events.size() > MOST_EVENTS) {
            events.values().stream()
                    .filter(event -> !event.isOpen())
                    .min(Comparator.comparing(EventBook::isReal))
                    .ifPresent(oldest -> events.remove(oldest.id()));
        }
    }

    /** An escalation is news to whoever acknowledged or shelved the milder event, so it undoes both. */
    void reword(HealthEvent event, EventKind kind, Finding finding, Instant now) {
        EventEdit edit = new EventEdit(event)
                .about(finding.cause(), finding.unit())
                .summary(finding.summary())
                .recovering(false);
        if (event.cause() != null && event.cause() != finding.cause()) {
            edit.began(finding.began());
        }
        if (kind.compareTo(event.kind()) > 0) {
            edit.kind(kind).acknowledged(false).shelvedUntil(null);
            change(
                    edit,
                    new Step(now, Action.ESCALATED, "", "was " + event.kind().key()));
        } else {
            change(edit, new Step(now, Action.UPDATED, "", ""));
        }
    }

    void markRecovering(HealthEvent event, Instant now) {
        String summary = RECOVERING + event.summary();
        change(new EventEdit(event).summary(summary).recovering(true), new Step(now, Action.UPDATED, "", "recovering"));
    }

    public void clear(HealthEvent event, Instant now, String note) {
        change(
                new EventEdit(event)
                        .summary(event.summary().replace(RECOVERING, ""))
                        .clear(now),
                new Step(now, Action.CLEARED, "", note));
    }

    public void endShelving(Instant now) {
        HealthEvent event;
        while (!open.isEmpty()
                && (event = open(each -> each.shelvedUntil() != null && !each.isShelvedAt(now))) != null) {
            change(new EventEdit(event).shelvedUntil(null), new Step(now, Action.UNSHELVED, "", ""));
        }
    }

    public HealthEvent get(String id) {
        return find(id).orElseThrow(() -> new NotFoundException("There is no event " + id + "."));
    }

    private static boolean isReal(HealthEvent event) {
        return event.verdict() == Verdict.REAL_FAULT || event.verdict() == Verdict.REPAIRED;
    }

    /** A degradation or a fault. */
    public static boolean isAlarm(HealthEvent event) {
        return event.kind() == EventKind.DEGRADATION || event.kind() == EventKind.FAULT;
    }

    private HealthEvent change(EventEdit edit, Step step) {
        return record(edit.finish(step));
    }

    private HealthEvent record(HealthEvent event) {
        keep(event);
        changes.add(event);
        return event;
    }

    private void keep(HealthEvent event) {
        events.put(event.id(), event);
        if (event.isOpen()) {
            open.put(event.id(), event);
        } else {
            open.remove(event.id());
        }
    }
}
