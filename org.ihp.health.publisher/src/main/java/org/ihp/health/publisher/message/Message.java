package org.ihp.health.publisher.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Collections;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.eclipse.kura.message.KuraPayload;

/**
 * One message about a plant.
 *
 * @param type {@code reading}, {@code batch}, {@code status}, {@code event} or {@code test}
 * @param time when it was true, which may be long before it is sent
 * @param metrics of type String, Double, Float, Integer, Long or Boolean
 * @param body JSON, or empty
 */
public record Message(String plant, String type, Instant time, Map<String, Object> metrics, String body) {
    public Message {
        metrics = Collections.unmodifiableMap(new LinkedHashMap<>(metrics));
    }

    /** A new map of the metrics as they are sent, which begin with {@code plant} and {@code type}. */
    public Map<String, Object> allMetrics() {
        Map<String, Object> all = new LinkedHashMap<>();
        all.put("plant", plant);
        all.put("type", type);
        all.putAll(metrics);
        return all;
    }

    /** A metric as text; empty if there is none. */
    public String text(String metric) {
        return Objects.toString(metrics.get(metric), "");
    }

    /** Whether it raises or escalates an event, which is what people are paged for. */
    public boolean isAlarm() {
        return text("action").equals("raised") || text("action").equals("escalated");
    }

    @SuppressWarnings("JavaUtilDate") // Kura's API speaks in Date.
    public KuraMessage toKura() {
        KuraPayload payload = new KuraPayload();
        payload.setTimestamp(Date.from(time));
        allMetrics().forEach(payload::addMetric);
        if (!body.isEmpty()) {
            payload.setBody(body.getBytes(UTF_8));
        }
        String level = TopicLevel.encode(plant);
        // A new Kura publisher has the topic A1/$assetName, which then works as it is.
        return new KuraMessage(payload, Map.of("plant", level, "type", type, "assetName", level));
    }
}
