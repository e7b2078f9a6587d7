package org.ihp.tests.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.tools.host.Gateway;
import org.ihp.tools.simulator.Scenario;
import org.ihp.tools.simulator.SimulatedPlant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestartTest {
    private final SimulatedPlant plant = new SimulatedPlant(3);
    private final List<KuraPayload> messages = new CopyOnWriteArrayList<>();

    @TempDir
    Path home;

    @Test
    void everyComponentActivatesInEveryOrderOfTheBundles() throws IOException {
        try (Rig rig = new Rig(home, plant, messages::add)) {
            List<String> order = new ArrayList<>(Gateway.BUNDLES);
            for (int turn = 0; turn < 6; turn++) {
                Collections.swap(order, turn % 2, turn % 2 + 1);
                rig.boot(order);
                messages.clear();
                rig.time.advance(Duration.ofMinutes(3));

                assertThat(ofType("reading"))
                        .as("%s", order)
                        .hasSize(3)
                        .allMatch(reading -> reading.getMetric("outlet") != null);
            }
        }
    }

    @Test
    void anEventOutlastsAFullStoreAndARestartWithWipedStorage() throws IOException {
        try (Rig rig = Rig.everyFiveMinutes(home, plant, message -> {
            if (!message.getMetric("type").equals("reading")) {
                messages.add(message);
            }
        })) {
            rig.boot();
            rig.hours(7 * 24);
            rig.cloud.full = true;
            plant.begin(Scenario.DEAD_UNIT);
            rig.hours(24);
            PlantStatus before = rig.monitor().status();
            Period history = rig.monitor().historySpan();
            assertThat(before.latest().assessment()).isNotNull();
            assertThat(ofType("event")).isEmpty();

            rig.boot();
            assertThat(rig.monitor().status().openEvents()).hasSize(1).isEqualTo(before.openEvents());
            assertThat(rig.monitor().status().modelVersion()).isNotNull().isEqualTo(before.modelVersion());
            assertThat(rig.monitor().historySpan()).isEqualTo(history);
            rig.cloud.full = false;
            rig.hours(1);

            assertThat(ofType("event").get(0).getTimestamp())
                    .isEqualTo(Date.from(before.openEvents().get(0).raised()));
            assertThat(ofType("batch").stream()
                            .mapToInt(batch -> (Integer) batch.getMetric("samples"))
                            .sum())
                    .isGreaterThanOrEqualTo(24 * 12 - 1);
        }
    }

    private List<KuraPayload> ofType(String type) {
        return messages.stream()
                .filter(message -> message.getMetric("type").equals(type))
                .toList();
    }
}
