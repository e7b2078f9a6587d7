package org.ihp.tests.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.tests.setup.WebhookInbox;
import org.ihp.tools.host.Gateway;
import org.ihp.tools.simulator.Scenario;
import org.ihp.tools.simulator.SimulatedPlant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whoever is paged on a raise or an escalation hears of each, through the built bundles. */
class AlarmDeliveryTest {

    private final SimulatedPlant plant = new SimulatedPlant(3);
    private final List<String> cloud = new CopyOnWriteArrayList<>();

    @TempDir
    Path home;

    @Test
    void whatHappenedWhileThePublisherWasStoppedReachesTheCloudAndTheWebhook() throws Exception {
        try (Rig rig = Rig.everyFiveMinutes(home, plant, this::receive);
                WebhookInbox inbox = new WebhookInbox()) {
            rig.boot();
            rig.installation.setPublisher(
                    Map.of("webhook.url", inbox.url(), "webhook.token", "secret-token", "webhook.kind", "new-pattern"));
            rig.hours(7 * 24);
            rig.gateway.bundle(Gateway.PUBLISHER).stop();
            plant.begin(Scenario.DEAD_UNIT);
            rig.hours(48);
            List<String> alarms = rig.monitor().events().stream()
                    .flatMap(event -> event.steps().stream().map(step -> event.id() + " " + Fields.key(step.action())))
                    .filter(step -> step.matches(".* (raised|escalated)"))
                    .toList();
            assertThat(alarms).isNotEmpty();

            rig.gateway.start(Gateway.PUBLISHER);

            passUntil(rig, () -> cloud.containsAll(alarms) && posted(inbox).containsAll(alarms));
            assertThat(inbox.posts)
                    .allMatch(post -> post.startsWith("Bearer secret-token {"))
                    .anyMatch(post -> post.contains("unit4"));
        }
    }

    @Test
    void aPostOutlastsADeadServerAndARestartAndNeedsNoCloud() throws Exception {
        try (Rig rig = new Rig(home, plant, this::receive);
                WebhookInbox inbox = new WebhookInbox()) {
            rig.cloud.connected = false;
            rig.boot();
            rig.installation.setPublisher(Map.of("webhook.url", inbox.url().replace("secret-path", "secret-typo")));
            plant.begin(Scenario.OPEN_PROBE);
            passUntil(
                    rig,
                    () -> rig.monitor().status().problems().stream()
                            .anyMatch(problem -> problem.topic() == PlantStatus.Topic.WEBHOOK));
            assertThat(rig.monitor().status().problems().toString())
                    .contains("404")
                    .doesNotContain("secret");
            String event = rig.monitor().status().openEvents().get(0).id();

            rig.publisherSettings.put("webhook.url", inbox.url());
            rig.boot();

            passUntil(rig, () -> posted(inbox).contains(event + " raised"));
            assertThat(cloud).isEmpty();
        }
    }

    /** Posts take real time, in which the simulated clock has to go on. */
    private static void passUntil(Rig rig, BooleanSupplier done) {
        await().pollInSameThread()
                .pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofMinutes(2))
                .until(() -> {
                    rig.time.advance(Duration.ofMinutes(1));
                    return done.getAsBoolean();
                });
    }

    private static List<String> posted(WebhookInbox inbox) {
        return inbox.posts.stream()
                .map(post -> JsonParser.parseString(post.substring(post.indexOf('{')))
                        .getAsJsonObject())
                .map(post ->
                        post.get("id").getAsString() + " " + post.get("action").getAsString())
                .toList();
    }

    private void receive(KuraPayload message) {
        if (message.getMetric("type").equals("event")) {
            cloud.add(message.getMetric("id") + " " + message.getMetric("action"));
        }
    }
}
