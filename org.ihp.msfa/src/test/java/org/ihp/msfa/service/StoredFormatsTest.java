package org.ihp.msfa.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Command;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Index;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.health.Watch;
import org.ihp.msfa.store.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each released format left on a gateway must open whole. Never change a fixture; add one. */
class StoredFormatsTest {
    @TempDir
    Path home;

    @Test
    void aPlantFolderOfFormat2OpensWhole() throws Exception {
        Bench bench = withEveryRole(benchOn("format-2")).boot();

        checkFormat2(bench);
        assertThat(bench.running
                        .plant()
                        .look(state -> state.miswiring().periods())
                        .size())
                .isOne();
    }

    @Test
    void aBackupOfFormat1IsRestoredWhole() throws Exception {
        Bench bench = withEveryRole(new Bench(home)).boot();
        byte[] backup = Files.readAllBytes(fixture("format-1.backup"));

        Job job = bench.finish(new Command.Restore(bench.send("backup", backup), false));

        assertThat(job.message()).contains("is restored", "name = Östra flygeln");
        checkFormat2(bench);
    }

    private static void checkFormat2(Bench bench) {
        PlantMonitor monitor = bench.monitor;
        assertThat(monitor.status().problems())
                .extracting(PlantStatus.Problem::topic)
                .doesNotContain(PlantStatus.Topic.STORAGE, PlantStatus.Topic.MODEL);
        assertThat(monitor.status().provisional()).isTrue();
        assertThat(monitor.events())
                .extracting(HealthEvent::unit, HealthEvent::cause, HealthEvent::verdict, HealthEvent::isOpen)
                .contains(
                        tuple("west", HealthEvent.Cause.CAPACITY, HealthEvent.Verdict.NONE, true),
                        tuple("middle", HealthEvent.Cause.CAPACITY, HealthEvent.Verdict.REPAIRED, false));
        assertThat(monitor.health(new Period(Instant.EPOCH, bench.now())))
                .hasSize(7)
                .allMatch(day -> day.plant().capacity() != null);
        assertThat(bench.history())
                .hasSize(121)
                .allMatch(sample ->
                        Role.OPTIONAL.stream().allMatch(sample.reading().optional()::has));
        assertThat(bench.running.plant().look(state -> state.retention().days()).intValue())
                .isEqualTo(1000);
        // Two hours of history cannot show this: it comes from the stored evidence.
        assertThat(monitor.status().health().units().get(2).capacity().high()).isLessThan(0.2);
        checkIndices(bench);
    }

    /** The stored model still gives the indices that were stored beside the readings. */
    private static void checkIndices(Bench bench) {
        List<Sample> stored = bench.history();
        Watch watch = Watch.start(
                bench.monitor.status().layout(), ModelFile.decode(bench.monitor.modelBytes(bench.version())));
        stored.subList(0, 60).forEach(sample -> watch.accept(sample.reading()));
        for (Sample sample : stored.subList(60, stored.size())) {
            Assessment now = watch.accept(sample.reading()).assessment();
            for (Index index : Index.values()) {
                assertThat(now.score(index)).isCloseTo(sample.assessment().score(index), within(1e-6));
            }
        }
    }

    private static Bench withEveryRole(Bench bench) {
        Role.OPTIONAL.forEach(role -> bench.settings.put(role.key() + ".channel", role.key()));
        bench.clockError = Duration.ofDays(10).plusHours(2);
        return bench;
    }

    private Bench benchOn(String name) throws Exception {
        Path fixture = fixture(name);
        Bench bench = new Bench(home.resolve("plant"));
        try (Stream<Path> files = Files.walk(fixture)) {
            for (Path file : files.toList()) {
                Files.copy(file, bench.folder.resolve(fixture.relativize(file).toString()));
            }
        }
        return bench;
    }

    private Path fixture(String name) throws Exception {
        return Path.of(getClass().getResource(name).toURI());
    }

    @Test
    void aPlantFolderOfFormat1OpensWhole() throws Exception {
        Bench bench = benchOn("format-1");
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
        checkIndices(bench);
    }
}
