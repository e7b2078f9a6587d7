package org.ihp.health.console;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.kura.audit.AuditContext;
import org.ihp.health.console.page.PageReply;
import org.ihp.health.console.page.PageRequest;
import org.jspecify.annotations.Nullable;

/**
 * Hands the requests of a session of Kura 6's console to the {@link PageHost}. That console has no API, so the login is
 * read from its session attributes. If their names change, everyone is refused.
 */
final class JakartaPageServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;
    private static final String USER = "org.eclipse.kura.web.user";
    private static final String AUDIT_CONTEXT = "org.eclipse.kura.audit.context";

    /** Set while a user has still to change their password. */
    private static final String LOCKED = "org.eclipse.kura.locked";

    private final transient PageHost host;

    JakartaPageServlet(PageHost host) {
        this.host = host;
    }

    @Override
    protected void service(HttpServletRequest http, HttpServletResponse response) throws IOException {
        PageRequest request = new PageRequest(
                http.getMethod(),
                requireNonNullElse(http.getPathInfo(), "/"),
                requireNonNullElse(http.getQueryString(), ""),
                name -> requireNonNullElse(http.getHeader(name), ""),
                http.getInputStream());
        PageReply reply = host.answer(request, loginOf(http));
        response.setStatus(reply.status());
        reply.headers().forEach(response::setHeader);
        reply.body().writeTo(response.getOutputStream());
    }

    private static @Nullable ConsoleLogin loginOf(HttpServletRequest http) {
        HttpSession session = http.getSession(false);
        if (session == null
                || session.getAttribute(LOCKED) != null
                || !(session.getAttribute(USER) instanceof String user)
                || !(session.getAttribute(AUDIT_CONTEXT) instanceof AuditContext atLogin)) {
            return null;
        }
        Map<String, String> audit = new HashMap<>(atLogin.getProperties());
        audit.remove("rpc.method");
        audit.put("ip", http.getRemoteAddr());
        audit.put("web.path", http.getRequestURI());
        return new ConsoleLogin(
                user,
                ConsoleLogin.tokenIn(session::getAttribute, session::setAttribute),
                session.getMaxInactiveInterval(),
                new AuditContext(audit));
    }
}
