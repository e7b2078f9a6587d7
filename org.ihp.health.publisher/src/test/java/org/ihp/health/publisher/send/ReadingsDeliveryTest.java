package org.ihp.health.publisher.send;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.ihp.health.publisher.FakePlant;
import org.ihp.health.publisher.FakeTime;
import org.ihp.msfa.api.HealthEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingsDeliveryTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void everyReadingGoesOutOnceWithItsOwnTime(int qos) {
        PublishingRig site = new PublishingRig(folder, 1);
        site.readings = site.kura.outlet(qos);
        site.runMinutes(120);
        assertThat(site.arrivedTimes(site.plant()))
                .containsExactlyElementsOf(site.plant().history.keySet());
        assertThat(site.arrived("batch")).isEmpty();
        assertThat(site.arrived("status")).hasSizeBetween(8, 9);
        assertThat(site.dispatcher.report().problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void threeDaysOfflineLeaveKurasQueueAloneAndAreBackfilledInBatches(int qos) {
        PublishingRig site = new PublishingRig(folder, 1);
        site.readings = site.kura.outlet(qos);
        site.runMinutes(10);
        site.kura.setConnected(false);
        site.runMinutes(3 * 1440);
        assertThat(site.kura.longestQueue).isLessThanOrEqualTo(2);
        site.kura.setConnected(true);
        site.runMinutes(2);
        assertThat(site.missing(site.plant())).isEmpty();
        assertThat(site.arrived("batch")).hasSize(15);
        assertThat(site.arrivedTimes(site.plant()).size())
                .isLessThanOrEqualTo(site.plant().history.size() + 2);
    }

    @Test
    void readingsSentIntoALinkThatWasAlreadyDeadAreSentAgain() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.runMinutes(10);
        site.kura.swallowing = true;
        site.runMinutes(1);
        site.kura.setConnected(false);
        site.runMinutes(1);
        site.kura.setConnected(true);
        site.runMinutes(2);
        assertThat(site.missing(site.plant())).isEmpty();
    }

    @Test
    void aPowerCutWhileOfflineLosesNoReading() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.runMinutes(5);
        site.kura.setConnected(false);
        site.runMinutes(200);
        site.cutPower();
        site.runMinutes(20);
        site.kura.setConnected(true);
        site.runMinutes(2);
        assertThat(site.missing(site.plant())).isEmpty();
    }

    @Test
    void readingsTakenWhileThePublisherWasStoppedFollow() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.runMinutes(5);
        site.dispatcher.close();
        assertThat(site.kura.listeners()).isZero();
        assertThat(site.time.waiting()).isZero();
        site.runMinutes(90);
        site.start();
        site.runMinutes(2);
        assertThat(site.missing(site.plant())).isEmpty();
    }

    @Test
    void onlyTheLatestDaysAreBackfilled() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.policy = new Policy(true, true, Duration.ofMinutes(15), 40, Duration.ofDays(1), List.of());
        site.kura.setConnected(false);
        site.runMinutes(2 * 1440);
        site.kura.setConnected(true);
        site.runMinutes(2);
        assertThat(site.missing(site.plant()))
                .hasSizeBetween(1438, 1441)
                .allMatch(time -> time.isBefore(FakeTime.START.plus(Duration.ofDays(1))));
    }

    @Test
    void clockJumpsWhileOfflineLoseNoReadingAndCauseNoFlood() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.kura.setConnected(false);
        site.runMinutes(100);
        site.time.shiftClock(Duration.ofDays(3653));
        site.runMinutes(30);
        site.time.shiftClock(Duration.ofHours(-1));
        site.runMinutes(20);
        site.kura.setConnected(true);
        site.runMinutes(31);
        assertThat(site.missing(site.plant())).isEmpty();
        assertThat(site.arrived("status")).hasSize(3);
    }

    @Test
    void aHundredPlantsStayUnderKurasRateAndLoseNothing() {
        PublishingRig site = new PublishingRig(folder, 100);
        site.runMinutes(120);
        site.change("e1", HealthEvent.Action.RAISED);
        site.runMinutes(1);
        assertThat(site.arrivedEvents()).containsExactly("e1 raised");
        assertThat(site.kura.arrived.size()).isLessThanOrEqualTo(121 * 40 + 20);
        assertThat(site.kura.longestQueue).isLessThanOrEqualTo(21);
        Instant now = site.time.now();
        for (FakePlant plant : site.plants) {
            assertThat(site.missing(plant)).allMatch(time -> time.isAfter(now.minus(Duration.ofMinutes(40))));
            assertThat(Collections.max(site.arrivedTimes(plant))).isAfter(now.minus(Duration.ofMinutes(10)));
            assertThat(site.arrivedTimes(plant)).doesNotHaveDuplicates();
        }
    }

    @Test
    void aBrokenMonitorDoesNotHoldUpTheOthers() {
        PublishingRig site = new PublishingRig(folder, 2);
        site.plant().broken = true;
        site.runMinutes(5);
        assertThat(site.arrived("status"))
                .extracting(status -> status.getMetric("plant"))
                .containsExactly("plant1");
        site.plant().broken = false;
        site.runMinutes(1);
        assertThat(site.arrived("status")).hasSize(2);
    }

    @Test
    void withNoPublisherForReadingsOnlyStatusesAreSentAndNothingIsOwed() {
        PublishingRig site = new PublishingRig(folder, 1);
        Policy chosen = site.policy;
        site.policy = new Policy(false, true, Duration.ofMinutes(15), 40, Duration.ofDays(7), List.of());
        site.runMinutes(20);
        assertThat(site.kura.arrived)
                .extracting(payload -> payload.getMetric("type"))
                .containsExactly("status", "status");
        site.policy = chosen;
        site.runMinutes(3);
        assertThat(site.arrivedTimes(site.plant())).hasSize(3);
    }

    @Test
    void aNewDaysHealthIsSentWithoutWaitingForTheNextStatus() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.policy = new Policy(true, true, Duration.ofDays(1), 40, Duration.ofDays(7), List.of());
        site.plant().health = FakePlant.report(LocalDate.of(2026, 3, 1));
        site.runMinutes(60);
        site.plant().health = FakePlant.report(LocalDate.of(2026, 3, 2));
        site.runMinutes(16);

        assertThat(site.arrived("status"))
                .extracting(status -> status.getMetric("health_date"))
                .containsExactly("2026-03-01", "2026-03-02");
    }

    @Test
    void aDayOfReadingsCostsOneSmallWriteAnHour() throws IOException {
        PublishingRig site = new PublishingRig(folder, 1);
        Path file = folder.resolve("readings.json");
        int writes = 0;
        for (int minute = 0; minute < 1440; minute++) {
            site.runMinutes(1);
            if (Files.exists(file) && Files.getLastModifiedTime(file).toMillis() != 0) {
                writes++;
                Files.setLastModifiedTime(file, FileTime.fromMillis(0));
            }
        }
        assertThat(writes).isEqualTo(24);
        assertThat(Files.size(file)).isLessThan(200);
        assertThat(folder.toFile().list()).containsExactly("readings.json");
    }
}
