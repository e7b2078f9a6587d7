package org.ihp.health.publisher.send;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ihp.msfa.api.HealthEvent.Action.ACKNOWLEDGED;
import static org.ihp.msfa.api.HealthEvent.Action.CLEARED;
import static org.ihp.msfa.api.HealthEvent.Action.ESCALATED;
import static org.ihp.msfa.api.HealthEvent.Action.RAISED;
import static org.ihp.msfa.api.HealthEvent.Action.REPAIRED;
import static org.ihp.msfa.api.HealthEvent.Action.SHELVED;
import static org.ihp.msfa.api.HealthEvent.Action.UPDATED;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ihp.health.publisher.HookServer;
import org.ihp.health.publisher.message.MessageJson;
import org.ihp.health.publisher.webhook.WebhookFormat;
import org.ihp.health.publisher.webhook.WebhookSettings;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.RefusedException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebhookDeliveryTest {
    private static final ChangeRequest ANN = new ChangeRequest("ann", "");

    @TempDir
    Path folder;

    private HookServer server;
    private PublishingRig site;

    @BeforeEach
    void start() throws IOException {
        server = new HookServer();
        site = new PublishingRig(folder, 1);
        postTo(server.url());
    }

    @AfterEach
    void stop() {
        site.dispatcher.close();
        server.close();
    }

    private void postTo(String url) {
        site.webhook = new WebhookSettings(url, "secret-token", "", EventKind.DEGRADATION, true, WebhookFormat.AUTO);
    }

    private List<String> posts() {
        return server.fields("id", "action");
    }

    @Test
    void aPostHasTheEventsMetricsAndASentence() {
        site.change("e1", RAISED);
        site.runSeconds(5);

        Map<String, Object> expected =
                new LinkedHashMap<>(site.arrived("event").get(0).metrics());
        expected.put("text", "Ward: fault. Unit 2 gains 0.1 K <b>");
        HookServer.Received post = server.received.get(0);
        assertThat(MessageJson.parse(post.body())).isEqualTo(MessageJson.parse(MessageJson.of(expected)));
        assertThat(post.headers().getFirst("Authorization")).isEqualTo("Bearer secret-token");
        assertThat(post.headers().getFirst("Content-Type")).startsWith("application/json");
    }

    @Test
    void withNoCloudOnlyRaisesEscalationsAndEndsFromTheChosenKindArePosted() {
        site.policy = new Policy(false, false, Duration.ofMinutes(15), 40, Duration.ofDays(7), List.of());
        site.readings = null;
        site.events = null;
        site.change("mild", RAISED, EventKind.NEW_PATTERN);
        site.change("mild", CLEARED, EventKind.NEW_PATTERN);
        site.change("e1", RAISED, EventKind.NEW_PATTERN);
        List.of(ESCALATED, UPDATED, ACKNOWLEDGED, REPAIRED, UPDATED).forEach(action -> site.change("e1", action));
        site.change("blind", RAISED, EventKind.NO_DATA);
        site.runMinutes(2);

        assertThat(posts()).containsExactly("e1 escalated", "e1 repaired", "blind raised");
        assertThat(site.dispatcher.report().problems()).isEmpty();
    }

    @Test
    void postsOutliveAnOutageAndAPowerCutAndAreTriedEverMoreSeldom() throws IOException {
        server.status = body -> 503;
        site.change("e1", RAISED);
        site.change("e1", CLEARED);
        site.runMinutes(60);
        assertThat(posts()).hasSizeBetween(10, 13).containsOnly("e1 raised");
        assertThat(site.shown(PlantStatus.Topic.WEBHOOK)).contains("503");
        assertThat(site.problemsInLastStatus()).contains("503").doesNotContain("secret", "127.0.0.1");
        assertThat(folder.resolve("events-plant0-4a7bcc3c.json")).content().doesNotContain("secret");

        server.received.clear();
        server.status = body -> 204;
        site.cutPower();
        site.runSeconds(5);
        site.cutPower();
        site.runSeconds(5);

        assertThat(posts()).containsExactly("e1 raised", "e1 cleared");
        assertThat(server.fields("text").get(0)).startsWith("Ward: fault (2026-03-01 00:00 UTC). Unit 2");
        assertThat(site.shown(PlantStatus.Topic.WEBHOOK)).isEmpty();
    }

    @Test
    void whatWasMissedIsPostedUnlessItEndedWeeksAgo() {
        site.dispatcher.close();
        List.of(RAISED, CLEARED).forEach(action -> site.plant().change("old", action));
        site.time.advance(Duration.ofDays(15));
        List.of(RAISED, UPDATED, CLEARED).forEach(action -> site.plant().change("e1", action));
        site.time.advance(Duration.ofDays(2));
        site.start();
        site.runSeconds(5);

        assertThat(posts()).containsExactly("e1 raised", "e1 cleared");
    }

    @Test
    void retryAfterIsHonouredEvenForANewAlarm() {
        server.status = body -> 429;
        server.answerHeaders.put("Retry-After", "100");
        site.change("e1", RAISED);
        site.runSeconds(10);
        server.status = body -> 200;
        site.change("e2", RAISED);
        site.runSeconds(89);
        assertThat(posts()).hasSize(1);

        site.runSeconds(2);
        assertThat(posts()).containsExactly("e1 raised", "e1 raised", "e2 raised");
    }

    @Test
    void aShelvedEventIsSilentUntilTheShelvingEndsOrItEscalates() {
        for (String id : List.of("ends", "worsens", "lasts")) {
            site.change(id, RAISED, EventKind.DEGRADATION);
            site.change(id, SHELVED, EventKind.DEGRADATION);
        }
        site.runMinutes(1);
        site.cutPower();
        site.change("ends", CLEARED);
        site.runMinutes(1);
        assertThat(posts()).isEmpty();

        site.change("worsens", ESCALATED);
        site.runMinutes(1);
        site.time.shiftClock(Duration.ofDays(1));
        site.runMinutes(1);
        assertThat(posts()).containsExactly("worsens raised", "worsens escalated", "lasts raised");
    }

    @Test
    void aMessageThatTheServerRejectsHoldsUpNoOther() {
        server.status = body -> body.contains("\"e1\"") ? 400 : 200;
        site.change("e1", RAISED);
        site.runMinutes(30);
        site.change("e2", RAISED);
        site.runSeconds(15);

        assertThat(posts()).contains("e2 raised");
    }

    @Test
    void aRedirectIsNotFollowed() {
        server.status = body -> 307;
        server.answerHeaders.put("Location", server.url() + "/elsewhere");
        site.change("e1", RAISED);
        site.runSeconds(2);

        assertThat(server.received).extracting(HookServer.Received::path).containsExactly("/secret-path");
        assertThat(site.shown(PlantStatus.Topic.WEBHOOK)).contains("redirect").doesNotContain("secret");
    }

    @Test
    void aServerThatHangsDelaysNothingElse() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            postTo("http://127.0.0.1:" + silent.getLocalPort());
            site.waitsForPosts = false;
            site.change("e1", RAISED);
            site.runMinutes(2);

            assertThat(site.dispatcher.isPosting()).isTrue();
            assertThat(site.arrivedEvents()).containsExactly("e1 raised");
            assertThat(site.missing(site.plant())).isEmpty();
        }
    }

    @Test
    void alarmsWaitForAMistypedAddressToBeCorrectedButNotForOneThatIsSwitchedOff() {
        postTo("htps:/secret");
        site.change("e1", RAISED);
        site.runSeconds(2);
        assertThat(site.shown(PlantStatus.Topic.WEBHOOK))
                .contains("webhook.url")
                .doesNotContain("secret");
        postTo(server.url());
        site.runMinutes(1);

        site.webhook = WebhookSettings.OFF;
        site.change("e2", RAISED);
        site.runMinutes(1);
        postTo(server.url());
        site.runMinutes(1);
        assertThat(posts()).containsExactly("e1 raised");
    }

    @Test
    void aTestSaysHowItEndedAndAFailureStaysInTheStatusUntilOneSucceeds() {
        server.status = body -> 401;
        assertThatThrownBy(() -> site.dispatcher.sendTest("plant0", ANN))
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll("401", "webhook.token")
                .hasMessageNotContaining("secret");
        site.runSeconds(1);
        assertThat(site.shown(PlantStatus.Topic.WEBHOOK)).contains("401");

        server.status = body -> 200;
        assertThat(site.dispatcher.sendTest("plant0", ANN)).contains("took the test message");
        site.runSeconds(1);
        assertThat(site.shown(PlantStatus.Topic.WEBHOOK)).isEmpty();
        assertThat(server.fields("type", "by", "text").get(1)).startsWith("test ann Ward: this is a test");

        site.webhook = WebhookSettings.OFF;
        assertThatThrownBy(() -> site.dispatcher.sendTest("plant0", ANN)).hasMessageContaining("No webhook is set");
    }
}
