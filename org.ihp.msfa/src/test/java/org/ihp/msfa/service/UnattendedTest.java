package org.ihp.msfa.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.ihp.msfa.service.Bench.REQUEST;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.PlantStatus.Topic;
import org.ihp.msfa.api.Sample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnattendedTest {
    @TempDir
    Path home;

    private Bench bench;

    @BeforeEach
    void setUp() {
        bench = new Bench(home.resolve("plant")).monitoring();
    }

    @Test
    void restartsChangeNoIndexAndLoseNoEvent() {
        Bench steady = new Bench(home.resolve("steady")).monitoring();
        steady.site.capacity[1] = 0;
        steady.days(2);

        bench.site.capacity[1] = 0;
        for (int part = 0; part < 16; part++) {
            bench.pass(Duration.ofHours(3));
            bench.restart();
        }

        assertThat(bench.history())
                .map(Sample::assessment)
                .isEqualTo(steady.history().stream().map(Sample::assessment).toList());
        HealthEvent expected = steady.onlyOpenEvent();
        assertThat(bench.onlyOpenEvent())
                .extracting(HealthEvent::raised, HealthEvent::kind, HealthEvent::unit)
                .containsExactly(expected.raised(), expected.kind(), "middle");
    }

    @Test
    void aPowerCutCostsOnlyTheUnflushedTailOfTheHistory() {
        HealthEvent event = bench.monitor.shelve(bench.loseUnit().id(), Duration.ofDays(2), REQUEST);
        bench.pass(Duration.ofMinutes(44));
        List<Sample> before = bench.history();

        bench.boot();

        assertThat(bench.onlyOpenEvent()).isEqualTo(event);
        assertThat(bench.history()).isEqualTo(before.subList(0, before.size() - 14));
    }

    @Test
    void aTornModelGivesWayToTheLastWholeOne() throws IOException {
        bench.monitor.confirmEvent(bench.raiseSetPoint().id(), false, REQUEST);
        bench.work();
        tear("models/2.ihpmodel");

        bench.boot();

        assertThat(bench.version()).isEqualTo(1);
        assertThat(bench.problem(Topic.MODEL)).contains("version 2", "Version 1");
    }

    @Test
    void aTornLedgerGivesWayToTheOneBeforeAndIsKept() throws IOException {
        HealthEvent event = bench.loseUnit();
        bench.monitor.acknowledge(event.id(), REQUEST);
        tear("ledger");

        bench.boot();

        assertThat(bench.onlyOpenEvent()).isEqualTo(event);
        assertThat(bench.problem(Topic.STORAGE)).contains("last whole state");
        assertThat(bench.folder.resolve("ledger.unread-1")).exists();
    }

    @Test
    void aTornDayOfHistoryLosesOnlyItsLastBlock() throws IOException {
        bench.pass(Duration.ofHours(2));
        tear("history/2025-03-01.history");

        bench.boot().pass(Duration.ofHours(1));

        assertThat(bench.history()).hasSize(180 - 15);
    }

    @Test
    void aDiskThatCannotBeWrittenIsReportedAndCaughtUpWith() throws IOException {
        // Permissions do not stop root, but a file in the folder's place stops anyone.
        Path aside = Files.move(bench.folder, home.resolve("aside"));
        Files.createFile(bench.folder);
        bench.site.capacity[1] = 0;
        bench.days(1);
        assertThat(bench.problem(Topic.STORAGE)).contains("cannot be written");
        HealthEvent event = bench.monitor.acknowledge(bench.onlyOpenEvent().id(), REQUEST);

        Files.delete(bench.folder);
        Files.move(aside, bench.folder);
        bench.pass(Duration.ofMinutes(15));
        assertThat(bench.problem(Topic.STORAGE)).isNull();

        bench.boot();
        assertThat(bench.onlyOpenEvent()).isEqualTo(event);
        assertThat(bench.history()).hasSize(1455);
    }

    @Test
    void aClockThatJumpsRaisesNothingPurgesNothingAndBreaksTheWindow() {
        bench.days(3);
        for (Duration jump : List.of(Duration.ofDays(3653), Duration.ofHours(-1))) {
            bench.clockError = bench.clockError.plus(jump);
            bench.pass(Duration.ofMinutes(1));
            assertThat(bench.monitor.status().latest().assessment()).isNull();
            bench.days(1);
            assertThat(bench.monitor.status().latest().assessment()).isNotNull();
        }

        assertThat(bench.monitor.events()).isEmpty();
        assertThat(bench.history()).hasSizeGreaterThan(5 * 1440 - 70);
    }

    @Test
    void historyIsKeptForItsRetention() {
        bench.set("retention.days", 7);
        bench.days(10);

        assertThat(bench.monitor.historySpan().length().toDays()).isEqualTo(7);
    }

    @Test
    void aDeadLinkIsOneEventThatClears() {
        bench.days(1);
        bench.answering = false;
        bench.days(2);
        bench.answering = true;
        bench.days(1);

        assertThat(bench.told)
                .extracting(HealthEvent::kind, HealthEvent::isOpen)
                .containsExactly(tuple(EventKind.NO_DATA, true), tuple(EventKind.NO_DATA, false));
    }

    private void tear(String file) throws IOException {
        byte[] whole = Files.readAllBytes(bench.folder.resolve(file));
        Files.write(bench.folder.resolve(file), Arrays.copyOf(whole, whole.length - 9));
    }
}
