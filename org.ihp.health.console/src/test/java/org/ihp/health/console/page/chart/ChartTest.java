package org.ihp.health.console.page.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ihp.health.console.page.Page;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Gauge;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.SampleStatus;
import org.ihp.msfa.api.UnitState;
import org.junit.jupiter.api.Test;

class ChartTest {
    private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final PlantLayout LAYOUT = PlantLayout.ofHeating("in", "out", List.of("unit"), MINUTE);

    @Property(tries = 100, seed = "1")
    void thinningKeepsEachStepsExtremesInTheirOrder(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 60) int factor) {
        Random random = new Random(seed);
        Chart chart = new Chart(LAYOUT, MINUTE);
        chart.coarsen(factor);
        Map<Long, List<Sample>> steps = new TreeMap<>();
        for (int minute = 0; minute < 500; minute++) {
            Sample sample = sample(minute, random.nextInt(100), random.nextInt(9), 1, UnitState.ON);
            chart.add(sample);
            steps.computeIfAbsent(sample.time().getEpochSecond() / 60 / factor, step -> new ArrayList<>())
                    .add(sample);
        }

        JsonObject json = json(chart);
        assertThat(json.getAsJsonArray("elapsed")).hasSize(steps.size());
        int row = 0;
        for (List<Sample> step : steps.values()) {
            List<Double> values = step.stream()
                    .map(sample -> sample.reading().values().get(0))
                    .toList();
            int low = values.indexOf(Collections.min(values));
            int high = values.indexOf(Collections.max(values));
            assertThat(column(json, "values").get(row).getAsDouble()).isEqualTo(values.get(Math.min(low, high)));
            assertThat(column(json, "later_values").get(row).getAsDouble()).isEqualTo(values.get(Math.max(low, high)));
            double[] scores = step.stream()
                    .mapToDouble(sample -> sample.assessment().scoreSs())
                    .toArray();
            assertThat(column(json, "scores").get(row).getAsDouble())
                    .isEqualTo(Arrays.stream(scores).max().orElseThrow());
            assertThat(column(json, "above").get(row).getAsLong())
                    .isEqualTo(Arrays.stream(scores).filter(score -> score > 2).count());
            row++;
        }
    }

    @Property(tries = 50, seed = "2")
    void thinningAfterwardsGivesWhatThinningFromTheStartDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Chart early = new Chart(LAYOUT, MINUTE);
        Chart late = new Chart(LAYOUT, MINUTE);
        early.coarsen(6);
        for (int minute = 0; minute < 300; minute += 1 + random.nextInt(3)) {
            double value = random.nextInt(4) == 0 ? Double.NaN : random.nextInt(300);
            Sample sample = sample(
                    minute, value, random.nextDouble(5), 1 + random.nextInt(4), UnitState.values()[random.nextInt(3)]);
            early.add(sample);
            late.add(sample);
        }
        late.coarsen(2);
        late.coarsen(3);

        assertThat(json(late)).isEqualTo(json(early));
    }

    @Test
    void aRowHasItsCommonestPatternAndTheShareOfTheKnownTimeThatAUnitRan() {
        Chart chart = new Chart(LAYOUT, MINUTE);
        chart.coarsen(3);
        chart.add(sample(0, 50, 0, 3, UnitState.ON));
        chart.add(sample(1, 50, 0, 3, UnitState.UNKNOWN));
        chart.add(sample(2, 50, 0, 1, UnitState.OFF));

        assertThat(json(chart).get("pattern")).hasToString("[3]");
        assertThat(json(chart).get("units")).hasToString("[[0.5]]");
    }

    @Test
    void whatIsMissingIsNullAndAScoreJustAboveTheLimitStaysAbove() {
        Chart chart = new Chart(LAYOUT, MINUTE);
        chart.add(new Sample(
                new Reading(START, List.of(Double.NaN, Double.POSITIVE_INFINITY), List.of(UnitState.UNKNOWN)),
                null,
                0,
                List.of()));
        chart.add(sample(1, 45.678, 2.0001, 1, UnitState.ON));

        assertThat(json(chart).get("values")).hasToString("[[null,45.68],[null,55]]");
        assertThat(json(chart).get("units")).hasToString("[[null,1]]");
        assertThat(column(json(chart), "scores")).hasToString("[null,2.01]");
    }

    @Test
    void aGaugesDipSurvivesThinning() {
        Chart chart = new Chart(LAYOUT, Duration.ofHours(1));
        for (int hour = 0; hour < 240; hour++) {
            Reading reading = sample(60 * hour, 50, 0, 1, UnitState.ON).reading();
            Gauge lift = new Gauge(reading.time(), Gauge.Quantity.LIFT, null, hour == 77 ? 1.5 : 5, 5, 4, 6);
            chart.add(new Sample(reading, null, 1, List.of(lift)));
        }
        chart.coarsen(24);

        JsonArray values =
                json(chart).getAsJsonArray("gauges").get(0).getAsJsonObject().getAsJsonArray("value");
        assertThat(values)
                .map(JsonElement::getAsDouble)
                .hasSizeLessThanOrEqualTo(20)
                .contains(1.5);
    }

    @Test
    void aRowKeepsOnlyItsMostTrustedValues() {
        Chart chart = new Chart(LAYOUT, MINUTE);
        chart.coarsen(2);
        chart.add(unjudged(0, 85, 1));
        chart.add(sample(1, 50, 0, 1, UnitState.ON));
        chart.add(unjudged(2, 3276.7, 1));
        chart.add(unjudged(3, 85, 1));
        chart.add(unjudged(4, 3276.7, 1));

        assertThat(column(json(chart), "values")).hasToString("[50,85,3276.7]");
        assertThat(column(json(chart), "means")).hasToString("[50,85,3276.7]");
        assertThat(json(chart).getAsJsonArray("trust").get(0).getAsString()).isEqualTo("210");
    }

    @Test
    void beforeThereIsAModelASpikeIsDoubtedAndALastingStepIsBelieved() {
        Chart chart = new Chart(LAYOUT, MINUTE);
        double[] inlet = {40, 41, 42, 85, 42, 41, 70, 70, 70, 70};
        for (int minute = 0; minute < inlet.length; minute++) {
            chart.add(unjudged(minute, inlet[minute], 0));
        }

        assertThat(json(chart).getAsJsonArray("trust").get(0).getAsString()).isEqualTo("2221221122");
    }

    private static Sample unjudged(int minute, double inlet, int modelVersion) {
        return new Sample(sample(minute, inlet, 0, 1, UnitState.ON).reading(), null, modelVersion, List.of());
    }

    private static Sample sample(int minute, double inlet, double score, int pattern, UnitState unit) {
        Instant time = START.plus(MINUTE.multipliedBy(minute));
        return new Sample(
                new Reading(time, List.of(inlet, 55.0), List.of(unit)),
                new Assessment(time, pattern, score, 0, 0, 0, SampleStatus.NORMAL),
                1,
                List.of());
    }

    private static JsonObject json(Chart chart) {
        return JsonParser.parseString(Page.json(chart.fields())).getAsJsonObject();
    }

    private static JsonArray column(JsonObject chart, String name) {
        return chart.getAsJsonArray(name).get(0).getAsJsonArray();
    }
}
