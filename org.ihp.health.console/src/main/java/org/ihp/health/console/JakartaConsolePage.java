package org.ihp.health.console;

import jakarta.servlet.Servlet;
import java.util.Hashtable;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.servlet.context.ServletContextHelper;

/**
 * Serves the page for as long as Kura 6's console runs, inside the servlet context that checks the console's login.
 * Without that context there is no page.
 */
@Component(
        name = "org.ihp.health.console.JakartaConsolePage",
        immediate = true,
        service = {})
public final class JakartaConsolePage {
    private static final String CONTEXT_NAME = "osgi.http.whiteboard.context.name";
    private static final String SESSION_CONTEXT = "(" + CONTEXT_NAME + "=sessionContext-*)";

    private final ServiceRegistration<Servlet> servlet;

    @Activate
    @SuppressWarnings("JdkObsolete") // OSGi asks for a Dictionary, and Kura 5 lacks FrameworkUtil.asDictionary.
    public JakartaConsolePage(
            BundleContext context,
            @Reference(name = "Login", target = SESSION_CONTEXT) ServiceReference<ServletContextHelper> login,
            @Reference(name = "PageHost") PageHost host) {
        servlet = context.registerService(
                Servlet.class,
                new JakartaPageServlet(host),
                new Hashtable<>(Map.of(
                        "osgi.http.whiteboard.servlet.name", "ihp",
                        "osgi.http.whiteboard.servlet.pattern", PageHost.PATH + "/*",
                        "osgi.http.whiteboard.context.select",
                                "(" + CONTEXT_NAME + "=" + login.getProperty(CONTEXT_NAME) + ")")));
    }

    @Deactivate
    void deactivate() {
        servlet.unregister();
    }
}
