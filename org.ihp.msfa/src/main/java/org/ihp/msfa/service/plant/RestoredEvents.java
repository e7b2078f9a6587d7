package org.ihp.msfa.service.plant;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ihp.msfa.api.HealthEvent;
import org.jspecify.annotations.Nullable;

/** Joins a backup's events with a plant's own, so that nobody who follows the plant is left with a wrong picture. */
final class RestoredEvents {
    private static final String NOTE = "a backup was restored";

    private RestoredEvents() {}

    /**
     * The backup's stand, under a later revision where the plant had another. The plant's other events are kept, and
     * its open health events cleared, since the evidence for them is replaced.
     */
    static List<HealthEvent> merge(List<HealthEvent> own, List<HealthEvent> restored, Instant now, String by) {
        Map<String, HealthEvent> events = new LinkedHashMap<>();
        restored.forEach(event -> events.put(event.id(), event));
        for (HealthEvent event : own) {
            HealthEvent other = events.get(event.id());
            if (other == null) {
                boolean replaced = event.isOpen()
                        && (event.kind().isHealth() || restored.stream().anyMatch(twin -> isTwin(twin, event)));
                Instant end = now.isBefore(event.raised()) ? event.raised() : now;
                events.put(
                        event.id(),
                        replaced
                                ? revised(
                                        event,
                                        event.revision(),
                                        end,
                                        new HealthEvent.Step(now, HealthEvent.Action.CLEARED, by, NOTE))
                                : event);
            } else if (!other.equals(event) && other.revision() <= event.revision()) {
                events.put(
                        event.id(),
                        revised(
                                other,
                                event.revision(),
                                other.cleared(),
                                new HealthEvent.Step(now, HealthEvent.Action.UPDATED, by, NOTE)));
            }
        }
        return events.values().stream()
                .sorted(Comparator.comparing(HealthEvent::raised))
                .toList();
    }

    private static boolean isTwin(HealthEvent restored, HealthEvent own) {
        return restored.isOpen() && restored.kind() == own.kind() && Objects.equals(restored.channel(), own.channel());
    }

    private static HealthEvent revised(HealthEvent event, int after, @Nullable Instant cleared, HealthEvent.Step step) {
        return new HealthEvent(
                event.id(),
                after + 1,
                event.kind(),
                event.began(),
                event.raised(),
                cleared,
                event.unit(),
                event.channel(),
                event.summary(),
                event.acknowledged(),
                event.shelvedUntil(),
                event.verdict(),
                Stream.concat(event.steps().stream(), Stream.of(step)).toList(),
                event.cause(),
                event.recovering() && cleared == null);
    }
}
