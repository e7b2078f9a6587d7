package org.ihp.health.console;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.kura.audit.AuditContext;
import org.eclipse.kura.configuration.ConfigurationService;
import org.ihp.health.console.page.PageReply;
import org.ihp.health.console.page.PageRequest;
import org.ihp.health.console.page.PageRoutes;
import org.ihp.health.console.page.Viewer;
import org.ihp.health.console.setup.PlantSetup;
import org.ihp.msfa.api.Delivery;
import org.ihp.msfa.api.PlantMonitor;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.useradmin.UserAdmin;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The page as a console user gets it, with that user's permissions and audit context. It has no settings. */
@Component(name = "org.ihp.health.console.PageHost", service = PageHost.class)
public final class PageHost {
    static final String PATH = "/ihp";

    private static final Logger AUDIT = LoggerFactory.getLogger("AuditLogger");

    private final List<PlantMonitor> plants = new CopyOnWriteArrayList<>();
    private final List<Delivery> deliveries = new CopyOnWriteArrayList<>();
    private final Permission permission;
    private final PageRoutes routes;

    @Activate
    public PageHost(
            BundleContext context,
            @Reference(name = "UserAdmin") UserAdmin users,
            @Reference(name = "ConfigurationService") ConfigurationService configuration) {
        Permission granted = new Permission(users);
        granted.define();
        permission = granted;
        routes = new PageRoutes(() -> List.copyOf(plants));
        routes.get(MenuEntry.SCRIPT, (given, viewer) -> PageReply.script("menu.js"));
        routes.deliverWith(() -> List.copyOf(deliveries));
        routes.offerSetup(new PlantSetup(context, configuration, viewer -> granted.mayConfigure(viewer.name()), null));
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addPlant(PlantMonitor plant) {
        plants.add(plant);
    }

    void removePlant(PlantMonitor plant) {
        plants.remove(plant);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addDelivery(Delivery delivery) {
        deliveries.add(delivery);
    }

    void removeDelivery(Delivery delivery) {
        deliveries.remove(delivery);
    }

    /** @param login null if the adapter could not establish one, and then nothing is shown */
    PageReply answer(PageRequest request, @Nullable ConsoleLogin login) throws IOException {
        if (login == null) {
            return PageReply.error(401, "Log in to Kura's console first.");
        }
        Viewer viewer = new Viewer(
                login.user(),
                permission.isHeldBy(login.user()),
                login.token(),
                Duration.ofSeconds(Math.max(0, login.idleSeconds())),
                false);
        // Each change is audited where it is made; the scope adds the session's address and identity to that line.
        AuditContext.Scope scope = AuditContext.openScope(login.audit());
        try (scope) {
            PageReply reply = routes.answer(request, viewer);
            if (reply.status() == PageReply.FORBIDDEN) {
                AUDIT.warn("{} IHP page - Failure - No permission, or not sent by the page", login.audit());
            }
            return reply;
        }
    }
}
