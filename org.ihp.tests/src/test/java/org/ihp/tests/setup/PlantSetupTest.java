package org.ihp.tests.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.net.InetSocketAddress;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.eclipse.kura.KuraErrorCode;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.configuration.ConfigurationService;
import org.eclipse.kura.driver.Driver;
import org.ihp.health.console.page.FormFields;
import org.ihp.health.console.page.PageReply;
import org.ihp.health.console.page.Viewer;
import org.ihp.health.console.setup.PlantSetup;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Delivery;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.UnitState;
import org.ihp.tools.host.Installation;
import org.ihp.tools.host.LoopbackPlc;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The set-up form's requests, against the built bundles. Each test leaves the gateway without a plant. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PlantSetupTest {
    private static final Viewer ADMIN = new Viewer("admin", true, "", Duration.ZERO, false);
    private static final String PUBLISHER = "org.ihp.health.publisher.HealthPublisher";

    private final Map<String, String> form = new HashMap<>();
    private FormGateway site;
    private PlantSetup routes;

    @BeforeAll
    void boot(@TempDir Path home) throws IOException {
        site = new FormGateway(home);
    }

    @BeforeEach
    void fillTheForm() {
        routes = site.routes();
        form.clear();
        enter("name=Hôpital East&host=127.0.0.1&port=" + site.plc.port());
        enter("0.role=inlet&0.address=0&0.data.type=float32&1.role=outlet&1.address=2&1.data.type=float32");
    }

    @AfterEach
    void removeWhatWasMade() throws KuraException {
        for (String pid : made()) {
            site.kura.deleteFactoryConfiguration(pid, false);
        }
        new Installation(site.gateway).setPublisher(Map.of("webhook.kind", "degradation"));
    }

    @AfterAll
    void stop() throws IOException {
        site.close();
    }

    @Test
    void liveValuesCreateNothing() {
        enter(
                "2.role=unit&2.name=A&2.address=4&3.role=unit&3.name=B&3.address=5&4.role=power&5.role=flow&5.address=900");

        JsonArray rows = post("values").getAsJsonArray("rows");

        assertThat(rows.get(0).toString()).contains("\"value\":46.5", "\"findings\":[]");
        assertThat(rows.get(2).toString()).contains("\"state\":\"on\"");
        assertThat(rows.get(3).toString()).contains("\"state\":\"off\"");
        assertThat(rows.get(4).toString()).doesNotContain("value", "failure");
        assertThat(rows.get(5).toString()).contains("illegal data address");
        assertThat(made()).isEmpty();
        assertThat(site.gateway.services(Driver.class)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.scale=10                    | scale   | inlet channel reads 465 °C, which looks 10 times too high",
                "0.scale=0,1                   | scale   | 10 times too low",
                "0.address=5&0.data.type=int16 | address | unused register",
                "1.address=0                   | address | read the same",
                "0.address=2&1.address=0       | channel | swapped"
            })
    void aMistakeIsNamedWithItsField(String mistake, String field, String words) {
        enter(mistake);

        assertThat(post("values").getAsJsonArray("rows").get(0).toString())
                .contains("\"field\":\"" + field + "\"", words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.scale=2.5&1.scale=2.5                                     | 0 | degrees   | °F",
                "2.role=unit&2.name=A&2.address=0                            | 2 | address   | the inlet channel",
                "2.role=unit&2.name=A&2.address=4&3.role=unit&3.address=4    | 3 | address   | the unit",
                "2.role=outdoor&2.address=6&2.data.type=float32&2.scale=-20  | 2 | scale     | No outdoor air",
                "2.role=power&2.address=6&2.data.type=float32                | 2 | data.type | cannot be negative"
            })
    void theFormAlsoDoubtsWhatAMonitorWouldAccept(String mistake, int row, String field, String words) {
        enter(mistake);

        assertThat(post("values").getAsJsonArray("rows").get(row).toString())
                .contains("\"field\":\"" + field + "\"", words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.scale=2.5&1.scale=2.5&0.degrees=F&1.degrees=F",
                "2.role=unit&2.name=A&2.address=4&2.bit=0&3.role=unit&3.name=B&3.address=4&3.bit=1",
                "2.role=unit&2.name=A&2.address=4&3.role=mode&3.address=4",
                "2.role=outdoor&2.address=6&2.data.type=float32"
            })
    void aSoundInstallationIsNotDoubted(String channels) {
        enter(channels);

        assertThat(post("values").getAsJsonArray("rows"))
                .allSatisfy(row -> assertThat(row.toString()).contains("\"value\":", "\"findings\":[]"));
    }

    @Test
    void theRegisterTableShowsEachWayToReadAnAddress() {
        enter("from=2");

        JsonObject table = post("registers");

        assertThat(table.getAsJsonArray("columns").get(1).toString()).contains("float32", "ABCD");
        assertThat(table.getAsJsonArray("rows").get(0).toString()).startsWith("[16973.0,51.25,");
    }

    @Test
    void oneRequestGivesAPlantThatReadsEveryRole() {
        enter("2.role=unit&2.name=Heat pump #1, left&2.address=4&3.role=outdoor&3.address=6&3.data.type=float32");

        assertThat(post("plant").get("plant").getAsString()).isEqualTo("hopital-east");
        site.time.advance(Duration.ofMinutes(2));

        PlantStatus status = site.monitors().get(0).status();
        assertThat(made()).containsOnly("hopital-east", "hopital-east-plc", "hopital-east-sensors");
        assertThat(status.name()).isEqualTo("Hôpital East");
        assertThat(status.layout().units()).containsExactly("Heat-pump-1-left");
        assertThat(status.latest().reading().values()).containsExactly(46.5, 51.25);
        assertThat(status.latest().reading().units()).containsExactly(UnitState.ON);
        assertThat(status.latest().reading().optional().outdoor()).isEqualTo(-3.5);
    }

    @Test
    void laterPlantsShareTheDriverOrUseAnAsset() {
        post("plant");
        assertThatThrownBy(() -> post("plant")).hasMessageContaining("already a plant");

        enter("name=東館");
        assertThat(post("values").get("driver").getAsString()).isEqualTo("hopital-east-plc");
        assertThat(post("plant").get("components").toString()).isEqualTo("[\"plant1-sensors\",\"plant1\"]");

        enter("name=Third&asset=plant1-sensors&0.name=outlet&1.name=inlet");
        assertThat(post("values").toString()).contains("swapped");
        assertThat(post("plant").get("components").toString()).isEqualTo("[\"third\"]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name=                                     | Give the plant a name",
                "id=../up                                  | The id can have",
                "host=127.0.0.1:502                        | without a port",
                "link=serial&serial.port=/etc/passwd       | a port such as",
                "1.address=                                | Enter its address",
                "1.scale=lots                              | a number such as",
                "1.data.type=int7                          | must be one of",
                "1.role=inlet                              | one inlet channel",
                "2.role=unit&2.name=inlet&2.address=4      | used twice",
                "asset=absent&0.name=a&1.name=b            | not running",
                "webhook.url=ftp://127.0.0.1/x             | must start with https://",
                "webhook.token=alone                       | together with its token",
                "cloud=absent                              | no cloud connection"
            })
    void badInputIsRefusedAndLeavesNothing(String mistake, String words) {
        enter(mistake);

        assertThatThrownBy(() -> post("plant"))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(words);
        assertThat(made()).isEmpty();
    }

    /** The writes are the driver, the asset, the monitor, the publisher's settings and the snapshot. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aFailureAtAnyStepLeavesNothingHalfMade(int failingWrite) {
        routes = new PlantSetup(site.gateway.context(), failingAt(failingWrite), viewer -> true, null);
        enter("webhook.url=http://127.0.0.1:" + site.plc.port() + "/&webhook.kind=fault");

        assertThatThrownBy(() -> post("plant")).hasMessageContainingAll("disk full", "Nothing was changed");

        assertThat(made()).isEmpty();
        assertThat(site.monitors()).isEmpty();
        assertThat(choices().get("messaging").toString()).contains("\"webhook\":false", "degradation");
    }

    @Test
    void theWebhookGetsATestAndItsSecretsStayOnTheGateway() throws IOException {
        try (WebhookInbox inbox = new WebhookInbox()) {
            enter("webhook.url=" + inbox.url() + "&webhook.token=secret-token");

            String answers = post("plant") + " " + sendTest() + choices();
            form.remove("webhook.token");
            enter("webhook.url=" + inbox.url() + "/other");
            post("messaging");
            sendTest();

            assertThat(answers).doesNotContain("secret").contains("\"webhook\":true");
            assertThat(inbox.posts).hasSize(2);
            assertThat(inbox.posts.get(0)).startsWith("Bearer secret-token {");
            assertThat(inbox.posts.get(1)).as("an old token at a new address").startsWith("null {");
        }
    }

    @Test
    void theDemosFormReachesOnlyItsOwnPlc() throws IOException {
        try (LoopbackPlc own = LoopbackPlc.start(() -> FormGateway.READING)) {
            InetSocketAddress only = InetSocketAddress.createUnresolved(LoopbackPlc.HOST, own.port());
            routes = new PlantSetup(site.gateway.context(), site.kura, viewer -> true, only);

            for (String route : List.of("values", "registers", "plant")) {
                assertThatThrownBy(() -> post(route)).hasMessageContaining("only its own PLC");
            }
            enter("port=" + own.port());
            assertThat(post("values").toString()).contains("46.5");
        }
    }

    private String sendTest() {
        return site.gateway.services(Delivery.class).get(0).sendTest("hopital-east", new ChangeRequest("admin", ""));
    }

    private ConfigurationService failingAt(int failingWrite) {
        AtomicInteger writes = new AtomicInteger();
        return (ConfigurationService) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {ConfigurationService.class}, (self, method, args) -> {
                    Object result = method.invoke(site.kura, args);
                    if (!method.getName().startsWith("get") && writes.incrementAndGet() == failingWrite) {
                        throw new KuraException(KuraErrorCode.IO_ERROR, "disk full");
                    }
                    return result;
                });
    }

    private List<String> made() {
        return site.kura.getConfigurableComponentPids().stream()
                .filter(pid -> !pid.equals(PUBLISHER))
                .toList();
    }

    private void enter(String fields) {
        for (String field : fields.split("&", -1)) {
            String[] parts = field.split("=", 2);
            form.put(parts[0], parts[1]);
        }
    }

    private JsonObject choices() {
        return json(routes.read("choices", new FormFields(""), ADMIN));
    }

    private JsonObject post(String route) {
        String encoded = form.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        return json(routes.change(route, new FormFields(encoded), ADMIN));
    }

    private static JsonObject json(PageReply reply) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try {
            reply.body().writeTo(body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return JsonParser.parseString(body.toString(UTF_8)).getAsJsonObject();
    }
}
