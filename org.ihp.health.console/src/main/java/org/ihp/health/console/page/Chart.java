package org.ihp.health.console.page;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.Gauge;
import org.ihp.msfa.api.Index;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Samples as the columns that the page draws. With a step longer than the interval, a row stands for all the samples of
 * one step and keeps each channel's lowest and highest value and each score's peak.
 */
public final class Chart {
    private record GaugeKey(
            Gauge.Quantity quantity, @Nullable String unit) {}

    private final PlantLayout layout;
    private final List<Bucket> rows = new ArrayList<>();
    private final Map<GaugeKey, GaugeLine> gauges = new LinkedHashMap<>();
    private long step;
    private long gaugeStep;

    /** Starts with a row for each sample, and at most two readings of a gauge in each {@code gaugeStep}. */
    public Chart(PlantLayout layout, Duration gaugeStep) {
        this.layout = layout;
        this.gaugeStep = gaugeStep.toMillis();
        step = layout.interval().toMillis();
    }

    /** A period of a plant's history in about {@code points} rows or fewer. */
    static Map<String, Object> of(PlantMonitor plant, Period period, int points) {
        PagedHistory history = new PagedHistory(plant, period);
        Duration interval = history.layout().interval();
        Chart chart = new Chart(history.layout(), interval);
        chart.coarsen(Math.max(1, (period.length().dividedBy(interval) + points - 1) / points));
        history.forEach(chart::add);
        return chart.fields();
    }

    /** Takes samples oldest first. */
    public void add(Sample sample) {
        append(new Bucket(sample));
        for (Gauge gauge : sample.gauges()) {
            gauges.computeIfAbsent(
                            new GaugeKey(gauge.quantity(), gauge.unit()),
                            key -> new GaugeLine(key.quantity(), key.unit(), gaugeStep))
                    .add(gauge);
        }
    }

    public int rows() {
        return rows.size();
    }

    /** Makes the step that many times as long, for the samples so far and for those to come. */
    public void coarsen(long factor) {
        step *= factor;
        gaugeStep *= factor;
        List<Bucket> finer = List.copyOf(rows);
        rows.clear();
        finer.forEach(this::append);
        gauges.values().forEach(gauge -> gauge.coarsen(factor));
    }

    private boolean isThinned() {
        return step > layout.interval().toMillis();
    }

    private void append(Bucket next) {
        Bucket last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
        if (last != null && isThinned() && Math.floorDiv(last.millis, step) == Math.floorDiv(next.millis, step)) {
            last.absorb(next);
        } else {
            rows.add(next);
        }
    }

    /** Times are in milliseconds; each of {@code elapsed} counts from the row before, and the first from 1970. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        int channels = layout.channels().size();
        int indices = Index.values().length;
        fields.put("layout", Fields.of(layout));
        fields.put("step", step);
        fields.put(
                "elapsed",
                IntStream.range(0, rows.size())
                        .mapToLong(row -> rows.get(row).millis - (row == 0 ? 0 : rows.get(row - 1).millis))
                        .toArray());
        fields.put("values", columns(channels, (row, channel) -> value(row.earlier[channel])));
        fields.put("units", columns(layout.units().size(), (row, unit) -> Rounding.hundredths(row.running(unit))));
        fields.put(
                "scores", columns(indices, (row, index) -> row.scored == 0 ? null : Rounding.score(row.peaks[index])));
        fields.put("pattern", rows.stream().mapToInt(Bucket::pattern).toArray());
        fields.put("versions", versions());
        fields.put("gauges", gauges.values().stream().map(GaugeLine::fields).toList());
        if (isThinned()) {
            fields.put("later_values", columns(channels, (row, channel) -> value(row.later[channel])));
            fields.put("scored", rows.stream().mapToInt(row -> row.scored).toArray());
            fields.put("above", columns(indices, (row, index) -> row.above[index]));
        }
        return fields;
    }

    /** The rows at which the model changes, each with its new version. */
    private List<int[]> versions() {
        List<int[]> changes = new ArrayList<>();
        int version = 0;
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row).scored > 0 && rows.get(row).modelVersion != version) {
                version = rows.get(row).modelVersion;
                changes.add(new int[] {row, version});
            }
        }
        return changes;
    }

    private @Nullable Number value(double value) {
        return layout.heating() ? Rounding.hundredths(value) : Rounding.significant(value);
    }

    private interface Cell {
        @Nullable
        Number of(Bucket row, int column);
    }

    private Object columns(int count, Cell cell) {
        return IntStream.range(0, count)
                .mapToObj(
                        column -> rows.stream().map(row -> cell.of(row, column)).toList())
                .toList();
    }
}
