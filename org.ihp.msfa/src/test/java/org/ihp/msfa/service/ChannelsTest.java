package org.ihp.msfa.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantStatus.Topic;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.TargetSettings;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.service.polling.Poll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChannelsTest {
    private static final OptionalValues ALL = new OptionalValues(-3.5, 12, 40, "hot water");

    private Bench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Bench(folder);
        Role.OPTIONAL.forEach(role -> bench.settings.put(role.key() + ".channel", role.key() + "1"));
        bench.moreChannels.putAll(Map.of("outdoor1", -3.5f, "power1", 12, "flow1", "40", "mode1", "Hot Water"));
        bench.monitoring();
    }

    private Sample latest() {
        return bench.monitor.status().latest();
    }

    @Test
    void everyRoleIsStoredBesideOlderHistoryThatLacksIt() {
        bench.set("outdoor.channel", "");
        bench.pass(Duration.ofMinutes(1));
        bench.set("outdoor.channel", "outdoor1");
        bench.pass(Duration.ofMinutes(1));
        bench.restart();

        assertThat(bench.history())
                .extracting(sample -> sample.reading().optional())
                .containsExactly(new OptionalValues(Double.NaN, 12, 40, "hot water"), ALL);
    }

    @Test
    void aLogWithEveryRoleLoadsAsThePageWritesIt() {
        Instant time = bench.now().minusSeconds(600);

        bench.load("\uFEFFtimestamp,inlet,outlet,east,outdoor,power,flow,mode,pattern,status\n"
                + time + ",45,50,1,-3.5,12,40,hot water,2,normal\n"
                + time.plusSeconds(60) + ",45,50,1,,,,\"'-1, \"\"x\"\"\",,\n");

        assertThat(bench.history())
                .extracting(sample -> sample.reading().optional())
                .containsExactly(ALL, new OptionalValues(Double.NaN, Double.NaN, Double.NaN, "-1, \"x\""));
    }

    @Test
    void judgingGoesOnWithoutAFailedOptionalChannelAndTheStatusSaysSo() {
        bench.pass(Duration.ofHours(1));
        bench.moreChannels.remove("outdoor1");
        bench.pass(Duration.ofMinutes(4));
        assertThat(bench.problem(Topic.CHANNEL)).isNull();
        bench.pass(Duration.ofMinutes(1));

        assertThat(bench.problem(Topic.CHANNEL)).contains("goes on without outdoor1");
        assertThat(bench.problem(Topic.DATA)).isNull();
        assertThat(latest().assessment()).isNotNull();
    }

    @Test
    void onValuesSayWhichCodesMeanRunning() {
        bench.moreChannels.putAll(Map.of("east", 104, "middle", 105, "west", 32766));
        bench.set("unit.on.values", "104");
        bench.pass(Duration.ofMinutes(1));

        assertThat(latest().reading().units()).containsExactly(UnitState.ON, UnitState.OFF, UnitState.UNKNOWN);
    }

    @Test
    void aChannelComesFromAnotherAsset() {
        bench.otherAsset = (filter, channels) ->
                Poll.of(filter.equals("(kura.service.pid=roof)") ? Map.of(channels.get(0), 7.5) : Map.of());
        bench.set("outdoor.channel", "roof#air");
        bench.pass(Duration.ofMinutes(1));

        assertThat(latest().reading().optional().outdoor()).isEqualTo(7.5);
    }

    @Test
    void aSecondAssetThatHangsIsAskedOnceAndStallsNoPoll() {
        CompletableFuture<Poll> answer = new CompletableFuture<>();
        AtomicInteger asked = new AtomicInteger();
        bench.otherAsset = (filter, channels) -> {
            asked.incrementAndGet();
            return answer.join();
        };
        bench.set("outdoor.channel", "roof#air");
        bench.pass(Duration.ofHours(1));

        assertThat(asked).hasValue(1);
        assertThat(bench.history()).hasSize(60);
        assertThat(latest().assessment()).isNotNull();
        assertThat(bench.problem(Topic.CHANNEL)).contains("roof", "does not answer");
        answer.complete(Poll.of(Map.of()));
    }

    @Test
    void aChannelOfAnotherAssetIsFoundInAWireGraph() {
        bench.set("outdoor.channel", "roof#air");
        bench.set("Asset.target", TargetSettings.NONE);
        bench.running.feed(Map.of("assetName", "plc", "inlet", 45.0, "outlet", 50.0, "air", 99.0));
        bench.running.feed(Map.of("assetName", "roof", "air", 7.5));
        bench.pass(Duration.ofMinutes(1));

        assertThat(latest().reading().optional().outdoor()).isEqualTo(7.5);
    }
}
