package org.ihp.msfa.health.events;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthEvent.Step;
import org.ihp.msfa.api.HealthEvent.Verdict;
import org.jspecify.annotations.Nullable;

/** The next revision of an event, while it is being made. */
final class EventEdit {
    private static final int MOST_STEPS = 12;

    private final HealthEvent event;
    private EventKind kind;
    private Instant began;
    private @Nullable Instant cleared;
    private @Nullable String unit;
    private String summary;
    private boolean acknowledged;
    private @Nullable Instant shelvedUntil;
    private Verdict verdict;
    private HealthEvent.@Nullable Cause cause;
    private boolean recovering;

    EventEdit(HealthEvent event) {
        this.event = event;
        kind = event.kind();
        began = event.began();
        cleared = event.cleared();
        unit = event.unit();
        summary = event.summary();
        acknowledged = event.acknowledged();
        shelvedUntil = event.shelvedUntil();
        verdict = event.verdict();
        cause = event.cause();
        recovering = event.recovering();
    }

    EventEdit kind(EventKind worse) {
        kind = worse;
        return this;
    }

    /** Never before it was raised, though the clock may have been set back since. */
    EventEdit clear(Instant now) {
        if (cleared == null) {
            cleared = now.isBefore(event.raised()) ? event.raised() : now;
        }
        return this;
    }

    /** Only ever earlier. */
    EventEdit began(Instant time) {
        began = time.isBefore(began) ? time : began;
        return this;
    }

    /** A unit that was named stays named. */
    EventEdit about(HealthEvent.Cause problem, @Nullable String named) {
        cause = problem;
        unit = unit == null ? named : unit;
        return this;
    }

    EventEdit summary(String words) {
        summary = words;
        return this;
    }

    EventEdit recovering(boolean value) {
        recovering = value;
        return this;
    }

    EventEdit acknowledged(boolean value) {
        acknowledged = value;
        return this;
    }

    EventEdit shelvedUntil(@Nullable Instant until) {
        shelvedUntil = until;
        return this;
    }

    EventEdit verdict(Verdict value) {
        verdict = value;
        return this;
    }

    HealthEvent finish(Step step) {
        List<Step> steps = new ArrayList<>(event.steps());
        steps.add(step);
        if (steps.size() > MOST_STEPS) {
            // Messages that were missed are made again from the raise and the escalations, and people's notes matter
            // more.
            steps.remove(steps.subList(1, MOST_STEPS).stream()
                    .filter(old -> old.action() != HealthEvent.Action.ESCALATED)
                    .min(Comparator.comparing(old -> !old.by().isEmpty()))
                    .orElseThrow());
        }
        return new HealthEvent(
                event.id(),
                event.revision() + 1,
                kind,
                began,
                event.raised(),
                cleared,
                unit,
                event.channel(),
                summary,
                acknowledged,
                shelvedUntil,
                verdict,
                steps,
                cause,
                recovering && cleared == null);
    }
}
