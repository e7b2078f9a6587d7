package org.ihp.tools.host;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.kura.configuration.ConfigurationService;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationListener;

/** Gives components their settings, named as Kura names them. A call returns once the component has taken them. */
public final class Settings {
    private static final String ANY_BUNDLE = "?";
    private static final String MARKER = "org.ihp.tools.host.marker";
    private static final int PATIENCE_SECONDS = 120;

    private final ConfigurationAdmin admin;
    private final Semaphore markers = new Semaphore(0);

    Settings(BundleContext context, ConfigurationAdmin admin) {
        this.admin = admin;
        ConfigurationListener listener = event -> {
            if (event.getPid().equals(MARKER)) {
                markers.release();
            }
        };
        context.registerService(ConfigurationListener.class, listener, null);
    }

    /** Creates a factory's instance, or replaces all of its settings. */
    public synchronized void put(String factoryPid, String name, Map<String, ?> values) {
        try {
            update(admin.getFactoryConfiguration(factoryPid, name, ANY_BUNDLE), name, values);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Replaces all the settings of a component that has one instance. */
    public synchronized void put(String pid, Map<String, ?> values) {
        try {
            update(admin.getConfiguration(pid, ANY_BUNDLE), pid, values);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The settings of every component, by its name. */
    synchronized Map<String, Map<String, Object>> all() {
        Map<String, Map<String, Object>> all = new HashMap<>();
        named().forEach((name, found) -> all.put(name, new HashMap<>(FrameworkUtil.asMap(found.getProperties()))));
        return all;
    }

    /** Changes these settings of a component, and leaves the others. */
    synchronized void change(String name, Map<String, ?> values) throws IOException {
        Configuration configuration = Objects.requireNonNull(named().get(name), name);
        Map<String, Object> merged = new HashMap<>(FrameworkUtil.asMap(configuration.getProperties()));
        merged.putAll(values);
        update(configuration, name, merged);
    }

    synchronized void delete(String name) throws IOException {
        Configuration configuration = named().get(name);
        if (configuration != null) {
            configuration.delete();
            awaitDelivery();
        }
    }

    private Map<String, Configuration> named() {
        try {
            Configuration[] found = admin.listConfigurations("(" + ConfigurationService.KURA_SERVICE_PID + "=*)");
            return Stream.of(found == null ? new Configuration[0] : found)
                    .collect(Collectors.toMap(
                            each -> String.valueOf(each.getProperties().get(ConfigurationService.KURA_SERVICE_PID)),
                            each -> each));
        } catch (IOException | InvalidSyntaxException e) {
            throw new IllegalStateException("ConfigAdmin cannot list its configurations", e);
        }
    }

    private void update(Configuration configuration, String name, Map<String, ?> values) throws IOException {
        Map<String, Object> named = new HashMap<>(values);
        named.put(ConfigurationService.KURA_SERVICE_PID, name);
        configuration.update(FrameworkUtil.asDictionary(named));
        awaitDelivery();
    }

    /** ConfigAdmin delivers changes in order on one thread, so all are through when a later one is. */
    private void awaitDelivery() throws IOException {
        admin.getConfiguration(MARKER, ANY_BUNDLE).update(FrameworkUtil.asDictionary(Map.of()));
        try {
            if (!markers.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new IllegalStateException("a component is stuck in taking its settings");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while a component took its settings", e);
        }
    }
}
