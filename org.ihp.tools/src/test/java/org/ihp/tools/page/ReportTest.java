package org.ihp.tools.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.Gauge;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.SampleStatus;
import org.ihp.msfa.api.UnitState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final PlantLayout TANK =
            PlantLayout.ofHeating("in", "out", List.of("a", "b", "c", "d", "e"), MINUTE);
    private static final int MONTH = 31 * 24 * 60;
    private static final int PEAK_AT = 4321;

    @Test
    void aMonthFitsWithEverySample() {
        String html = html(TANK, MONTH, List.of());

        assertThat(html.getBytes(UTF_8).length).isLessThanOrEqualTo(3_000_000);
        assertThat(data(html).getAsJsonObject("chart").getAsJsonArray("elapsed"))
                .hasSize(MONTH);
    }

    @ParameterizedTest
    @CsvSource({"2, 200000", "128, 12000"})
    void aLongerOrWiderLogIsThinnedToFitAndKeepsItsPeaks(int channels, int samples) {
        PlantLayout layout = new PlantLayout(
                IntStream.range(0, channels).mapToObj(at -> "x" + at).toList(), List.of(), MINUTE, false);

        String html = html(layout, samples, List.of());

        JsonObject chart = data(html).getAsJsonObject("chart");
        assertThat(html.getBytes(UTF_8).length).isBetween(500_000, 3_000_000);
        assertThat(Math.max(highest(chart, "values"), highest(chart, "later_values")))
                .isEqualTo(99);
        assertThat(Duration.ofDays(1).toMillis() % chart.get("step").getAsLong())
                .isZero();
        assertThat(highest(chart, "scores")).isEqualTo(250);
    }

    @Test
    void theWorstOpenEventIsTheConditionAndTooManyEventsAreCounted() {
        List<HealthEvent> events = new ArrayList<>(List.of(
                event(1, EventKind.FAULT, true),
                event(2, EventKind.NEW_PATTERN, true),
                event(3, EventKind.DEGRADATION, false)));
        IntStream.range(10, 5010).forEach(minute -> events.add(event(minute, EventKind.SENSOR, false)));

        JsonObject data = data(html(TANK, 100, events));

        assertThat(data.getAsJsonObject("state").get("condition").getAsString()).isEqualTo("fault");
        assertThat(data.getAsJsonObject("details").getAsJsonArray("events"))
                .map(event -> event.getAsJsonObject().get("id").getAsString())
                .hasSize(Report.MOST_EVENTS)
                .startsWith("e5009")
                .endsWith("e3", "e2", "e1");
        assertThat(data.get("events_left_out").getAsInt()).isEqualTo(events.size() - Report.MOST_EVENTS);
    }

    @Test
    void aLogOfWhichNothingWasJudgedIsNotCalledHealthy() {
        assertThat(data(html(TANK, 0, List.of()))
                        .getAsJsonObject("state")
                        .get("condition")
                        .getAsString())
                .isEqualTo("cannot-judge");
        assertThat(data(html(TANK, 9, List.of()))
                        .getAsJsonObject("state")
                        .get("condition")
                        .getAsString())
                .isEqualTo("healthy");
    }

    private static String html(PlantLayout layout, int count, List<HealthEvent> events) {
        Random random = new Random(1);
        List<Sample> samples = IntStream.range(0, count)
                .mapToObj(minute -> sample(layout, minute, random))
                .toList();
        Provenance provenance = new Provenance(
                1, null, Provenance.Origin.TRAINED, new Period(START, START), 0, "", "", List.of(), List.of());
        ModelVersion model =
                new ModelVersion(1, true, null, layout, 0, provenance, List.of(new ModelVersion.Use(START, "", "")));
        Report report = new Report("plant", layout);
        samples.forEach(report::add);
        return report.html(events, List.of(), model);
    }

    private static Sample sample(PlantLayout layout, int minute, Random random) {
        Instant time = START.plus(MINUTE.multipliedBy(minute));
        List<Double> values = layout.channels().stream()
                .map(name -> minute == PEAK_AT ? 99 : random.nextDouble(40, 60))
                .toList();
        List<UnitState> units = layout.units().stream()
                .map(name -> random.nextBoolean() ? UnitState.ON : UnitState.OFF)
                .toList();
        List<Gauge> gauges = minute % 60 != 0
                ? List.of()
                : layout.units().stream()
                        .map(unit -> new Gauge(time, Gauge.Quantity.LIFT, unit, random.nextDouble(9), 5, 4.11, 5.99))
                        .toList();
        Assessment assessment = new Assessment(
                time,
                1 + random.nextInt(6),
                minute == PEAK_AT ? 250 : random.nextDouble(3),
                random.nextDouble(3),
                random.nextDouble(3),
                random.nextDouble(3),
                SampleStatus.NORMAL);
        return new Sample(new Reading(time, values, units), assessment, 1, gauges);
    }

    private static HealthEvent event(int minute, EventKind kind, boolean open) {
        Instant time = START.plus(MINUTE.multipliedBy(minute));
        return new HealthEvent(
                "e" + minute,
                1,
                kind,
                time,
                time,
                open ? null : time,
                null,
                null,
                "",
                false,
                null,
                HealthEvent.Verdict.NONE,
                List.of());
    }

    private static JsonObject data(String html) {
        int start = html.indexOf('>', html.indexOf("<script id=\"report\"")) + 1;
        return JsonParser.parseString(html.substring(start, html.indexOf("</script>", start)))
                .getAsJsonObject();
    }

    private static double highest(JsonObject chart, String columns) {
        double highest = 0;
        for (JsonElement value : chart.getAsJsonArray(columns).get(0).getAsJsonArray()) {
            highest = Math.max(highest, value.getAsDouble());
        }
        return highest;
    }
}
