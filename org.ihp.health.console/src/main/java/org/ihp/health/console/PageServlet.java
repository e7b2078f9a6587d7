package org.ihp.health.console;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import javax.servlet.http.HttpSession;
import org.eclipse.kura.web.api.Console;
import org.ihp.health.console.page.PageReply;
import org.ihp.health.console.page.PageRequest;
import org.jspecify.annotations.Nullable;

/** Hands the requests of a session of Kura 5's console to the {@link PageHost}. */
final class PageServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    private final transient Console console;
    private final transient PageHost host;

    PageServlet(Console console, PageHost host) {
        this.console = console;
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

    private @Nullable ConsoleLogin loginOf(HttpServletRequest http) {
        HttpSession session = http.getSession(false);
        String user = session == null ? null : console.getUsername(session).orElse(null);
        if (session == null || user == null) {
            return null;
        }
        return new ConsoleLogin(
                user,
                ConsoleLogin.tokenIn(session::getAttribute, session::setAttribute),
                session.getMaxInactiveInterval(),
                console.initAuditContext(http));
    }
}
