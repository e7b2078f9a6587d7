package org.ihp.tools.fleet.remote;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.fleet.link.Broker;
import org.ihp.tools.fleet.link.Topics;
import org.ihp.tools.mqtt.PayloadCodec;
import org.jspecify.annotations.Nullable;

/** IHP Health's messages among all that an account's gateways publish, whatever topics they were given. */
public final class Broadcasts {
    private static final Set<String> TYPES = Set.of("reading", "batch", "status", "event");

    private Broadcasts() {}

    /**
     * @param gateway a client id, or {@code +} for all
     * @param topic a filter for the levels after the client id
     * @param listener is given the gateway and the message
     */
    public static void listen(Broker broker, String gateway, String topic, BiConsumer<String, KuraPayload> listener) {
        broker.subscribe(broker.topics().data(gateway, topic), (arrivedOn, bytes) -> {
            KuraPayload payload = ours(bytes);
            if (payload != null) {
                listener.accept(arrivedOn.split("/", 3)[1], payload);
            }
        });
    }

    /** The gateways that publish anything of ours within some time. */
    public static SortedSet<String> senders(Broker broker, Duration time, PrintWriter err) throws InterruptedException {
        SortedSet<String> heard = new java.util.concurrent.ConcurrentSkipListSet<>();
        listen(broker, "+", "#", (gateway, payload) -> {
            if (Topics.isLevel(gateway)) {
                heard.add(gateway);
            }
        });
        err.println(
                "Listening for gateways for " + time.toSeconds() + " s. One that is offline is not found this way.");
        err.flush();
        Thread.sleep(time.toMillis());
        if (heard.isEmpty()) {
            throw new RefusedException(
                    "No gateway was heard. Check --account, or give --listen 16m to wait for statuses.");
        }
        return new TreeSet<>(heard);
    }

    public static String text(KuraPayload payload, String metric) {
        return Objects.toString(payload.getMetric(metric), "");
    }

    private static @Nullable KuraPayload ours(byte[] bytes) {
        try {
            KuraPayload payload = PayloadCodec.decode(bytes);
            return TYPES.contains(text(payload, "type")) && payload.getMetric("plant") != null ? payload : null;
        } catch (IOException anotherApplication) {
            return null;
        }
    }
}
