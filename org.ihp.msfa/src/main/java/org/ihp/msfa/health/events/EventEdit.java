package org.ihp.msfa.health.events;

import java.time.Instant;
import java.util.ArrayList;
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
    private @Nullable Instant cleared;
    private @Nullable String unit;
    private String summary;
    private boolean acknowledged;
    private @Nullable Instant shelvedUntil;
    private Verdict verdict;

    EventEdit(HealthEvent event) {
        this.event = event;
        kind = event.kind();
        cleared = event.cleared();
        unit = event.unit();
        summary = event.summary();
        acknowledged = event.acknowledged();
        shelvedUntil = event.shelvedUntil();
        verdict = event.verdict();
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

    /** A unit that was named stays named until another is. */
    EventEdit wording(@Nullable String named, String words) {
        unit = named == null ? unit : named;
        summary = words;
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
            steps.remove(1);
        }
        return new HealthEvent(
                event.id(),
                event.revision() + 1,
                kind,
                event.began(),
                event.raised(),
                cleared,
                unit,
                event.channel(),
                summary,
                acknowledged,
                shelvedUntil,
                verdict,
                steps);
    }
}
