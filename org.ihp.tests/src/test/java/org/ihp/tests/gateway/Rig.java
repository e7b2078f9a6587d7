package org.ihp.tests.gateway;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.tools.host.Gateway;
import org.ihp.tools.host.Installation;
import org.ihp.tools.host.LoopbackPlc;
import org.ihp.tools.host.PlantFeed;
import org.ihp.tools.host.SimulatedTime;
import org.ihp.tools.simulator.SimulatedPlant;

/** A simulated plant behind a Modbus socket, and a gateway with the built bundles that can be restarted. */
final class Rig implements AutoCloseable {
    static final String PLANT = "plant1";
    static final ChangeRequest REQUEST = new ChangeRequest("ops", "");
    static final PlantLayout FIVE_MINUTES =
            PlantLayout.ofHeating("inlet", "outlet", SimulatedPlant.LAYOUT.units(), Duration.ofMinutes(5));

    final SimulatedTime time;
    final LoopbackPlc plc;
    final RecordingCloud cloud;
    final Map<String, Object> settings =
            new HashMap<>(Map.of("training.days", 4.0, "validation.days", 2.0, "lag", 8, "patterns", 4));
    final Map<String, Object> publisherSettings = new HashMap<>();
    Gateway gateway;
    Installation installation;

    private final Path home;
    private final PlantLayout layout;

    Rig(Path home, PlantLayout layout, PlantFeed feed, Instant start, Consumer<KuraPayload> delivered)
            throws IOException {
        this.home = home;
        this.layout = layout;
        time = new SimulatedTime(start);
        plc = LoopbackPlc.start(() -> feed.at(time.trueTime()));
        cloud = new RecordingCloud(delivered);
    }

    Rig(Path home, SimulatedPlant plant, Consumer<KuraPayload> delivered) throws IOException {
        this(home, SimulatedPlant.LAYOUT, PlantFeed.of(plant), SimulatedPlant.START, delivered);
    }

    /** Polls the default site every five minutes, which makes its weeks pass five times as fast. */
    static Rig everyFiveMinutes(Path home, SimulatedPlant plant, Consumer<KuraPayload> delivered) throws IOException {
        return new Rig(home, FIVE_MINUTES, PlantFeed.of(plant), plant.time(), delivered);
    }

    /** Runs a class's main method in a Java of its own. */
    static ProcessBuilder process(Class<?> main, int heapMegabytes, String... arguments) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heapMegabytes + "m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:MarkSweepDeadRatio=0",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        words.addAll(List.of(arguments));
        return new ProcessBuilder(words);
    }

    /** Starts a new framework with empty storage. The settings are there before the bundles start, as in Kura. */
    void boot(List<String> order) throws IOException {
        if (gateway != null) {
            gateway.close();
        }
        gateway = Gateway.boot(home, time);
        installation = new Installation(gateway);
        installation.setPublisher(publisherSettings);
        installation.publishTo(cloud, 1);
        configure();
        for (String bundle : order) {
            gateway.start(bundle);
            if (bundle.equals(Gateway.DRIVER)) {
                installation.connect(PLANT, layout, plc.port());
            }
        }
    }

    void boot() throws IOException {
        boot(Gateway.BUNDLES);
    }

    void configure() {
        installation.monitor(PLANT, layout, settings);
    }

    PlantMonitor monitor() {
        return gateway.service(PlantMonitor.class, PLANT);
    }

    /** Time stands still for jobs, once an hour. */
    void hours(int hours) {
        for (int hour = 0; hour < hours; hour++) {
            time.advance(Duration.ofHours(1));
            awaitJobs();
        }
    }

    void awaitJobs() {
        if (isWorking()) {
            await().pollInterval(Duration.ofMillis(10))
                    .atMost(Duration.ofMinutes(5))
                    .until(() -> !isWorking());
        }
    }

    boolean isWorking() {
        return monitor().jobs().stream().anyMatch(job -> !job.isFinished());
    }

    /** A collector leaves some garbage in place on most rounds, so the least of several is taken. */
    static long usedHeap() {
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryPoolMXBeans().stream()
                            .filter(pool -> pool.getType() == MemoryType.HEAP)
                            .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                            .sum());
        }
        return least;
    }

    @Override
    public void close() throws IOException {
        if (gateway != null) {
            gateway.close();
        }
        plc.close();
    }
}
