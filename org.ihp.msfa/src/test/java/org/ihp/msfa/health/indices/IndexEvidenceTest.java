package org.ihp.msfa.health.indices;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.SampleStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On made-up scores: those of a calibrated model, times a factor. */
class IndexEvidenceTest {
    private static final int DAY = 24;
    private static final int SAMPLES_AN_HOUR = 30;
    private static final PlantLayout HEATING = PlantLayout.ofHeating("in", "out", List.of(), Duration.ofMinutes(2));
    private static final PlantLayout PROCESS =
            new PlantLayout(HEATING.channels(), List.of(), HEATING.interval(), false);
    private static final IntToDoubleFunction DOUBLING_MONTHLY = hour -> Math.pow(2, hour / 720.0);

    @Test
    void aHealthyYearIsQuiet() {
        assertThat(strongest(new Scores(HEATING).run(365 * DAY, hour -> 1))).isLessThan(0.5);
        assertThat(strongest(new Scores(PROCESS).run(365 * DAY, hour -> 1))).isLessThan(0.5);
    }

    @Test
    void scoresThatDoubleAreFoundInADayThoughFewPassTheLimit() {
        IndexVerdict verdict = last(new Scores(HEATING).run(DAY, hour -> 2));

        assertThat(verdict.strength()).isGreaterThan(1);
        assertThat(verdict.hours()).isBetween(12, DAY);
        assertThat(verdict.phrase()).contains("a valve that hunts");
    }

    @Test
    void oneWildHourIsNoEventOnAHeatingPlant() {
        assertThat(strongest(new Scores(HEATING).run(DAY, hour -> hour == 0 ? 300 : 1)))
                .isLessThan(1);
    }

    @ParameterizedTest
    @CsvSource({
        "false, 20, 1, NEW_PATTERN",
        "false, 1, 20, DEGRADATION",
        "false, 20, 20, FAULT",
        "true, 20, 20, NEW_PATTERN"
    })
    void onlyAProcessGetsItsAlarmsFromTheIndices(boolean heating, double steady, double dynamic, EventKind kind) {
        Scores scores = new Scores(heating ? HEATING : PROCESS);
        scores.steady = steady;
        scores.dynamic = dynamic;
        IndexVerdict verdict = last(scores.run(DAY, hour -> 1));

        assertThat(verdict.strength()).isGreaterThan(1);
        assertThat(verdict.kind()).isEqualTo(kind);
    }

    @Test
    void aHeatingPlantsNormsFollowTheSeasonAndAProcessKeepsItsOwn() {
        assertThat(strongest(new Scores(HEATING).run(90 * DAY, DOUBLING_MONTHLY)))
                .isLessThan(1);
        assertThat(last(new Scores(PROCESS).run(90 * DAY, DOUBLING_MONTHLY)).strength())
                .isGreaterThan(1);
    }

    @Test
    void nothingIsLearntWhileOtherEvidenceDoubtsThePlant() {
        Scores scores = new Scores(HEATING);
        scores.mayAdapt = false;

        assertThat(last(scores.run(90 * DAY, DOUBLING_MONTHLY)).strength()).isGreaterThan(1);
    }

    @Test
    void aLastingFaultIsNeverLearntAndClearsOnceMended() {
        Scores scores = new Scores(HEATING);

        assertThat(last(scores.run(90 * DAY, hour -> 3)).strength()).isGreaterThan(1);
        assertThat(last(scores.run(3 * DAY, hour -> 1)).strength()).isLessThan(0.5);
    }

    @Test
    void weatherBeyondAllThatWasSeenWidensTheTolerance() {
        Scores scores = new Scores(HEATING);
        scores.outdoor = -5;

        assertThat(strongest(scores.run(DAY, hour -> 2))).isLessThan(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPlantThatStoodStillIsJudgedByTheLimitsAlone(boolean heating) {
        Scores scores = new Scores(heating ? HEATING : PROCESS, 0);

        assertThat(strongest(scores.run(30 * DAY, hour -> 1))).isLessThan(1);
        assertThat(last(scores.run(DAY, hour -> 20)).strength()).isGreaterThan(1);
    }

    @Test
    void aRestartChangesNoVerdict() {
        Scores steady = new Scores(HEATING);
        Scores restarted = new Scores(HEATING);
        IntToDoubleFunction failing = hour -> hour < 50 ? 1 : 2;
        steady.run(55, failing);
        restarted.run(55, failing);
        restarted.evidence = new IndexEvidence(HEATING, IndexNorms.presumed(), restarted.evidence.state());

        assertThat(restarted.run(DAY, hour -> 2)).isEqualTo(steady.run(DAY, hour -> 2));
    }

    @Test
    void aModelWithoutNormsLearnsThemAndThenSeesAFault() {
        Scores scores = new Scores(HEATING);
        scores.evidence = new IndexEvidence(HEATING, IndexNorms.presumed(), null);

        assertThat(strongest(scores.run(10 * DAY, hour -> 2))).isLessThan(1);
        assertThat(last(scores.run(2 * DAY, hour -> 5)).strength()).isGreaterThan(1);
    }

    private static double strongest(List<IndexVerdict> verdicts) {
        return verdicts.stream().mapToDouble(IndexVerdict::strength).max().orElseThrow();
    }

    private static IndexVerdict last(List<IndexVerdict> verdicts) {
        return verdicts.get(verdicts.size() - 1);
    }

    /** Learnt from a month at 10 °C. */
    private static final class Scores {
        final Random random = new Random(1);
        IndexEvidence evidence;
        double steady = 1;
        double dynamic = 1;
        double outdoor = 10;
        boolean mayAdapt = true;

        Scores(PlantLayout layout) {
            this(layout, 1);
        }

        Scores(PlantLayout layout, double learntFactor) {
            NormsLearner learner = new NormsLearner(layout, List.of(0.0));
            for (int sample = 0; sample < 30 * DAY * SAMPLES_AN_HOUR; sample++) {
                learner.add(
                        Instant.EPOCH.plus(layout.interval().multipliedBy(sample)),
                        sample(learntFactor),
                        true,
                        outdoor);
            }
            evidence = new IndexEvidence(layout, learner.norms(), null);
        }

        List<IndexVerdict> run(int hours, IntToDoubleFunction factor) {
            List<IndexVerdict> verdicts = new ArrayList<>();
            for (int hour = 0; hour < hours; hour++) {
                for (int sample = 0; sample < SAMPLES_AN_HOUR; sample++) {
                    evidence.add(sample(factor.applyAsDouble(hour)), true);
                }
                verdicts.add(evidence.endHour(outdoor, mayAdapt));
            }
            return verdicts;
        }

        private Assessment sample(double factor) {
            return new Assessment(
                    Instant.EPOCH,
                    1,
                    score(factor * steady),
                    score(factor * steady),
                    score(factor * dynamic),
                    score(factor * dynamic),
                    SampleStatus.NORMAL);
        }

        private double score(double factor) {
            return -factor * Math.log10(1 - random.nextDouble());
        }
    }
}
