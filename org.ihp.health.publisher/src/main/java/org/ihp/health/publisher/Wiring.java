package org.ihp.health.publisher;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.kura.cloudconnection.CloudConnectionManager;
import org.eclipse.kura.cloudconnection.publisher.CloudPublisher;
import org.eclipse.kura.configuration.ConfigurationService;
import org.ihp.health.publisher.send.Destinations;
import org.ihp.health.publisher.send.Outlet;
import org.ihp.health.publisher.send.Policy;
import org.ihp.msfa.api.PlantMonitor;
import org.jspecify.annotations.Nullable;

/** The settings and services that the framework has given us at this moment. */
final class Wiring implements Destinations {
    /** The setting of a Kura cloud publisher that names its connection. */
    private static final String CONNECTION_PID = "cloud.endpoint.service.pid";

    final Bound<CloudPublisher> readings = new Bound<>(CONNECTION_PID);
    final Bound<CloudPublisher> events = new Bound<>(CONNECTION_PID);
    final Bound<CloudConnectionManager> connections = new Bound<>(ConfigurationService.KURA_SERVICE_PID);
    final Bound<PlantMonitor> plants = new Bound<>(ConfigurationService.KURA_SERVICE_PID);
    private volatile PublisherSettings settings = PublisherSettings.INITIAL;

    synchronized void configure(Map<String, ?> values) {
        settings = settings.updatedWith(values);
    }

    boolean allowsRemoteChanges() {
        return settings.remoteChanges();
    }

    @Override
    public Policy policy() {
        return settings.policy();
    }

    @Override
    public Map<String, PlantMonitor> monitors() {
        Map<String, PlantMonitor> byId = new TreeMap<>();
        plants.entries.forEach(entry -> byId.put(entry.name(), entry.service()));
        return byId;
    }

    @Override
    public @Nullable Outlet readingsOutlet() {
        PublisherSettings now = settings;
        return now.policy().readings() ? outlet(readings) : now.events() ? outlet(events) : null;
    }

    @Override
    public @Nullable Outlet eventsOutlet() {
        return settings.events() ? outlet(events) : readingsOutlet();
    }

    private @Nullable Outlet outlet(Bound<CloudPublisher> publishers) {
        return publishers.entries.stream()
                .reduce((earlier, later) -> later)
                .map(publisher -> new Outlet(publisher.service(), connection(publisher.name())))
                .orElse(null);
    }

    /** The connection of that name; for a publisher that names none, the only one there is. */
    private @Nullable CloudConnectionManager connection(String name) {
        List<Entry<CloudConnectionManager>> matching = connections.entries.stream()
                .filter(entry -> name.isEmpty() || entry.name().equals(name))
                .toList();
        return matching.size() == 1 ? matching.get(0).service() : null;
    }

    private record Entry<T>(T service, String name) {}

    /** Services of one reference, each with the one property that we need of it. */
    static final class Bound<T> {
        private final String property;
        private final List<Entry<T>> entries = new CopyOnWriteArrayList<>();

        Bound(String property) {
            this.property = property;
        }

        synchronized void put(T service, Map<String, ?> properties) {
            Entry<T> entry = new Entry<>(service, Objects.toString(properties.get(property), ""));
            if (!entries.contains(entry)) {
                entries.add(entry);
                entries.removeIf(old -> old.service().equals(service) && !old.equals(entry));
            }
        }

        synchronized void remove(T service) {
            entries.removeIf(entry -> entry.service().equals(service));
        }
    }
}
