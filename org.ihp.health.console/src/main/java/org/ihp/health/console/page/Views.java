package org.ihp.health.console.page;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ihp.health.console.page.chart.Chart;
import org.ihp.health.console.page.chart.HealthColumns;
import org.ihp.health.console.page.chart.Rounding;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.api.PatternShape;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;
import org.jspecify.annotations.Nullable;

/** What the page shows, under the names that {@link Fields} gives. */
public final class Views {
    private static final Duration YEAR = Duration.ofDays(365);

    private Views() {}

    /** The viewer, and a line for each plant, worst first. */
    static Map<String, Object> overview(List<PlantMonitor> plants, Viewer viewer) {
        return Map.of(
                "user", viewer.name(),
                "may_change", viewer.mayChange(),
                "token", viewer.token(),
                "idle_seconds", viewer.idleLimit().toSeconds(),
                "demo", viewer.demo(),
                "plants",
                        plants.stream()
                                .map(Views::statusOf)
                                .sorted(Comparator.comparing(PlantStatus::condition)
                                        .thenComparing(PlantStatus::name)
                                        .thenComparing(PlantStatus::plant))
                                .map(Views::brief)
                                .toList());
    }

    /** What changes from minute to minute. The stamp changes whenever the {@link #details} do. */
    static Map<String, @Nullable Object> state(PlantMonitor plant) {
        Map<String, @Nullable Object> state = Fields.of(statusOf(plant));
        Period span = plant.historySpan();
        state.put("span", span == null ? null : Fields.of(span));
        state.put("jobs", plant.jobs().stream().map(Fields::of).toList());
        state.put(
                "stamp",
                Page.json(eventsAndModels(plant.events(), plant.models())).hashCode());
        return state;
    }

    /** A period of a plant's history in about {@code points} rows or fewer. */
    static Map<String, Object> chart(PlantMonitor plant, Period period, int points) {
        PagedHistory history = new PagedHistory(plant, period);
        Duration interval = history.layout().interval();
        Chart chart = new Chart(history.layout(), interval);
        chart.coarsen(Math.max(1, (period.length().dividedBy(interval) + points - 1) / points));
        history.forEach(chart::add);
        return chart.fields();
    }

    /** The last year's days. */
    static Map<String, Object> health(PlantMonitor plant) {
        PlantStatus status = plant.status();
        Period year = new Period(status.time().minus(YEAR), status.time().plus(Duration.ofDays(1)));
        return HealthColumns.of(plant.health(year), status.layout().units(), plant.outputCurve());
    }

    static Map<String, Object> details(PlantMonitor plant) {
        return details(plant.events(), plant.models(), plant.patterns());
    }

    public static Map<String, Object> details(
            List<HealthEvent> events, List<ModelVersion> models, List<PatternShape> patterns) {
        Map<String, Object> details = eventsAndModels(events, models);
        details.put("patterns", patterns.stream().map(Views::rounded).toList());
        return details;
    }

    private static Map<String, Object> eventsAndModels(List<HealthEvent> events, List<ModelVersion> models) {
        Map<String, Object> both = new LinkedHashMap<>();
        both.put("events", events.stream().map(Fields::of).toList());
        both.put("models", models.stream().map(Fields::of).toList());
        return both;
    }

    /**
     * A status repeats its model's warnings as a problem. The page has them from the model, and lists them as doubts
     * about the starting point: a provisional model is nothing to put right.
     */
    private static PlantStatus statusOf(PlantMonitor plant) {
        PlantStatus status = plant.status();
        List<PlantStatus.Problem> problems = status.problems().stream()
                .filter(problem ->
                        problem.topic() != PlantStatus.Topic.TRAINING || !isModelsWarning(plant, problem.message()))
                .toList();
        return new PlantStatus(
                status.plant(),
                status.name(),
                status.time(),
                status.phase(),
                status.condition(),
                status.since(),
                status.summary(),
                status.progress(),
                status.layout(),
                status.modelVersion(),
                status.latest(),
                status.lastData(),
                status.openEvents(),
                problems,
                status.health(),
                status.provisional());
    }

    private static boolean isModelsWarning(PlantMonitor plant, String message) {
        return plant.models().stream()
                .anyMatch(model -> model.active()
                        && String.join(" ", model.provenance().warnings()).equals(message));
    }

    private static Map<String, @Nullable Object> brief(PlantStatus status) {
        Map<String, @Nullable Object> fields = Fields.of(status);
        fields.keySet().removeAll(Set.of("latest"));
        return fields;
    }

    private static Map<String, @Nullable Object> rounded(PatternShape pattern) {
        Map<String, @Nullable Object> fields = Fields.of(pattern);
        fields.put(
                "trajectory",
                pattern.trajectory().stream()
                        .map(channel ->
                                channel.stream().map(Rounding::significant).toList())
                        .toList());
        return fields;
    }
}
