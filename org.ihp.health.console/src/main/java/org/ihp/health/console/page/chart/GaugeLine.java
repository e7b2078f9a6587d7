package org.ihp.health.console.page.chart;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.Gauge;
import org.jspecify.annotations.Nullable;

/** One gauge over time. Of each step it keeps the lowest and the highest reading. */
final class GaugeLine {
    private final Gauge.Quantity quantity;
    private final @Nullable String unit;
    private final Map<Long, Gauge> lowest = new HashMap<>();
    private final Map<Long, Gauge> highest = new HashMap<>();
    private long step;

    /** @param step in milliseconds */
    GaugeLine(Gauge.Quantity quantity, @Nullable String unit, long step) {
        this.quantity = quantity;
        this.unit = unit;
        this.step = step;
    }

    void add(Gauge gauge) {
        long bucket = Math.floorDiv(gauge.time().toEpochMilli(), step);
        lowest.merge(bucket, gauge, (kept, next) -> next.value() < kept.value() ? next : kept);
        highest.merge(bucket, gauge, (kept, next) -> next.value() > kept.value() ? next : kept);
    }

    void coarsen(long factor) {
        List<Gauge> kept = kept();
        lowest.clear();
        highest.clear();
        step *= factor;
        kept.forEach(this::add);
    }

    Map<String, @Nullable Object> fields() {
        List<Gauge> kept = kept();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("quantity", Fields.key(quantity));
        fields.put("unit", unit);
        fields.put("step", step);
        fields.put(
                "time", kept.stream().map(gauge -> gauge.time().toEpochMilli()).toList());
        fields.put("value", column(kept, Gauge::value));
        fields.put("low", column(kept, Gauge::low));
        fields.put("high", column(kept, Gauge::high));
        return fields;
    }

    private List<Gauge> kept() {
        return Stream.concat(lowest.values().stream(), highest.values().stream())
                .distinct()
                .sorted(Comparator.comparing(Gauge::time))
                .toList();
    }

    private static Object column(List<Gauge> gauges, ToDoubleFunction<Gauge> part) {
        return gauges.stream()
                .map(gauge -> Rounding.hundredths(part.applyAsDouble(gauge)))
                .toList();
    }
}
