package org.ihp.tests.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.UnitHealth;
import org.ihp.tests.fleet.SimulatedGateway.Fate;
import org.ihp.tools.mqtt.LoopbackBroker;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ihp fleet} against gateways that each have their own connection to a broker on loopback. */
class SimulatedFleetTest {
    private static LoopbackBroker broker;

    @TempDir
    Path folder;

    private final List<SimulatedGateway> gateways = new ArrayList<>();
    private final ExecutorService threads = Executors.newFixedThreadPool(100);

    private HttpServer web;
    private Path dp;

    @BeforeAll
    static void startBroker() throws IOException {
        broker = LoopbackBroker.start();
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @BeforeEach
    void start() throws IOException {
        dp = folder.resolve("model.dp");
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("DeploymentPackage-SymbolicName", "model");
        manifest.getMainAttributes().putValue("DeploymentPackage-Version", "1.0.0");
        new JarOutputStream(Files.newOutputStream(dp), manifest).close();
        web = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 100);
        web.createContext("/", exchange -> {
            byte[] body = exchange.getRequestURI().getPath().equals("/model.dp") ? Files.readAllBytes(dp) : new byte[1];
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        web.start();
    }

    @AfterEach
    void stop() throws InterruptedException {
        threads.invokeAll(gateways.stream()
                .<Callable<Object>>map(gateway -> () -> {
                    gateway.close();
                    return gateway;
                })
                .toList());
        threads.shutdown();
        web.stop(0);
    }

    /** Every other gateway gzips. */
    private void connect(int count) throws Exception {
        List<Callable<SimulatedGateway>> connecting = IntStream.range(0, count)
                .<Callable<SimulatedGateway>>mapToObj(
                        i -> () -> new SimulatedGateway(broker.uri(), "gw" + i, i % 2 == 0))
                .toList();
        for (Future<SimulatedGateway> gateway : threads.invokeAll(connecting)) {
            gateways.add(gateway.get());
        }
    }

    private Run fleet(String line, Object... values) {
        String[] words = line.split(" ");
        Iterator<Object> next = List.of(values).iterator();
        Arrays.setAll(words, i -> words[i].equals("?") ? next.next().toString() : words[i]);
        return Run.start(broker.uri(), words);
    }

    private String url(String file) {
        return "http://127.0.0.1:" + web.getAddress().getPort() + "/" + file;
    }

    private static Run timed(String what, Supplier<Run> command) {
        long start = System.nanoTime();
        Run run = command.get();
        System.out.printf(Locale.ROOT, "%s: %.1f s%n", what, (System.nanoTime() - start) / 1e9);
        return run;
    }

    @Test
    void fiveHundredGatewaysAreListedWatchedAndGivenAModel() throws Exception {
        connect(500);
        gateways.get(417).condition = PlantStatus.Condition.FAULT;
        gateways.get(98).condition = PlantStatus.Condition.DEGRADATION;
        gateways.get(250).condition = PlantStatus.Condition.NEW_PATTERN;
        Path online = Files.write(
                folder.resolve("online"),
                gateways.stream().map(gateway -> gateway.id + " # a site").toList());
        Path all = Files.write(
                folder.resolve("all"),
                IntStream.range(0, 550).mapToObj(i -> "gw" + i).toList());

        Run status = timed(
                "status of 500",
                () -> fleet("status --format json --timeout 60s --gateways-file ?", online)
                        .ends(0));
        assertThat(status.rows("condition", "gateway"))
                .hasSize(500)
                .startsWith("fault gw417", "degradation gw98", "new-pattern gw250", "healthy gw0");

        status = timed(
                "status of 500 and 50 offline, timeout 8 s",
                () -> fleet("status --format json --timeout 8s --gateways-file ?", all)
                        .ends(0));
        assertThat(status.err()).contains("1 fault, 1 degradation, 50 offline, 1 new-pattern, 497 healthy");

        Run watch = fleet("watch --format json --count 500");
        await().atMost(Duration.ofMinutes(1)).until(() -> watch.err().contains("Watching"));
        timed("an event from each of 500", () -> {
            gateways.forEach(gateway -> gateway.raise("e1"));
            return watch.ends(0);
        });
        assertThat(watch.rows("gateway")).hasSize(500).doesNotHaveDuplicates();

        Run rollout = timed(
                "roll-out to 500",
                () -> fleet(
                                "rollout ? --url ? --format json --timeout 60s --gateways-file ?",
                                dp,
                                url("model.dp"),
                                online)
                        .ends(0));
        assertThat(rollout.rows("result", "model")).hasSize(500).containsOnly("in-use 2");
    }

    @Test
    void aRolloutSaysWhatBecameOfEachGatewayAndDoesNotWaitForTheOffline() throws Exception {
        connect(Fate.values().length);
        IntStream.range(0, gateways.size()).forEach(i -> gateways.get(i).fate = Fate.values()[i]);
        Run run = fleet(
                        "rollout ? --url ? --format json --timeout 2s --wait 5s --gateways away,gw0,gw1,gw2,gw3,gw4,gw5",
                        dp,
                        url("model.dp"))
                .ends(2);
        assertThat(run.rows("gateway", "result"))
                .containsExactlyInAnyOrder(
                        "gw0 in-use",
                        "gw1 in-use",
                        "gw2 rejected",
                        "gw3 unused",
                        "gw4 failed",
                        "gw5 unknown",
                        "away offline");
        assertThat(run.out()).contains("Wrong interval.");
        assertThat(run.err()).contains("2 of 7");

        run = fleet(
                        "rollout ? --url ? --format json --timeout 3s --parallel 1 --gateways away,gw0",
                        dp,
                        url("another.dp"))
                .ends(2);
        assertThat(run.rows("gateway", "result")).containsExactly("gw0 failed", "away offline");
    }

    @Test
    void aGatewayOfTheFirstReleaseGetsAModelPackageThroughKura() throws Exception {
        connect(1);
        Manifest headers = new Manifest();
        headers.getMainAttributes().putValue("Manifest-Version", "1.0");
        headers.getMainAttributes().putValue("DeploymentPackage-SymbolicName", "model");
        headers.getMainAttributes().putValue("DeploymentPackage-Version", "1.0.0");
        headers.getMainAttributes().putValue("IHP-Model", "content");
        Files.write(dp, jar(headers, jar(headers, new byte[] {1})));

        assertThat(fleet("rollout ? --gateways gw0", dp).ends(2).out()).contains("Give --url");
        assertThat(fleet("rollout ? --url ? --gateways gw0", dp, url("model.dp"))
                        .ends(0)
                        .out())
                .contains("in-use");
    }

    private static byte[] jar(Manifest headers, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, headers)) {
            jar.putNextEntry(new JarEntry("content"));
            jar.write(content);
        }
        return bytes.toByteArray();
    }

