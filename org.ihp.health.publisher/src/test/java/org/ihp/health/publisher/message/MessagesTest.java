package org.ihp.health.publisher.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ihp.health.publisher.FakePlant;
import org.ihp.health.publisher.FakeTime;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.Gauge;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.UnitState;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private final FakePlant plant = new FakePlant("p", new FakeTime());

    @Test
    void aReadingHasItsReleasedMetrics() {
        Map<String, Object> metrics = Messages.reading("p", FakePlant.LAYOUT, plant.sample())
                .toKura()
                .getPayload()
                .metrics();
        assertThat(metrics)
                .containsOnlyKeys(
                        "plant",
                        "type",
                        "inlet",
                        "outlet",
                        "units",
                        "units_on",
                        "model_version",
                        "pattern",
                        "status",
                        "bip_ss",
                        "bip_sr",
                        "bip_ds",
                        "bip_dr",
                        "score_ss",
                        "score_sr",
                        "score_ds",
                        "score_dr")
                .containsAllEntriesOf(Map.of(
                        "inlet",
                        45.0,
                        "outlet",
                        50.5,
                        "units",
                        "10",
                        "units_on",
                        1,
                        "pattern",
                        3,
                        "status",
                        "switching",
                        "bip_ds",
                        0.99,
                        "score_dr",
                        300.0));
    }

    @Test
    void whatHasNoValueIsLeftOut() {
        Reading reading =
                new Reading(FakeTime.START, List.of(Double.NaN, 50.0), List.of(UnitState.UNKNOWN, UnitState.ON));
        Sample sample = new Sample(
                reading,
                null,
                0,
                List.of(
                        new Gauge(FakeTime.START, Gauge.Quantity.HEATING_RATE, null, 2, Double.NaN, 1, 3),
                        new Gauge(FakeTime.START, Gauge.Quantity.LIFT, "u1", 4, 5, 4, 6)));
        assertThat(Messages.reading("p", FakePlant.LAYOUT, sample).metrics())
                .isEqualTo(Map.of("outlet", 50.0, "units", "?1", "heating_rate", 2.0));
        PlantLayout other = new PlantLayout(List.of("a.b", "c"), List.of("u1", "u2"), Duration.ofMinutes(1), false);
        assertThat(Messages.reading("p", other, sample).metrics())
                .containsEntry("values", ",50.0")
                .doesNotContainKeys("a.b", "c", "outlet");
    }

    @Test
    void statusesAndEventsHaveTheirReleasedMetrics() {
        assertThat(Messages.status(plant.status(), List.of("Disk full.")).metrics())
                .containsOnlyKeys(
                        "name",
                        "phase",
                        "condition",
                        "since",
                        "summary",
                        "progress",
                        "model_version",
                        "open_events",
                        "channel_names",
                        "unit_names",
                        "provisional",
                        "problems")
                .containsAllEntriesOf(
                        Map.of("condition", "healthy", "progress", 1.0, "open_events", 0, "problems", "Disk full."));
        assertThat(Messages.event("p", plant.change("e1", HealthEvent.Action.CLEARED))
                        .metrics())
                .containsOnlyKeys(
                        "id",
                        "revision",
                        "kind",
                        "action",
                        "open",
                        "began",
                        "raised",
                        "cleared",
                        "unit",
                        "summary",
                        "acknowledged",
                        "recovering",
                        "verdict")
                .containsAllEntriesOf(
                        Map.of("kind", "fault", "action", "cleared", "open", false, "cleared", "2026-03-01T00:00:00Z"));
    }

    @Test
    void aStatusTellsWhatIsLeftUnderNamesThatNoSiteChanges() {
        plant.health = FakePlant.report(LocalDate.of(2026, 3, 1));

        Map<String, Object> metrics = Messages.status(plant.status(), List.of()).metrics();

        assertThat(metrics)
                .containsAllEntriesOf(Map.of(
                        "capacity",
                        0.86,
                        "capacity_low",
                        0.8,
                        "capacity_high",
                        0.9,
                        "fails_by",
                        "2026-03-17",
                        "reserve",
                        1.2,
                        "could_lose_one",
                        false,
                        "extra_kwh_per_day",
                        12.0,
                        "usual_starts",
                        6.0))
                .containsAllEntriesOf(
                        Map.of("weakest_unit", "u2", "weakest_capacity", 0.72, "health_date", "2026-03-01"));
        assertThat(metrics.get("unit_health")).asString().contains("{\"unit\":\"u2\",\"capacity\":0.72,\"low\":0.66");
        assertThat(metrics.keySet()).noneMatch(name -> name.contains("u2"));
        assertListedWithTheirTypes(metrics);
    }

    @Test
    void aReadingHasTheOptionalChannelsThatGaveAValue() {
        Reading reading = new Reading(
                FakeTime.START, List.of(45.0, 50.0), List.of(), new OptionalValues(-3.5, Double.NaN, 40, "defrost"));

        Map<String, Object> metrics = Messages.reading("p", FakePlant.LAYOUT, new Sample(reading, null, 0, List.of()))
                .metrics();

        assertThat(metrics)
                .isEqualTo(Map.of("inlet", 45.0, "outlet", 50.0, "outdoor", -3.5, "flow", 40.0, "mode", "defrost"));
        assertListedWithTheirTypes(metrics);
        assertListedWithTheirTypes(
                Messages.reading("p", FakePlant.LAYOUT, plant.sample()).metrics());
    }

    @Test
    void anEventHasItsCauseAndSaysWhenThePlantIsMending() {
        Instant now = FakeTime.START;
        HealthEvent event = new HealthEvent(
                "e1",
                2,
                EventKind.FAULT,
                now,
                now,
                now,
                "u2",
                "inlet",
                "Mending.",
                true,
                now,
                HealthEvent.Verdict.NONE,
                List.of(new HealthEvent.Step(now, HealthEvent.Action.UPDATED, "ann", "why")),
                HealthEvent.Cause.WEATHER_OR_WEAR,
                true);

        Map<String, Object> metrics = Messages.event("p", event).metrics();

        assertThat(metrics).containsEntry("cause", "weather-or-wear").containsEntry("recovering", true);
        assertListedWithTheirTypes(metrics);
    }

    @Test
    void everyTypeOfNumberThatKuraSendsIsKept() {
        MetricSet metrics = new MetricSet()
                .put("long", 1L)
                .put("float", 1.5f)
                .put("short", (short) 1)
                .put("nan", Float.NaN);

        assertThat(metrics.values).isEqualTo(Map.of("long", 1L, "float", 1.5f));
    }

    private static void assertListedWithTheirTypes(Map<String, Object> metrics) {
        assertThat(metrics)
                .allSatisfy((name, value) ->
                        assertThat(MetricCatalog.blanks().get(name)).as(name).hasSameClassAs(value));
    }

    @Property(seed = "7")
    void anyPlantNameIsOneHarmlessTopicLevel(@ForAll String name) {
        String whole = new String(name.getBytes(UTF_8), UTF_8);
        String level = (String) Messages.reading(whole, FakePlant.LAYOUT, plant.sample())
                .toKura()
                .getProperties()
                .get("plant");
        assertThat(level).matches("[\\w%-]*");
        assertThat(TopicLevel.decode(level)).isEqualTo(whole);
    }
}
