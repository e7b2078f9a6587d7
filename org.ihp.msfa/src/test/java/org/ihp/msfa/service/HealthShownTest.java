package org.ihp.msfa.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.msfa.service.Bench.REQUEST;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ihp.msfa.api.Command;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthEvent.Verdict;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.PlantStatus.Condition;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.health.Judges;
import org.ihp.msfa.health.Replay;
import org.ihp.msfa.health.SmallPlant;
import org.ihp.msfa.store.ModelFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the watch knows reaches those who ask the monitor. */
class HealthShownTest {

    private Bench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Bench(folder).monitoring();
    }

    @Test
    void aNewModelSaysHealthyOnlyOnceItHasSeenThePlantRun() {
        assertThat(bench.condition()).isEqualTo(Condition.CANNOT_JUDGE);
        assertThat(bench.monitor.status().health()).isNull();

        bench.days(1);

        assertThat(bench.condition()).isEqualTo(Condition.HEALTHY);
    }

    @Test
    void afterTwoDaysWithoutPowerItIsNotHealthyOnOldEvidence() {
        bench.days(2);
        bench.running.stop();
        bench.site.days(2);
        bench.pass(Duration.ofMinutes(1));
        Instant back = bench.now();

        assertThat(bench.boot().condition()).isEqualTo(Condition.CANNOT_JUDGE);
        bench.pass(Duration.ofMinutes(5));
        assertThat(bench.condition()).isIn(Condition.CANNOT_JUDGE, Condition.NO_DATA);
        bench.days(1);
        assertThat(bench.condition()).isEqualTo(Condition.HEALTHY);
        assertThat(bench.monitor.status().since()).isAfter(back);
    }

    @Test
    void aFrozenPlcStaysASensorEventThroughARestart() {
        bench.days(1);
        bench.moreChannels.putAll(Map.of("inlet", 47.3, "outlet", 52.1));
        bench.days(1);
        HealthEvent frozen = bench.onlyOpenEvent();
        bench.restart();
        bench.days(1);

        assertThat(frozen.kind()).isEqualTo(EventKind.SENSOR);
        assertThat(bench.onlyOpenEvent()).isEqualTo(frozen);
        assertThat(bench.condition()).isEqualTo(Condition.SENSOR);
    }

    @Test
    void aPlantThatRestsWithWarmWaterSaysThatItIsOff() {
        bench.days(1);
        bench.site.setPointShift = -40;
        Random noise = new Random(1);
        bench.eachMinute = () -> List.of("inlet", "outlet")
                .forEach(channel -> bench.moreChannels.put(channel, Math.rint(495 + noise.nextGaussian()) / 10));
        bench.pass(Duration.ofHours(8));

        assertThat(bench.monitor.events()).isEmpty();
        assertThat(bench.condition()).isEqualTo(Condition.OFF);
    }

    @Test
    void eachDayHasTheReportOfAReplayAndKeepsItThroughAPowerCut() {
        bench.days(1);
        bench.site.capacity[2] = 0.6;
        bench.days(4);
        bench.pass(Duration.ofHours(5));
        List<HealthReport> replayed = new ArrayList<>();
        Replay.run(
                ModelFile.decode(bench.monitor.modelBytes(1)),
                SmallPlant.LAYOUT,
                bench.history().stream().map(Sample::reading).toList(),
                Judges.BOTH,
                new Replay.Listener() {
                    @Override
                    public void day(HealthReport report) {
                        replayed.add(report);
                    }
                });
        Period always = new Period(Instant.EPOCH, bench.now());

        assertThat(bench.monitor.health(always))
                .hasSize(6)
                .isEqualTo(replayed)
                .endsWith(bench.monitor.status().health());
        assertThat(replayed.get(5).units().get(2).capacity().share()).isBetween(0.5, 0.75);
        assertThat(bench.boot().monitor.health(always))
                .hasSize(6)
                .startsWith(replayed.subList(0, 5).toArray(HealthReport[]::new));
    }

    @Test
    void theWireRecordCarriesEachUnitsCapacity() {
        bench.days(2);
        PlantStatus status = bench.monitor.status();

        assertThat(WireRecords.of(status, status.latest()).getProperties())
                .containsKeys(
                        "health_capacity",
                        "health_east_capacity",
                        "health_west_low",
                        "health_reserve",
                        "health_middle_running_hours");
    }

    @Test
    void aRepairClosesTheEventAndSaysThatCapacityCameBack() {
        HealthEvent event = bench.loseUnit();
        bench.site.capacity[1] = 1;

        assertThat(bench.monitor
                        .execute(new Command.Repaired(event.id()), REQUEST)
                        .isOpen())
                .isFalse();
        assertThat(bench.condition()).isEqualTo(Condition.RECOVERING);
        bench.restart();
        bench.days(2);

        assertThat(bench.monitor.event(event.id()).summary()).contains("capacity has come back");
        assertThat(bench.condition()).isEqualTo(Condition.HEALTHY);
    }

    @Test
    void theMarkAsAFaultCanBeTakenBack() {
        String id = bench.loseUnit().id();

        assertThat(bench.monitor.markAsFault(id, REQUEST).verdict()).isEqualTo(Verdict.REAL_FAULT);
        assertThat(bench.monitor.execute(new Command.Unmark(id), REQUEST).verdict())
                .isEqualTo(Verdict.NONE);
    }

    @Test
    void anOutdoorProbeThatGivesImpossibleValuesIsNamed() {
        bench.moreChannels.put("air", 3276.7);
        bench.set("outdoor.channel", "air");
        bench.pass(Duration.ofHours(2));

        assertThat(bench.problem(PlantStatus.Topic.CHANNEL)).contains("air", "impossible", "without it");
    }
}
