package org.ihp.health.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import javax.servlet.ReadListener;
import javax.servlet.Servlet;
import javax.servlet.ServletInputStream;
import javax.servlet.ServletOutputStream;
import javax.servlet.WriteListener;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import javax.servlet.http.HttpSession;
import org.eclipse.kura.audit.AuditContext;
import org.eclipse.kura.web.api.Console;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.service.useradmin.Group;
import org.osgi.service.useradmin.Role;
import org.osgi.service.useradmin.UserAdmin;

/** Who may do what, with stand-ins for Kura's console, its identities and the servlet container. */
class ConsolePageTest {
    private static final String FORM = "plant=tank&event=e1&why=seen";

    private final Map<String, Servlet> servlets = new HashMap<>();
    private final Map<String, Set<String>> groups = new HashMap<>();
    private final List<ChangeRequest> changes = new ArrayList<>();
    private final List<String> audited = new ArrayList<>();
    private PageHost host;
    private ConsolePage page;

    private record Answer(int status, String body) {}

    @BeforeEach
    void start() throws Exception {
        groups.put("kura.permission.kura.admin", Set.of("kura.user.admin"));
        groups.put("kura.permission.kura.device", Set.of("kura.user.viewer"));
        host = new PageHost(null, users(), null);
        page = new ConsolePage(console(), host);
        host.addPlant(stub(PlantMonitor.class, (method, args) -> switch (method) {
            case "id" -> "tank";
            case "status" -> status();
            case "execute" -> acknowledge((ChangeRequest) args[1]);
            default -> throw new UnsupportedOperationException(method);
        }));
    }

    @Test
    void definesItsPermissionAndLeavesTheConsoleWhenStopped() throws Exception {
        assertThat(groups).containsKey("kura.permission.ihp.operate");
        assertThat(servlets).containsOnlyKeys("/ihp");

        page.deactivate();

        assertThat(servlets).isEmpty();
    }

    @Test
    void withoutALoginNothingIsShown() throws Exception {
        for (String path : Arrays.asList(null, "/api/plants", "/menu.js")) {
            assertThat(send(null, "GET", path, null).status()).isEqualTo(401);
            assertThat(send(session(null), "GET", path, null).status()).isEqualTo(401);
        }
    }

    @Test
    void anyUserSeesThePageButChangesNeedThePermission() throws Exception {
        HttpSession viewer = session("viewer");

        assertThat(send(viewer, "GET", null, null).body()).contains("<title>Plant health");
        assertThat(overview(viewer).get("may_change").getAsBoolean()).isFalse();
        Answer refused = send(viewer, "POST", "/api/acknowledge", token(viewer));
        assertThat(refused.status()).isEqualTo(403);
        assertThat(refused.body()).contains(Permission.NAME);
        assertThat(changes).isEmpty();
    }

    @Test
    void aChangeIsMadeUnderTheUsersNameAndWithinTheSessionsAuditContext() throws Exception {
        groups.put("kura.permission.ihp.operate", Set.of("kura.user.fitter"));

        for (String user : List.of("fitter", "admin")) {
            HttpSession session = session(user);
            assertThat(send(session, "POST", "/api/acknowledge", token(session)).status())
                    .isEqualTo(200);
        }

        assertThat(changes).containsExactly(new ChangeRequest("fitter", "seen"), new ChangeRequest("admin", "seen"));
        assertThat(audited).containsExactly("WebConsole", "WebConsole");
    }

    @Test
    void aPermissionThatIsTakenAwayEndsAtOnce() throws Exception {
        HttpSession admin = session("admin");
        String token = token(admin);
        groups.put("kura.permission.kura.admin", Set.of());

        assertThat(send(admin, "POST", "/api/acknowledge", token).status()).isEqualTo(403);
    }

    @Test
    void aChangeNeedsPostAndTheSessionsOwnToken() throws Exception {
        HttpSession admin = session("admin");

        assertThat(send(admin, "POST", "/api/acknowledge", null).status()).isEqualTo(403);
        assertThat(send(admin, "POST", "/api/acknowledge", token(session("admin")))
                        .status())
                .isEqualTo(403);
        assertThat(send(admin, "GET", "/api/acknowledge", token(admin)).status())
                .isEqualTo(405);
        assertThat(changes).isEmpty();
    }

