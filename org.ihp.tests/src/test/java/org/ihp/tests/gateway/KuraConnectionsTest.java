package org.ihp.tests.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.kura.cloudconnection.publisher.CloudPublisher;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.tools.simulator.Scenario;
import org.ihp.tools.simulator.SimulatedPlant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built publisher knows Kura's other connection types by their services' properties. An open probe makes the alarm. */
class KuraConnectionsTest {
    private final List<KuraPayload> messages = new CopyOnWriteArrayList<>();
    private final RecordingCloud cloud = new RecordingCloud(messages::add);

    @TempDir
    Path home;

    @Test
    void rawMqttGetsEveryMessageAsJson() throws IOException {
        raiseAndClear("org.eclipse.kura.cloudconnection.raw.mqtt.publisher.RawMqttPublisher");

        assertThat(messages)
                .map(message -> new String(message.getBody(), UTF_8))
                .allMatch(body -> body.startsWith("{\"plant\":\"plant1\""))
                .anyMatch(body -> body.contains("\"action\":\"raised\""));
    }

    @Test
    void eclipseIotGetsEachRevisionOnceThoughItConfirmsNone() throws IOException {
        cloud.confirming = false;
        raiseAndClear("org.eclipse.kura.cloudconnection.eclipseiot.mqtt.CloudPublisher");

        assertThat(messages)
                .filteredOn(message -> message.getMetric("type").equals("event"))
                .map(message -> message.getMetric("action"))
                .containsExactly("raised", "cleared");
    }

    @Test
    void sparkplugGetsTheSameNamesInEveryMessage() throws IOException {
        raiseAndClear("org.eclipse.kura.cloudconnection.sparkplug.mqtt.device.SparkplugDevice");

        assertThat(messages).map(message -> message.getMetric("type")).contains("reading", "status", "event");
        assertThat(messages)
                .map(message -> message.metrics().keySet())
                .containsOnly(messages.get(0).metrics().keySet());
    }

    private void raiseAndClear(String factory) throws IOException {
        SimulatedPlant plant = new SimulatedPlant(3);
        try (Rig rig = new Rig(home, plant, message -> {})) {
            rig.boot();
            rig.gateway.register(
                    CloudPublisher.class,
                    cloud.publisher("", 1),
                    Map.of(
                            "kura.service.pid",
                            "other",
                            "service.factoryPid",
                            factory,
                            "semantic.topic",
                            "W1/$assetName"));
            rig.installation.setPublisher(
                    Map.of("ReadingsPublisher.target", "other", "EventsPublisher.target", "other"));
            rig.hours(1);
            plant.begin(Scenario.OPEN_PROBE);
            rig.hours(1);
            plant.repair();
            rig.time.advance(Duration.ofHours(3));
        }
    }
}
