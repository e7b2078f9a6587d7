package org.ihp.tools.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.health.Judges;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.tools.log.LogOptions;
import org.ihp.tools.log.OpenLog;
import org.ihp.tools.simulator.Scenario;
import org.ihp.tools.simulator.site.Sites;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the targets of the detection tables on a few plants. {@code ihp trials} measures them on many others. */
class DetectionTargetsTest {
    private static final long SEED = 101;

    /** Sites that meet the seasons, read every 5 minutes so that a year is quick. */
    private static final List<SiteTrials> SITES = Stream.of(
                    Sites.NORTHERN_HOSPITAL, Sites.HOTEL, Sites.SCHOOL, Sites.FLATS)
            .map(site -> new SiteTrials(site.measuredBy(site.instruments().reading(5, false, 0.1)), SEED))
            .toList();

    /** A timer hides a stop, and a shared pump or an inverter hides a unit, so these two stand for the sudden troubles. */
    private static final List<SiteTrials> ALWAYS_ON = SITES.subList(0, 2);

    @ParameterizedTest
    @EnumSource
    void aHealthyYearIsQuiet(Fitting fitting) {
        assertThat(SITES).allSatisfy(site -> {
            Trial year = site.healthyYear(fitting);
            assertThat(SiteTables.isQuietYear(year, fitting))
                    .as("%s: %s", site.site().name(), summaries(year))
                    .isTrue();
        });
    }

    @ParameterizedTest
    @CsvSource({
        "DEAD_UNIT, FULL",
        "DEAD_UNIT, THERMOMETERS",
        "WEAK_UNIT, FULL",
        "ALL_WEAK, FULL",
        "SLOW_WEAR, FULL",
        "PLANT_STOPS, FULL",
        "IMMERSION, FULL",
        "NO_CIRCULATION, FULL",
        "FROZEN_PLC, FULL"
    })
    void troubleInWinterIsFoundInTime(Trouble trouble, Fitting fitting) {
        assertThat(trouble.isSudden() ? ALWAYS_ON : SITES).allSatisfy(site -> {
            Trial trial = site.with(trouble, fitting).orElseThrow();
            assertThat(SiteTables.isFound(site, trial, trouble, fitting))
                    .as("%s, due at %s: %s", site.site().name(), trial.due(), summaries(trial))
                    .isTrue();
        });
    }

    @Test
    void aUnitWhosePumpDoesNotStartIsNamedOnceItHasLedAndShowsNoCapacity() {
        SiteTrials site =
                new SiteTrials(Sites.POOL.measuredBy(Sites.POOL.instruments().reading(5, false, 0.1)), SEED);
        Trial trial = site.with(Trouble.NO_START, Fitting.FULL).orElseThrow();

        assertThat(trial.alarms()).as(summaries(trial)).hasSize(1);
        assertThat(trial.namedHours(site.ailingName())).isLessThanOrEqualTo(7 * 24);
        HealthReport last = trial.days().get(trial.days().size() - 1);
        assertThat(last.units().get(site.ailingUnit()).capacity().share()).isLessThan(0.1);
    }

    @Test
    void spaceHeatingThatStopsInJanuaryIsAFaultWithinADay() {
        SiteTrials flats = SITES.get(3);
        Trial trial = flats.with(Trouble.PLANT_STOPS, Fitting.FULL).orElseThrow();

        assertThat(trial.alarmHours()).as(summaries(trial)).isLessThanOrEqualTo(24);
    }

    @Test
    void capacityAndTheDateAreCloseToTheTruth() {
        CapacityScore all =
                CapacityScore.pooled(SITES.stream().map(CapacityScore::of).toList());

        assertThat(all.ailing()).hasSize(28 * SITES.size());
        assertThat(CapacityScore.medianPoints(all.ailing(), CapacityScore.Guess::error))
                .isLessThanOrEqualTo(8);
        assertThat(CapacityScore.medianPoints(all.sound(), CapacityScore.Guess::error))
                .isLessThanOrEqualTo(5);
        assertThat(CapacityScore.shareHeld(all.all())).isGreaterThanOrEqualTo(0.8);
        assertThat(CapacityScore.medianPoints(all.all(), CapacityScore.Guess::width))
                .isLessThanOrEqualTo(30);
        assertThat(all.dateError()).isLessThanOrEqualTo(7);
        assertThat((double) all.soundDates() / all.soundDays()).isLessThanOrEqualTo(0.02);
    }

    @Test
    void aModelOfThreeDaysIsQuietAndFindsADeadUnit() {
        assertThat(SITES).allSatisfy(site -> {
            Trial healthy = site.earlyHealthy();
            assertThat(healthy.wasLearnt()).as(site.site().name()).isTrue();
            assertThat(healthy.alarms()).as(site.site().name()).isEmpty();
        });
        // The hotel's unit is first called for one short stage, which proves too little.
        assertThat(SITES)
                .filteredOn(site -> site.earlyDeadUnit().orElseThrow().alarmHours() > 24)
                .extracting(site -> site.site().name())
                .isSubsetOf("hotel");
    }

    @Nested
    class TropicalPlant {
        private static final HospitalTrials PLANT = new HospitalTrials(SEED);

        @Test
        void sixtyHealthyDaysAndMoreDemandAreQuiet() {
            Trial trial = PLANT.run(Scenario.HEALTHY, 60);
            assertThat(trial.worstRate()).isBetween(0.0005, 0.01);
            assertThat(trial.events()).isEmpty();
            assertThat(PLANT.run(Scenario.MORE_DEMAND, 30).alarms()).isEmpty();
        }

