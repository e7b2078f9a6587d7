package org.ihp.health.console;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import javax.servlet.http.HttpSession;
import org.eclipse.kura.audit.AuditContext;
import org.eclipse.kura.web.api.Console;
import org.ihp.health.console.page.PageReply;
import org.ihp.health.console.page.PageRequest;
import org.ihp.health.console.page.PageRoutes;
import org.ihp.health.console.page.Viewer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Hands the requests of a console session to the {@link PageRoutes}, as that session's user. */
final class PageServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;
    private static final Logger AUDIT = LoggerFactory.getLogger("AuditLogger");

    /** The console's own token is out of our reach, and a mismatch with it ends the session; so we keep one too. */
    private static final String TOKEN = "org.ihp.health.console.token";

    private final transient Console console;
    private final transient Permission permission;
    private final transient PageRoutes site;

    PageServlet(Console console, Permission permission, PageRoutes site) {
        this.console = console;
        this.permission = permission;
        this.site = site;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        PageReply reply = answer(request);
        response.setStatus(reply.status());
        reply.headers().forEach(response::setHeader);
        reply.body().writeTo(response.getOutputStream());
    }

    private PageReply answer(HttpServletRequest http) throws IOException {
        HttpSession session = http.getSession(false);
        String user = session == null ? null : console.getUsername(session).orElse(null);
        if (session == null || user == null) {
            return PageReply.error(401, "Log in to Kura's console first.");
        }
        Viewer viewer = new Viewer(
                user,
                permission.isHeldBy(user),
                token(session),
                Duration.ofSeconds(Math.max(0, session.getMaxInactiveInterval())),
                false);
        PageRequest request = new PageRequest(
                http.getMethod(),
                requireNonNullElse(http.getPathInfo(), "/"),
                requireNonNullElse(http.getQueryString(), ""),
                name -> requireNonNullElse(http.getHeader(name), ""),
                http.getInputStream());
        // The monitor audits each change; the scope adds the session's address and identity to that line.
        AuditContext context = console.initAuditContext(http);
        AuditContext.Scope scope = AuditContext.openScope(context);
        try (scope) {
            PageReply reply = site.answer(request, viewer);
            if (reply.status() == PageReply.FORBIDDEN) {
                AUDIT.warn("{} IHP page - Failure - No permission, or not sent by the page", context);
            }
            return reply;
        }
    }

    private synchronized String token(HttpSession session) {
        if (session.getAttribute(TOKEN) instanceof String known) {
            return known;
        }
        String token = Viewer.newToken();
        session.setAttribute(TOKEN, token);
        return token;
    }
}
