package org.ihp.tests.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.tests.gateway.InProcess.ihp;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.tools.demo.DemoGateway;
import org.ihp.tools.demo.Subject;
import org.ihp.tools.log.LogOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** PLC to Modbus to monitor to MQTT, through the built bundles in Equinox. */
class EndToEndTest {
    private static final Path MEASURED = Path.of("../../shared/data/heat-pump-tank.csv");

    @TempDir
    Path folder;

    @Test
    void publishedIndicesEqualThoseOfReplayOnASimulatedLog() throws IOException {
        Path log = Files.writeString(
                folder.resolve("log.csv"), ihp("simulate", "dead-unit", "--days", "12", "--change-after", "10"));

        List<KuraPayload> events =
                compareWithReplay(log, "--units", "unit1,unit2,unit3,unit4,unit5", "--interval", "5m");

        assertThat(events)
                .anyMatch(event -> "fault".equals(event.getMetric("kind")) && "unit4".equals(event.getMetric("unit")));
    }

    @Test
    void publishedIndicesEqualThoseOfReplayOnAMeasuredLog() throws IOException {
        assumeTrue(Files.exists(MEASURED), "the measured logs are not beside the project");

        compareWithReplay(MEASURED, "--units", "compressor", "--interval", "5m");
    }

    @Test
    void theDemoLearnsThePlantAndReportsTheLostUnit() {
        assertThat(ihp("demo", "--exit"))
                .containsSubsequence("learning", "healthy", "score_ss=", "/plant1/event", "raised", "unit4");
    }

    private List<KuraPayload> compareWithReplay(Path log, String... flags) throws IOException {
        LogOptions options = CommandLine.populateCommand(new LogOptions(), flags);
        Map<Instant, KuraPayload> published = new ConcurrentSkipListMap<>();
        List<KuraPayload> events = new CopyOnWriteArrayList<>();
        Path model = folder.resolve("model");
        try (DemoGateway gateway = new DemoGateway(
                Subject.of("log", options.read(List.of(log))), folder.resolve("home"), (topic, payload) -> {
                    if (topic.endsWith("/IHP/plant1/event")) {
                        events.add(payload);
                    } else if (topic.endsWith("/IHP/plant1/reading") && payload.getMetric("bip_ss") != null) {
                        published.put(payload.getTimestamp().toInstant(), payload);
                    }
                })) {
            while (gateway.hasReadings()) {
                gateway.step();
            }
            gateway.awaitMessages();
            int version = gateway.monitor().status().modelVersion();
            Files.write(model, gateway.monitor().modelBytes(version));
            // Provisional models came before it.
            published
                    .values()
                    .removeIf(message -> !message.getMetric("model_version").equals(version));
        }

        Path samples = folder.resolve("samples.csv");
        ihp("replay", model.toString(), log.toString(), "--samples", samples.toString());
        List<List<String>> rows = Files.readAllLines(samples).stream()
                .map(line -> List.of(line.split(",")))
                .toList();
        List<String> names = rows.get(0);
        Instant first = published.keySet().iterator().next();
        List<List<String>> judged = rows.stream()
                .skip(1)
                .filter(row -> !Instant.parse(row.get(0)).isBefore(first))
                .toList();
        assertThat(judged).hasSizeGreaterThan(800).hasSameSizeAs(published.keySet());
        for (List<String> row : judged) {
            KuraPayload message = published.get(Instant.parse(row.get(0)));
            for (int column = 1; column < names.size(); column++) {
                assertThat(String.valueOf(message.getMetric(names.get(column))))
                        .as("%s at %s", names.get(column), row.get(0))
                        .isEqualTo(row.get(column));
            }
        }
        return events;
    }
}
