package org.ihp.health.console.page.chart;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.Gauge;
import org.ihp.msfa.api.Index;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Samples as the columns that the page draws. With a step longer than the interval, a row stands for all the samples of
 * one step and keeps each channel's lowest, highest and mean value and each score's peak.
 */
public final class Chart {
    /** A channel with more is no mode, and its later values are left out. */
    private static final int MOST_MODES = 12;

    private record GaugeKey(
            Gauge.Quantity quantity, @Nullable String unit) {}

    private final PlantLayout layout;
    private final int channels;
    private final long interval;
    private final List<Role> optional;
    private final TrustRater rater;
    private final List<Bucket> rows = new ArrayList<>();
    private final List<String> modes = new ArrayList<>();
    private final Map<GaugeKey, GaugeLine> gauges = new LinkedHashMap<>();
    private long step;
    private long gaugeStep;

    /** Starts with a row for each sample, and at most two readings of a gauge in each {@code gaugeStep}. */
    public Chart(PlantLayout layout, Duration gaugeStep) {
        this.layout = layout;
        this.gaugeStep = gaugeStep.toMillis();
        channels = layout.channels().size();
        interval = layout.interval().toMillis();
        step = interval;
        optional = layout.optional().keySet().stream()
                .filter(role -> role != Role.MODE)
                .toList();
        rater = new TrustRater(layout, optional);
    }

    /** Takes samples oldest first. */
    public void add(Sample sample) {
        Reading reading = sample.reading();
        long millis = reading.time().toEpochMilli();
        Bucket row = rowThatHolds(millis);
        if (row == null) {
            row = new Bucket(
                    millis,
                    modeNumber(reading.optional().mode()),
                    channels + optional.size(),
                    layout.units().size());
            rows.add(row);
        }
        row.add(sample);
        for (int column = 0; column < row.columns.length; column++) {
            double value = column < channels
                    ? reading.values().get(column)
                    : reading.optional().number(optional.get(column - channels));
            if (Double.isFinite(value)) {
                row.columns[column].add(value, rater.rate(sample, column, value));
            }
        }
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

    /** The time that a row stands for. */
    public Duration step() {
        return Duration.ofMillis(step);
    }

    public boolean isThinned() {
        return step > interval;
    }

    /** Makes the step that many times as long, for the samples so far and for those to come. */
    public void coarsen(long factor) {
        step *= factor;
        gaugeStep *= factor;
        List<Bucket> finer = List.copyOf(rows);
        rows.clear();
        for (Bucket next : finer) {
            Bucket row = rowThatHolds(next.millis);
            if (row == null) {
                rows.add(next);
            } else {
                row.absorb(next);
            }
        }
        gauges.values().forEach(gauge -> gauge.coarsen(factor));
    }

    private @Nullable Bucket rowThatHolds(long millis) {
        Bucket last = rows.isEmpty() || !isThinned() ? null : rows.get(rows.size() - 1);
        return last != null && Math.floorDiv(last.millis, step) == Math.floorDiv(millis, step) ? last : null;
    }

    private int modeNumber(@Nullable String mode) {
        if (mode != null && !modes.contains(mode) && modes.size() < MOST_MODES) {
            modes.add(mode);
        }
        return modes.indexOf(mode) + 1;
    }

    /** Times are in milliseconds; each of {@code elapsed} counts from the row before, and the first from 1970. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        int indices = Index.values().length;
        fields.put("layout", Fields.of(layout));
        fields.put("step", step);
        fields.put(
                "elapsed",
                IntStream.range(0, rows.size())
                        .mapToLong(row -> rows.get(row).millis - (row == 0 ? 0 : rows.get(row - 1).millis))
                        .toArray());
        fields.put("values", columns(channels, (row, channel) -> value(row.columns[channel].earlier)));
        fields.put(
                "trust",
                IntStream.range(0, channels).mapToObj(this::trustDigits).toList());
        fields.put("optional", optionalMeans());
        fields.put("units", columns(layout.units().size(), (row, unit) -> Rounding.hundredths(row.running(unit))));
        fields.put("modes", modes);
        fields.put(
                "mode",
                modes.isEmpty()
                        ? new int[0]
                        : rows.stream().mapToInt(row -> row.mode).toArray());
        fields.put(
                "scores", columns(indices, (row, index) -> row.scored == 0 ? null : Rounding.score(row.peaks[index])));
        fields.put("pattern", rows.stream().mapToInt(Bucket::pattern).toArray());
        fields.put("versions", versions());
        fields.put("gauges", gauges.values().stream().map(GaugeLine::fields).toList());
        if (isThinned()) {
            fields.put("later_values", columns(channels, (row, channel) -> value(row.columns[channel].later)));
            fields.put("means", columns(channels, (row, channel) -> value(row.columns[channel].mean())));
            fields.put("scored", rows.stream().mapToInt(row -> row.scored).toArray());
            fields.put("above", columns(indices, (row, index) -> row.above[index]));
        }
        return fields;
    }

    /** A digit for each row, which takes half the room of a list. */
    @SuppressWarnings("EnumOrdinal")
    private String trustDigits(int channel) {
        StringBuilder digits = new StringBuilder(rows.size());
        rows.forEach(row -> digits.append(row.columns[channel].trust.ordinal()));
        return digits.toString();
    }

    private Map<String, Object> optionalMeans() {
        Map<String, Object> means = new LinkedHashMap<>();
        for (Role role : optional) {
            int column = channels + optional.indexOf(role);
            means.put(
                    role.key(),
                    rows.stream()
                            .map(row -> row.columns[column])
                            .map(extent -> extent.trust == Trust.IMPOSSIBLE ? null : Rounding.hundredths(extent.mean()))
                            .toList());
        }
        return means;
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
