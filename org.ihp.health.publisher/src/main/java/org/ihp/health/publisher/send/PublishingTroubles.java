package org.ihp.health.publisher.send;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ihp.health.publisher.outbox.EventQueue;
import org.ihp.health.publisher.webhook.WebhookSender;
import org.ihp.msfa.api.PlantStatus;

/**
 * What is wrong with publishing, in sentences for a technician.
 *
 * @param faults in the settings, on the disk or on the way to the cloud
 * @param webhook those on the way to the webhook
 * @param advice about a set-up that works, but poorly; the page is spared it
 */
record PublishingTroubles(List<String> faults, List<String> webhook, List<String> advice) {
    static final PublishingTroubles NONE = new PublishingTroubles(List.of(), List.of(), List.of());

    static PublishingTroubles of(Destinations destinations, Traffic traffic, CloudSender cloud, WebhookSender poster) {
        List<String> faults = new ArrayList<>(destinations.policy().problems());
        faults.addAll(traffic.storageProblems());
        faults.addAll(cloud.faults());
        List<String> webhook = new ArrayList<>();
        String failure = poster.problem();
        if (failure != null) {
            webhook.add(failure);
        }
        if (traffic.anyOutbox(outbox -> outbox.webhook().hasDropped())) {
            webhook.add("More than " + EventQueue.CAPACITY
                    + " messages of one plant were waiting for the webhook, so the oldest were given up.");
        }
        List<String> advice = new ArrayList<>(cloud.advice());
        if (!destinations.policy().usesCloud() && !destinations.webhook().isOn()) {
            advice.add("Events are not sent: choose a cloud publisher or a webhook in the publisher's settings.");
        }
        return new PublishingTroubles(faults, webhook, advice);
    }

    List<String> all() {
        return Stream.of(faults, webhook, advice).flatMap(List::stream).toList();
    }

    List<PlantStatus.Problem> forPlantStatus() {
        List<PlantStatus.Problem> problems = new ArrayList<>();
        if (!faults.isEmpty()) {
            problems.add(new PlantStatus.Problem(PlantStatus.Topic.CLOUD, String.join(" ", faults)));
        }
        if (!webhook.isEmpty()) {
            problems.add(new PlantStatus.Problem(PlantStatus.Topic.WEBHOOK, String.join(" ", webhook)));
        }
        return problems;
    }
}
