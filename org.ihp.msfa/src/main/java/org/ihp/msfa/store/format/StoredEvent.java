package org.ihp.msfa.store.format;

import java.time.Instant;
import java.util.List;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.jspecify.annotations.Nullable;

/**
 * A {@link HealthEvent} as it is stored.
 *
 * @param cause since format 2
 * @param recovering since format 2; absent unless true
 */
public record StoredEvent(
        String id,
        int revision,
        EventKind kind,
        Instant began,
        Instant raised,
        @Nullable Instant cleared,
        @Nullable String unit,
        @Nullable String channel,
        String summary,
        boolean acknowledged,
        @Nullable Instant shelvedUntil,
        HealthEvent.Verdict verdict,
        List<StoredStep> steps,
        HealthEvent.@Nullable Cause cause,
        @Nullable Boolean recovering) {
    record StoredStep(Instant time, HealthEvent.Action action, String by, String note) {}

    public static StoredEvent of(HealthEvent event) {
        return new StoredEvent(
                event.id(),
                event.revision(),
                event.kind(),
                event.began(),
                event.raised(),
                event.cleared(),
                event.unit(),
                event.channel(),
                event.summary(),
                event.acknowledged(),
                event.shelvedUntil(),
                event.verdict(),
                event.steps().stream()
                        .map(step -> new StoredStep(step.time(), step.action(), step.by(), step.note()))
                        .toList(),
                event.cause(),
                event.recovering() ? true : null);
    }

    public HealthEvent toEvent() {
        return new HealthEvent(
                id,
                revision,
                kind,
                began,
                raised,
                cleared,
                unit,
                channel,
                summary,
                acknowledged,
                shelvedUntil,
                verdict,
                steps.stream()
                        .map(step -> new HealthEvent.Step(step.time(), step.action(), step.by(), step.note()))
                        .toList(),
                cause,
                recovering != null && recovering);
    }
}
