package org.ihp.tests.kura;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.awaitility.core.ConditionTimeoutException;
import org.awaitility.core.ThrowingRunnable;
import org.ihp.msfa.api.Reading;
import org.ihp.tests.bundles.BuiltJar;
import org.ihp.tools.host.LoopbackPlc;

/** The running Kura, with the built package installed and the starter snapshot pointed at a PLC on loopback. */
final class KuraSite implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(4);
    static final String PACKAGE = "org.ihp.health";
    static final String PUBLISHER = "org.ihp.health.publisher.HealthPublisher";

    /** A plant's files outlive its monitor, so each run has a name of its own. All its components start with that. */
    final String plant = "test" + Long.toString(System.currentTimeMillis(), Character.MAX_RADIX);

    final String driver = plant + "-plc";
    final String asset = plant + "-sensors";
    final KuraRest kura = new KuraRest();
    final KuraCloud cloud = new KuraCloud(plant);
    private final LoopbackPlc plc;

    KuraSite(Supplier<Reading> readings) throws IOException, GeneralSecurityException {
        plc = LoopbackPlc.start(readings);
    }

    int plcPort() {
        return plc.port();
    }

    void install() throws IOException {
        kura.install(builtPackage());
        eventually(() -> assertThat(kura.pids()).contains(PUBLISHER));
    }

    /** Skips the test if there is no way to. */
    void restartKura() throws IOException, InterruptedException {
        String restart = System.getenv("KURA_RESTART");
        assumeTrue(restart != null, "KURA_RESTART gives no command that restarts Kura");
        ProcessBuilder command = new ProcessBuilder("sh", "-c", restart);
        assertThat(command.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor())
                .isZero();
        eventually(() -> {
            kura.logIn();
            assertThat(kura.packages()).contains(PACKAGE);
        });
    }

    void setUp() throws IOException {
        install();
        kura.applySnapshot(JsonValue.parse(Files.readString(BuiltJar.PACKAGES.resolve("starter-snapshot.json"))
                .replace("plant1", plant)
                .replace("ihp-", plant + "-")));
        kura.set(
                asset,
                Map.of(
                        "inlet#data.type",
                        "float32",
                        "inlet#+scale",
                        1.0,
                        "outlet#data.type",
                        "float32",
                        "outlet#+scale",
                        1.0,
                        "outlet#address",
                        2));
        kura.set(driver, Map.of("host", LoopbackPlc.HOST, "port", plc.port()));
        eventually(() -> assertThat(cloud.messages(plant, "status")).isNotEmpty());
    }

    static byte[] builtPackage() throws IOException {
        return Files.readAllBytes(BuiltJar.packageFile(".dp"));
    }

    JsonValue status(String of) {
        return cloud.ask("GET/plants/" + of);
    }

    static String required(String variable) {
        return Objects.requireNonNull(System.getenv(variable), variable + " must be set as well as KURA_URL");
    }

    static void eventually(ThrowingRunnable assertion) {
        await().atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofSeconds(1))
                .ignoreException(ConditionTimeoutException.class)
                .untilAsserted(assertion);
    }

    @Override
    public void close() throws IOException {
        try (plc;
                cloud) {
            kura.packages().stream().filter(name -> name.contains(plant)).forEach(kura::uninstall);
            kura.delete(
                    kura.pids().stream().filter(pid -> pid.startsWith(plant)).toList());
        }
    }
}
