package org.ihp.tools.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.health.Judges;
import org.ihp.msfa.health.Replay;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.tools.log.LogOptions;
import org.ihp.tools.log.OpenLog;
import org.ihp.tools.simulator.Scenario;
import org.ihp.tools.simulator.Simulation;
import org.ihp.tools.simulator.site.Site;
import org.ihp.tools.simulator.site.Sites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the four indices add to the lift, and what they cost in needless events. */
class IndicesTest {
    private static final long SEED = 102;
    private static final Duration MONTH = Duration.ofDays(SiteTrials.LEARNING_DAYS);
    private static final HospitalTrials TROPICAL = new HospitalTrials(SEED);

    /** The drawn site cools in summer, and the first hot spells are two new patterns. */
    @Test
    void aHealthyYearHasNoAlarmAndAboutOneEvent() {
        List<Trial> years = List.of(
                healthyYear(Sites.NORTHERN_HOSPITAL, Month.OCTOBER),
                healthyYear(Sites.HOTEL, Month.APRIL),
                healthyYear(Sites.FLATS, Month.OCTOBER),
                healthyYear(Sites.random(SEED), Month.APRIL));

        assertThat(years).allSatisfy(year -> {
            assertThat(year.alarms()).isEmpty();
            assertThat(year.events()).hasSizeLessThanOrEqualTo(2);
        });
        assertThat(years).flatMap(Trial::events).hasSizeLessThanOrEqualTo(years.size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"72", "117", "228", "587", "615", "810"})
    void aMeasuredHomeHasNoAlarmAndAtMostOneEvent(String home) {
        Path path = Path.of("../../shared/data/homes", home + ".csv");
        assumeTrue(Files.exists(path), "the measured logs are not beside the project");

        try (OpenLog log = new LogOptions().recognise(List.of(path))) {
            Trial trial = byIndices(log.collect());

            assertThat(trial.alarms()).isEmpty();
            assertThat(trial.events()).hasSizeLessThanOrEqualTo(1);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"HUNTING_VALVE", "STICKING_MIXER", "WRONG_STAGING"})
    void aPlantThatKeepsItsOutputButRunsBadlyIsFoundInFourteenHours(Scenario scenario) {
        assertThat(TROPICAL.run(scenario, 1, Judges.BOTH).eventHours()).isLessThanOrEqualTo(14);
    }

    @Test
    void theLiftAloneMissesWrongStaging() {
        assertThat(TROPICAL.run(Scenario.WRONG_STAGING, 7, Judges.LIFT).events())
                .isEmpty();
    }

    @Test
    void aProcessThatLosesThreePollsInAHundredIsStillJudged() {
        ReadingLog whole = Simulation.ofDays(Scenario.DEAD_UNIT, SEED, 37, 38).temperatures();
        ReadingLog.Builder lossy = ReadingLog.builder(new PlantLayout(
                whole.layout().channels(), List.of(), whole.layout().interval(), false));
        Random random = new Random(SEED);
        whole.forEach(reading -> {
            if (random.nextDouble() >= 0.03) {
                lossy.add(reading);
            }
        });
        ReadingLog log = lossy.build();
        ReadingLog later = afterLearning(log);
        PlantModel model = learn(log);

        int[] scored = {0};
        Replay.run(model, later, (sample, revisions) -> scored[0] += sample.assessment() == null ? 0 : 1);
        Trial trial = Trial.run(model, later, log.time(0).plus(Duration.ofDays(37)));

        assertThat(scored[0]).isGreaterThan(later.size() * 99 / 100);
        assertThat(trial.everyEvent()).hasSize(1);
        assertThat(trial.eventHours()).isLessThanOrEqualTo(14);
    }

    /** Read every 5 minutes, so that a year is quick. */
    private static Trial healthyYear(Site usual, Month learnt) {
        Site site = usual.measuredBy(usual.instruments().reading(5, false, 0.1));
        return byIndices(Simulation.of(site, SEED, LocalDate.of(2025, learnt, 1), SiteTrials.LEARNING_DAYS + 365)
                .log(Set.of(Role.OUTDOOR)));
    }

    private static Trial byIndices(ReadingLog log) {
        ReadingLog later = afterLearning(log);
        return Trial.run(learn(log), later, later.time(0), Judges.INDICES);
    }

    private static PlantModel learn(ReadingLog log) {
        return Trial.learn(log.rows(0, log.firstRowFrom(learntAt(log))));
    }

    private static ReadingLog afterLearning(ReadingLog log) {
        return HospitalTrials.from(learntAt(log), log);
    }

    private static Instant learntAt(ReadingLog log) {
        return log.time(0).plus(MONTH);
    }
}
