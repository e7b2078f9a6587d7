package org.ihp.msfa.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.ihp.msfa.service.Bench.REQUEST;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Command;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.PlantStatus.Condition;
import org.ihp.msfa.api.PlantStatus.Phase;
import org.ihp.msfa.api.PlantStatus.Topic;
import org.ihp.msfa.health.readings.ReadingLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearningTest {
    private Bench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    @Test
    void collectsAcrossRestartsAndWatchesAfterThreeDays() {
        bench.boot().days(2);
        bench.restart();

        assertThat(bench.monitor.status().progress()).isEqualTo(2 / 6.0);
        assertThat(bench.monitor.status().summary()).contains("2 of 6 days", "provisional model");

        bench.days(1);
        assertThat(bench.monitor.status().phase()).isEqualTo(Phase.TRAINING);
        bench.boot().work();
        bench.days(1);

        assertThat(bench.monitor.status().condition()).isEqualTo(Condition.HEALTHY);
        assertThat(bench.monitor.status().latest().assessment()).isNotNull();
        assertThat(bench.monitor.status().provisional()).isTrue();
        assertThat(bench.monitor.status().summary()).contains("provisional", "4 of 6 days");
        assertThat(bench.monitor.models()).hasSize(1);
    }

    @Test
    void aProvisionalModelIsReplacedAsTheDaysDoubleUntilTheFullOneStands() {
        bench.settings.putAll(Map.of("training.days", 6.0, "validation.days", 3.0));
        bench.boot().workingDays(12);

        assertThat(bench.monitor.models())
                .extracting(
                        version -> version.provenance().data().length().toDays(),
                        version -> version.provenance().provisional())
                .containsExactly(tuple(9L, false), tuple(6L, true), tuple(3L, true));
        assertThat(bench.monitor.status().problems()).isEmpty();
        assertThat(bench.monitor.events()).isEmpty();
    }

    @Test
    void aFaultSeenByAProvisionalModelIsNotLearnt() {
        bench.boot().workingDays(4);
        bench.site.capacity[1] = 0;
        bench.workingDays(5);

        assertThat(bench.condition()).isEqualTo(Condition.FAULT);
        assertThat(bench.monitor.models()).hasSize(1);
    }

    @Test
    void historyThatIsLoadedLaterReplacesAProvisionalModel() {
        String earlier = csvOf(bench.site.days(4));
        bench.boot().pass(Duration.ofMinutes(1));
        bench.workingDays(3);
        bench.load(earlier);
        bench.work();

        assertThat(bench.version()).isEqualTo(2);
        assertThat(bench.monitor.status().provisional()).isFalse();
    }

    @Test
    void aRollBackToAProvisionalModelIsNotUndoneAtOnce() {
        bench.boot().workingDays(7);
        bench.monitor.rollBack(1, REQUEST);
        bench.workingDays(2);

        assertThat(bench.version()).isEqualTo(1);
    }

    @Test
    void retrainingLeavesOutAnAlarmThatNobodyHasMarked() {
        bench.monitoring().days(8);
        HealthEvent event = bench.loseUnit();

        assertThat(bench.finish(new Command.Retrain(null)).message()).contains("alarms were left out");
        assertThat(bench.monitor.models().get(0).provenance().data().to()).isBeforeOrEqualTo(event.began());
    }

    @Test
    void aFewDaysDoNotReplaceAGoodModel() {
        bench.monitoring().days(3);
        Job job = bench.finish(new Command.Retrain(null));

        assertThat(job.state()).isEqualTo(Job.State.FAILED);
        assertThat(job.message()).contains("stays in use");
        assertThat(bench.version()).isEqualTo(1);
    }

    private static String csvOf(ReadingLog log) {
        StringBuilder csv = new StringBuilder("timestamp,inlet,outlet\n");
        for (int row = 0; row < log.size(); row++) {
            csv.append(log.time(row) + "," + log.value(row, 0) + "," + log.value(row, 1) + "\n");
        }
        return csv.toString();
    }

    @Test
    void timeWithoutReadingsDoesNotCountAsCollected() {
        bench.boot().answering = false;
        bench.days(7);

        assertThat(bench.monitor.status().progress()).isZero();
        assertThat(bench.monitor.status().condition()).isEqualTo(Condition.NO_DATA);
        assertThat(bench.problem(Topic.DATA)).contains("does not answer");
    }

    @Test
    void loadedHistoryEndsTheWaitAndABadLineLoadsNothing() {
        String csv = csvOf(bench.site.days(6));
        bench.boot().pass(Duration.ofMinutes(1));

        assertThatThrownBy(() -> bench.load(csv + bench.now().toString() + ",warm,1\n"))
                .hasMessageContainingAll("line 8642", "warm");
        assertThat(bench.history()).hasSize(1);
        assertThat(bench.load(csv).message()).startsWith("8640 readings were added");
        assertThat(bench.load(csv).message()).startsWith("0 readings were added");
        bench.work();
        assertThat(bench.version()).isEqualTo(1);
    }

    @Test
    void aConfirmationThatAPowerCutBreaksOffIsCarriedOutOnce() {
        HealthEvent event = bench.monitoring().raiseSetPoint();
        ChangeRequest request = new ChangeRequest("ops", "set-point raised", "r1");
        Job job = bench.monitor.confirmEvent(event.id(), false, request);

        bench.boot();
        assertThat(bench.monitor.confirmEvent(event.id(), false, request).id()).isEqualTo(job.id());
        bench.work();
        bench.boot().work();

        assertThat(bench.monitor.models()).hasSize(2);
        assertThat(bench.monitor.models().get(0).made().why()).isEqualTo("set-point raised");
        assertThat(bench.monitor.event(event.id()).verdict()).isEqualTo(HealthEvent.Verdict.CONFIRMED);
        bench.days(3);
        assertThat(bench.monitor.status().openEvents()).isEmpty();
        assertThat(bench.loseUnit().unit()).isEqualTo("middle");
    }

    @Test
    void lostCapacityIsLearntOnlyByForce() {
        HealthEvent event = bench.monitoring().loseUnit();
        assertThat(bench.monitor.previewEvent(event.id()).objection()).isNotNull();

        Job refused = bench.monitor.confirmEvent(event.id(), false, REQUEST);
        bench.work();
        assertThat(bench.monitor.job(refused.id()).state()).isEqualTo(Job.State.FAILED);
        assertThat(bench.version()).isEqualTo(1);

        bench.monitor.confirmEvent(event.id(), true, REQUEST);
        bench.work();
        assertThat(bench.version()).isEqualTo(2);
        assertThat(bench.monitor.status().openEvents()).isEmpty();
    }

    @Test
    void aRealFaultStaysOutOfRetraining() {
        bench.monitoring().days(7);
        HealthEvent event = bench.loseUnit();
        bench.monitor.markAsFault(event.id(), REQUEST);

        assertThatThrownBy(() -> bench.monitor.confirmEvent(event.id(), true, REQUEST))
                .hasMessageContaining("real fault");
        bench.monitor.retrain(null, REQUEST);
        bench.work();

        assertThat(bench.version()).isEqualTo(2);
        assertThat(bench.monitor.models().get(0).provenance().data().to()).isBeforeOrEqualTo(event.began());
    }

    @Test
    void aCancelledTrainingChangesNothing() {
        bench.monitoring().days(6);
        Job job = bench.monitor.retrain(null, REQUEST);

        assertThat(bench.monitor.cancel(job.id(), REQUEST).state()).isEqualTo(Job.State.CANCELLED);
        bench.work();

        assertThat(bench.monitor.models()).hasSize(1);
    }
}
