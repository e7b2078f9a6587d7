package org.ihp.tests.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.tests.gateway.InProcess.ihp;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.ihp.msfa.api.EventKind;
import org.ihp.tools.demo.DemoGateway;
import org.ihp.tools.demo.Subject;
import org.ihp.tools.host.MqttCloud;
import org.ihp.tools.log.LogOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** {@code ihp fleet} and the webhook against the demo's gateway, which runs the built bundles. */
class DemoFleetTest {
    @TempDir
    Path folder;

    private DemoGateway gateway;

    @Test
    void aPlantIsWatchedGivenModelsBackedUpAndRestored() throws IOException {
        Path log = Files.writeString(
                folder.resolve("log.csv"), ihp("simulate", "dead-unit", "--days", "15", "--change-after", "12"));
        LogOptions options = CommandLine.populateCommand(
                new LogOptions(), "--units", "unit1,unit2,unit3,unit4,unit5", "--interval", "5m");
        List<String> posts = new CopyOnWriteArrayList<>();
        HttpServer hook = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        hook.createContext("/", exchange -> {
            posts.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        hook.start();
        try (DemoGateway demo = new DemoGateway(
                Subject.of("Ward", options.read(List.of(log))), folder.resolve("home"), (topic, payload) -> {})) {
            gateway = demo;
            demo.postTo("http://127.0.0.1:" + hook.getAddress().getPort() + "/secret");
            while (demo.hasReadings()) {
                demo.step();
            }
            demo.awaitMessages();
            assertThat(posts)
                    .anyMatch(post -> post.contains("\"kind\":\"fault\"") && post.contains("\"text\":\"Ward: "));

            Path backup = folder.resolve("backup");
            fleet("backup", "--out", backup.toString()).ends(0);
            List<String> versions = fleet("models").ends(0).rows("version", "active");
            modelsAreUploadedAndRolledOutWithoutKura();
            aFaultIsMarkedUnmarkedAndRepaired();

            assertThat(fleet("restore", log.toString(), "--force").ends(2).err())
                    .contains("backup");
            fleet("restore", backup.toString()).ends(2);
            fleet("restore", backup.toString(), "--force").ends(0);
            assertThat(fleet("models").ends(0).rows("version", "active")).isEqualTo(versions);
            assertThat(fleet("health", "--from", "2000-01-01").ends(0).rows("unit"))
                    .contains("all", "unit4");
            assertThat(fleet("curve").ends(0).err()).contains("outdoor.channel");
        } finally {
            hook.stop(0);
        }
    }

    /** The demo has no DEPLOY-V2, so a roll-out that needed it would fail. */
    private void modelsAreUploadedAndRolledOutWithoutKura() {
        String model = folder.resolve("model").toString();
        String dp = folder.resolve("model.dp").toString();
        fleet("download", "--out", model).ends(0);
        assertThat(fleet("upload", model).ends(0).rows("kind", "state")).containsExactly("install-model done");

        ihp("package", model, "--out", dp);
        for (String result : List.of("in-use", "unchanged")) {
            assertThat(run("rollout", dp, "--gateways", MqttCloud.CLIENT)
                            .ends(0)
                            .rows("result"))
                    .containsExactly(result);
        }
    }

    private void aFaultIsMarkedUnmarkedAndRepaired() {
        String event = gateway.monitor().events().stream()
                .filter(each -> each.kind() == EventKind.FAULT)
                .findFirst()
                .orElseThrow()
                .id();

        assertThat(fleet("fault", event).ends(0).rows("verdict")).containsExactly("real-fault");
        assertThat(fleet("unmark", event).ends(0).rows("verdict")).containsExactly("none");
        assertThat(fleet("repaired", event).ends(0).rows("verdict")).containsExactly("repaired");
    }

    private Run fleet(String command, String... arguments) {
        return run(Stream.concat(Stream.of(command, MqttCloud.CLIENT), Stream.of(arguments))
                .toArray(String[]::new));
    }

    private Run run(String... arguments) {
        return Run.startOn(
                gateway.brokerAddress(),
                MqttCloud.ACCOUNT,
                Stream.concat(Stream.of(arguments), Stream.of("--format", "json"))
                        .toArray(String[]::new));
    }
}
