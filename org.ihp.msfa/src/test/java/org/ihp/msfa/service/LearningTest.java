package org.ihp.msfa.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ihp.msfa.service.Bench.REQUEST;

import java.nio.file.Path;
import java.time.Duration;
import org.ihp.msfa.api.ChangeRequest;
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
    void collectsAcrossRestartsAndThenTrainsByItself() {
        bench.boot().days(3);
        bench.restart();
        assertThat(bench.monitor.status().progress()).isEqualTo(0.5);
        assertThat(bench.monitor.status().summary()).contains("3 of 6 days");

        bench.days(3);
        assertThat(bench.monitor.status().phase()).isEqualTo(Phase.TRAINING);
        bench.boot().work();
        bench.days(1);

        assertThat(bench.monitor.status().condition()).isEqualTo(Condition.HEALTHY);
        assertThat(bench.monitor.status().latest().assessment()).isNotNull();
        assertThat(bench.monitor.models()).hasSize(1);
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
        StringBuilder csv = new StringBuilder("timestamp,inlet,outlet\n");
        ReadingLog log = bench.site.days(6);
        for (int row = 0; row < log.size(); row++) {
            csv.append(log.time(row) + "," + log.value(row, 0) + "," + log.value(row, 1) + "\n");
        }
        bench.boot().pass(Duration.ofMinutes(1));

        assertThatThrownBy(() -> bench.load(csv + bench.now().toString() + ",warm,1\n"))
                .hasMessageContainingAll("line 8642", "warm");
        assertThat(bench.history()).hasSize(1);
        assertThat(bench.load(csv.toString()).message()).startsWith("8640 readings were added");
        assertThat(bench.load(csv.toString()).message()).startsWith("0 readings were added");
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
