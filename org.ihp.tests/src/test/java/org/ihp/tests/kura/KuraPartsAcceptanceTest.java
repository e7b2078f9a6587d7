package org.ihp.tests.kura;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.tests.kura.KuraSite.eventually;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.ihp.msfa.api.Reading;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The bundles with Kura's own assets, wires, drivers and Modbus add-on. */
@NeedsKura
class KuraPartsAcceptanceTest {
    private static final double INLET = 46.5;
    private static final double OUTLET = 51.25;
    private static final String FACTORY = "service.factoryPid";
    private static final String MONITOR = "org.ihp.msfa.Monitor";

    /** The PLC holds its replies back until this is complete. */
    private volatile CompletableFuture<Boolean> mayAnswer = CompletableFuture.completedFuture(true);

    private KuraSite site;

    @BeforeAll
    void install() throws Exception {
        site = new KuraSite(() -> {
            mayAnswer.join();
            return new Reading(Instant.now(), List.of(INLET, OUTLET), List.of());
        });
        site.setUp();
    }

    @AfterAll
    void cleanUp() throws IOException {
        if (site != null) {
            site.close();
        }
    }

    @Test
    void aBadSettingThatKuraLetsThroughShowsInTheStatus() {
        String plant = monitor("settings", Map.of("Asset.target", target(site.asset)));
        awaitReading(plant);

        site.kura.set(plant, Map.of("interval.seconds", -5));

        eventually(() -> assertThat(site.status(plant).text("problems")).contains("interval.seconds"));
        assertThat(site.status(plant).text("layout", "interval_seconds")).isEqualTo("2.0");
        site.kura.delete(List.of(plant));
    }

    @Test
    void thePageNeedsTheConsolesLogin() {
        assumeFalse(site.kura.bundleState("org.eclipse.kura.web2").isEmpty(), "this Kura has no console");

        assertThat(site.kura.statusOf("/ihp/api/plants")).isEqualTo(401);
    }

    @Test
    void aWireGraphFeedsAMonitorAndCarriesItsSamples() {
        assumeTrue(
                site.kura.get("wire/v1/graph/topology").list("components").isEmpty(),
                "this Kura has a wire graph, which would be replaced");
        String plant = monitor("wired", Map.of());
        site.kura.set(
                plant + "-out",
                Map.of(
                        FACTORY,
                        "org.eclipse.kura.cloud.publisher.CloudPublisher",
                        "cloud.endpoint.service.pid",
                        "org.eclipse.kura.cloud.CloudService",
                        "appId",
                        "IHP",
                        "app.topic",
                        plant + "/wire"));
        Map<String, Map<String, ?>> chain = new LinkedHashMap<>();
        chain.put(plant + "-timer", Map.of(FACTORY, "org.eclipse.kura.wire.Timer", "simple.interval", 1));
        chain.put(plant + "-asset", assetSettings());
        chain.put(
                plant + "-monitor", Map.of(FACTORY, "org.ihp.msfa.MonitorWire", "PlantMonitor.target", target(plant)));
        chain.put(
                plant + "-publisher",
                Map.of(
                        FACTORY,
                        "org.eclipse.kura.wire.CloudPublisher",
                        "CloudPublisher.target",
                        target(plant + "-out")));
        try {
            site.kura.send("PUT", "wire/v1/graph/snapshot", graph(chain));

            eventually(() -> assertThat(site.cloud.messages(plant, "wire"))
                    .anySatisfy(sample -> assertThat(sample)
                            .containsEntry("plant", plant)
                            .containsEntry("inlet", INLET)
                            .containsEntry("outlet", OUTLET)));
        } finally {
            site.kura.send("PUT", "wire/v1/graph/snapshot", graph(Map.of()));
            site.kura.delete(List.of(plant));
        }
    }

    @Test
    void aMonitorReadsAnAssetOfAnotherDriver() {
        String asset = System.getenv("KURA_OTHER_ASSET");
        assumeTrue(asset != null, "KURA_OTHER_ASSET names no asset of another driver");
        String driver = site.kura.configuration(asset).text("properties", "driver.pid", "value");
        assertThat(site.kura.configuration(driver).text("properties", FACTORY, "value"))
                .doesNotStartWith("org.ihp.");

        String plant = monitor("other", Map.of("Asset.target", target(asset)));

        eventually(() -> assertThat(site.cloud.messages(plant, "reading"))
                .anySatisfy(reading -> assertThat(reading).containsKeys("inlet", "outlet")));
        site.kura.delete(List.of(plant));
    }