    @Test
    void settingUpNeedsKurasOwnPermissionAndTheToken() throws Exception {
        groups.put("kura.permission.ihp.operate", Set.of("kura.user.fitter"));
        HttpSession fitter = session("fitter");
        HttpSession admin = session("admin");

        assertThat(overview(fitter).get("may_set_up").getAsBoolean()).isFalse();
        assertThat(send(fitter, "GET", "/api/setup/choices", null).status()).isEqualTo(403);
        for (String route : List.of("/api/setup/values", "/api/setup/plant")) {
            assertThat(send(fitter, "POST", route, token(fitter)).status()).isEqualTo(403);
            assertThat(send(admin, "POST", route, null).status()).isEqualTo(403);
            assertThat(send(admin, "GET", route, token(admin)).status()).isEqualTo(404);
            // It gets as far as reading the form, which is not filled in.
            assertThat(send(admin, "POST", route, token(admin)).status()).isEqualTo(400);
        }
    }

    private HealthEvent acknowledge(ChangeRequest request) {
        changes.add(request);
        audited.add(AuditContext.currentOrInternal().getProperties().get("entrypoint"));
        return new HealthEvent(
                "e1",
                2,
                EventKind.FAULT,
                Instant.EPOCH,
                Instant.EPOCH,
                null,
                null,
                null,
                "",
                true,
                null,
                HealthEvent.Verdict.NONE,
                List.of());
    }

    private static PlantStatus status() {
        PlantLayout layout = PlantLayout.ofHeating("in", "out", List.of(), Duration.ofMinutes(1));
        return new PlantStatus(
                "tank",
                "Tank",
                Instant.EPOCH,
                PlantStatus.Phase.COLLECTING,
                PlantStatus.Condition.LEARNING,
                Instant.EPOCH,
                "",
                0,
                layout,
                null,
                null,
                null,
                List.of(),
                List.of());
    }

    private JsonObject overview(HttpSession session) throws Exception {
        return JsonParser.parseString(send(session, "GET", "/api/plants", null).body())
                .getAsJsonObject();
    }

    private String token(HttpSession session) throws Exception {
        return overview(session).get("token").getAsString();
    }

    private Answer send(HttpSession session, String verb, String path, String token) throws Exception {
        AtomicInteger status = new AtomicInteger();
        Output body = new Output();
        HttpServletRequest request = stub(HttpServletRequest.class, (method, args) -> switch (method) {
            case "getSession" -> session;
            case "getMethod" -> verb;
            case "getPathInfo" -> path;
            case "getQueryString" -> verb.equals("GET") ? FORM : null;
            case "getHeader" -> args[0].equals("X-XSRF-Token") ? token : null;
            case "getInputStream" -> new Input();
            default -> null;
        });
        servlets.get("/ihp").service(request, stub(HttpServletResponse.class, (method, args) -> switch (method) {
            case "setStatus" -> status.getAndSet((int) args[0]);
            case "getOutputStream" -> body;
            default -> null;
        }));
        return new Answer(status.get(), body.bytes.toString(UTF_8));
    }

    private Console console() {
        return stub(Console.class, (method, args) -> switch (method) {
            case "registerSecuredServlet" -> servlets.put((String) args[0], (Servlet) args[1]);
            case "unregisterServlet" -> servlets.remove(args[0]);
            case "getUsername" -> Optional.ofNullable(((HttpSession) args[0]).getAttribute("user"));
            case "initAuditContext" -> new AuditContext(Map.of("entrypoint", "WebConsole"));
            default -> null;
        });
    }

    private UserAdmin users() {
        return stub(UserAdmin.class, (method, args) -> {
            if (method.equals("createRole")) {
                groups.putIfAbsent((String) args[0], Set.of());
            }
            Role[] members = groups.get(args[0]).stream()
                    .map(name -> stub(Role.class, (any, none) -> name))
                    .toArray(Role[]::new);
            // UserAdmin gives null for a group without members.
            return stub(Group.class, (any, none) -> members.length == 0 ? null : members);
        });
    }

    private static HttpSession session(String user) {
        Map<Object, Object> attributes = new HashMap<>();
        attributes.put("user", user);
        return stub(HttpSession.class, (method, args) -> switch (method) {
            case "getAttribute" -> attributes.get(args[0]);
            case "setAttribute" -> attributes.put(args[0], args[1]);
            case "getMaxInactiveInterval" -> 900;
            default -> null;
        });
    }

    static <T> T stub(Class<T> type, BiFunction<String, Object[], Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, args) -> answers.apply(method.getName(), args)));
    }

    private static final class Input extends ServletInputStream {
        private final ByteArrayInputStream bytes = new ByteArrayInputStream(FORM.getBytes(UTF_8));

        @Override
        public int read() {
            return bytes.read();
        }

        @Override
        public boolean isFinished() {
            return bytes.available() == 0;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setReadListener(ReadListener listener) {}
    }

    private static final class Output extends ServletOutputStream {
        final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        @Override
        public void write(int value) {
            bytes.write(value);
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setWriteListener(WriteListener listener) {}
    }
}
