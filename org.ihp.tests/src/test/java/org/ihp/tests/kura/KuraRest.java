package org.ihp.tests.kura;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.ihp.tests.bundles.BuiltJar;

/** Kura's REST API, through a session login, which is the only kind that is on as Kura is shipped. */
final class KuraRest {
    private static final String CONFIGURATION = "configuration/v2/";
    private static final String JSON = "application/json";

    private final URI services = URI.create(KuraSite.required("KURA_URL")).resolve("/services/");
    private final HttpClient http;
    private String token = "";

    KuraRest() throws IOException, GeneralSecurityException {
        HttpClient.Builder builder =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).cookieHandler(new CookieManager());
        if (System.getenv("KURA_CERT") != null) {
            builder.sslContext(PinnedCertificate.context(Path.of(System.getenv("KURA_CERT"))));
        }
        http = builder.build();
        logIn();
    }

    static String user() {
        return System.getenv().getOrDefault("KURA_USER", "admin");
    }

    void logIn() {
        send(
                "POST",
                "session/v1/login/password",
                Map.of("username", user(), "password", KuraSite.required("KURA_PASSWORD")));
        token = get("session/v1/xsrfToken").text("xsrfToken");
    }

    JsonValue get(String path) {
        return exchange("GET", path, JSON, BodyPublishers.noBody());
    }

    JsonValue send(String method, String path, Object body) {
        return exchange(method, path, JSON, BodyPublishers.ofString(JsonValue.write(body)));
    }

    /** Kura answers before it installs, and lists a package whose bundles do not run, so this waits for them. */
    void install(byte[] dp) {
        String boundary = UUID.randomUUID().toString();
        String head =
                "--" + boundary + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\"upload.dp\"\r\n\r\n";
        exchange(
                "POST",
                "deploy/v2/_upload",
                "multipart/form-data; boundary=" + boundary,
                BodyPublishers.ofByteArrays(
                        List.of(head.getBytes(UTF_8), dp, ("\r\n--" + boundary + "--\r\n").getBytes(UTF_8))));
        for (BuiltJar bundle : BuiltJar.read("upload.dp", dp).bundles()) {
            KuraSite.eventually(() ->
                    assertThat(bundleState(bundle.name())).isEqualTo(bundle.header("Bundle-Version") + " ACTIVE"));
        }
    }

    void uninstall(String name) {
        exchange("DELETE", "deploy/v2/" + name, JSON, BodyPublishers.noBody());
        KuraSite.eventually(() -> assertThat(packages()).doesNotContain(name));
    }

    List<String> packages() {
        return get("deploy/v2").list().stream().map(each -> each.text("name")).toList();
    }

    /** The version and the state; empty if it is not installed. */
    String bundleState(String name) {
        return get("inventory/v1/bundles").list("bundles").stream()
                .filter(bundle -> bundle.text("name").equals(name))
                .map(bundle -> bundle.text("version") + " " + bundle.text("state"))
                .collect(Collectors.joining(", "));
    }

    List<String> pids() {
        return get(CONFIGURATION + "configurableComponents").list("pids").stream()
                .map(JsonValue::text)
                .toList();
    }

    /** Makes the same call of Kura's configuration service as the console's Upload and Apply. */
    void applySnapshot(JsonValue snapshot) {
        send("PUT", CONFIGURATION + "configurableComponents/configurations/_update", snapshot.tree());
        snapshot.list("configs")
                .forEach(component ->
                        KuraSite.eventually(() -> assertThat(pids()).contains(component.text("pid"))));
    }

    /** Changes these settings and leaves the others. With a {@code service.factoryPid}, it creates the component. */
    void set(String pid, Map<String, ?> settings) {
        applySnapshot(JsonValue.parse(JsonValue.write(Map.of("configs", List.of(component(pid, settings))))));
    }

    static Map<String, Object> component(String pid, Map<String, ?> settings) {
        Map<String, Object> typed = new HashMap<>();
        settings.forEach((key, value) -> typed.put(
                key, Map.of("type", value.getClass().getSimpleName().toUpperCase(Locale.ROOT), "value", value)));
        return Map.of("pid", pid, "properties", typed);
    }

    /** A component's settings and form, as the console gets them. */
    JsonValue configuration(String pid) {
        List<JsonValue> found = send(
                        "POST",
                        CONFIGURATION + "configurableComponents/configurations/byPid",
                        Map.of("pids", List.of(pid)))
                .list("configs");
        assertThat(found).as("the configuration of %s", pid).hasSize(1);
        return found.get(0);
    }

    void delete(List<String> pids) {
        if (!pids.isEmpty()) {
            send("DELETE", CONFIGURATION + "factoryComponents/byPid", Map.of("pids", pids));
        }
    }

    JsonValue read(String asset, String channel) {
        return send("POST", "assets/" + asset + "/_read", Map.of("channels", List.of(channel)))
                .list()
                .get(0);
    }

    int statusOf(String path) {
        return respond("GET", path, JSON, BodyPublishers.noBody()).statusCode();
    }

    private JsonValue exchange(String method, String path, String type, BodyPublisher body) {
        HttpResponse<String> response = respond(method, path, type, body);
        assertThat(response.statusCode())
                .as("%s %s: %s", method, path, response.body())
                .isBetween(200, 204);
        return JsonValue.parse(response.body());
    }

    private HttpResponse<String> respond(String method, String path, String type, BodyPublisher body) {
        HttpRequest request = HttpRequest.newBuilder(services.resolve(path))
                .method(method, body)
                .header("Content-Type", type)
                .header("X-XSRF-Token", token)
                .timeout(KuraSite.PATIENCE)
                .build();
        try {
            return http.send(request, BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(method + " " + request.uri() + " got no answer", e);
        }
    }
}
