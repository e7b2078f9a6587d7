package org.ihp.tests.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.ihp.msfa.api.Command;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.Upload;
import org.ihp.msfa.store.PlantFolder;
import org.ihp.tools.host.Gateway;
import org.ihp.tools.host.HostConfiguration;
import org.ihp.tools.host.PlantFeed;
import org.ihp.tools.simulator.Scenario;
import org.ihp.tools.simulator.SimulatedPlant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plant's history, model and events outlast what people do to its gateway. */
class KeptPlantTest {

    private static final Path RELEASED = Path.of("../org.ihp.msfa/src/test/resources/org/ihp/msfa/service/format-1");

    private final SimulatedPlant plant = new SimulatedPlant(3);

    @TempDir
    Path home;

    @Test
    void aMonitorThatIsDeletedAndMadeAnewKeepsEveryDay() throws Exception {
        try (Rig rig = new Rig(home, plant, message -> {})) {
            rig.settings.put("retention.days", 1000);
            rig.boot();
            load(rig, -1000, 1000);
            Period span = rig.monitor().historySpan();

            assertThatThrownBy(() -> load(rig, -1100, 5)).hasMessageContaining("Nothing was loaded");
            assertThatThrownBy(() -> load(rig, 30, 5)).hasMessageContaining("in the future");
            new HostConfiguration(rig.gateway).deleteFactoryConfiguration(Rig.PLANT, false);
            assertThat(rig.gateway.services(PlantMonitor.class)).isEmpty();
            rig.settings.remove("retention.days");
            rig.configure();
            rig.hours(1);

            assertThat(rig.monitor().historySpan().from()).isEqualTo(span.from());
        }
    }

    @Test
    void aBackupCarriesAPlantToAnEmptyGatewayAndABadOneChangesNothing() throws IOException {
        byte[] backup;
        PlantStatus before;
        Period span;
        try (Rig rig = Rig.everyFiveMinutes(home.resolve("old"), plant, message -> {})) {
            rig.boot();
            rig.hours(7 * 24);
            plant.begin(Scenario.DEAD_UNIT);
            rig.hours(24);
            Job job = rig.monitor().execute(new Command.BackUp(), Rig.REQUEST);
            rig.awaitJobs();
            backup = rig.monitor().backupPiece(job.id(), 0, 4 << 20);
            before = rig.monitor().status();
            span = rig.monitor().historySpan();
        }
        try (Rig rig =
                new Rig(home.resolve("new"), Rig.FIVE_MINUTES, PlantFeed.of(plant), before.time(), message -> {})) {
            rig.boot();
            assertThatThrownBy(() -> restore(rig, Arrays.copyOf(backup, backup.length - 1)))
                    .hasMessageContaining("damaged");
            assertThat(rig.monitor().historySpan()).isNull();

            restore(rig, backup);

            assertThat(rig.monitor().status().openEvents()).isNotEmpty().isEqualTo(before.openEvents());
            assertThat(rig.monitor().status().modelVersion()).isEqualTo(before.modelVersion());
            assertThat(rig.monitor().historySpan()).isEqualTo(span);
            rig.hours(2);
            assertThat(rig.monitor().status().condition()).isEqualTo(before.condition());
        }
    }

    @Test
    void whatTheFirstReleaseStoredComesBackWithABareNameAsItsAsset() throws IOException {
        Path folder = PlantFolder.of(Gateway.dataDirectory(home), Rig.PLANT);
        Files.createDirectories(folder.getParent());
        try (Stream<Path> files = Files.walk(RELEASED)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(RELEASED.relativize(file)));
            }
        }
        List<Object> published = new CopyOnWriteArrayList<>();
        try (Rig rig = new Rig(
                home,
                SimulatedPlant.LAYOUT,
                PlantFeed.of(plant),
                Instant.parse("2025-03-06T02:00:00Z"),
                message -> published.add(message.getMetric("unit")))) {
            rig.settings.put("Asset.target", "plant1-asset");
            rig.boot();
            rig.time.advance(Duration.ofMinutes(30));

            PlantStatus status = rig.monitor().status();
            assertThat(status.modelVersion()).isEqualTo(2);
            assertThat(status.openEvents()).anyMatch(event -> "middle".equals(event.unit()));
            assertThat(status.latest().assessment()).isNotNull();
            assertThat(rig.monitor().historySpan().from()).isEqualTo("2025-03-06T00:00:00Z");
            assertThat(published).contains("middle");
        }
    }

    private static void restore(Rig rig, byte[] file) {
        rig.monitor()
                .execute(new Command.Restore(new Upload.Attached(new ByteArrayInputStream(file)), false), Rig.REQUEST);
    }

    /** Two readings on each day, from so many days after the start. */
    private static void load(Rig rig, int first, int days) {
        StringBuilder csv = new StringBuilder("timestamp,inlet,outlet\n");
        for (int day = first; day < first + days; day++) {
            Instant time = SimulatedPlant.START.plus(Duration.ofDays(day));
            csv.append(time + ",45,50\n" + time.plusSeconds(60) + ",45,50\n");
        }
        rig.monitor().loadHistory(new ByteArrayInputStream(csv.toString().getBytes(UTF_8)), Rig.REQUEST);
    }
}
