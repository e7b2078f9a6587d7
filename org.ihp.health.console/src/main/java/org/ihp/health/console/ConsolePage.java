package org.ihp.health.console;

import javax.servlet.ServletException;
import org.eclipse.kura.web.api.Console;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.http.NamespaceException;

/** Serves the page for as long as Kura 5's console runs. */
@Component(
        name = "org.ihp.health.console.ConsolePage",
        immediate = true,
        service = {})
public final class ConsolePage {
    private final MenuEntry menuEntry = new MenuEntry();
    private final Console console;

    @Activate
    public ConsolePage(@Reference(name = "Console") Console console, @Reference(name = "PageHost") PageHost host)
            throws NamespaceException, ServletException {
        this.console = console;
        console.registerSecuredServlet(PageHost.PATH, new PageServlet(console, host));
        console.registerConsoleExtensionBundle(menuEntry);
    }

    @Deactivate
    void deactivate() throws NamespaceException, ServletException {
        console.unregisterConsoleExtensionBundle(menuEntry);
        console.unregisterServlet(PageHost.PATH);
    }
}
