package org.ihp.tests.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.UnixOperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.tools.host.Gateway;
import org.ihp.tools.simulator.Scenario;
import org.ihp.tools.simulator.SimulatedPlant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Weeks of outages and reconfiguration through the built bundles. {@code -Dihp.weeks=52} is the long form. */
class SoakTest {
    private static final int SHORT = 3;
    private static final int WEEKS = Integer.getInteger("ihp.weeks", SHORT);
    private static final int BLOCK = 4096;

    private final SimulatedPlant plant = new SimulatedPlant(5);
    private final Map<String, Integer> delivered = new TreeMap<>();

    private final Set<String> actionsDelivered = new TreeSet<>();

    @TempDir
    Path home;

    private record Use(long heap, long threads, long descriptors) {}

    @Test
    void heapThreadsAndSocketsStayFlatAndLittleIsWritten() throws Exception {
        try (Rig rig = WEEKS > SHORT
                        ? new Rig(home, plant, this::receive)
                        : Rig.everyFiveMinutes(home, plant, this::receive);
                Recording writes = new Recording()) {
            writes.enable("jdk.FileWrite").withThreshold(Duration.ZERO).withoutStackTrace();
            writes.start();
            rig.settings.put("retention.days", 90);
            rig.boot();
            rig.hours(7 * 24);
            troubledWeek(rig, 0);
            Use first = use();
            Use last = first;
            for (int week = 1; week < WEEKS - 1; week++) {
                troubledWeek(rig, week);
                last = use();
                assertThat(last.heap()).isLessThan(first.heap() + 2_000_000);
                assertThat(last.threads()).isLessThanOrEqualTo(first.threads() + 2);
                assertThat(last.descriptors()).isLessThanOrEqualTo(first.descriptors() + 2);
            }
            writes.dump(home.resolve("writes.jfr"));

            assertThat(rig.monitor().status().latest().assessment()).isNotNull();
            assertThat(rig.monitor().events())
                    .isNotEmpty()
                    .allMatch(event -> delivered.get(event.id()) == event.revision());
            for (HealthEvent event : rig.monitor().events()) {
                event.steps().stream()
                        .map(step -> event.id() + " " + Fields.key(step.action()))
                        .filter(action -> action.matches(".* (raised|escalated)"))
                        .forEach(alarm -> assertThat(actionsDelivered).contains(alarm));
            }
            long[] written = written(home.resolve("writes.jfr"));
            System.out.printf(
                    "%d weeks: from %s to %s. A day wrote %d bytes, or %d in whole blocks.%n",
                    WEEKS, first, last, written[0], written[1]);
            assertThat(written[1]).isBetween(50_000L, 1_000_000L);
        }
    }

    private void troubledWeek(Rig rig, int week) throws Exception {
        rig.plc.hangUp();
        rig.cloud.connected = false;
        plant.begin(week % 2 == 0 ? Scenario.DROPOUT : Scenario.SPIKES);
        rig.hours(36);
        rig.cloud.connected = true;
        rig.settings.put("name", "Week " + week);
        rig.settings.put("lag", "many");
        rig.configure();
        rig.hours(12);
        rig.settings.put("lag", 8);
        rig.configure();
        rig.cloud.full = true;
        plant.begin(week % 4 == 1 ? Scenario.DEAD_UNIT : Scenario.HEALTHY);
        rig.hours(24);
        rig.cloud.full = false;
        plant.repair();
        for (String name : List.of(Gateway.MONITOR, Gateway.PUBLISHER)) {
            rig.gateway.bundle(name).stop();
            rig.gateway.start(name);
        }
        if (week % 4 == 3) {
            rig.monitor().retrain(null, Rig.REQUEST);
        }
        rig.hours(96);
    }

    private void receive(KuraPayload message) {
        if (message.getMetric("type").equals("event")) {
            delivered.merge((String) message.getMetric("id"), (Integer) message.getMetric("revision"), Math::max);
            actionsDelivered.add(message.getMetric("id") + " " + message.getMetric("action"));
        }
    }

    private static Use use() {
        return new Use(
                Rig.usedHeap(),
                ManagementFactory.getThreadMXBean().getThreadCount(),
                ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
                        ? unix.getOpenFileDescriptorCount()
                        : 0);
    }

    /** A day's bytes in Kura's data directory, as asked for and with each write rounded up to whole blocks. */
    private long[] written(Path recording) throws IOException {
        long bytes = 0;
        long blocks = 0;
        for (RecordedEvent write : RecordingFile.readAllEvents(recording)) {
            if (String.valueOf(write.getString("path"))
                    .startsWith(Gateway.dataDirectory(home).toString())) {
                bytes += write.getLong("bytesWritten");
                blocks += (write.getLong("bytesWritten") + BLOCK - 1) / BLOCK;
            }
        }
        return new long[] {bytes / (7L * WEEKS), blocks * BLOCK / (7L * WEEKS)};
    }
}
