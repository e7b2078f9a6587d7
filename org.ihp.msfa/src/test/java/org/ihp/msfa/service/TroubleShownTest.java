package org.ihp.msfa.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Delivery;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantListener;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.PlantStatus.Condition;
import org.ihp.msfa.api.PlantStatus.Topic;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Sample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TroubleShownTest {
    private Bench bench;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        bench = new Bench(folder).monitoring();
    }

    @Test
    void aDeadPlcIsNeverHealthyAndOneLostPollIsNoNews() {
        bench.days(1);
        List<Condition> told = new ArrayList<>();
        bench.running.plant().addListener(new PlantListener() {
            @Override
            public void statusChanged(PlantStatus status) {
                told.add(status.condition());
            }
        });
        assertThat(bench.monitor.status().condition()).isEqualTo(Condition.HEALTHY);

        bench.answering = false;
        bench.pass(Duration.ofMinutes(1));
        assertThat(bench.monitor.status().condition()).isEqualTo(Condition.CANNOT_JUDGE);
        assertThat(bench.monitor.status().summary()).contains("does not answer");
        assertThat(told).isEmpty();

        bench.pass(Duration.ofMinutes(6));
        assertThat(told).containsExactly(Condition.CANNOT_JUDGE, Condition.NO_DATA);
    }

    @Test
    void anErrorInOneListenerSilencesNoOther() {
        List<Sample> heard = new ArrayList<>();
        bench.running.plant().addListener(new PlantListener() {
            @Override
            public void sampled(String plant, PlantLayout layout, Sample sample) {
                throw new StackOverflowError();
            }
        });
        bench.running.plant().addListener(new PlantListener() {
            @Override
            public void sampled(String plant, PlantLayout layout, Sample sample) {
                heard.add(sample);
            }
        });

        bench.pass(Duration.ofMinutes(3));

        assertThat(heard).hasSize(3);
    }

    @Test
    void aRejectedDriverSettingShowsWhileItLasts() {
        bench.driverProblem = "port must be a number";
        bench.pass(Duration.ofMinutes(1));
        assertThat(bench.problem(Topic.DRIVER)).isEqualTo("port must be a number.");

        bench.driverProblem = null;
        bench.pass(Duration.ofMinutes(1));
        assertThat(bench.problem(Topic.DRIVER)).isNull();
    }

    @Test
    void aDeliveryThatFailsShowsInTheStatus() {
        bench.running.plant().addDelivery(new Delivery() {
            @Override
            public List<PlantStatus.Problem> problems(String plant) {
                return List.of(new PlantStatus.Problem(Topic.CLOUD, "No link for " + plant + "."));
            }

            @Override
            public String sendTest(String plant, ChangeRequest request) {
                throw new RefusedException("No webhook is set.");
            }
        });

        assertThat(bench.problem(Topic.CLOUD)).isEqualTo("No link for plant1.");
    }
}
