package org.ihp.tests.kura;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.tests.kura.KuraSite.eventually;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihp.msfa.api.Reading;
import org.ihp.tools.simulator.Scenario;
import org.ihp.tools.simulator.Simulation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * One plant's life in a real Kura, in real time. Its simulated past ends now: 30 healthy days, then three with raised
 * set-points, which the PLC carries on. Health is judged when an hour ends, so the history first stops short of this
 * hour, and the first live reading ends one.
 */
@NeedsKura
class PlantLifeAcceptanceTest {
    private static final int HEALTHY_DAYS = 30;
    private static final int PAST_DAYS = 33;

    // The model's versions. The first is provisional.
    private static final int TRAINED = 2;
    private static final int PACKAGED = 3;
    private static final int CONFIRMED = 4;
    private static final int ROLLED_OUT = 5;

    private final Instant start = Instant.now().truncatedTo(ChronoUnit.MINUTES).minus(Duration.ofDays(PAST_DAYS));
    private final Instant change = start.plus(Duration.ofDays(HEALTHY_DAYS));
    private final List<Reading> readings = new ArrayList<>();
    private Path folder;
    private KuraSite site;
    private String plant;
    private String event;
    private byte[] modelPackage;

    @BeforeAll
    void install(@TempDir Path scratch) throws Exception {
        folder = scratch;
        Simulation.ofDays(Scenario.SET_POINT, 1, HEALTHY_DAYS, PAST_DAYS + 1).forEach(readings::add);
        site = new KuraSite(() -> readings.get(
                (int) Duration.between(start, Instant.now().plusSeconds(30)).toMinutes()));
        site.setUp();
        plant = site.plant + "-life";
    }

    @AfterAll
    void cleanUp() throws IOException {
        if (site != null) {
            site.close();
        }
    }

    @Test
    @Order(1)
    void theStarterSnapshotGivesALearningPlant() {
        assertThat(site.kura.configuration(site.plant).text("definition", "id")).isEqualTo("org.ihp.msfa.Monitor");
        assertThat(site.kura.configuration(site.asset).text("properties", "inlet#table", "value"))
                .isEqualTo("holding");
        assertThat(site.cloud.ask("GET/plants").list("plants"))
                .anyMatch(each -> each.text("plant").equals(site.plant));
        assertThat(site.cloud.messages(site.plant, "status").get(0))
                .containsEntry("name", "Plant 1")
                .containsEntry("phase", "collecting");
    }

    @Test
    @Order(2)
    void loadedHistoryIsTrainedOnOnceThoughAskedTwice() {
        // With more days to learn from than are loaded, it trains only a provisional model by itself.
        site.kura.set(
                plant,
                Map.of("service.factoryPid", "org.ihp.msfa.Monitor", "training.days", 40.0, "validation.days", 20.0));
        eventually(() -> site.status(plant));
        load(Instant.now().truncatedTo(ChronoUnit.HOURS));
        awaitModel(1);
        Map<String, String> healthy = Map.of("from", start.toString(), "to", change.toString(), "change_id", "once");

        JsonValue job = site.cloud.ask(route("EXEC", "retrain"), healthy, "");
        finished(job);

        assertThat(site.cloud.ask(route("EXEC", "retrain"), healthy, "").text("id"))
                .isEqualTo(job.text("id"));
        awaitModel(TRAINED);
        JsonValue page = site.cloud.ask(route("GET", "history"), Map.of("limit", 10), "");
        assertThat(page.list("samples")).hasSize(10);
        assertThat(page.text("next")).isEqualTo(start.plusSeconds(600).toString());
    }

    @Test
    @Order(3)
    void theEventReachesTheBrokerAndIsAcknowledged() {
        site.kura.set(plant, Map.of("Asset.target", "(kura.service.pid=" + site.asset + ")"));

        eventually(() -> assertThat(site.cloud.messages(plant, "event"))
                .filteredOn(raised -> "new-pattern".equals(raised.get("kind")))
                .anySatisfy(raised -> event = (String) raised.get("id")));
        site.cloud.ask(route("EXEC", "events/" + event + "/acknowledge"), Map.of("by", "tester"), "");

        eventually(() -> assertThat(site.cloud.messages(plant, "event"))
                .anySatisfy(
                        update -> assertThat(update).containsEntry("id", event).containsEntry("acknowledged", true)));
    }

    @Test
    @Order(4)
    void aModelPackageIsPutToUseAndItsScoresReachTheBroker() throws IOException {
        load(Instant.now());
        Path log = Files.writeString(folder.resolve("healthy.csv"), csv(change));
        Commands.ihp("train", log, "--out", folder.resolve("first.model"));
        modelPackage = pack("first");

        site.kura.install(modelPackage);

        eventually(() -> assertThat(site.cloud.messages(plant, "reading"))
                .anySatisfy(reading -> assertThat(reading)
                        .containsEntry("model_version", PACKAGED)
                        .containsKeys("inlet", "outlet", "pattern", "score_ss", "status")));
    }

    @Test
    @Order(5)
    void badAndForbiddenRequestsGetTheirCodeAndReason() {
        assertRefused("GET/plants/absent", 404, "absent");
        assertRefused(route("EXEC", "models/99/rollback"), 404, "99");
        assertRefused(route("EXEC", "models/last/rollback"), 400, "whole number");
        try {
            site.kura.set(KuraSite.PUBLISHER, Map.of("remote.changes", false));
            eventually(() -> assertRefused(route("EXEC", "models/99/rollback"), 400, "forbids remote changes"));
        } finally {
            site.kura.set(KuraSite.PUBLISHER, Map.of("remote.changes", true));
        }
    }

