package org.ihp.health.publisher.message;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The metrics of a message, while it is being made. It keeps only what Kura can send and Kapua can store. */
final class MetricSet {
    final Map<String, Object> values = new LinkedHashMap<>();

    MetricSet put(String name, @Nullable Object value) {
        if (value != null && isSendable(value)) {
            values.put(name, value);
        }
        return this;
    }

    MetricSet putAll(Map<String, @Nullable Object> fields, String... except) {
        fields.keySet().removeAll(Set.of(except));
        fields.forEach(this::put);
        return this;
    }

    private static boolean isSendable(Object value) {
        if (value instanceof Double || value instanceof Float) {
            return Double.isFinite(((Number) value).doubleValue());
        }
        return value instanceof String text
                ? !text.isEmpty()
                : value instanceof Integer || value instanceof Long || value instanceof Boolean;
    }
}
