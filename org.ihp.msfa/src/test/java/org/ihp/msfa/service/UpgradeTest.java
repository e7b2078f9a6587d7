package org.ihp.msfa.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.msfa.service.Bench.REQUEST;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantStatus.Condition;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.store.ModelFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A monitor learns by itself what a later release, or a new channel, adds to its model. */
class UpgradeTest {

    private Bench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    private Provenance newest() {
        return bench.monitor.models().get(0).provenance();
    }

    private void installReleasedModel() throws IOException {
        try (InputStream file = ModelFile.class.getResourceAsStream("model-format-1.ihpmodel")) {
            byte[] model = file.readAllBytes();
            bench.running.offer(Bench.offer("released 1.0.0", model));
        }
    }

    @Test
    void aReleasedModelIsUpgradedFromTheDaysThatItWasLearntFrom() throws IOException {
        bench.boot().days(17);
        installReleasedModel();
        Period first = newest().data();
        bench.work();

        assertThat(newest().origin()).isEqualTo(Provenance.Origin.UPGRADED);
        assertThat(newest().data().to()).isBeforeOrEqualTo(first.to());
        assertThat(bench.loseUnit().unit()).isEqualTo("middle");
    }

    @Test
    void withoutThoseDaysItWaitsForNewOnesAndARollBackHolds() throws IOException {
        bench.site.time = bench.site.time.plus(Duration.ofDays(100));
        bench.boot().pass(Duration.ofMinutes(1));
        installReleasedModel();
        bench.workingDays(16);

        assertThat(newest().origin()).isEqualTo(Provenance.Origin.UPGRADED);
        assertThat(bench.monitor.jobs()).noneMatch(job -> job.state() == Job.State.FAILED);

        bench.monitor.rollBack(1, REQUEST);
        bench.restart();
        bench.workingDays(1);
        assertThat(bench.version()).isEqualTo(1);
    }

    @Test
    void anOutdoorChannelThatIsAddedIsLearntAndGivesTheCurve() {
        bench.monitoring().days(1);
        bench.eachMinute = () -> bench.moreChannels.put(
                "air", Math.rint(60 + 50 * Math.sin(bench.now().getEpochSecond() / 50_000.0)) / 10);
        bench.set("outdoor.channel", "air");
        bench.workingDays(14);

        assertThat(bench.monitor.status().summary()).contains("channel is new");
        assertThat(bench.monitor.outputCurve().points()).isEmpty();

        bench.workingDays(3);

        assertThat(newest().origin()).isEqualTo(Provenance.Origin.UPGRADED);
        assertThat(bench.version()).isEqualTo(2);
        assertThat(bench.monitor.outputCurve().points()).isNotEmpty();
        assertThat(bench.condition()).isEqualTo(Condition.HEALTHY);
    }
}