    @Test
    @Order(6)
    void theFormConfirmsOnce() {
        assumeTrue(event != null, "no event was raised");
        site.kura.set(plant, Map.of("confirm.event", event));
        awaitModel(CONFIRMED);

        redeliverSettings();

        assertThat(jobs()).filteredOn(job -> job.text("kind").equals("confirm")).hasSize(1);
        assertThat(site.cloud.ask(route("GET", "events/" + event)).text("verdict"))
                .startsWith("confirmed");
    }

    @Test
    @Order(7)
    void theFormChoosesAVersionOnce() {
        site.kura.set(plant, Map.of("model.version", TRAINED));
        awaitModel(TRAINED);
        fleet("rollback", address(), PACKAGED);
        redeliverSettings();
        assertModel(PACKAGED);
    }

    @Test
    @Order(8)
    void aDamagedPackageIsRejectedAndTheModelStays() {
        site.kura.install(Repack.damaged(modelPackage));

        eventually(() -> assertThat(site.status(plant).text("problems")).contains("checksum"));
        assertModel(PACKAGED);
    }

    @Test
    @Order(9)
    void theFleetToolRollsAModelOut() throws IOException {
        fleet("download", address(), CONFIRMED, "--out", folder.resolve("confirmed.model"));
        modelPackage = pack("confirmed");

        assertThat(Commands.rollOut(site.cloud, folder.resolve("confirmed.dp"))).contains("in-use");

        assertModel(ROLLED_OUT);
        assertThat(fleet("status", "--gateways", site.cloud.gateway())).contains(plant);
    }

    @Test
    @Order(10)
    void anUpgradeLosesNothingAndAnInstalledModelPackageUndoesNoRollback() throws IOException {
        site.cloud.ask(route("EXEC", "models/" + CONFIRMED + "/rollback"));
        List<String> before = memory();

        site.kura.install(Repack.newer(KuraSite.builtPackage()));

        assertRemembers(before);
    }

    @Test
    @Order(11)
    void uninstallingAndReinstallingLosesNothing() throws IOException {
        List<String> before = memory();

        site.kura.uninstall(KuraSite.PACKAGE);
        assertThat(site.kura.bundleState("org.ihp.msfa")).isEmpty();
        site.kura.install(KuraSite.builtPackage());

        assertRemembers(before);
    }

    @Test
    @Order(12)
    void aRestartLosesNothingAndRepeatsNothing() throws Exception {
        List<String> before = memory();
        String newest = site.status(plant).text("latest", "timestamp");

        site.restartKura();
        eventually(() -> assertThat(site.kura.packages()).anyMatch(name -> name.contains(plant)));
        assertRemembers(before);
        assertThat(site.cloud
                        .ask(route("GET", "history"), Map.of("from", newest), "")
                        .list("samples"))
                .anyMatch(sample -> sample.text("timestamp").equals(newest));
    }

    /** What must last: models, jobs, events and the oldest history. */
    private List<String> memory() {
        return Stream.of("models", "jobs", "events/" + event, "history")
                .map(part -> site.cloud.ask(route("GET", part)).text())
                .toList();
    }

    /** Waits for a new reading too, which shows that the whole chain works again and gives a stale package its chance. */
    private void assertRemembers(List<String> before) {
        int seen = site.cloud.messages(plant, "reading").size();
        eventually(
                () -> assertThat(site.cloud.messages(plant, "reading").stream().skip(seen))
                        .anyMatch(reading -> reading.containsKey("inlet")));
        assertThat(memory()).isEqualTo(before);
        assertModel(CONFIRMED);
    }

    /** Kura delivers all of a form when any field changes. */
    private void redeliverSettings() {
        String name = "Plant " + UUID.randomUUID();
        site.kura.set(plant, Map.of("name", name));
        eventually(() -> assertThat(site.status(plant).text("name")).isEqualTo(name));
    }

    private void assertRefused(String route, int code, String reason) {
        KuraCloud.Reply reply = site.cloud.request(route, Map.of(), "");
        assertThat(reply.error()).contains(reason);
        assertThat(reply.code()).isEqualTo(code);
    }

    private void awaitModel(int version) {
        eventually(() -> assertModel(version));
    }

    private void assertModel(int version) {
        assertThat(site.status(plant).text("model_version")).isEqualTo(Integer.toString(version));
    }

    private void finished(JsonValue job) {
        String route = route("GET", "jobs/" + job.text("id"));
        eventually(() -> assertThat(site.cloud.ask(route).text("finished")).isNotEqualTo("null"));
        assertThat(site.cloud.ask(route)).matches(ended -> ended.text("state").equals("done"));
    }

    private List<JsonValue> jobs() {
        return site.cloud.ask(route("GET", "jobs")).list("jobs");
    }

    private String address() {
        return site.cloud.gateway() + "/" + plant;
    }

    private String route(String verb, String resource) {
        return verb + "/plants/" + plant + "/" + resource;
    }

    private void load(Instant end) {
        finished(site.cloud.ask(route("POST", "history"), Map.of(), csv(end)));
    }

    private String csv(Instant end) {
        return IntStream.range(0, (int) Duration.between(start, end).toMinutes())
                .mapToObj(row -> start.plusSeconds(60L * row) + ","
                        + readings.get(row).values().get(0) + ","
                        + readings.get(row).values().get(1))
                .collect(Collectors.joining("\n", "timestamp,inlet,outlet\n", "\n"));
    }

    private byte[] pack(String name) throws IOException {
        Commands.ihp(
                "package", folder.resolve(name + ".model"), "--out", folder.resolve(name + ".dp"), "--plant", plant);
        return Files.readAllBytes(folder.resolve(name + ".dp"));
    }

    private String fleet(Object... arguments) {
        return Commands.fleet(site.cloud, arguments);
    }
}
