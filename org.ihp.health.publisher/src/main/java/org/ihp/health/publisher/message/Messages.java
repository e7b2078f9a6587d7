package org.ihp.health.publisher.message;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.Gauge;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.HistoryPage;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.UnitState;
import org.jspecify.annotations.Nullable;

/**
 * The messages and their metrics. Kapua makes a database field of every metric name and type, so the names are fixed,
 * each keeps one type, and what has no value is left out.
 */
public final class Messages {
    private Messages() {}

    public static Message reading(String plant, PlantLayout layout, Sample sample) {
        MetricSet metrics = new MetricSet();
        List<Double> values = sample.reading().values();
        if (layout.heating()) {
            metrics.put("inlet", values.get(PlantLayout.INLET)).put("outlet", values.get(PlantLayout.OUTLET));
        } else {
            metrics.put(
                    "values",
                    values.stream()
                            .map(value -> Double.isFinite(value) ? value.toString() : "")
                            .collect(Collectors.joining(",")));
        }
        List<UnitState> units = sample.reading().units();
        if (!units.isEmpty()) {
            metrics.put("units", units.stream().map(Messages::symbol).collect(Collectors.joining()));
            if (!units.contains(UnitState.UNKNOWN)) {
                metrics.put("units_on", Collections.frequency(units, UnitState.ON));
            }
        }
        OptionalValues optional = sample.reading().optional();
        for (Role role : Role.OPTIONAL) {
            metrics.put(role.key(), role == Role.MODE ? optional.mode() : Double.valueOf(optional.number(role)));
        }
        Assessment assessment = sample.assessment();
        if (assessment != null) {
            metrics.put("model_version", sample.modelVersion()).putAll(Fields.of(assessment), "timestamp");
        }
        for (Gauge gauge : sample.gauges()) {
            if (gauge.unit() == null) {
                String name = gauge.quantity().name().toLowerCase(Locale.ROOT);
                metrics.put(name, gauge.value()).put(name + "_normal", gauge.normal());
            }
        }
        return new Message(plant, "reading", sample.time(), metrics.values, "");
    }

    /** Readings that did not go out one by one, in the form of a history page. There must be at least one. */
    public static Message batch(String plant, PlantLayout layout, List<Sample> samples) {
        Instant first = samples.get(0).time();
        MetricSet metrics = new MetricSet()
                .put("samples", samples.size())
                .put("first", first.toString())
                .put("last", samples.get(samples.size() - 1).time().toString());
        return new Message(
                plant,
                "batch",
                first,
                metrics.values,
                MessageJson.of(Fields.of(new HistoryPage(layout, samples, null))));
    }

    /** @param publisherProblems what is wrong with publishing itself */
    public static Message status(PlantStatus status, List<String> publisherProblems) {
        Map<String, @Nullable Object> fields = Fields.of(status);
        // The monitor repeats the publisher's troubles, but as they were at its last poll.
        Stream<String> monitorProblems = status.problems().stream()
                .filter(problem ->
                        problem.topic() != PlantStatus.Topic.CLOUD && problem.topic() != PlantStatus.Topic.WEBHOOK)
                .map(PlantStatus.Problem::message);
        String problems =
                Stream.concat(monitorProblems, publisherProblems.stream()).collect(Collectors.joining("\n"));
        MetricSet metrics = new MetricSet()
                .putAll(fields, "plant", "time", "layout", "latest", "open_events", "problems")
                .put("open_events", status.openEvents().size())
                .put("channel_names", String.join(",", status.layout().channels()))
                .put("unit_names", String.join(",", status.layout().units()))
                .put("problems", problems);
        HealthReport health = status.health();
        if (health != null) {
            HealthMetrics.addTo(metrics, health);
        }
        return new Message(status.plant(), "status", status.time(), metrics.values, "");
    }

    /** One revision of an event, at the time of the change that made it. */
    public static Message event(String plant, HealthEvent event) {
        HealthEvent.Step step = event.latestStep();
        MetricSet metrics = new MetricSet()
                .putAll(Fields.of(event), "steps")
                .put("open", event.isOpen())
                .put("action", Fields.key(step.action()))
                .put("by", step.by())
                .put("note", step.note());
        return new Message(plant, "event", step.time(), metrics.values, "");
    }

    private static String symbol(UnitState state) {
        return switch (state) {
            case ON -> "1";
            case OFF -> "0";
            case UNKNOWN -> "?";
        };
    }
}