    @Test
    void theModbusAddOnsLateReplyIsNotTakenForTheNextValue() {
        assumeFalse(
                site.kura.bundleState("org.eclipse.kura.protocol.modbus").isEmpty(),
                "Kura's Modbus add-on is not installed");
        site.kura.set(site.driver, Map.of("link", "kura-modbus", "timeout.ms", 1000));
        String plant = monitor("add-on", Map.of("Asset.target", target(site.asset)));
        awaitReading(plant);
        site.kura.delete(List.of(plant));

        mayAnswer = new CompletableFuture<>();
        try {
            assertThat(site.kura.read(site.asset, "inlet").text("channelStatus", "channelFlag"))
                    .isEqualTo("FAILURE");
        } finally {
            mayAnswer.complete(true);
        }

        assertThat(site.kura.read(site.asset, "outlet").text("value")).isEqualTo(Double.toString(OUTLET));
        site.kura.set(site.driver, Map.of("link", "tcp"));
    }

    @Test
    void aScaleThatKuraWouldCutToZeroFailsTheChannel() {
        Map<String, Object> settings = assetSettings();
        settings.putAll(Map.of("inlet#+value.type", "INTEGER", "inlet#data.type", "int16", "inlet#+scale", 0.1));
        site.kura.set(site.plant + "-whole", settings);

        eventually(
                () -> assertThat(site.kura.read(site.plant + "-whole", "inlet").text("channelStatus"))
                        .contains("FAILURE", "DOUBLE"));
    }

    private String monitor(String name, Map<String, String> source) {
        Map<String, Object> settings = new HashMap<>(source);
        settings.putAll(Map.of(FACTORY, MONITOR, "interval.seconds", 2, "training.days", 2.0, "validation.days", 1.0));
        site.kura.set(site.plant + "-" + name, settings);
        return site.plant + "-" + name;
    }

    private void awaitReading(String plant) {
        eventually(() -> assertThat(site.cloud.messages(plant, "reading"))
                .anySatisfy(reading ->
                        assertThat(reading).containsEntry("inlet", INLET).containsEntry("outlet", OUTLET)));
    }

    private Map<String, Object> assetSettings() {
        Map<String, Object> settings =
                new HashMap<>(Map.of(FACTORY, "org.eclipse.kura.wire.WireAsset", "driver.pid", site.driver));
        Map.of("inlet", 0, "outlet", 2)
                .forEach((name, address) -> Map.of(
                                "+name",
                                name,
                                "+type",
                                "READ",
                                "+value.type",
                                "DOUBLE",
                                "address",
                                address,
                                "data.type",
                                "float32")
                        .forEach((field, value) -> settings.put(name + "#" + field, value)));
        return settings;
    }

    /** A graph in which each component is wired to the next. */
    private static Map<String, Object> graph(Map<String, Map<String, ?>> chain) {
        List<String> pids = List.copyOf(chain.keySet());
        List<Object> nodes = new ArrayList<>();
        List<Object> wires = new ArrayList<>();
        List<Object> configs = new ArrayList<>();
        for (int i = 0; i < pids.size(); i++) {
            nodes.add(Map.of(
                    "pid",
                    pids.get(i),
                    "inputPortCount",
                    i == 0 ? 0 : 1,
                    "outputPortCount",
                    i == pids.size() - 1 ? 0 : 1,
                    "renderingProperties",
                    Map.of("position", Map.of("x", 200 * i, "y", 0))));
            configs.add(KuraRest.component(pids.get(i), chain.get(pids.get(i))));
            if (i > 0) {
                wires.add(Map.of(
                        "emitter", pids.get(i - 1), "emitterPort", 0, "receiver", pids.get(i), "receiverPort", 0));
            }
        }
        configs.add(KuraRest.component(
                "org.eclipse.kura.wire.graph.WireGraphService",
                Map.of("WireGraph", JsonValue.write(Map.of("components", nodes, "wires", wires)))));
        return Map.of("configs", configs);
    }

    private static String target(String pid) {
        return "(kura.service.pid=" + pid + ")";
    }
}
