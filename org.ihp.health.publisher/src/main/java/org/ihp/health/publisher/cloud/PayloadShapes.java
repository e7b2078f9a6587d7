package org.ihp.health.publisher.cloud;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ihp.health.publisher.message.Message;
import org.ihp.health.publisher.message.MessageJson;
import org.ihp.health.publisher.message.MetricCatalog;

/** Messages reshaped for the connections that cannot carry them as they are. */
final class PayloadShapes {
    private final Map<String, Object> blanks = MetricCatalog.blanks();

    /** For each plant, its last message of each type, oldest first. */
    private final Map<String, Map<String, Message>> latest = new HashMap<>();

    /** With all that it says in its body, as one JSON object. */
    static Message withJsonBody(Message message) {
        Map<String, Object> all = message.allMetrics();
        all.put("timestamp", message.time().toString());
        if (!message.body().isEmpty()) {
            all.put("body", MessageJson.parse(message.body()));
        }
        return new Message(message.plant(), message.type(), message.time(), message.metrics(), MessageJson.of(all));
    }

    /**
     * With every metric that any message can have. A Sparkplug host shows each as a live value, so those of the plant's
     * last reading and status keep their values; all others are blank.
     */
    Message withEveryMetric(Message message) {
        Map<String, Message> earlier = latest.computeIfAbsent(message.plant(), plant -> new LinkedHashMap<>());
        earlier.remove(message.type());
        Map<String, Object> all = new LinkedHashMap<>(blanks);
        earlier.values().forEach(other -> all.putAll(other.metrics()));
        all.putAll(message.metrics());
        if (message.type().equals("reading") || message.type().equals("status")) {
            earlier.put(message.type(), message);
        }
        return new Message(message.plant(), message.type(), message.time(), all, message.body());
    }
}
