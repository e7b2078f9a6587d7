package org.ihp.health.publisher.send;

import java.util.List;

/**
 * How publishing is doing.
 *
 * @param eventsWaiting event messages whose delivery is not yet confirmed
 * @param problems each a sentence for a technician
 */
public record PublishingReport(int eventsWaiting, List<String> problems) {
    public PublishingReport {
        problems = List.copyOf(problems);
    }
}
