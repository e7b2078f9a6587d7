package org.ihp.msfa.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.PlantStatus.Condition;
import org.ihp.msfa.api.PlantStatus.Topic;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
    private Bench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Bench(folder);
        bench.settings.putAll(Map.of("inlet.channel", "outlet", "outlet.channel", "inlet"));
    }

    @Test
    void swappedThermometersAreNamedAndTheirReadingsNeverLearnt() {
        bench.boot().days(1);
        bench.restart();

        PlantStatus status = bench.monitor.status();
        assertThat(status.condition()).isEqualTo(Condition.CANNOT_JUDGE);
        assertThat(status.summary()).contains(bench.problem(Topic.INSTALLATION)).contains("swap");
        assertThat(status.progress()).isLessThan(0.02);

        bench.settings.putAll(Map.of("inlet.channel", "inlet", "outlet.channel", "outlet"));
        bench.restart();
        bench.days(1);

        assertThat(bench.problem(Topic.INSTALLATION)).isNull();
        assertThat(bench.monitor.status().condition()).isEqualTo(Condition.LEARNING);
        assertThat(bench.monitor.status().progress()).isBetween(0.16, 0.19);
    }

    @Test
    void aPlantWithAModelIsNotHealthyOnSwappedThermometers() {
        bench.monitoring().pass(Duration.ofHours(12));

        assertThat(bench.monitor.status().condition()).isNotIn(Condition.HEALTHY, Condition.OFF);
        assertThat(bench.monitor.status().summary()).contains("Check the installation");
    }
}
