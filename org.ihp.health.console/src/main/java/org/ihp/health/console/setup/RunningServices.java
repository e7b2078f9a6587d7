package org.ihp.health.console.setup;

import java.time.Duration;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.configuration.ConfigurationService;
import org.eclipse.kura.driver.Driver;
import org.ihp.msfa.api.RefusedException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.ComponentFactory;
import org.osgi.service.component.ComponentInstance;

/** The drivers, assets and other components that run on the gateway, found by the names that Kura gives them. */
final class RunningServices {
    private static final String TRIAL_DRIVERS = "(component.factory=org.ihp.driver.plc.TrialDriver)";
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    /** Something that makes a component appear or change, a moment later and on another thread. */
    interface Trigger {
        void pull() throws KuraException;
    }

    private final BundleContext context;

    RunningServices(BundleContext context) {
        this.context = context;
    }

    /** A filter that matches this name and no other, whatever characters it has. */
    static String filterFor(String name) {
        return "(" + ConfigurationService.KURA_SERVICE_PID + "=" + name.replaceAll("[\\\\*()]", "\\\\$0") + ")";
    }

    List<String> namesOf(Class<?> type) {
        return List.copyOf(matching("(objectClass=" + type.getName() + ")").keySet());
    }

    /** The settings of each instance of a factory, by its name. */
    Map<String, Map<String, Object>> instancesOf(String factory) {
        return matching("(service.factoryPid=" + factory + ")");
    }

    /** The properties of the named services that match, by name. A malformed filter matches nothing. */
    Map<String, Map<String, Object>> matching(String filter) {
        Map<String, Map<String, Object>> found = new TreeMap<>();
        for (ServiceReference<?> reference : references(null, filter)) {
            if (reference.getProperty(ConfigurationService.KURA_SERVICE_PID) instanceof String name) {
                Map<String, Object> properties = new HashMap<>();
                for (String key : reference.getPropertyKeys()) {
                    properties.put(key, reference.getProperty(key));
                }
                found.put(name, properties);
            }
        }
        return found;
    }

    /** Holds the named service for as long as the work takes. */
    <S, R> R use(Class<S> type, String name, Function<S, R> work) {
        return use(type, filterFor(name), "\"" + name + "\" is not running on this gateway.", work);
    }

    /** Holds a Modbus driver with these settings, of which Kura knows nothing, for as long as the work takes. */
    <R> R tryDriver(Map<String, Object> settings, Function<Driver, R> work) {
        String missing = "The IHP Modbus driver is not running. Check it under Device, Bundles.";
        return use(ComponentFactory.class, TRIAL_DRIVERS, missing, service -> {
            ComponentFactory<?> factory = service;
            ComponentInstance<?> trial = factory.newInstance(dictionary(settings));
            try {
                return work.apply((Driver) ((Supplier<?>) trial.getInstance()).get());
            } finally {
                trial.dispose();
            }
        });
    }

    @SuppressWarnings("JdkObsolete") // OSGi asks for a Dictionary, and Kura 5 lacks FrameworkUtil.asDictionary.
    private static Dictionary<String, Object> dictionary(Map<String, Object> settings) {
        return new Hashtable<>(settings);
    }

    /** Whether the named component started, or took new settings, soon after the trigger. */
    boolean reactsTo(String name, Trigger trigger) throws KuraException {
        CountDownLatch reaction = new CountDownLatch(1);
        AllServiceListener listener = event -> {
            if (event.getType() == ServiceEvent.REGISTERED || event.getType() == ServiceEvent.MODIFIED) {
                reaction.countDown();
            }
        };
        try {
            context.addServiceListener(listener, filterFor(name));
            trigger.pull();
            return reaction.await(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("an escaped name makes a valid filter", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            context.removeServiceListener(listener);
        }
    }

    private <S, R> R use(Class<S> type, String filter, String missing, Function<S, R> work) {
        for (ServiceReference<?> reference : references(type.getName(), filter)) {
            Object service = context.getService(reference);
            if (service != null) {
                try {
                    return work.apply(type.cast(service));
                } finally {
                    context.ungetService(reference);
                }
            }
        }
        throw new RefusedException(missing);
    }

    private List<ServiceReference<?>> references(@Nullable String type, String filter) {
        try {
            ServiceReference<?>[] found = context.getAllServiceReferences(type, filter);
            return found == null ? List.of() : List.of(found);
        } catch (InvalidSyntaxException e) {
            return List.of();
        }
    }
}