    @Test
    void runsOneAfterAnotherShareAClientIdAndRunsAtOnceDoNot() throws Exception {
        connect(1);
        fleet("status --gateways gw0").ends(0);
        fleet("jobs gw0").ends(0);
        assertThat(Set.copyOf(gateways.get(0).requesters)).hasSize(1);

        Run watch = fleet("watch --count 1");
        await().atMost(Duration.ofMinutes(1)).until(() -> watch.err().contains("Watching"));
        fleet("status --gateways gw0").ends(0);
        gateways.get(0).raise("e1");
        assertThat(watch.ends(0).err()).doesNotContain("lost");
        assertThat(Set.copyOf(gateways.get(0).requesters)).hasSize(2);
    }

    @Test
    void aLargeReplyMayTakeLongerThanTheTimeoutButAnOfflineGatewayMayNot() throws Exception {
        connect(1);
        gateways.get(0).modelTakes = Duration.ofMillis(2200);

        fleet("download gw0/plant1 --timeout 2s --out ?", folder.resolve("model"))
                .ends(0);
        assertThat(folder.resolve("model")).hasSize(2);
        assertThat(fleet("history away/plant1 --timeout 0.2s").ends(2).err()).contains("No answer in 0.2 s");
    }

    @Test
    void aMonitorThatIsSetUpButNotRunningIsListedAndFailsTheCommand() throws Exception {
        connect(1);
        gateways.get(0).missing = List.of("plant2");

        assertThat(fleet("status --gateways gw0 --format json").ends(2).rows("condition", "plant"))
                .containsExactly("missing plant2", "healthy plant1");
    }

