package org.ihp.health.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.health.console.ConsolePageTest.stub;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.kura.audit.AuditContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.service.useradmin.UserAdmin;

/** How the adapter for Kura 6 establishes the login. What a user may then do is the same as in Kura 5. */
class JakartaPageServletTest {
    private static final String USER = "org.eclipse.kura.web.user";
    private static final String AUDIT = "org.eclipse.kura.audit.context";

    private final JakartaPageServlet servlet =
            new JakartaPageServlet(new PageHost(null, stub(UserAdmin.class, (method, args) -> null), null));
    private final Map<Object, Object> attributes =
            new HashMap<>(Map.of(USER, "fitter", AUDIT, new AuditContext(Map.of("entrypoint", "WebConsole"))));
    private final HttpSession session = stub(HttpSession.class, (method, args) -> switch (method) {
        case "getAttribute" -> attributes.get(args[0]);
        case "setAttribute" -> attributes.put(args[0], args[1]);
        default -> 900;
    });

    @Test
    void aLoggedInUserIsKnownByName() throws IOException {
        assertThat(get(session)).startsWith("200").contains("fitter", "\"may_change\":false", "\"may_set_up\":false");
    }

    @Test
    void withoutASessionEveryoneIsRefused() throws IOException {
        assertThat(get(null)).startsWith("401");
    }

    @ParameterizedTest
    @ValueSource(strings = {USER, AUDIT})
    void aSessionThatIsNotAsExpectedIsRefused(String attribute) throws IOException {
        attributes.put(attribute, List.of("admin"));
        assertThat(get(session)).startsWith("401");

        attributes.remove(attribute);
        assertThat(get(session)).startsWith("401");
    }

    @Test
    void aUserWhoMustChangeTheirPasswordIsRefused() throws IOException {
        attributes.put("org.eclipse.kura.locked", true);

        assertThat(get(session)).startsWith("401");
    }

    /** The status and the body. */
    private String get(HttpSession of) throws IOException {
        AtomicInteger status = new AtomicInteger();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        ServletOutputStream out = new ServletOutputStream() {
            @Override
            public void write(int value) {
                body.write(value);
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setWriteListener(WriteListener listener) {}
        };
        servlet.service(
                stub(HttpServletRequest.class, (method, args) -> switch (method) {
                    case "getSession" -> of;
                    case "getMethod" -> "GET";
                    case "getPathInfo" -> "/api/plants";
                    default -> null;
                }),
                stub(HttpServletResponse.class, (method, args) -> switch (method) {
                    case "setStatus" -> status.getAndSet((int) args[0]);
                    case "getOutputStream" -> out;
                    default -> null;
                }));
        return status + " " + body.toString(UTF_8);
    }
}
