package org.ihp.tests.kura;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.tests.kura.KuraSite.eventually;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ihp.tests.page.SetupWalk;
import org.ihp.tests.setup.FormGateway;
import org.ihp.tests.setup.WebhookInbox;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The set-up form in Kura's console, from the installed package to the broker and a webhook. */
@NeedsKura
class SetupFormAcceptanceTest {
    private final URI console = URI.create(KuraSite.required("KURA_URL"));
    private KuraSite site;
    private WebhookInbox inbox;

    @BeforeAll
    void install() throws Exception {
        assumeTrue(console.getScheme().equals("http"), "Chromium does not trust Kura's certificate; use an HTTP port");
        site = new KuraSite(() -> FormGateway.READING);
        inbox = new WebhookInbox();
        assumeFalse(site.kura.bundleState("org.eclipse.kura.web2").isEmpty(), "this Kura has no console");
        site.install();
    }

    @AfterAll
    void cleanUp() throws IOException {
        if (site != null) {
            inbox.close();
            site.kura.applySnapshot(JsonValue.parse(JsonValue.write(Map.of(
                    "configs",
                    List.of(Map.of(
                            "pid",
                            KuraSite.PUBLISHER,
                            "properties",
                            Map.of("webhook.url", Map.of("type", "PASSWORD", "value", ""))))))));
            site.kura.delete(site.kura.pids().stream()
                    .filter(Set.of("ihp-readings", "ihp-events")::contains)
                    .toList());
            site.close();
        }
    }

    @Test
    @Order(1)
    void oneFormLeadsToLiveReadingsAndATestMessage(@TempDir Path downloads) {
        try (SetupWalk user = new SetupWalk(downloads)) {
            user.logInToKura(console, KuraRest.user(), KuraSite.required("KURA_PASSWORD"));
            user.addPlant(console.resolve("/ihp#setup"), site.plant, site.plcPort(), inbox.url());
            user.openThePlant(site.plant);
        }

        assertThat(inbox.posts).singleElement().asString().contains(site.plant);
        awaitNewReading();
    }

    @Test
    @Order(2)
    void itsComponentsAreOrdinaryOnes() {
        assumeFalse(inbox.posts.isEmpty(), "the form was not used");

        assertThat(site.kura.configuration(site.plant).text("definition", "id")).isEqualTo("org.ihp.msfa.Monitor");
        assertThat(site.kura.configuration(site.driver).text("properties", "host", "value"))
                .isEqualTo("127.0.0.1");
        assertThat(site.kura.configuration(site.asset).text("properties", "outlet#address", "value"))
                .isEqualTo("2");
        assertThat(site.kura.configuration("ihp-events").text("properties", "qos", "value"))
                .isEqualTo("1");
        assertThat(site.status(site.plant).toString()).doesNotContain("secret-path");
    }

    @Test
    @Order(3)
    void theyOutliveARestart() throws Exception {
        assumeFalse(inbox.posts.isEmpty(), "the form was not used");

        site.restartKura();

        awaitNewReading();
    }

    private void awaitNewReading() {
        int seen = site.cloud.messages(site.plant, "reading").size();
        eventually(() -> assertThat(
                        site.cloud.messages(site.plant, "reading").stream().skip(seen))
                .anySatisfy(reading ->
                        assertThat(reading).containsEntry("inlet", 46.5).containsEntry("outdoor", -3.5)));
    }
}