        @ParameterizedTest
        @CsvSource({"DEAD_UNIT, 1", "SHORT_CYCLING, 1", "FOULING, 14", "LOW_FLOW, 21", "SENSOR_DRIFT, 14"})
        void aFaultIsOneAlarmInTime(Scenario scenario, int days) {
            Trial trial = PLANT.run(scenario, days + 7);
            assertThat(trial.alarmHours()).as(summaries(trial)).isBetween(0.0, 24.0 * days);
            assertThat(trial.alarms()).as(summaries(trial)).hasSize(1);
        }

        @ParameterizedTest
        @EnumSource(names = {"STUCK_SENSOR", "SPIKES", "OPEN_PROBE", "DROPOUT"})
        void aSensorsTroubleIsNoHealthEvent(Scenario scenario) {
            assertThat(PLANT.run(scenario, 4).events()).isEmpty();
        }

        @Test
        void aDeadUnitIsNamedAndCannotBeConfirmed() {
            assertThat(PLANT.namesDeadUnit()).isTrue();
            assertThat(PLANT.refusesDeadUnit()).isTrue();
        }

        @Test
        void newSetPointsAreOneNewPatternThenQuietAndADeadUnitIsStillFound() {
            assertThat(PLANT.run(Scenario.SET_POINT, 30).events())
                    .extracting(HealthEvent::kind)
                    .containsExactly(EventKind.NEW_PATTERN);
            assertThat(PLANT.afterConfirming().events()).isEmpty();
            assertThat(PLANT.deadUnitAfterConfirming().alarmHours()).isBetween(0.0, 24.0);
        }

        @Test
        void theIndicesAloneAreQuietInSixtyHealthyDays() {
            assertThat(PLANT.run(Scenario.HEALTHY, 60, Judges.INDICES).events()).hasSizeLessThanOrEqualTo(1);
        }

        @ParameterizedTest
        @CsvSource({"DEAD_UNIT, 14", "SHORT_CYCLING, 14", "FOULING, 336", "HUNTING_VALVE, 24", "STICKING_MIXER, 24"})
        void theIndicesAloneFindAFault(Scenario scenario, int hours) {
            assertThat(PLANT.run(scenario, 1 + hours / 24, Judges.INDICES).eventHours())
                    .isLessThanOrEqualTo(hours);
        }
    }

    @Nested
    class MeasuredLogs {
        @ParameterizedTest
        @ValueSource(strings = {"72", "117", "587", "615", "810"})
        void aSoundHomeIsQuietAndALossIsFoundInThreeWeeks(String home) {
            HomeTrials trials = new HomeTrials(read("homes/" + home + ".csv"));
            assertThat(HomeTrials.isQuiet(trials.asMeasured())).isTrue();
            assertThat(trials.withLoss().alarmHours()).isLessThanOrEqualTo(21 * 24);
        }

        @Test
        void circulationThatStopsInAHomeIsAFaultOfItsOwn() {
            Period night = new Period(Instant.parse("2025-12-10T19:00:00Z"), Instant.parse("2025-12-11T08:00:00Z"));
            assertThat(new HomeTrials(read("homes/228.csv")).asMeasured().events())
                    .anyMatch(event -> event.cause() == HealthEvent.Cause.STOPPED
                            && event.kind() == EventKind.FAULT
                            && night.contains(event.raised()));
        }

        @Test
        void theBoilersOutageIsANewFault() {
            Period outage = new Period(Instant.parse("2021-02-21T00:00:00Z"), Instant.parse("2021-02-27T00:00:00Z"));
            assertThat(new MeasuredTrials(read("boilers.csv")).asMeasured().events())
                    .anyMatch(event -> event.kind() == EventKind.FAULT && outage.contains(event.raised()));
        }

        @Test
        void theSubstationHasNoFault() {
            assertThat(new MeasuredTrials(read("substation.csv")).asMeasured().events())
                    .noneMatch(event -> event.kind() == EventKind.FAULT);
        }

        @ParameterizedTest
        @ValueSource(strings = {"heating-circuit.csv", "solar-thermal.csv"})
        void aLogOfTwoThermometersSpeaksSeldomAndStillFindsAFault(String name) {
            MeasuredTrials trials = new MeasuredTrials(read(name));
            assertThat(30.0
                            * trials.asMeasured().events().size()
                            / trials.length().toDays())
                    .isLessThanOrEqualTo(1.5);
            for (MeasuredTrials.LiftFault fault : MeasuredTrials.LiftFault.values()) {
                List<Trial> weeks = trials.with(fault);
                assertThat(weeks.stream()
                                .filter(week -> !week.events().isEmpty())
                                .count())
                        .as(fault.name())
                        .isGreaterThan(weeks.size() / 2);
            }
        }

        private static ReadingLog read(String name) {
            Path path = Path.of("../../shared/data", name);
            assumeTrue(Files.exists(path), "the measured logs are not beside the project");
            try (OpenLog log = new LogOptions().recognise(List.of(path))) {
                return log.collect();
            }
        }
    }

    private static String summaries(Trial trial) {
        return trial.everyEvent().stream()
                .map(event -> event.raised() + " " + event.kind().key() + ": " + event.summary())
                .collect(Collectors.joining("\n", "\n", ""))
                .replace("%", "%%");
    }
}
