package org.ihp.health.publisher;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.kura.configuration.ConfigurationService;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Reads the settings of components that the publisher does not call. */
final class OtherComponents {
    private static final String DATA_SERVICE = "org.eclipse.kura.data.DataService";
    private static final String MONITORS = "(service.factoryPid=org.ihp.msfa.Monitor)";

    private final BundleContext context;

    OtherComponents(BundleContext context) {
        this.context = context;
    }

    /** The settings of the DataService that a filter names; none if there is no such. */
    Map<String, ?> dataService(String filter) {
        Map<String, Object> settings = new HashMap<>();
        try {
            ServiceReference<?>[] found = context.getAllServiceReferences(DATA_SERVICE, filter);
            if (found != null) {
                Stream.of(found[0].getPropertyKeys()).forEach(key -> settings.put(key, found[0].getProperty(key)));
            }
            return settings;
        } catch (InvalidSyntaxException | IllegalStateException e) {
            return Map.of();
        }
    }

    /** The monitors that have settings but are not among those that run; none if that cannot be known. */
    List<String> monitorsOtherThan(Set<String> running) {
        ServiceReference<ConfigurationAdmin> reference = context.getServiceReference(ConfigurationAdmin.class);
        ConfigurationAdmin admin = reference == null ? null : context.getService(reference);
        if (admin == null) {
            return List.of();
        }
        try {
            return Stream.of(requireNonNullElse(admin.listConfigurations(MONITORS), new Configuration[0]))
                    .map(monitor ->
                            Objects.toString(monitor.getProperties().get(ConfigurationService.KURA_SERVICE_PID), ""))
                    .filter(id -> !id.isEmpty() && !running.contains(id))
                    .distinct()
                    .sorted()
                    .toList();
        } catch (IOException | InvalidSyntaxException | IllegalStateException justDeleted) {
            return List.of();
        } finally {
            context.ungetService(reference);
        }
    }
}
