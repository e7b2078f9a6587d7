package org.ihp.health.publisher.message;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.ihp.msfa.api.HealthFields;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.UnitHealth;
import org.jspecify.annotations.Nullable;

/** A health report as metrics. No name depends on the site: units are named only in values. */
final class HealthMetrics {
    private HealthMetrics() {}

    static void addTo(MetricSet metrics, HealthReport report) {
        Map<String, @Nullable Object> fields = HealthFields.of(report);
        metrics.put("health_date", fields.get("date"));
        putCapacity(metrics, "", report.plant());
        metrics.putAll(HealthFields.of(report.plant()), "unit", "low", "high");
        for (String name : List.of("reserve", "could_lose_one", "efficiency", "extra_kwh_per_day", "heat_kw", "cop")) {
            metrics.put(name, fields.get(name));
        }
        if (report.units().isEmpty()) {
            return;
        }
        metrics.put(
                "unit_health",
                MessageJson.of(report.units().stream().map(HealthFields::of).toList()));
        report.units().stream()
                .filter(unit -> unit.capacity() != null)
                .min(Comparator.comparingDouble(
                        unit -> requireNonNull(unit.capacity()).share()))
                .ifPresent(weakest -> {
                    metrics.put("weakest_unit", weakest.unit());
                    putCapacity(metrics, "weakest_", weakest);
                });
    }

    private static void putCapacity(MetricSet metrics, String prefix, UnitHealth unit) {
        Map<String, @Nullable Object> fields = HealthFields.of(unit);
        metrics.put(prefix + "capacity", fields.get("capacity"))
                .put(prefix + "capacity_low", fields.get("low"))
                .put(prefix + "capacity_high", fields.get("high"))
                .put(prefix + "fails_by", fields.get("fails_by"));
    }
}
