package org.ihp.tests.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.tools.host.PlantFeed;
import org.ihp.tools.simulator.Scenario;
import org.ihp.tools.simulator.SimulatedPlant;
import org.ihp.tools.simulator.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kura's service is stopped by SIGTERM, which ends Java without deactivating any component. */
class TerminationTest {
    /** Less than the time between two saves. */
    private static final Duration RUN = Duration.ofMinutes(10);

    @Test
    void sigtermLosesNoReadingAndRepeatsNone(@TempDir Path home) throws Exception {
        String span = runUntilTerminated(home);

        List<Object> sent = new CopyOnWriteArrayList<>();
        Instant later = SimulatedPlant.START.plus(RUN).plusSeconds(30);
        try (Rig rig = rig(home, later, message -> sent.add(message.getMetric("type")))) {
            rig.boot();
            assertThat(rig.monitor().historySpan()).isNotNull().hasToString(span);
            rig.time.advance(RUN);
        }
        assertThat(sent).contains("reading").doesNotContain("batch");
    }

    /** The process that is terminated. It prints the span of its history, and waits. */
    public static void main(String[] arguments) throws IOException {
        try (Rig rig = rig(Path.of(arguments[0]), SimulatedPlant.START, message -> {})) {
            rig.boot();
            rig.time.advance(RUN.plusSeconds(20));
            System.out.println(rig.monitor().historySpan());
            System.in.readAllBytes();
        }
    }

    private static String runUntilTerminated(Path home) throws IOException, InterruptedException {
        Process process = Rig.process(TerminationTest.class, 128, home.toString())
                .redirectError(Redirect.DISCARD)
                .start();
        try (BufferedReader out = process.inputReader()) {
            String span = out.readLine();
            // Unlike the Process, its handle leaves the input open, so the gateway is not closed in order.
            process.toHandle().destroy();
            process.waitFor();
            return span;
        } finally {
            process.destroyForcibly();
        }
    }

    private static Rig rig(Path home, Instant start, Consumer<KuraPayload> cloud) throws IOException {
        PlantFeed feed =
                PlantFeed.of(Simulation.ofDays(Scenario.HEALTHY, 1, 1, 2).log());
        return new Rig(home, SimulatedPlant.LAYOUT, feed, start, cloud);
    }
}
