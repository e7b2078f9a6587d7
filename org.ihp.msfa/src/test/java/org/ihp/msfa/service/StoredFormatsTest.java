package org.ihp.msfa.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.Provenance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each released format left on a gateway must open whole. Never change a fixture; add one. */
class StoredFormatsTest {
    @Test
    void aPlantFolderOfFormat1OpensWhole(@TempDir Path home) throws Exception {
        Path fixture = Path.of(getClass().getResource("format-1").toURI());
        Bench bench = new Bench(home.resolve("plant"));
        try (Stream<Path> files = Files.walk(fixture)) {
            for (Path file : files.toList()) {
                Files.copy(file, bench.folder.resolve(fixture.relativize(file).toString()));
            }
        }
        bench.clockError = Duration.ofDays(5).plusHours(2);

        // A bad value makes it fall back on the stored settings.
        bench.settings.put("lag", -1);
        PlantMonitor monitor = bench.boot().monitor;

        assertThat(monitor.status().name()).isEqualTo("Östra flygeln");
        assertThat(monitor.status().problems())
                .extracting(PlantStatus.Problem::topic)
                .contains(PlantStatus.Topic.SETTINGS)
                .doesNotContain(PlantStatus.Topic.STORAGE, PlantStatus.Topic.MODEL);
        assertThat(monitor.models())
                .extracting(version -> version.provenance().origin(), ModelVersion::active)
                .containsExactly(tuple(Provenance.Origin.CONFIRMED, true), tuple(Provenance.Origin.TRAINED, false));
        assertThat(monitor.events())
                .extracting(HealthEvent::unit, HealthEvent::verdict, HealthEvent::isOpen)
                .containsExactly(
                        tuple("middle", HealthEvent.Verdict.REAL_FAULT, true),
                        tuple(null, HealthEvent.Verdict.CONFIRMED, false));
        assertThat(monitor.jobs()).extracting(Job::kind).contains(Job.Kind.CONFIRM, Job.Kind.INSTALL_MODEL);
        assertThat(bench.history())
                .hasSize(121)
                .allMatch(sample -> sample.assessment() != null && sample.modelVersion() == 2)
                .anyMatch(sample -> !sample.gauges().isEmpty());
    }
}
