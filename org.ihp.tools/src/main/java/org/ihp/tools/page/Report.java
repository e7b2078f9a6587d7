package org.ihp.tools.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ihp.health.console.page.Page;
import org.ihp.health.console.page.Views;
import org.ihp.health.console.page.chart.Chart;
import org.ihp.health.console.page.chart.HealthColumns;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.api.OutputCurve;
import org.ihp.msfa.api.PatternShape;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.health.learning.PlantModel;
import org.jspecify.annotations.Nullable;

/** The page as one file with a replay's results inside. */
public final class Report {
    /** A month of a heating plant's minutes fits whole; more is thinned until it fits. */
    public static final int MAX_BYTES = 3_000_000;

    static final int MOST_EVENTS = 500;

    /** A little more than the file can hold. Thinning as samples arrive keeps any log within a small heap. */
    private static final int MOST_ROWS = 50_000;

    /** A thinned row holds more than twice the numbers. */
    private static final int MOST_THINNED_ROWS = 20_000;

    /** Steps that divide a day, so that no row reaches into the next day's band. */
    private static final List<Duration> STEPS = IntStream.of(5, 15, 30, 60, 120, 240, 480, 1440)
            .mapToObj(Duration::ofMinutes)
            .toList();

    private static final int MOST_NUMBERS = 700_000;
    private static final int NUMBERS_BESIDE_CHANNELS = 6;
    private static final int ROWS_PER_GAUGE = 30;

    /** For a model so large that its patterns leave the charts no room. */
    private static final int LEAST_CHART_BYTES = 200_000;

    private final String plant;
    private final PlantLayout layout;
    private final Chart chart;
    private final int mostRows;
    private @Nullable Period span;
    private boolean judged;
    private final NavigableMap<LocalDate, HealthReport> days = new TreeMap<>();
    private OutputCurve curve = OutputCurve.NONE;
    private @Nullable Ending ending;

    private record Ending(PlantStatus.Condition condition, Instant since, String summary) {}

    public Report(String plant, PlantLayout layout) {
        this.plant = plant;
        this.layout = layout;
        chart = new Chart(layout, layout.interval().multipliedBy(ROWS_PER_GAUGE));
        mostRows = Math.min(
                MOST_ROWS,
                MOST_NUMBERS / (layout.channels().size() + layout.units().size() + NUMBERS_BESIDE_CHANNELS));
    }

    /** Takes samples oldest first. */
    public void add(Sample sample) {
        span = new Period(
                span == null ? sample.time() : span.from(), sample.time().plus(layout.interval()));
        judged |= sample.assessment() != null;
        chart.add(sample);
        if (chart.rows() > (chart.isThinned() ? mostRows * MOST_THINNED_ROWS / MOST_ROWS : mostRows)) {
            thin();
        }
    }

    /** Takes the plant's health as often as it is known; the last of each date is shown. */
    public void add(HealthReport health) {
        days.put(health.date(), health);
    }

    /** Takes the curve as it was learnt by the log's end. */
    public void curve(OutputCurve learnt) {
        curve = learnt;
    }

    /** Takes the monitor's own verdict at the log's end. Without it, the events decide. */
    public void endsAs(PlantStatus.Condition condition, Instant since, String summary) {
        ending = new Ending(condition, since, summary);
    }

    /** Takes events in any order, and the model that the replay began with. */
    public String html(List<HealthEvent> events, PlantModel model) {
        Provenance provenance = model.provenance();
        List<PatternShape> patterns = model.patterns();
        ModelVersion.Use made = new ModelVersion.Use(provenance.data().to(), "", "");
        return html(
                events,
                patterns,
                new ModelVersion(
                        provenance.version(), true, null, model.layout(), patterns.size(), provenance, List.of(made)));
    }

    /** Takes events in any order, and a description of the model. */
    public String html(List<HealthEvent> events, List<PatternShape> patterns, ModelVersion model) {
        Map<String, Object> data = new LinkedHashMap<>();
        List<HealthEvent> shown = shown(events);
        data.put("state", state(shown, model));
        data.put("details", Views.details(shown, List.of(model), patterns));
        data.put("health", HealthColumns.of(days.values(), layout.units(), curve));
        data.put("events_left_out", events.size() - shown.size());
        data.put("chart", Map.of());
        int room = Math.max(LEAST_CHART_BYTES, MAX_BYTES - Page.report(data).getBytes(UTF_8).length);
        while (chart.rows() > 2 && Page.json(chart.fields()).getBytes(UTF_8).length > room) {
            thin();
        }
        data.put("chart", chart.fields());
        return Page.report(data);
    }

    private void thin() {
        long step = chart.step().toMillis();
        chart.coarsen(STEPS.stream()
                .mapToLong(Duration::toMillis)
                .filter(longer -> longer > step && longer % step == 0)
                .map(longer -> longer / step)
                .findFirst()
                .orElse(2));
    }

    /** The last raised first. If there are too many, open ones and those about the plant's health are kept. */
    private static List<HealthEvent> shown(List<HealthEvent> events) {
        Comparator<HealthEvent> latest =
                Comparator.comparing(HealthEvent::raised).reversed();
        return events.stream()
                .sorted(Comparator.comparing((HealthEvent event) -> !event.isOpen())
                        .thenComparing(event -> !event.kind().isHealth())
                        .thenComparing(latest))
                .limit(MOST_EVENTS)
                .sorted(latest)
                .toList();
    }

    /** The plant as it stood at the log's end. */
    private Map<String, @Nullable Object> state(List<HealthEvent> events, ModelVersion model) {
        Period whole = span == null ? new Period(Instant.EPOCH, Instant.EPOCH) : span;
        List<HealthEvent> open = events.stream()
                .filter(HealthEvent::isOpen)
                .sorted(Comparator.comparing(Report::condition))
                .toList();
        PlantStatus.Condition condition = PlantStatus.Condition.HEALTHY;
        Instant since = events.stream()
                .map(HealthEvent::cleared)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(whole.from());
        String summary = events.isEmpty()
                ? "No event was raised in this log."
                : "Every event in this log had cleared by its end.";
        if (ending != null) {
            condition = ending.condition();
            since = ending.since();
            summary = ending.summary();
        } else if (!open.isEmpty()) {
            condition = condition(open.get(0));
            since = open.get(0).raised();
            summary = open.get(0).summary();
        } else if (!judged) {
            condition = PlantStatus.Condition.CANNOT_JUDGE;
            summary = "No reading could be judged: the log has no unbroken stretch as long as the model's window.";
        }
        Map<String, @Nullable Object> state = Fields.of(new PlantStatus(
                plant,
                plant,
                whole.to(),
                PlantStatus.Phase.MONITORING,
                condition,
                since,
                summary,
                1,
                layout,
                model.number(),
                null,
                null,
                open,
                List.of(),
                days.isEmpty() ? null : days.lastEntry().getValue(),
                model.provenance().provisional()));
        state.put("span", span == null ? null : Fields.of(span));
        state.put("jobs", List.of());
        return state;
    }

    private static PlantStatus.Condition condition(HealthEvent event) {
        return event.recovering()
                ? PlantStatus.Condition.RECOVERING
                : PlantStatus.Condition.valueOf(event.kind().name());
    }
}
