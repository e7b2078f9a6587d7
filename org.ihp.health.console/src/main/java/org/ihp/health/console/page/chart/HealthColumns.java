package org.ihp.health.console.page.chart;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ihp.msfa.api.HealthFields;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.OutputCurve;
import org.ihp.msfa.api.UnitHealth;
import org.jspecify.annotations.Nullable;

/** Daily health reports as the columns of the capacity and output charts. */
public final class HealthColumns {
    private HealthColumns() {}

    /** Takes the days oldest first. Units go by name, since a plant's units can change. */
    public static Map<String, Object> of(Collection<HealthReport> days, List<String> units, OutputCurve curve) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("dates", days.stream().map(day -> day.date().toString()).toList());
        fields.put("plant", capacity(days, day -> day.plant().capacity()));
        fields.put(
                "units",
                units.stream()
                        .map(unit -> capacity(days, day -> capacityOf(unit, day)))
                        .toList());
        fields.put("outdoor", column(days, HealthReport::output, HealthReport.Output::outdoor));
        fields.put("output", column(days, HealthReport::output, HealthReport.Output::share));
        fields.put("curve", HealthFields.of(curve));
        return fields;
    }

    private static UnitHealth.@Nullable Capacity capacityOf(String unit, HealthReport day) {
        return day.units().stream()
                .filter(each -> each.unit().equals(unit))
                .findFirst()
                .map(UnitHealth::capacity)
                .orElse(null);
    }

    private static Object capacity(
            Collection<HealthReport> days, Function<HealthReport, UnitHealth.@Nullable Capacity> part) {
        return Map.of(
                "capacity", column(days, part, UnitHealth.Capacity::share),
                "low", column(days, part, UnitHealth.Capacity::low),
                "high", column(days, part, UnitHealth.Capacity::high));
    }

    private static <T> Object column(
            Collection<HealthReport> days, Function<HealthReport, @Nullable T> part, ToDoubleFunction<T> figure) {
        return days.stream()
                .map(day -> {
                    T value = part.apply(day);
                    return value == null ? null : Rounding.thousandths(figure.applyAsDouble(value));
                })
                .toList();
    }
}
