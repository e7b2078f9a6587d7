package org.ihp.msfa.health.events;

import java.time.Instant;
import java.util.List;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.PlantStatus;

/**
 * What can be said of a plant apart from its open events. It is healthy only on evidence.
 *
 * @param condition healthy, off, recovering, cannot judge, or learning while there is no model
 * @param since when that condition began, which is never before a time that was not seen
 */
public record Standing(PlantStatus.Condition condition, Instant since, String summary) {
    /** The worst of this and the open events: the one thing to tell a person. */
    public Standing with(List<HealthEvent> open) {
        Standing worst = this;
        for (HealthEvent event : open) {
            PlantStatus.Condition own = conditionOf(event);
            if (own.compareTo(worst.condition) < 0) {
                worst = new Standing(
                        own, event.recovering() ? event.latestStep().time() : event.began(), event.summary());
            }
        }
        return worst;
    }

    public static PlantStatus.Condition conditionOf(HealthEvent event) {
        return switch (event.kind()) {
            case FAULT -> event.recovering() ? PlantStatus.Condition.RECOVERING : PlantStatus.Condition.FAULT;
            case DEGRADATION ->
                event.recovering() ? PlantStatus.Condition.RECOVERING : PlantStatus.Condition.DEGRADATION;
            case NO_DATA -> PlantStatus.Condition.NO_DATA;
            case SENSOR -> PlantStatus.Condition.SENSOR;
            case NEW_PATTERN -> PlantStatus.Condition.NEW_PATTERN;
        };
    }
}
