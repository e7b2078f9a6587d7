package org.ihp.health.publisher.send;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.msfa.api.HealthEvent.Action.CLEARED;
import static org.ihp.msfa.api.HealthEvent.Action.ESCALATED;
import static org.ihp.msfa.api.HealthEvent.Action.RAISED;
import static org.ihp.msfa.api.HealthEvent.Action.UPDATED;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.health.publisher.FakeTime;
import org.ihp.health.publisher.message.Messages;
import org.ihp.health.publisher.outbox.EventQueue;
import org.ihp.health.publisher.outbox.OutboxFile;
import org.ihp.health.publisher.outbox.StateFolder;
import org.ihp.health.publisher.webhook.WebhookFormat;
import org.ihp.health.publisher.webhook.WebhookSettings;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventDeliveryTest {
    @TempDir
    Path folder;

    @Test
    void eventsOutliveAnOutageAndAPowerCutInOrderAndWithTheirOwnTimes() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.kura.setConnected(false);
        for (HealthEvent.Action action : List.of(RAISED, UPDATED, ESCALATED, CLEARED)) {
            site.change("e1", action);
            site.runMinutes(10);
        }
        site.cutPower();
        site.kura.setConnected(true);
        site.runMinutes(1);
        assertThat(site.arrivedEvents()).containsExactly("e1 raised", "e1 escalated", "e1 cleared");
        KuraPayload cleared = site.arrived("event").get(2);
        KuraPayload direct =
                Messages.event("plant0", site.plant().events.get("e1")).toKura().getPayload();
        assertThat(cleared.metrics()).isEqualTo(direct.metrics());
        assertThat(cleared.getTimestamp().toInstant()).isEqualTo(FakeTime.START.plusSeconds(1800));
        site.cutPower();
        site.runMinutes(10);
        assertThat(site.arrivedEvents()).hasSize(3);
    }

    @Test
    void anEventThatKuraTookButNeverConfirmedIsSentAgain() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.kura.swallowing = true;
        site.change("e1", RAISED);
        site.runMinutes(1);
        site.kura.swallowing = false;
        assertThat(site.dispatcher.report().eventsWaiting()).isOne();
        site.runMinutes(2);
        assertThat(site.arrivedEvents()).containsExactly("e1 raised");
        assertThat(site.dispatcher.report().eventsWaiting()).isZero();
    }

    @Test
    void aMissedAcknowledgementHoldsUpNoOtherEvent() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.runMinutes(1);
        site.kura.missingAcknowledgements = true;
        site.change("e1", RAISED);
        site.change("e2", RAISED);
        site.runSeconds(5);
        assertThat(site.arrivedEvents()).containsExactly("e1 raised", "e2 raised");
        site.kura.missingAcknowledgements = false;
        site.runSeconds(50);

        assertThat(site.arrivedEvents()).containsExactly("e1 raised", "e2 raised", "e1 raised", "e2 raised");
        assertThat(site.dispatcher.report().eventsWaiting()).isZero();
    }

    @Test
    void aRaiseThatHasToBeRepeatedIsFollowedByItsClearingAgain() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.runMinutes(1);
        site.kura.swallowing = true;
        site.change("e1", RAISED);
        site.runSeconds(2);
        site.kura.swallowing = false;
        site.change("e1", CLEARED);
        site.runMinutes(2);

        assertThat(site.arrivedEvents()).containsExactly("e1 cleared", "e1 raised", "e1 cleared");
    }

    @Test
    void aSlowQueueGetsOnlyAFewCopies() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.kura.secondsInQueue = 100;
        List.of("e1", "e2", "e3").forEach(id -> site.change(id, RAISED));
        site.runMinutes(15);
        assertThat(site.arrivedEvents()).hasSizeLessThanOrEqualTo(9).endsWith("e1 raised", "e2 raised", "e3 raised");
        assertThat(site.dispatcher.report().eventsWaiting()).isZero();
    }

    @Test
    void aConnectionThatConfirmsNothingIsAProblemUntilItDoes() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.kura.swallowing = true;
        site.change("e1", RAISED);
        site.runMinutes(7);
        assertThat(site.dispatcher.report().problems()).isEmpty();
        site.runMinutes(15);
        assertThat(site.dispatcher.report().problems())
                .singleElement()
                .asString()
                .contains("Congestion-timeout");
        site.kura.swallowing = false;
        site.runMinutes(60);
        assertThat(site.dispatcher.report().problems()).isEmpty();
    }

    @Test
    void eventsRaisedWhileThePublisherWasStoppedAreCaughtUp() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.change("e1", RAISED);
        site.change("e2", RAISED);
        site.runMinutes(1);
        site.dispatcher.close();
        site.plant().change("e1", CLEARED);
        site.plant().change("e3", RAISED);
        site.start();
        site.runMinutes(1);
        assertThat(site.arrivedEvents()).containsExactly("e1 raised", "e2 raised", "e1 cleared", "e3 raised");
    }

    @Test
    void everyRaiseAndEscalationOfTwoDaysWithoutThePublisherArrivesWithItsOwnKindAndTime() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.dispatcher.close();
        site.plant().change("e1", RAISED, EventKind.NEW_PATTERN);
        site.time.advance(Duration.ofDays(1));
        site.plant().change("e1", ESCALATED, EventKind.DEGRADATION);
        site.plant().change("e1", UPDATED, EventKind.DEGRADATION);
        site.time.advance(Duration.ofDays(1));
        List.of(ESCALATED, UPDATED, CLEARED, HealthEvent.Action.ACKNOWLEDGED)
                .forEach(action -> site.plant().change("e1", action));

        site.start();
        site.runMinutes(1);

        assertThat(site.arrived("event"))
                .extracting(event -> Stream.of("revision", "action", "kind", "open")
                                .map(name -> event.getMetric(name) + " ")
                                .collect(Collectors.joining())
                        + Duration.between(FakeTime.START, event.getTimestamp().toInstant())
                                .toDays())
                .containsExactly(
                        "1 raised new-pattern true 0",
                        "2 escalated degradation true 1",
                        "4 escalated fault true 2",
                        "6 cleared fault false 2",
                        "7 acknowledged fault false 2");
    }

    @Test
    void anEscalationThatTheEventNoLongerListsStillArrivesOnce() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.change("e1", RAISED, EventKind.DEGRADATION);
        site.runMinutes(1);
        site.plant().change("e1", ESCALATED);
        for (int stop = 0; stop < 2; stop++) {
            site.dispatcher.close();
            IntStream.range(0, 30).forEach(i -> site.plant().change("e1", UPDATED));
            site.start();
            site.runMinutes(1);
        }

        assertThat(site.arrivedEvents()).containsExactly("e1 raised", "e1 escalated", "e1 updated", "e1 updated");
    }

    @Test
    void aStoreThatIsFullForHoursIsTriedSeldomAndLosesNothing() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.kura.full = true;
        site.change("e1", RAISED);
        site.runMinutes(600);
        assertThat(site.kura.refusals).isLessThanOrEqualTo(2 * 4 * 600);
        assertThat(site.time.waiting()).isOne();
        assertThat(site.dispatcher.report().problems())
                .singleElement()
                .asString()
                .contains("Store capacity exceeded");
        site.kura.full = false;
        site.runMinutes(5);
        assertThat(site.arrived("event"))
                .singleElement()
                .matches(event -> event.getTimestamp().toInstant().equals(FakeTime.START));
        assertThat(site.missing(site.plant())).isEmpty();
        assertThat(site.problemsInLastStatus()).isEmpty();
    }

    @Test
    void anUnwritableDiskIsReportedStopsNothingAndRecoversUnaided() throws IOException {
        Path blocked = Files.createFile(folder.resolve("publisher"));
        PublishingRig site = new PublishingRig(blocked, 1);
        site.change("e1", RAISED);
        site.runMinutes(2);
        assertThat(site.arrivedEvents()).containsExactly("e1 raised");
        assertThat(site.problemsInLastStatus()).contains("cannot write");
        Files.delete(blocked);
        site.runMinutes(3);
        assertThat(site.problemsInLastStatus()).isEmpty();
        site.cutPower();
        site.runMinutes(2);
        assertThat(site.arrivedEvents()).containsExactly("e1 raised");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"format\":1,\"plant\":\"pla", "{\"format\":3}", "[1]", "{\"format\":1,\"plant\":7}"})
    void aDamagedFileIsSetAsideAndTheMonitorsEventsAreSent(String content) throws IOException {
        Files.writeString(folder.resolve("events-x.json"), content);
        Files.writeString(folder.resolve("readings.json"), content);
        PublishingRig site = new PublishingRig(folder, 1);
        site.plant().change("e1", RAISED);
        site.runMinutes(1);
        assertThat(site.arrivedEvents()).containsExactly("e1 raised");
        assertThat(site.problemsInLastStatus()).contains("damaged");
        assertThat(folder.resolve("events-x.json.unreadable")).hasContent(content);
    }

    @Test
    void filesOfFormat1AreStillRead() throws IOException {
        for (String name : List.of("events-plant0-4a7bcc3c.json", "readings.json")) {
            try (InputStream fixture = getClass().getResourceAsStream("format1/" + name)) {
                Files.copy(fixture, folder.resolve(name));
            }
        }
        PublishingRig site = new PublishingRig(folder, 1);
        for (int minute = 0; minute < 10; minute++) {
            site.plant().sample();
            site.time.shiftClock(Duration.ofMinutes(1));
        }
        site.plant().change("e0", RAISED);
        site.runMinutes(1);
        assertThat(site.arrivedEvents()).containsExactly("e1 raised");
        assertThat(site.arrived("event").get(0).metrics())
                .containsEntry("revision", 1)
                .containsEntry("open", true);
        assertThat(site.missing(site.plant()))
                .extracting(time -> Duration.between(FakeTime.START, time).toMinutes())
                .containsExactly(0L, 3L, 4L);
    }

    @Test
    void filesOfFormat2AreReadAndWrittenWithTheTypeOfEachMetric() throws IOException {
        String name = "events-plant0-4a7bcc3c.json";
        try (InputStream fixture = getClass().getResourceAsStream("format2/" + name)) {
            Files.copy(fixture, folder.resolve(name));
        }
        PublishingRig site = new PublishingRig(folder, 1);
        site.webhook = new WebhookSettings("mistyped", "", "", EventKind.FAULT, true, WebhookFormat.AUTO);
        site.kura.setConnected(false);
        site.change("e2", RAISED, EventKind.NEW_PATTERN);
        site.runMinutes(1);
        site.cutPower();
        site.kura.setConnected(true);
        site.runMinutes(1);

        assertThat(site.arrivedEvents()).containsExactly("e1 raised", "e2 raised");
        assertThat(site.arrived("event").get(0).metrics())
                .containsAllEntriesOf(Map.of(
                        "revision", 1, "a_long", 5_000_000_000L, "a_float", 0.1f, "a_double", 2.0, "open", true));
        assertThat(OutboxFile.readAll(new StateFolder(folder)).get(0).webhook().size())
                .isOne();
    }

    @Test
    void anOverfullOutboxKeepsOpenEventsAndTheLatestAndSaysSo() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.kura.setConnected(false);
        site.change("open", RAISED);
        for (int i = 0; i < 600; i++) {
            site.change("e" + i, RAISED);
            site.change("e" + i, CLEARED);
        }
        site.runMinutes(1);
        assertThat(site.dispatcher.report().problems()).anyMatch(problem -> problem.contains("given up"));
        site.kura.setConnected(true);
        site.runMinutes(60);
        assertThat(site.arrivedEvents())
                .hasSize(EventQueue.CAPACITY - 1)
                .startsWith("open raised", "e101 raised", "e101 cleared")
                .endsWith("e599 cleared");
    }

    @Test
    void eventsAtQos0GoOutOnceWithAWarning() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.events = site.readings;
        site.change("e1", RAISED);
        site.runMinutes(30);
        assertThat(site.arrivedEvents()).containsExactly("e1 raised");
        assertThat(site.problemsInLastStatus()).contains("QoS 1");
    }

    @Test
    void eventsWaitForTheirPublisher() {
        PublishingRig site = new PublishingRig(folder, 1);
        site.events = null;
        site.change("e1", RAISED);
        site.runMinutes(2);
        assertThat(site.problemsInLastStatus()).contains("Events are not sent");
        site.events = site.kura.outlet(1);
        site.runMinutes(1);
        assertThat(site.arrivedEvents()).containsExactly("e1 raised");
    }

    @Test
    void aMonitorThatFellBackToAnEarlierRevisionIsStillHeard() {
        PublishingRig site = new PublishingRig(folder, 1);
        HealthEvent saved = site.plant().change("e1", RAISED);
        site.runMinutes(1);
        site.change("e1", ESCALATED);
        site.runMinutes(1);
        site.plant().events.put("e1", saved);
        site.cutPower();
        site.runMinutes(1);
        site.change("e1", CLEARED);
        site.runMinutes(1);
        assertThat(site.arrivedEvents()).endsWith("e1 cleared");
    }

    @Property(tries = 15, seed = "20260301")
    void noMixOfOutagesAndPowerCutsLosesAnEventOrAReading(@ForAll long seed) throws IOException {
        Path data = Files.createTempDirectory(Path.of("target"), "outbox");
        Random random = new Random(seed);
        PublishingRig site = new PublishingRig(data, 1);
        site.readings = site.kura.outlet(random.nextInt(2));
        site.runMinutes(2);
        List<String> expected = new ArrayList<>();
        for (int step = 0; step < 40; step++) {
            switch (random.nextInt(5)) {
                case 0 -> site.kura.setConnected(!site.kura.isConnected());
                case 1 -> site.kura.full = !site.kura.full;
                case 2 -> site.cutPower();
                default -> {
                    site.change("e" + step, RAISED);
                    expected.add("e" + step + " raised");
                }
            }
            site.runMinutes(random.nextInt(3) * random.nextInt(20));
        }
        site.kura.full = false;
        site.kura.setConnected(true);
        site.runMinutes(35);
        assertThat(site.arrivedEvents().stream().distinct()).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(site.missing(site.plant())).isEmpty();
    }
}
