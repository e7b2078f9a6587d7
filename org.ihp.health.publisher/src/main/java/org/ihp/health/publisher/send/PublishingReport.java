package org.ihp.health.publisher.send;

import java.util.List;

/**
 * How publishing is doing.
 *
 * @param eventsWaiting event messages whose delivery to the cloud is not yet confirmed
 * @param problems each a sentence for a technician
 * @param missingPlants the monitors that have settings on this gateway but are not running
 */
public record PublishingReport(int eventsWaiting, List<String> problems, List<String> missingPlants) {
    public PublishingReport {
        problems = List.copyOf(problems);
        missingPlants = List.copyOf(missingPlants);
    }

    public PublishingReport(int eventsWaiting, List<String> problems) {
        this(eventsWaiting, problems, List.of());
    }

    public PublishingReport withMissing(List<String> plants) {
        return new PublishingReport(eventsWaiting, problems, plants);
    }
}