    @Test
    void statusAndHealthSayWhatIsLeft() throws Exception {
        connect(1);
        LocalDate day = LocalDate.of(2026, 3, 1);
        UnitHealth.Wear wear = new UnitHealth.Wear(new UnitHealth.Work(14, 9, null), new UnitHealth.Work(10, 6, null));
        gateways.get(0).health = new HealthReport(
                day,
                new UnitHealth("all", new UnitHealth.Capacity(0.86, 0.8, 0.9), null, wear),
                List.of(
                        new UnitHealth("u1", null, null, null),
                        new UnitHealth(
                                "u4",
                                new UnitHealth.Capacity(0.72, 0.66, 0.78),
                                new UnitHealth.Outlook(0.02, day.plusDays(16)),
                                wear)),
                new HealthReport.Reserve(1.2, false),
                new HealthReport.Efficiency(0.9, 12, null, null),
                null);

        assertThat(fleet("status --gateways gw0").ends(0).out())
                .contains(
                        "86% (80 to 90)",
                        "u4, 72% (66 to 78), fails by 2026-03-17", "120%", "12.0 kWh", "14 hours (usually 10)");
        assertThat(fleet("status --gateways gw0 --format csv").ends(0).out())
                .startsWith("condition,gateway,plant,name,since,model,events,summary,provisional,capacity,low,high,");
        assertThat(fleet("health gw0 --format json").ends(0).rows("unit", "capacity", "fails_by", "reserve"))
                .containsExactly("all 0.86 - 1.2", "u1 - - -", "u4 0.72 2026-03-17 -");
    }

    @Test
    void aLostReplyIsAskedForAgain() throws Exception {
        connect(1);
        gateways.get(0).repliesToLose.set(1);
        assertThat(fleet("status --gateways gw0 --timeout 3s").ends(0).out()).contains("healthy");
    }

    @Test
    void aGatewaysTextStaysText() throws Exception {
        connect(1);
        gateways.get(0).name = "=1+1\u001b[2J\nx";
        assertThat(fleet("status --gateways gw0 --format csv").ends(0).out())
                .contains(",'=1+1 [2J x,")
                .hasLineCount(2);
        assertThat(fleet("status --gateways gw0").ends(0).out())
                .doesNotContain("\u001b")
                .hasLineCount(2);
    }

    @Test
    void watchingSkipsCopiesAndOtherApplicationsAndFindsGateways() throws Exception {
        connect(2);
        Run watch = fleet("watch --format json --count 2 --gateways gw0");
        await().atMost(Duration.ofMinutes(1)).until(() -> watch.err().contains("Watching"));
        gateways.get(1).raise("e0");
        gateways.get(0).bridge.publish(SimulatedGateway.ACCOUNT + "/gw0/heater/data", new KuraPayload());
        Stream.of("e1", "e1", "e2").forEach(gateways.get(0)::raise);
        assertThat(watch.ends(0).rows("id")).containsExactly("e1", "e2");

        Run found = fleet("gateways --listen 2s");
        await().atMost(Duration.ofMinutes(1)).until(() -> {
            gateways.get(1).raise("e0");
            return found.exit().isDone();
        });
        assertThat(found.ends(0).out().lines()).containsExactly("gw1");
    }

    @Test
    void mistakesAreRefusedWithTheirCause() throws Exception {
        connect(1);
        Path text = Files.writeString(folder.resolve("text"), "no jar");
        assertThat(fleet("status --gateways a/+").ends(2).err()).contains("without / + #");
        assertThat(fleet("status --gateways away --timeout 0.2s").ends(2).err()).contains("No gateway answered");
        assertThat(fleet("events gw0/ward").ends(2).err()).contains("no plant 'ward'");
        assertThat(fleet("confirm gw0").ends(2).err()).contains("either an event's id");
        assertThat(fleet("rollout ? --url ? --gateways gw0", text, url(""))
                        .ends(2)
                        .err())
                .contains("not a deployment package");
        assertThat(fleet("rollout ? --url ?", dp, url("")).ends(2).err()).contains("No gateway is named");
        assertThat(fleet("rollout ? --url http://me:secret@127.0.0.1/ --gateways gw0", dp)
                        .ends(2)
                        .err())
                .contains("--url")
                .doesNotContain("secret");
    }
}
