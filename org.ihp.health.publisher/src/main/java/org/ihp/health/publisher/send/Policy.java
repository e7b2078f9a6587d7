package org.ihp.health.publisher.send;

import java.time.Duration;
import java.util.List;

/**
 * The settings that govern sending to the cloud.
 *
 * @param readings whether a publisher has been chosen for readings
 * @param events whether one has been chosen for events
 * @param backfill the most time's worth of readings that a plant catches up on
 * @param problems what is wrong with the settings, to be shown in every status
 */
public record Policy(
        boolean readings,
        boolean events,
        Duration statusEvery,
        int messagesPerMinute,
        Duration backfill,
        List<String> problems) {
    public Policy {
        problems = List.copyOf(problems);
    }

    /** Whether anything is meant to go to a cloud. */
    public boolean usesCloud() {
        return readings || events;
    }
}
