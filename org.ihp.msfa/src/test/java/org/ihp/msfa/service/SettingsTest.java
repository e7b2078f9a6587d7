package org.ihp.msfa.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.msfa.service.Bench.REQUEST;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.ihp.msfa.api.PlantStatus.Topic;
import org.ihp.msfa.health.SmallPlant;
import org.ihp.msfa.service.settings.MonitorSettings;
import org.ihp.msfa.store.ModelFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private Bench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Bench(folder).monitoring();
    }

    @ParameterizedTest
    @CsvSource({
        "interval.seconds, 0", "interval.seconds, soon", "interval.seconds, 1.5", "training.days, NaN", "lag, 241",
        "patterns, 1e9", "limits, tight", "retention.days, 2", "Asset.target, ((", "confirm.force, maybe"
    })
    void aBadValueKeepsTheLastGoodSettingsEvenAfterARestart(String key, String value) {
        bench.set(key, value);
        bench.restart();
        bench.pass(Duration.ofHours(1));

        assertThat(bench.problem(Topic.SETTINGS)).contains(key);
        assertThat(bench.monitor.status().layout()).isEqualTo(SmallPlant.LAYOUT);
        assertThat(bench.monitor.status().latest().assessment()).isNotNull();

        bench.settings.remove(key);
        bench.running.configure(bench.settings);
        assertThat(bench.problem(Topic.SETTINGS)).isNull();
    }

    @Test
    void missingKeysTakeTheirDefaultsAndUnknownOnesAreIgnored() {
        MonitorSettings settings = MonitorSettings.parse(Map.of("colour", "red", "retention.days", "90"));

        assertThat(settings.readingsToLearn()).isEqualTo(30 * 1440);
        assertThat(settings.retentionDays()).isEqualTo(90);
    }

    @Test
    void anotherIntervalSetsTheModelAsideUntilItFitsAgain() {
        bench.set("interval.seconds", 300);
        assertThat(bench.version()).isNull();
        assertThat(bench.problem(Topic.MODEL)).contains("learnt anew");

        bench.set("interval.seconds", 60);
        assertThat(bench.version()).isEqualTo(1);
    }

    @Test
    void theFormActsOnceHoweverOftenItIsDelivered() {
        bench.set("confirm.event", bench.raiseSetPoint().id());
        bench.running.configure(bench.settings);
        bench.work();
        assertThat(bench.version()).isEqualTo(2);

        bench.set("model.version", 1);
        assertThat(bench.version()).isEqualTo(1);

        bench.monitor.rollBack(2, REQUEST);
        bench.restart();
        bench.set("name", "East wing");
        bench.work();
        assertThat(bench.version()).isEqualTo(2);
        assertThat(bench.monitor.models()).hasSize(2);
    }

    @Test
    void aRefusedFormActionShowsInTheStatus() {
        bench.set("model.version", 9);

        assertThat(bench.problem(Topic.ACTION)).contains("no model version 9");
        assertThat(bench.version()).isEqualTo(1);
    }

    @Test
    void aPackageThatKuraInstallsAgainUndoesNothing() {
        bench.monitor.confirmEvent(bench.raiseSetPoint().id(), false, REQUEST);
        bench.work();

        bench.running.stop();
        bench.monitoring();

        assertThat(bench.version()).isEqualTo(2);
        assertThat(bench.monitor.models()).hasSize(2);
    }

    @Test
    void aDamagedPackageIsRejectedAndTheModelGoesOn() {
        byte[] model = ModelFile.encode(SmallPlant.model());
        model[model.length / 2]++;

        bench.running.offer(Bench.offer("second 1.0.0", model));

        assertThat(bench.problem(Topic.PACKAGE)).contains("second 1.0.0", "checksum");
        assertThat(bench.version()).isEqualTo(1);
    }
}
