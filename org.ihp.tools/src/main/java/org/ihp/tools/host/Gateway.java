package org.ihp.tools.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.kura.configuration.ConfigurationService;
import org.eclipse.kura.system.SystemService;
import org.ihp.msfa.api.TimeSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * Equinox with Felix SCR and ConfigAdmin, and our three bundles installed. As in Kura, the framework's storage is wiped
 * at each start and only the data directory lasts.
 */
public final class Gateway implements AutoCloseable {
    public static final String DRIVER = "org.ihp.driver.plc";
    public static final String MONITOR = "org.ihp.msfa";
    public static final String PUBLISHER = "org.ihp.health.publisher";
    public static final List<String> BUNDLES = List.of(DRIVER, MONITOR, PUBLISHER);

    private static final String CONFIG_ADMIN = "org.apache.felix.configadmin";
    private static final String SCR = "org.apache.felix.scr";

    /** Bundles whose packages come from the class path, so that the host and the framework use the same types. */
    private static final List<String> SHARED = List.of(
            "kura-api",
            MONITOR,
            CONFIG_ADMIN,
            SCR,
            "slf4j.api",
            "com.google.gson",
            "org.osgi.service.wireadmin",
            "org.osgi.util.function",
            "org.osgi.util.promise");

    private static final long STOP_MILLIS = 30_000;

    private final BundleJars jars;
    private final Framework framework;
    private final BundleContext context;
    private final Settings settings;

    private Gateway(BundleJars jars, Framework framework) throws BundleException {
        this.jars = jars;
        this.framework = framework;
        context = framework.getBundleContext();
        start(CONFIG_ADMIN);
        start(SCR);
        settings = new Settings(context, services(ConfigurationAdmin.class).get(0));
        for (String name : BUNDLES) {
            bundle(name);
        }
    }

    /** Starts the framework, but none of {@link #BUNDLES} yet. Everything that it writes lies under {@code home}. */
    public static Gateway boot(Path home, TimeSource time) throws IOException {
        BundleJars jars = new BundleJars();
        Framework framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        home.resolve("framework").toString(),
                        Constants.FRAMEWORK_STORAGE_CLEAN,
                        Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT,
                        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                        SHARED.stream().map(jars::exports).collect(Collectors.joining(","))));
        try {
            framework.start();
            Gateway gateway = new Gateway(jars, framework);
            String data = dataDirectory(home).toString();
            gateway.register(SystemService.class, () -> data, Map.of());
            gateway.register(TimeSource.class, time, Map.of());
            return gateway;
        } catch (BundleException | RuntimeException e) {
            stop(framework);
            throw new IllegalStateException("Equinox did not start: " + e.getMessage(), e);
        }
    }

    /** Kura's data directory, for a gateway in {@code home}. */
    public static Path dataDirectory(Path home) {
        return home.resolve("data");
    }

    /** Starts a bundle, and with it those of its components that have their settings. */
    public void start(String name) {
        try {
            bundle(name).start();
        } catch (BundleException e) {
            throw new IllegalStateException("The bundle " + name + " did not start: " + e.getMessage(), e);
        }
    }

    public Bundle bundle(String name) throws BundleException {
        return context.installBundle("reference:" + jars.location(name));
    }

    /** For code that would be a bundle on a real gateway. */
    public BundleContext context() {
        return context;
    }

    public Settings settings() {
        return settings;
    }

    /** Offers a service in Kura's place. */
    public <T> ServiceRegistration<T> register(Class<T> type, T service, Map<String, ?> properties) {
        return context.registerService(type, service, FrameworkUtil.asDictionary(properties));
    }

    public <T> List<T> services(Class<T> type) {
        return references(type).map(context::getService).toList();
    }

    /** The service that goes by a name in Kura. */
    public <T> T service(Class<T> type, String name) {
        return references(type)
                .filter(reference -> name.equals(reference.getProperty(ConfigurationService.KURA_SERVICE_PID)))
                .map(context::getService)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no " + type.getSimpleName() + " is named " + name));
    }

    private <T> Stream<ServiceReference<T>> references(Class<T> type) {
        try {
            return new ArrayList<>(context.getServiceReferences(type, null)).stream();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        stop(framework);
    }

    private static void stop(Framework framework) {
        try {
            framework.stop();
            framework.waitForStop(STOP_MILLIS);
        } catch (BundleException e) {
            throw new IllegalStateException("Equinox did not stop: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
