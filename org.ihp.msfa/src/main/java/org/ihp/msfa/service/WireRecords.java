package org.ihp.msfa.service;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.kura.type.TypedValue;
import org.eclipse.kura.type.TypedValues;
import org.eclipse.kura.wire.WireRecord;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.HealthFields;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.Sample;
import org.jspecify.annotations.Nullable;

/** Samples to and from the records of a wire graph. */
final class WireRecords {
    private WireRecords() {}

    static Map<String, Object> values(WireRecord record) {
        Map<String, Object> values = new HashMap<>();
        record.getProperties().forEach((name, value) -> values.put(name, value.getValue()));
        return values;
    }

    /** A value that is not known is absent, as in an asset's record. */
    static WireRecord of(PlantStatus status, Sample sample) {
        Map<String, @Nullable Object> fields = new HashMap<>();
        List<Double> values = sample.reading().values();
        List<String> names = status.layout().heating()
                ? List.of("inlet", "outlet")
                : status.layout().channels();
        for (int channel = 0; channel < Math.min(names.size(), values.size()); channel++) {
            fields.put(names.get(channel), values.get(channel).isNaN() ? null : values.get(channel));
        }
        OptionalValues optional = sample.reading().optional();
        for (Role role : Role.OPTIONAL) {
            if (optional.has(role)) {
                fields.put(role.key(), role == Role.MODE ? optional.mode() : Double.valueOf(optional.number(role)));
            }
        }
        HealthReport health = status.health();
        if (health != null) {
            putHealth(fields, health);
        }
        Assessment assessment = sample.assessment();
        if (assessment != null) {
            fields.putAll(Fields.of(assessment));
        }
        fields.put("plant", status.plant());
        fields.put("condition", Fields.key(status.condition()));
        fields.put("timestamp", sample.time().toEpochMilli());
        Map<String, TypedValue<?>> typed = new HashMap<>();
        fields.forEach((name, value) -> {
            if (value != null) {
                typed.put(name, TypedValues.newTypedValue(value));
            }
        });
        return new WireRecord(typed);
    }

    /** A record is flat, so the plant's figures are {@code health_FIELD} and a unit's {@code health_UNIT_FIELD}. */
    private static void putHealth(Map<String, @Nullable Object> fields, HealthReport health) {
        putFlat(fields, "health_", HealthFields.of(health));
        putFlat(fields, "health_", HealthFields.of(health.plant()));
        health.units().forEach(unit -> putFlat(fields, "health_" + unit.unit() + "_", HealthFields.of(unit)));
    }

    private static void putFlat(
            Map<String, @Nullable Object> fields, String prefix, Map<String, @Nullable Object> figures) {
        figures.forEach((name, value) -> {
            if (!(value instanceof Map || value instanceof List || name.equals("unit"))) {
                fields.put(prefix + name, value);
            }
        });
    }
}
