package org.ihp.tests.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.ihp.msfa.api.Command;
import org.ihp.tools.simulator.SimulatedPlant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole gateway, Equinox included, in a process of its own with a heap of 32 MB. */
class SmallHeapTest {
    private static final int DAYS = 427;

    @Test
    void fourteenMonthsOfEveryRoleAreLoadedLearntFromAndBackedUp(@TempDir Path home) throws Exception {
        SimulatedPlant plant = LargePlant.writeHistory(home.resolve("history.csv"), DAYS);
        Process process = Rig.process(
                        SmallHeapTest.class, 32, home.toString(), plant.time().toString())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                    .contains(
                            "LOAD_HISTORY DONE " + DAYS * 1440 + " readings were added.",
                            "TRAIN DONE Model version 1 is in use.\n",
                            "BACKUP DONE",
                            DAYS + " days of history");
        } finally {
            process.destroyForcibly();
        }
    }

    /** The gateway. Takes its home folder and the time, and prints how each job ended. */
    public static void main(String[] arguments) throws IOException {
        Path home = Path.of(arguments[0]);
        try (Rig rig = new Rig(
                home,
                LargePlant.LAYOUT,
                time -> {
                    throw new IllegalStateException("no time passes");
                },
                Instant.parse(arguments[1]),
                message -> {})) {
            rig.settings.clear();
            rig.settings.putAll(Map.of("retention.days", DAYS, "lag", 43, "patterns", 6));
            rig.boot();
            LargePlant.load(home.resolve("history.csv"), rig.monitor());
            rig.monitor().execute(new Command.BackUp(), Rig.REQUEST);
            rig.awaitJobs();
            rig.monitor()
                    .jobs()
                    .forEach(job -> System.out.print(job.kind() + " " + job.state() + " " + job.message() + "\n"));
        }
    }
}
