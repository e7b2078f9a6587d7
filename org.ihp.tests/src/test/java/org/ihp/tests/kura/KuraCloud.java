package org.ihp.tests.kura;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.kura.message.KuraPayload;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.ihp.tools.mqtt.LoopbackClient;
import org.ihp.tools.mqtt.PayloadCodec;

/** The gateway as its broker shows it. Account and client id are taken from the topics of its messages. */
final class KuraCloud implements AutoCloseable {
    private static final Duration REPLY_TIME = Duration.ofSeconds(15);

    record Reply(int code, byte[] body, String error) {}

    private final String broker = KuraSite.required("KURA_BROKER");
    private final String id = "acceptance-" + UUID.randomUUID();
    private final LoopbackClient client = LoopbackClient.connect(broker, id);
    private final Map<String, List<KuraPayload>> received = new ConcurrentHashMap<>();
    private volatile String account = "";
    private volatile String gateway = "";

    /** @param prefix of the plants whose messages are kept */
    KuraCloud(String prefix) throws IOException {
        client.subscribe("+/+/IHP/#", (topic, payload) -> {
            String[] levels = topic.split("/", 4);
            if (levels[3].startsWith(prefix)) {
                account = levels[0];
                gateway = levels[1];
                keep(levels[3], payload);
            }
        });
        client.subscribe(
                "$EDC/+/" + id + "/+/REPLY/+",
                (topic, payload) -> keep(topic.substring(topic.lastIndexOf('/') + 1), payload));
    }

    private void keep(String key, byte[] payload) {
        try {
            kept(key).add(PayloadCodec.decode(payload));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<KuraPayload> kept(String key) {
        return received.computeIfAbsent(key, first -> new CopyOnWriteArrayList<>());
    }

    /** The metrics of each message so far, oldest first. */
    List<Map<String, Object>> messages(String plant, String type) {
        return kept(plant + "/" + type).stream().map(KuraPayload::metrics).toList();
    }

    String gateway() {
        return gateway;
    }

    /** The flags with which {@code ihp fleet} reaches this gateway's broker. */
    List<String> fleetFlags() {
        return List.of("--broker", broker, "--account", account, "--format", "json");
    }

    Reply request(String route, Map<String, ?> parameters, String body) {
        String requestId = UUID.randomUUID().toString();
        KuraPayload request = new KuraPayload();
        parameters.forEach(request::addMetric);
        request.addMetric("request.id", requestId);
        request.addMetric("requester.client.id", id);
        request.setBody(body.getBytes(UTF_8));
        try {
            client.publish(
                    String.join("/", "$EDC", account, gateway, "IHP-V1", route), PayloadCodec.encode(request, true), 0);
        } catch (MqttException e) {
            throw new IllegalStateException(e);
        }
        await("the reply to " + route)
                .atMost(REPLY_TIME)
                .until(() -> !kept(requestId).isEmpty());
        KuraPayload reply = received.remove(requestId).get(0);
        return new Reply(
                (Integer) reply.getMetric("response.code"),
                Objects.requireNonNullElse(reply.getBody(), new byte[0]),
                Objects.toString(reply.getMetric("response.exception.message"), ""));
    }

    /** The answer to a request that must succeed. */
    JsonValue ask(String route, Map<String, ?> parameters, String body) {
        Reply reply = request(route, parameters, body);
        assertThat(reply.code()).as("%s: %s", route, reply.error()).isEqualTo(200);
        return JsonValue.parse(new String(reply.body(), UTF_8));
    }

    JsonValue ask(String route) {
        return ask(route, Map.of(), "");
    }

    @Override
    public void close() throws IOException {
        client.close();
    }
}
