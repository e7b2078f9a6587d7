package org.ihp.health.publisher;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferenceCardinality.OPTIONAL;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;
import static org.osgi.service.component.annotations.ReferencePolicyOption.GREEDY;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.cloudconnection.CloudConnectionManager;
import org.eclipse.kura.cloudconnection.publisher.CloudPublisher;
import org.eclipse.kura.cloudconnection.request.RequestHandlerRegistry;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.eclipse.kura.crypto.CryptoService;
import org.eclipse.kura.system.SystemService;
import org.ihp.health.publisher.request.Requests;
import org.ihp.health.publisher.send.Dispatcher;
import org.ihp.msfa.api.Delivery;
import org.ihp.msfa.api.ExitHook;
import org.ihp.msfa.api.PlantListener;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.TimeSource;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Connects every plant's monitor to Kura's cloud connections and the webhook: messages out, requests in. */
@Component(
        name = HealthPublisher.PID,
        service = ConfigurableComponent.class,
        immediate = true,
        configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = PublisherForm.class)
public final class HealthPublisher implements ConfigurableComponent {
    static final String PID = "org.ihp.health.publisher.HealthPublisher";

    private static final Logger LOG = LoggerFactory.getLogger(HealthPublisher.class);
    private static final String FOLDER = "org.ihp.health.publisher";

    private final Wiring wiring;
    private final Dispatcher dispatcher;
    private final Requests requests;
    private final ServiceRegistration<PlantListener> listening;
    private final ServiceRegistration<Delivery> delivering;
    private final ExitHook exit;

    @Activate
    public HealthPublisher(
            BundleContext context,
            Map<String, Object> settings,
            @Reference(name = "SystemService") SystemService system,
            @Reference(name = "TimeSource", policyOption = GREEDY) TimeSource time) {
        OtherComponents others = new OtherComponents(context);
        wiring = new Wiring(others::dataService);
        wiring.configure(settings);
        dispatcher = new Dispatcher(Path.of(system.getKuraDataDirectory(), FOLDER), time, wiring);
        requests = new Requests(
                wiring::monitors,
                wiring::allowsRemoteChanges,
                () -> dispatcher
                        .report()
                        .withMissing(others.monitorsOtherThan(wiring.monitors().keySet())));
        // Not services of this component, which would make a circle with the monitors that it refers to.
        listening = context.registerService(PlantListener.class, dispatcher, null);
        delivering = context.registerService(Delivery.class, dispatcher, null);
        exit = new ExitHook(dispatcher::saveNow);
        dispatcher.wake();
    }

    @Modified
    void modified(Map<String, Object> settings) {
        wiring.configure(settings);
        dispatcher.wake();
    }

    @Deactivate
    void deactivate() {
        delivering.unregister();
        listening.unregister();
        dispatcher.close();
        exit.close();
    }

    @Reference(
            name = "ReadingsPublisher",
            target = PublisherSettings.NOTHING,
            cardinality = OPTIONAL,
            policy = DYNAMIC,
            policyOption = GREEDY,
            updated = "setReadings")
    void setReadings(CloudPublisher publisher, Map<String, Object> properties) {
        wiring.readings.put(publisher, properties);
        dispatcher.wake();
    }

    void unsetReadings(CloudPublisher publisher) {
        wiring.readings.remove(publisher);
        dispatcher.wake();
    }

    @Reference(
            name = "EventsPublisher",
            target = PublisherSettings.NOTHING,
            cardinality = OPTIONAL,
            policy = DYNAMIC,
            policyOption = GREEDY,
            updated = "setEvents")
    void setEvents(CloudPublisher publisher, Map<String, Object> properties) {
        wiring.events.put(publisher, properties);
        dispatcher.wake();
    }

    void unsetEvents(CloudPublisher publisher) {
        wiring.events.remove(publisher);
        dispatcher.wake();
    }

    /** References are bound in the order of their names, so connections are known before any publisher is used. */
    @Reference(name = "Connection", cardinality = MULTIPLE, policy = DYNAMIC, updated = "addConnection")
    void addConnection(CloudConnectionManager connection, Map<String, Object> properties) {
        wiring.connections.put(connection, properties);
        dispatcher.wake();
    }

    void removeConnection(CloudConnectionManager connection) {
        wiring.connections.remove(connection);
        dispatcher.wake();
    }

    @Reference(name = "CryptoService", cardinality = OPTIONAL, policy = DYNAMIC, policyOption = GREEDY)
    void setCrypto(CryptoService crypto) {
        wiring.setCrypto(crypto);
        dispatcher.wake();
    }

    void unsetCrypto(CryptoService crypto) {
        wiring.unsetCrypto(crypto);
    }

    @Reference(name = "Monitor", cardinality = MULTIPLE, policy = DYNAMIC)
    void addMonitor(PlantMonitor monitor, Map<String, Object> properties) {
        wiring.plants.put(monitor, properties);
        dispatcher.wake();
    }

    void removeMonitor(PlantMonitor monitor) {
        wiring.plants.remove(monitor);
        dispatcher.wake();
    }

    @Reference(name = "RequestHandlerRegistry", cardinality = MULTIPLE, policy = DYNAMIC)
    void addRegistry(RequestHandlerRegistry registry) {
        try {
            registry.registerRequestHandler(Requests.APP_ID, requests);
        } catch (KuraException e) {
            LOG.warn("A cloud connection will not pass on {} requests", Requests.APP_ID, e);
        }
    }

    void removeRegistry(RequestHandlerRegistry registry) {
        try {
            registry.unregister(Requests.APP_ID);
        } catch (KuraException e) {
            LOG.warn("A cloud connection did not let go of {}", Requests.APP_ID, e);
        }
    }
}
