package org.ihp.health.publisher.send;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.health.publisher.FakePlant;
import org.ihp.health.publisher.FakeTime;
import org.ihp.health.publisher.cloud.Outlet;
import org.ihp.health.publisher.webhook.WebhookSettings;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;

/** A dispatcher between fake monitors that sample each minute and a fake Kura. */
final class PublishingRig implements Destinations {
    final FakeTime time = new FakeTime();
    final FakeKura kura = new FakeKura();
    final List<FakePlant> plants = new ArrayList<>();
    Policy policy = new Policy(true, true, Duration.ofMinutes(15), 40, Duration.ofDays(7), List.of());
    Outlet readings = kura.outlet(0);
    Outlet events = kura.outlet(1);
    WebhookSettings webhook = WebhookSettings.OFF;
    boolean waitsForPosts = true;
    Dispatcher dispatcher;
    private final Path folder;

    PublishingRig(Path folder, int plantCount) {
        this.folder = folder;
        for (int i = 0; i < plantCount; i++) {
            plants.add(new FakePlant("plant" + i, time));
        }
        start();
    }

    void start() {
        dispatcher = new Dispatcher(folder, time, this);
        dispatcher.wake();
    }

    void cutPower() {
        time.dropTasks();
        kura.restart();
        start();
    }

    void runMinutes(int minutes) {
        for (int minute = 0; minute < minutes; minute++) {
            plants.forEach(plant -> dispatcher.sampled(plant.id, FakePlant.LAYOUT, plant.sample()));
            runSeconds(60);
        }
    }

    /** No plant is sampled in this time. */
    void runSeconds(int seconds) {
        for (int second = 0; second < seconds; second++) {
            time.advance(Duration.ofSeconds(1));
            // Time stands still for a real server.
            while (dispatcher.isPosting() && waitsForPosts) {
                LockSupport.parkNanos(200_000);
                time.advance(Duration.ZERO);
            }
            kura.passOneSecond();
        }
    }

    FakePlant plant() {
        return plants.get(0);
    }

    void change(String event, HealthEvent.Action action) {
        dispatcher.eventChanged(plant().id, plant().change(event, action));
    }

    void change(String event, HealthEvent.Action action, EventKind kind) {
        dispatcher.eventChanged(plant().id, plant().change(event, action, kind));
    }

    /** What the plant's own status is given to show about a topic. */
    String shown(PlantStatus.Topic topic) {
        return dispatcher.problems(plant().id).stream()
                .filter(problem -> problem.topic() == topic)
                .map(PlantStatus.Problem::message)
                .collect(Collectors.joining());
    }

    List<KuraPayload> arrived(String type) {
        return kura.arrived.stream()
                .filter(payload -> type.equals(payload.getMetric("type")))
                .toList();
    }

    /** Such as "e1 raised". */
    List<String> arrivedEvents() {
        return arrived("event").stream()
                .map(event -> event.getMetric("id") + " " + event.getMetric("action"))
                .toList();
    }

    /** The time of every reading that has arrived, singly or in a batch, copies included. */
    List<Instant> arrivedTimes(FakePlant plant) {
        List<Instant> times = new ArrayList<>();
        for (KuraPayload payload : kura.arrived) {
            if (plant.id.equals(payload.getMetric("plant")) && "reading".equals(payload.getMetric("type"))) {
                times.add(payload.getTimestamp().toInstant());
            } else if (plant.id.equals(payload.getMetric("plant")) && "batch".equals(payload.getMetric("type"))) {
                for (JsonElement sample : JsonParser.parseString(new String(payload.getBody(), UTF_8))
                        .getAsJsonObject()
                        .getAsJsonArray("samples")) {
                    times.add(Instant.parse(
                            sample.getAsJsonObject().get("timestamp").getAsString()));
                }
            }
        }
        return times;
    }

    /** The readings that have not arrived. */
    Set<Instant> missing(FakePlant plant) {
        Set<Instant> missing = new TreeSet<>(plant.history.keySet());
        arrivedTimes(plant).forEach(missing::remove);
        return missing;
    }

    String problemsInLastStatus() {
        List<KuraPayload> statuses = arrived("status");
        return Objects.toString(statuses.get(statuses.size() - 1).getMetric("problems"), "");
    }

    @Override
    public WebhookSettings webhook() {
        return webhook;
    }

    @Override
    public Policy policy() {
        return policy;
    }

    @Override
    public Map<String, PlantMonitor> monitors() {
        return plants.stream().collect(Collectors.toMap(plant -> plant.id, plant -> plant.monitor));
    }

    @Override
    public Outlet readingsOutlet() {
        return readings;
    }

    @Override
    public Outlet eventsOutlet() {
        return events;
    }
}
