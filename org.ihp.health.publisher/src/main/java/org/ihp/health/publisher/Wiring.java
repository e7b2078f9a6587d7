package org.ihp.health.publisher;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.cloudconnection.CloudConnectionManager;
import org.eclipse.kura.cloudconnection.publisher.CloudPublisher;
import org.eclipse.kura.configuration.ConfigurationService;
import org.eclipse.kura.crypto.CryptoService;
import org.ihp.health.publisher.cloud.ConnectionTraits;
import org.ihp.health.publisher.cloud.Outlet;
import org.ihp.health.publisher.send.Destinations;
import org.ihp.health.publisher.send.Policy;
import org.ihp.health.publisher.webhook.WebhookSettings;
import org.ihp.msfa.api.PlantMonitor;
import org.jspecify.annotations.Nullable;

/** The settings and services that the framework has given us at this moment. */
final class Wiring implements Destinations {
    /** The setting of a Kura cloud publisher that names its connection. */
    private static final String CONNECTION_PID = "cloud.endpoint.service.pid";

    final Bound<CloudPublisher> readings = new Bound<>();
    final Bound<CloudPublisher> events = new Bound<>();
    final Bound<CloudConnectionManager> connections = new Bound<>();
    final Bound<PlantMonitor> plants = new Bound<>();

    private final Function<String, Map<String, ?>> dataServices;
    private volatile PublisherSettings settings = PublisherSettings.INITIAL;
    private volatile WebhookSettings webhook = WebhookSettings.OFF;
    private @Nullable CryptoService crypto;

    /** @param dataServices gives the settings of the DataService that a filter names; none if there is no such */
    Wiring(Function<String, Map<String, ?>> dataServices) {
        this.dataServices = dataServices;
    }

    synchronized void configure(Map<String, ?> values) {
        settings = settings.updatedWith(values);
        webhook = settings.webhook().decrypted(this::decrypt);
    }

    /** Secrets that are already decrypted stay so when the service goes. */
    synchronized void setCrypto(CryptoService service) {
        crypto = service;
        webhook = settings.webhook().decrypted(this::decrypt);
    }

    synchronized void unsetCrypto(CryptoService service) {
        crypto = service.equals(crypto) ? null : crypto;
    }

    boolean allowsRemoteChanges() {
        return settings.remoteChanges();
    }

    @Override
    public Policy policy() {
        return settings.policy();
    }

    @Override
    public WebhookSettings webhook() {
        return webhook;
    }

    @Override
    public Map<String, PlantMonitor> monitors() {
        Map<String, PlantMonitor> byId = new TreeMap<>();
        plants.entries.forEach(entry -> byId.put(entry.text(ConfigurationService.KURA_SERVICE_PID), entry.service()));
        return byId;
    }

    @Override
    public @Nullable Outlet readingsOutlet() {
        Policy now = policy();
        return now.readings() ? outlet(readings) : now.events() ? outlet(events) : null;
    }

    @Override
    public @Nullable Outlet eventsOutlet() {
        return policy().events() ? outlet(events) : readingsOutlet();
    }

    /** Kura encrypts a value that was sent to it as a password, and passes on as it is one that was sent as text. */
    private String decrypt(String value) {
        try {
            return crypto == null || value.isEmpty() ? value : new String(crypto.decryptAes(value.toCharArray()));
        } catch (KuraException | RuntimeException notEncrypted) {
            return value;
        }
    }

    private @Nullable Outlet outlet(Bound<CloudPublisher> publishers) {
        Entry<CloudPublisher> publisher =
                publishers.entries.stream().reduce((earlier, later) -> later).orElse(null);
        if (publisher == null) {
            return null;
        }
        Entry<CloudConnectionManager> connection = connection(publisher.text(CONNECTION_PID));
        String queue = connection == null ? "" : connection.text("DataService.target");
        return new Outlet(
                publisher.service(),
                connection == null ? null : connection.service(),
                ConnectionTraits.of(publisher.properties(), queue.isEmpty() ? Map.of() : dataServices.apply(queue)));
    }

    /** The connection of that name; for a publisher that names none, the only one there is. */
    private @Nullable Entry<CloudConnectionManager> connection(String name) {
        List<Entry<CloudConnectionManager>> matching = connections.entries.stream()
                .filter(entry -> name.isEmpty()
                        || entry.text(ConfigurationService.KURA_SERVICE_PID).equals(name))
                .toList();
        return matching.size() == 1 ? matching.get(0) : null;
    }

    private record Entry<T>(T service, Map<String, ?> properties) {
        String text(String key) {
            return Objects.toString(properties.get(key), "");
        }
    }

    /** The services of one reference, with their properties. */
    static final class Bound<T> {
        private volatile List<Entry<T>> entries = List.of();

        synchronized void put(T service, Map<String, ?> properties) {
            entries = Stream.concat(others(service), Stream.of(new Entry<>(service, Map.copyOf(properties))))
                    .toList();
        }

        synchronized void remove(T service) {
            entries = others(service).toList();
        }

        private Stream<Entry<T>> others(T service) {
            return entries.stream().filter(entry -> !entry.service().equals(service));
        }
    }
}
