package org.ihp.tests.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.tests.gateway.InProcess.ihp;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.msfa.api.Command;
import org.ihp.msfa.api.HealthFields;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.Upload;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.tools.host.PlantFeed;
import org.ihp.tools.log.LogOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** A site with seasons, through the built bundles and through {@code ihp replay}. {@code -Dihp.days=365} is the long form. */
class NorthernSiteTest {

    private static final int DAYS = Integer.getInteger("ihp.days", 18);
    private static final String JUDGED_FROM = "2025-10-31";
    private static final String JUDGED_TO =
            LocalDate.parse(JUDGED_FROM).plusDays(DAYS).toString();
    /** In the long form, a unit begins to foul in January and is repaired in February. */
    private static final int HEALTHY_DAYS = DAYS < 100 ? 1 : 70;

    @TempDir
    Path folder;

    @Test
    void theGatewayGivesTheEventsAndTheHealthOfAReplay() throws IOException {
        Path log = simulate();
        Path model = folder.resolve("model");
        ihp(withColumns("train", log, "--to", JUDGED_FROM, "--lag", 8, "--patterns", 4, "--out", model));
        ihp(words(
                "replay",
                model,
                log,
                "--from",
                JUDGED_FROM,
                "--to",
                JUDGED_TO,
                "--events",
                folder.resolve("events"),
                "--health",
                folder.resolve("health")));
        ReadingLog judged = CommandLine.populateCommand(new LogOptions(), withColumns("--from", JUDGED_FROM))
                .read(List.of(log));

        Map<Object, KuraPayload> published = new ConcurrentHashMap<>();

        try (Rig rig = new Rig(
                        folder.resolve("home"),
                        judged.layout(),
                        PlantFeed.of(judged),
                        judged.time(0).minus(judged.layout().interval()),
                        message -> {
                            if (message.getMetric("type").equals("event")) {
                                published.put(message.getMetric("id"), message);
                            }
                        });
                InputStream file = Files.newInputStream(model)) {
            rig.boot();
            rig.monitor().execute(new Command.InstallModel(new Upload.Attached(file)), Rig.REQUEST);
            rig.hours(24 * DAYS);

            assertThat(published.values()).anyMatch(event -> event.getMetric("unit") != null);
            assertThat(published.values().stream().map(event -> eventIn(event::getMetric)))
                    .containsExactlyInAnyOrderElementsOf(replayedEvents());
            assertThat(capacities(rig.monitor()))
                    .hasSize(6 * DAYS)
                    .containsExactlyInAnyOrderEntriesOf(replayedCapacities());
            assertThat(rig.monitor().outputCurve().points()).isNotEmpty();
            published.values().forEach(event -> System.out.println(eventIn(event::getMetric)));
        }
    }

    private Path simulate() throws IOException {
        String site = "simulate weak-unit --site northern-hospital --start 2025-10-01 --columns units,outdoor";
        String times = " --days " + (31 + DAYS) + " --change-after " + (30 + HEALTHY_DAYS) + " --repair-after 40";
        return Files.writeString(folder.resolve("log.csv"), ihp((site + times).split(" ")));
    }

    private static String[] withColumns(Object... first) {
        String columns =
                "--units unit1,unit2,unit3,unit4,unit5 --outdoor outdoor --interval " + (DAYS < 100 ? "5m" : "1m");
        return words(
                Stream.concat(Stream.of(first), Stream.of(columns.split(" "))).toArray());
    }

    private static String[] words(Object... arguments) {
        return Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    }

    private List<String> replayedEvents() throws IOException {
        return Files.readAllLines(folder.resolve("events")).stream()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .map(event -> eventIn(name ->
                        event.get(name).isJsonNull() ? null : event.get(name).getAsString()))
                .toList();
    }

    private static String eventIn(Function<String, Object> fields) {
        return Stream.of("id", "kind", "raised", "cleared", "unit", "summary")
                .map(fields)
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
    }

    private Map<String, String> replayedCapacities() throws IOException {
        List<List<String>> rows = Files.readAllLines(folder.resolve("health")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        int capacity = rows.get(0).indexOf("capacity");
        return rows.stream()
                .skip(1)
                .collect(Collectors.toMap(
                        row -> row.get(0) + " " + row.get(1),
                        row -> row.get(capacity).isEmpty()
                                ? "null"
                                : Double.valueOf(row.get(capacity)).toString()));
    }

    private static Map<String, String> capacities(PlantMonitor monitor) {
        Map<String, String> capacities = new HashMap<>();
        for (HealthReport day :
                monitor.health(new Period(Instant.EPOCH, monitor.status().time()))) {
            Stream.concat(Stream.of(day.plant()), day.units().stream())
                    .forEach(unit -> capacities.put(
                            day.date() + " " + unit.unit(),
                            String.valueOf(HealthFields.of(unit).get("capacity"))));
        }
        return capacities;
    }
}
