package org.ihp.health.console;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.servlet.ServletException;
import org.eclipse.kura.web.api.Console;
import org.ihp.health.console.page.PageReply;
import org.ihp.health.console.page.PageRoutes;
import org.ihp.msfa.api.PlantMonitor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.http.NamespaceException;
import org.osgi.service.useradmin.UserAdmin;

/** Serves the page for as long as Kura's console runs. It has no settings. */
@Component(
        name = "org.ihp.health.console.ConsolePage",
        immediate = true,
        service = {})
public final class ConsolePage {
    static final String PATH = "/ihp";

    private final List<PlantMonitor> plants = new CopyOnWriteArrayList<>();
    private final MenuEntry menuEntry = new MenuEntry();
    private final Console console;

    @Activate
    public ConsolePage(@Reference(name = "Console") Console console, @Reference(name = "UserAdmin") UserAdmin users)
            throws NamespaceException, ServletException {
        this.console = console;
        Permission permission = new Permission(users);
        permission.define();
        PageRoutes site = new PageRoutes(() -> List.copyOf(plants));
        site.get(MenuEntry.SCRIPT, (given, viewer) -> PageReply.script("menu.js"));
        console.registerSecuredServlet(PATH, new PageServlet(console, permission, site));
        console.registerConsoleExtensionBundle(menuEntry);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addPlant(PlantMonitor plant) {
        plants.add(plant);
    }

    void removePlant(PlantMonitor plant) {
        plants.remove(plant);
    }

    @Deactivate
    void deactivate() throws NamespaceException, ServletException {
        console.unregisterConsoleExtensionBundle(menuEntry);
        console.unregisterServlet(PATH);
    }
}
