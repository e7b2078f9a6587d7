package org.ihp.health.publisher.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.ihp.health.publisher.FakePlant;
import org.ihp.health.publisher.FakeTime;
import org.ihp.health.publisher.HookServer;
import org.ihp.health.publisher.message.Message;
import org.ihp.health.publisher.message.MessageJson;
import org.ihp.health.publisher.message.Messages;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.RefusedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebhookClientTest {
    private static final Message FAULT =
            Messages.event("p", new FakePlant("p", new FakeTime()).change("e1", HealthEvent.Action.RAISED));
    private static final String TEXT = "<!channel> *A&B*: fault. 45 °C";

    private static PostResult post(String url, String certificate, WebhookFormat format) {
        return new WebhookClient(new WebhookSettings(url, "", certificate, EventKind.FAULT, true, format))
                .post(FAULT, TEXT, FakeTime.START);
    }

    @ParameterizedTest
    @CsvSource({
        "https://hooks.slack.com/services/T/B/X, SLACK",
        "https://prod-1.westeurope.logic.azure.com:443/workflows/x, TEAMS",
        "https://default1.2.environment.api.powerplatform.com/powerautomate/x, TEAMS",
        "https://ntfy.sh/topic, NTFY",
        "https://ntfy.sh/topic?tpl=1&m=x, JSON",
        "https://hooks.slack.com.example/x, JSON"
    })
    void aServiceIsKnownByItsAddress(URI address, WebhookFormat format) {
        assertThat(WebhookFormat.AUTO.at(address)).isEqualTo(format);
    }

    @Test
    void eachServiceGetsTheTextInItsOwnFormAndAsText() throws IOException {
        try (HookServer server = new HookServer()) {
            Stream.of(WebhookFormat.SLACK, WebhookFormat.TEAMS, WebhookFormat.NTFY)
                    .forEach(format -> post(server.url(), "", format));

            assertThat(MessageJson.parse(server.received.get(0).body()))
                    .isEqualTo(MessageJson.parse("{text: '&lt;!channel&gt; *A&amp;B*: fault. 45 °C', mrkdwn: false}"));
            assertThat(MessageJson.parse(server.received.get(1).body()))
                    .isEqualTo(MessageJson.parse("""
                    {type: message, attachments: [{contentType: 'application/vnd.microsoft.card.adaptive', content: {
                      type: AdaptiveCard, version: '1.2',
                      body: [{type: RichTextBlock, inlines: [{type: TextRun, text: '%s'}]}]}}]}""".formatted(TEXT)));
            assertThat(server.received.get(2).body()).isEqualTo(TEXT);
            assertThat(server.received.get(2).headers().getFirst("X-Priority")).isEqualTo("high");
        }
    }

    @Test
    void aLoginAndATemplateMayBePartOfTheAddress() throws IOException {
        try (HookServer server = new HookServer()) {
            post(server.url().replace("//", "//ann:pw@") + "?m={{.text}}", "", WebhookFormat.AUTO);

            assertThat(server.received.get(0).headers().getFirst("Authorization"))
                    .isEqualTo("Basic YW5uOnB3");
            assertThat(server.received.get(0).path()).endsWith("?m=%7B%7B.text%7D%7D");
        }
    }

    @Test
    void retryAfterMayBeADateOnTheServersClock() throws IOException {
        try (HookServer server = new HookServer()) {
            server.status = body -> 503;
            server.answerHeaders.put(
                    "Retry-After",
                    DateTimeFormatter.RFC_1123_DATE_TIME.format(
                            ZonedDateTime.now(ZoneOffset.UTC).plusHours(1)));
            assertThat(post(server.url(), "", WebhookFormat.JSON).retryAfter())
                    .isBetween(Duration.ofMinutes(55), Duration.ofMinutes(61));

            server.answerHeaders.put("Retry-After", "999999999999999999");
            assertThat(post(server.url(), "", WebhookFormat.JSON).retryAfter()).hasDays(1);
        }
    }

    @Test
    void onlyATrustedCertificateForTheRightHostIsAccepted(@TempDir Path folder) throws Exception {
        Path keys = folder.resolve("keys.p12");
        String arguments =
                " -genkeypair -keyalg EC -alias hook -dname CN=hook -ext san=ip:127.0.0.1 -storepass changeit -keystore";
        List<String> command = new ArrayList<>(List.of(arguments.split(" ")));
        command.set(
                0, Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        command.add(keys.toString());
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(keys.toFile(), "changeit".toCharArray());
        KeyManagerFactory identity = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        identity.init(store, "changeit".toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(identity.getKeyManagers(), null, null);
        HttpsServer https = HttpsServer.create();
        https.setHttpsConfigurator(new HttpsConfigurator(tls));
        String pem = "-----BEGIN CERTIFICATE-----\n"
                + Base64.getMimeEncoder()
                        .encodeToString(store.getCertificate("hook").getEncoded()) + "\n-----END CERTIFICATE-----";

        try (HookServer server = new HookServer(https)) {
            assertThat(post(server.url(), "", WebhookFormat.JSON).failure()).contains("certificate is not accepted");
            assertThat(post(server.url().replace("127.0.0.1", "localhost"), pem, WebhookFormat.JSON)
                            .failure())
                    .contains("certificate is not accepted")
                    .doesNotContain("localhost");
            assertThat(server.received).isEmpty();
            assertThat(post(server.url(), pem, WebhookFormat.JSON).failure()).isNull();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "file:///secret, a, '', webhook.url",
        "hook/secret, a, '', webhook.url",
        "http://127.0.0.1:99999/secret, a, '', webhook.url",
        "http://127.0.0.1, secret°, '', webhook.token",
        "https://127.0.0.1, secret, nonsense, webhook.certificate"
    })
    void aSettingThatCannotBeUsedIsNamedButNotRepeated(String url, String token, String certificate, String key) {
        assertThatThrownBy(() -> new WebhookClient(
                        new WebhookSettings(url, token, certificate, EventKind.FAULT, true, WebhookFormat.AUTO)))
                .isInstanceOf(RefusedException.class)
                .hasMessageStartingWith(key)
                .hasMessageNotContaining("secret");
    }
}
