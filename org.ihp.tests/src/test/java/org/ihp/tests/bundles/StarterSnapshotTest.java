package org.ihp.tests.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ihp.tests.bundles.SilentMistakesTest.Form;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** Kura applies a snapshot without checking it. */
class StarterSnapshotTest {
    private final Map<String, JsonObject> components = new HashMap<>();

    @BeforeEach
    void read() throws IOException {
        String text = Files.readString(BuiltJar.PACKAGES.resolve("starter-snapshot.json"));
        for (JsonElement entry : JsonParser.parseString(text).getAsJsonObject().getAsJsonArray("configs")) {
            JsonObject component = entry.getAsJsonObject();
            components.put(component.get("pid").getAsString(), component.getAsJsonObject("properties"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "plant1-plc, org.ihp.driver.plc.ModbusDriver",
        "plant1, org.ihp.msfa.Monitor",
        "org.ihp.health.publisher.HealthPublisher, org.ihp.health.publisher.HealthPublisher"
    })
    void eachSettingIsOnItsFormWithThatType(String name, String pid) {
        Form form = SilentMistakesTest.forms().stream()
                .filter(each -> each.pid().equals(pid))
                .findFirst()
                .orElseThrow();
        Map<String, String> types = new HashMap<>(Map.of("service.factoryPid", "String"));
        for (Element field : BuiltJar.elements(form.metatype(), "AD")) {
            types.put(field.getAttribute("id"), field.getAttribute("type"));
        }

        assertThat(components.get(name).entrySet())
                .isNotEmpty()
                .allSatisfy(setting -> assertThat(types.get(setting.getKey()))
                        .as(setting.getKey())
                        .isEqualToIgnoringCase(
                                setting.getValue().getAsJsonObject().get("type").getAsString()));
    }

    @Test
    void everyReferenceNamesAComponentOfTheSnapshot() {
        List<String> named = components.values().stream()
                .flatMap(settings -> settings.keySet().stream()
                        .filter(key -> key.endsWith(".target") || key.equals("driver.pid"))
                        .map(key -> value(settings, key)))
                .map(target -> target.replaceFirst("\\(kura.service.pid=(.*)\\)", "$1"))
                .toList();

        assertThat(named).hasSize(4).isSubsetOf(components.keySet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"inlet", "outlet"})
    void temperaturesKeepTheirFractions(String channel) {
        assertThat(value(components.get("plant1-sensors"), channel + "#+value.type"))
                .isEqualTo("DOUBLE");
    }

    /** Kapua answers 204 to Kura's format, and does nothing. */
    @Test
    void theFileForKapuaSaysTheSameInKapuasFormat() throws IOException {
        JsonArray expected = new JsonArray();
        components.forEach((pid, settings) -> {
            JsonArray properties = new JsonArray();
            for (String key : settings.keySet()) {
                String type = settings.getAsJsonObject(key).get("type").getAsString();
                properties.add(JsonParser.parseString(
                        "{name: '%s', type: %s, array: false, encrypted: false, value: ['%s']}"
                                .formatted(
                                        key,
                                        type.charAt(0) + type.substring(1).toLowerCase(Locale.ROOT),
                                        value(settings, key))));
            }
            expected.add(JsonParser.parseString("{id: '%s', properties: {property: %s}}".formatted(pid, properties)));
        });

        JsonElement file = JsonParser.parseString(Files.readString(BuiltJar.PACKAGES.resolve("starter-kapua.json")));
        assertThat(file.getAsJsonObject().getAsJsonArray("configuration"))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    private static String value(JsonObject settings, String key) {
        return settings.getAsJsonObject(key).get("value").getAsString();
    }
}
