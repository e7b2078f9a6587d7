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
import org.jspecify.annotations.Nullable;

/** A plant's events, and what people and the monitor do to them. Doing the same again changes nothing. */
public final class EventBook {
    /** Beyond this, the oldest cleared events are dropped; those marked as real faults go last. */
    public static final int MOST_EVENTS = 300;

    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmm", Locale.ROOT).withZone(ZoneOffset.UTC);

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
        List<HealthEvent> taken = List.copyOf(changes);
        changes.clear();
        return taken;
    }

    /** The periods to keep out of all training. An open fault also covers what arrives while a training reads. */
    public List<Period> realFaults(Instant now) {
        return events.values().stream()
                .filter(event -> event.verdict() == Verdict.REAL_FAULT)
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
        if (event.verdict() == Verdict.REAL_FAULT) {
            return event;
        }
        return change(
                new EventEdit(event).verdict(Verdict.REAL_FAULT).acknowledged(true),
                new Step(now, Action.MARKED_AS_FAULT, by, note));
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
        return open.isEmpty()
                ? null
                : open.values().stream().filter(wanted).findFirst().orElse(null);
    }

    public void raise(
            EventKind kind,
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
                id, 1, kind, began, now, null, unit, channel, summary, false, null, Verdict.NONE, steps));
        if (events.size() > MOST_EVENTS) {
            events.values().stream()
                    .filter(event -> !event.isOpen())
                    .min(Comparator.comparing(event -> event.verdict() == Verdict.REAL_FAULT))
                    .ifPresent(oldest -> events.remove(oldest.id()));
        }
    }

    /** An escalation is news to whoever acknowledged or shelved the milder event, so it undoes both. */
    public void reword(HealthEvent event, EventKind kind, @Nullable String unit, String summary, Instant now) {
        EventEdit edit = new EventEdit(event).wording(unit, summary);
        if (kind.compareTo(event.kind()) > 0) {
            edit.kind(kind).acknowledged(false).shelvedUntil(null);
            change(
                    edit,
                    new Step(now, Action.ESCALATED, "", "was " + event.kind().key()));
        } else {
            change(edit, new Step(now, Action.UPDATED, "", ""));
        }
    }

    public void clear(HealthEvent event, Instant now, String note) {
        change(new EventEdit(event).clear(now), new Step(now, Action.CLEARED, "", note));
    }

    public void endShelving(Instant now) {
        HealthEvent event;
        while ((event = open(each -> each.shelvedUntil() != null && !each.isShelvedAt(now))) != null) {
            change(new EventEdit(event).shelvedUntil(null), new Step(now, Action.UNSHELVED, "", ""));
        }
    }

    public HealthEvent get(String id) {
        return find(id).orElseThrow(() -> new NotFoundException("There is no event " + id + "."));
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
