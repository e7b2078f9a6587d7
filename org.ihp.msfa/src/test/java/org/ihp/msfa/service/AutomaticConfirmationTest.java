package org.ihp.msfa.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthEvent.Verdict;
import org.ihp.msfa.api.ModelVersion;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The water temperatures begin to ripple, with no loss of capacity. */
class AutomaticConfirmationTest {
    private Bench bench;
    private double outdoor = 10;
    private double ripple;
    private HealthEvent event;

    @BeforeEach
    void raiseANewPattern(@TempDir Path folder) {
        bench = new Bench(folder);
        bench.settings.put("outdoor.channel", "air");
        bench.eachMinute = () -> {
            double minute = bench.now().getEpochSecond() / 60.0;
            double swing = ripple * Math.sin(minute * Math.PI / 4);
            bench.moreChannels.put("air", tenths(outdoor + 2 * Math.sin(minute / 229)));
            bench.moreChannels.put("inlet", tenths(bench.reading.values().get(0) + swing));
            bench.moreChannels.put("outlet", tenths(bench.reading.values().get(1) + swing));
        };
        bench.boot().days(6);
        bench.work();
        ripple = 0.5;
        bench.days(2);
        event = bench.onlyOpenEvent();
    }

    private static double tenths(double value) {
        return Math.rint(10 * value) / 10;
    }

    @Test
    void inOtherWeatherItIsConfirmedOnceTheSettingIsOn() {
        outdoor = 2;
        bench.workingDays(4);
        assertThat(bench.onlyOpenEvent().id()).isEqualTo(event.id());

        bench.set("confirm.automatic", true);
        bench.workingDays(1);

        assertThat(bench.monitor.event(event.id()).verdict()).isEqualTo(Verdict.CONFIRMED);
        ModelVersion made = bench.monitor.models().get(0);
        assertThat(made.number()).isEqualTo(2);
        assertThat(made.made().by()).isEqualTo("confirm.automatic");
        assertThat(made.made().why()).contains("weather");
    }

    @Test
    void inTheWeatherThatWasLearntItIsLeftToAPerson() {
        bench.set("confirm.automatic", true);
        bench.workingDays(4);

        assertThat(bench.onlyOpenEvent().id()).isEqualTo(event.id());
        assertThat(bench.version()).isEqualTo(1);
    }
}
