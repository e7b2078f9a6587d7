package org.ihp.health.publisher;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.eclipse.kura.cloudconnection.CloudConnectionManager;
import org.eclipse.kura.cloudconnection.publisher.CloudPublisher;
import org.ihp.health.publisher.send.Policy;
import org.ihp.health.publisher.webhook.WebhookSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublisherSettingsTest {
    private static final String CHOSEN = "(kura.service.pid=mine)";

    @Test
    void missingAndUnknownKeysGiveTheDefaults() {
        assertThat(PublisherSettings.INITIAL.updatedWith(Map.of("from.a.later.release", 1)))
                .isEqualTo(new PublisherSettings(
                        new Policy(false, false, Duration.ofMinutes(15), 40, Duration.ofDays(7), List.of()),
                        WebhookSettings.OFF,
                        true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "1441", "2.5", "ten", "", "99999999999999999999"})
    void aBadValueKeepsItsLastGoodOneAndTheOthersApply(String bad) {
        PublisherSettings settings = PublisherSettings.INITIAL
                .updatedWith(Map.of("status.minutes", 5.0))
                .updatedWith(Map.of("status.minutes", bad, "remote.changes", false));
        assertThat(settings.policy().statusEvery()).hasMinutes(5);
        assertThat(settings.remoteChanges()).isFalse();
        assertThat(settings.policy().problems())
                .singleElement()
                .asString()
                .contains("status.minutes", "'" + bad + "'", "stays at 5");
    }

    @Test
    void aGarbledPermissionForbidsChangesAfterAStart() {
        assertThat(PublisherSettings.INITIAL
                        .updatedWith(Map.of("remote.changes", "no"))
                        .remoteChanges())
                .isFalse();
    }

    @Test
    void aBrokenFilterIsReported() {
        assertThat(PublisherSettings.INITIAL
                        .updatedWith(Map.of("EventsPublisher.target", "alarms"))
                        .policy()
                        .problems())
                .singleElement()
                .asString()
                .contains("EventsPublisher.target", "(kura.service.pid=NAME)");
    }

    @Test
    void theWebhooksSecretsAreDecryptedWheneverTheServiceComesAndAreNeverPrinted() {
        Wiring wiring = new Wiring(filter -> Map.of());
        wiring.configure(Map.of(
                "webhook.url", "sealed:https://hook/secret", "webhook.token", "plain-secret", "webhook.kind", "worst"));
        assertThat(wiring.webhook().isOn()).isTrue();

        wiring.setCrypto(value -> new String(value).split("sealed:", -1)[1].toCharArray());

        assertThat(wiring.webhook().url()).isEqualTo("https://hook/secret");
        assertThat(wiring.webhook().token()).isEqualTo("plain-secret");
        assertThat(wiring.webhook() + " " + wiring.policy()).doesNotContain("secret");
        assertThat(wiring.policy().problems())
                .singleElement()
                .asString()
                .contains("webhook.kind", "new-pattern, degradation, fault");
    }

    @Test
    void messagesShareAPublisherOnlyWhenNoneIsChosenForThem() {
        Wiring wiring = new Wiring(filter -> Map.of());
        CloudPublisher publisher = (CloudPublisher) java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {CloudPublisher.class},
                (proxy, method, args) -> proxy == args[0]);
        CloudConnectionManager own = () -> true;
        wiring.connections.put(own, Map.of("kura.service.pid", "own"));
        wiring.connections.put(() -> false, Map.of("kura.service.pid", "other"));
        wiring.readings.put(publisher, Map.of("cloud.endpoint.service.pid", "own"));
        wiring.configure(Map.of("ReadingsPublisher.target", CHOSEN));
        assertThat(wiring.eventsOutlet().connection()).isSameAs(own);
        wiring.configure(Map.of("ReadingsPublisher.target", CHOSEN, "EventsPublisher.target", CHOSEN));
        assertThat(wiring.eventsOutlet()).isNull();
        wiring.configure(Map.of("ReadingsPublisher.target", " "));
        assertThat(wiring.readingsOutlet()).isNull();
    }
}
