package org.ihp.health.publisher.send;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.msfa.api.HealthEvent.Action.CLEARED;
import static org.ihp.msfa.api.HealthEvent.Action.ESCALATED;
import static org.ihp.msfa.api.HealthEvent.Action.RAISED;
import static org.ihp.msfa.api.HealthEvent.Action.UPDATED;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ihp.health.publisher.FakePlant;
import org.ihp.health.publisher.FakeTime;
import org.ihp.health.publisher.cloud.ConnectionTraits;
import org.ihp.health.publisher.message.MessageJson;
import org.ihp.msfa.api.PlantStatus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each of Kura's connections, faked with the quirks that its source shows. */
class ConnectionTypesTest {
    private static final String FACTORY = "service.factoryPid";
    private static final String KURA = "org.eclipse.kura.cloudconnection.";

    @TempDir
    Path folder;

    private PublishingRig site;

    @BeforeEach
    void start() {
        site = new PublishingRig(folder, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {KURA + "raw.mqtt.publisher.RawMqttPublisher", "com.example.Unknown"})
    void aConnectionThatSendsOnlyBodiesGetsJson(String factory) {
        site.kura.needingBodies = true;
        site.readings = site.kura.outlet(1, Map.of(FACTORY, factory), Map.of());
        site.events = site.readings;
        site.change("e1", RAISED);
        site.runMinutes(2);

        JsonObject event =
                MessageJson.parse(new String(site.arrived("event").get(0).getBody(), UTF_8));
        assertThat(Stream.of("plant", "type", "timestamp", "action", "revision")
                        .map(name -> event.get(name).getAsString()))
                .containsExactly("plant0", "event", "2026-03-01T00:00:00Z", "raised", "1");
        assertThat(site.arrived("reading")).hasSize(2);
        assertThat(site.dispatcher.report().problems()).isEmpty();
    }

    @Test
    void anEclipseIotTopicThatIsNeverConfirmedGetsEachEventOnceAndAtOnce() {
        site.kura.missingAcknowledgements = true;
        site.events = site.kura.outlet(
                1, Map.of(FACTORY, KURA + "eclipseiot.mqtt.CloudPublisher", "semantic.topic", "IHP/$plant"), Map.of());
        site.change("e1", RAISED);
        site.change("e1", ESCALATED);
        site.change("e2", RAISED);
        site.runSeconds(5);
        assertThat(site.arrivedEvents()).containsExactly("e1 raised", "e1 escalated", "e2 raised");

        site.runMinutes(30);
        assertThat(site.arrivedEvents()).hasSize(3);
        assertThat(site.dispatcher.report().eventsWaiting()).isZero();
        assertThat(site.problemsInLastStatus()).contains("a topic without $");
    }

    @Test
    void anUnknownConnectionThatNeverConfirmsStillGetsEveryEvent() {
        site.kura.missingAcknowledgements = true;
        for (int i = 0; i < 25; i++) {
            site.change("e" + i, RAISED);
            site.runMinutes(1);
        }
        site.runMinutes(2);

        assertThat(site.arrivedEvents().stream().distinct()).hasSize(25);
    }

    @Test
    void sparkplugGetsTheSameNamesInEveryMessageAndKeepsTheLatestValues() {
        site.readings = site.kura.outlet(0, Map.of(FACTORY, KURA + "sparkplug.mqtt.device.SparkplugDevice"), Map.of());
        site.events = site.readings;
        site.runMinutes(3);
        site.plant().health = FakePlant.report(LocalDate.of(2026, 3, 1));
        site.change("e1", RAISED);
        site.change("e1", CLEARED);
        site.kura.setConnected(false);
        site.runMinutes(5);
        site.kura.setConnected(true);
        site.runMinutes(20);

        assertThat(site.kura.arrived.stream()
                        .map(payload -> payload.getMetric("type"))
                        .distinct())
                .hasSize(4);
        assertThat(site.kura.arrived.stream()
                        .map(payload -> payload.metrics().keySet())
                        .distinct())
                .hasSize(1);
        assertThat(site.arrived("reading"))
                .last()
                .satisfies(reading -> assertThat(reading.metrics())
                        .containsAllEntriesOf(Map.of(
                                "inlet",
                                45.0,
                                "condition",
                                "healthy",
                                "capacity",
                                0.86,
                                "action",
                                "",
                                "revision",
                                -1)));
        assertThat(site.dispatcher.report().problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void anAlarmAndNothingElseWakesAScheduledConnectionWhichThenSleepsAgain(int qos) {
        schedule(qos, 4);
        site.runMinutes(120);
        assertThat(site.kura.isConnected()).isFalse();
        assertThat(site.shown(PlantStatus.Topic.CLOUD)).isEmpty();

        site.change("e1", RAISED);
        site.runSeconds(5);
        assertThat(site.arrivedEvents()).containsExactly("e1 raised");

        site.runMinutes(10);
        site.change("e1", UPDATED);
        site.runMinutes(60);
        assertThat(site.kura.wakings).isOne();
        assertThat(site.kura.isConnected()).isFalse();
        assertThat(site.arrivedEvents()).containsExactly("e1 raised");
        assertThat(site.missing(site.plant()))
                .allMatch(time -> time.isAfter(FakeTime.START.plus(Duration.ofMinutes(119))));
    }

    @Test
    void aScheduleThatAlarmsCannotOverrideIsNamed() {
        schedule(1, 1);
        site.runMinutes(1);

        assertThat(site.problemsInLastStatus()).contains("Alarms wait", "threshold to 4");
    }

    @Test
    void aScheduledConnectionThatFailsToWakeIsShown() {
        schedule(1, 4);
        site.runMinutes(10);
        site.kura.scheduled = false;
        site.change("e1", RAISED);
        site.runMinutes(4);

        assertThat(site.shown(PlantStatus.Topic.CLOUD)).contains("connection is down");
    }

    @Test
    void aDeadLinkIsShownInThePlantsStatusUntilItIsBack() {
        site.runMinutes(1);
        site.kura.setConnected(false);
        site.runSeconds(30);
        assertThat(site.shown(PlantStatus.Topic.CLOUD)).isEmpty();
        site.runSeconds(60);
        assertThat(site.shown(PlantStatus.Topic.CLOUD)).contains("connection is down");

        site.kura.setConnected(true);
        site.runSeconds(1);
        assertThat(site.dispatcher.problems("plant0")).isEmpty();
    }

    @Test
    void noSettingMakesReadingsFillKurasStore() {
        site.dispatcher.close();
        site = new PublishingRig(folder, 120);
        site.policy = new Policy(true, true, Duration.ofMinutes(15), 1200, Duration.ofDays(7), List.of());
        site.runMinutes(44);
        site.change("e1", RAISED);
        site.runSeconds(10);

        assertThat(site.kura.refusals).isZero();
        assertThat(site.arrivedEvents()).containsExactly("e1 raised");
        assertThat(site.problemsInLastStatus()).contains("Only 51 messages a minute");
        assertThat(ConnectionTraits.of(Map.of(), Map.of("store.capacity", 10_000, "rate.limit.average", 5))
                        .mostPerMinute())
                .isEqualTo(255);
    }

    private void schedule(int qos, int threshold) {
        Map<String, Object> dataService = Map.of(
                "connect.auto-on-startup",
                true,
                "connection.schedule.enabled",
                true,
                "connection.schedule.priority.override.enable",
                true,
                "connection.schedule.priority.override.threshold",
                threshold);
        site.kura.scheduled = true;
        site.readings = site.kura.outlet(qos, Map.of("priority", 7), dataService);
        site.events = site.kura.outlet(qos, Map.of("priority", 4), dataService);
    }
}
