package org.ihp.tests.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.tools.host.PlantFeed;
import org.ihp.tools.simulator.SimulatedPlant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Many plants with every role, eight units and models of the paper's size on one gateway. {@code -Dihp.plants=100} is the long form. */
class ManyPlantsTest {
    /** Enough that what is no plant's, up to 1 MB in all on a busy machine, adds little to each. */
    private static final int PLANTS = Integer.getInteger("ihp.plants", 8);

    private static final Map<String, Object> SETTINGS =
            Map.of("training.days", 4.0, "validation.days", 2.0, "lag", 43, "patterns", 6);

    @Test
    void theyTrainInTurnWhilePollingGoesOnAndEachHoldsUnder2Megabytes(@TempDir Path home) throws Exception {
        Process process = Rig.process(ManyPlantsTest.class, 64 + 3 * PLANTS, home.toString(), "" + PLANTS)
                .redirectErrorStream(true)
                .start();
        try {
            List<String> said = process.inputReader().lines().toList();
            assertThat(process.waitFor()).as(String.join("\n", said)).isZero();
            long each = Long.parseLong(said.get(said.size() - 1));
            System.out.println(PLANTS + " plants hold " + each + " bytes each.");
            assertThat(each).isBetween(500_000L, 2_000_000L);
        } finally {
            process.destroyForcibly();
        }
    }

    /** The gateway, in a Java whose collector leaves no garbage. Takes its home and the number of plants, and prints the bytes of one. */
    public static void main(String[] arguments) throws IOException {
        Path home = Path.of(arguments[0]);
        int plants = Integer.parseInt(arguments[1]);
        Path history = home.resolve("history.csv");
        SimulatedPlant plant = LargePlant.writeHistory(history, 6);
        try (Rig rig = new Rig(home, LargePlant.LAYOUT, PlantFeed.of(plant), plant.time(), message -> {})) {
            rig.settings.putAll(SETTINGS);
            rig.boot();
            LargePlant.load(history, rig.monitor());
            // The first two also pay for all that Java loads only once.
            addAndRunADay(rig, history, 2, 2);
            long heapForTwo = Rig.usedHeap();

            addAndRunADay(rig, history, 3, plants);
            System.out.println((Rig.usedHeap() - heapForTwo) / (plants - 2));
        }
    }

    private static void addAndRunADay(Rig rig, Path history, int first, int last) throws IOException {
        for (int number = first; number <= last; number++) {
            String name = "plant" + number;
            rig.installation.connect(name, LargePlant.LAYOUT, rig.plc.port());
            rig.installation.monitor(name, LargePlant.LAYOUT, SETTINGS);
            LargePlant.load(history, rig.gateway.service(PlantMonitor.class, name));
        }
        List<PlantMonitor> monitors = rig.gateway.services(PlantMonitor.class);
        rig.time.advance(Duration.ofMinutes(10));
        assertThat(monitors)
                .allMatch(monitor -> rig.time.now().equals(monitor.status().lastData()));
        assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> thread.getName().equals("ihp-training"))
                .hasSize(1);

        await().atMost(Duration.ofMinutes(20))
                .until(() ->
                        monitors.stream().allMatch(monitor -> monitor.status().modelVersion() != null));
        rig.time.advance(Duration.ofHours(25));
        assertThat(monitors)
                .hasSize(last)
                .allMatch(monitor -> monitor.status().latest().assessment() != null);
    }
}
