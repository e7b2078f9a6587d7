package org.ihp.health.console.setup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.configuration.ComponentConfiguration;
import org.eclipse.kura.configuration.ConfigurationService;
import org.eclipse.kura.configuration.Password;
import org.ihp.msfa.api.RefusedException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Several changes to Kura's configuration, of which all are saved or none stays. */
final class ConfigurationChange {
    private static final Logger LOG = LoggerFactory.getLogger(ConfigurationChange.class);

    /** The steps of a change. One that throws undoes those before it. */
    interface Steps {
        void takeIn(ConfigurationChange change) throws KuraException;
    }

    private record Undo(String component, RunningServices.Trigger action) {}

    private final ConfigurationService kura;
    private final RunningServices services;
    private final Deque<Undo> undos = new ArrayDeque<>();
    private final List<String> touched = new ArrayList<>();

    private ConfigurationChange(ConfigurationService kura, RunningServices services) {
        this.kura = kura;
        this.services = services;
    }

    /**
     * Takes the steps, and then one snapshot.
     *
     * @return the components that were created or changed
     * @throws RefusedException with the cause, after undoing the steps
     */
    static List<String> make(ConfigurationService kura, RunningServices services, Steps steps) {
        ConfigurationChange change = new ConfigurationChange(kura, services);
        try {
            steps.takeIn(change);
            if (!change.touched.isEmpty()) {
                kura.snapshot();
            }
            return List.copyOf(change.touched);
        } catch (KuraException | RuntimeException e) {
            String cause = String.valueOf(e.getMessage());
            if (!(e instanceof RefusedException)) {
                LOG.warn("Kura refused a change of its configuration", e);
                cause = "Kura could not save the change: " + cause.replaceFirst("\\.?\\s*$", ".");
            }
            throw new RefusedException(cause + " " + change.undo(), e);
        }
    }

    /** Returns when the component runs: the next may need it, and Kura's snapshot leaves out an asset that does not. */
    void create(String factory, String name, Map<String, Object> settings) throws KuraException {
        if (kura.getConfigurableComponentPids().contains(name)) {
            throw new RefusedException("Kura already has a component named \"" + name + "\". Choose another id.");
        }
        undos.push(new Undo(name, () -> kura.deleteFactoryConfiguration(name, false)));
        touched.add(name);
        if (!services.reactsTo(
                name, () -> kura.createFactoryConfiguration(factory, name, new HashMap<>(settings), false))) {
            throw new RefusedException("The component \"" + name + "\" did not start. Check under Device, Bundles"
                    + " that the bundle of " + factory + " is active.");
        }
    }

    /** Changes these settings and leaves the others. */
    void update(String name, Map<String, Object> settings) throws KuraException {
        Map<String, Object> current = settingsOf(kura, name);
        Map<String, Object> before = new HashMap<>();
        settings.forEach((key, value) -> before.put(key, current.getOrDefault(key, blankLike(value))));
        if (settings.keySet().stream().allMatch(key -> text(before.get(key)).equals(text(settings.get(key))))) {
            return;
        }
        undos.push(new Undo(name, () -> kura.updateConfiguration(name, before, false)));
        touched.add(name);
        // Kura encrypts passwords in the map that it is given, and ignores a component that is not running.
        if (!services.reactsTo(name, () -> kura.updateConfiguration(name, new HashMap<>(settings), false))) {
            throw new RefusedException("The component \"" + name + "\" did not take its new settings.");
        }
    }

    /** None if there is no such component. */
    static Map<String, Object> settingsOf(ConfigurationService kura, String name) {
        try {
            ComponentConfiguration found =
                    kura.getConfigurableComponentPids().contains(name) ? kura.getComponentConfiguration(name) : null;
            return found == null ? Map.of() : found.getConfigurationProperties();
        } catch (KuraException e) {
            throw new RefusedException("Kura cannot read the settings of \"" + name + "\": " + e.getMessage(), e);
        }
    }

    static String text(@Nullable Object setting) {
        return setting instanceof Password secret ? new String(secret.getPassword()) : Objects.toString(setting, "");
    }

    /** Kura merges an update into the old settings, so a key can be emptied but not removed. */
    private static Object blankLike(Object value) {
        return value instanceof Password ? new Password("") : value instanceof String ? "" : value;
    }

    /** Says how it went. */
    private String undo() {
        List<String> left = new ArrayList<>();
        for (Undo undo : undos) {
            try {
                undo.action().pull();
            } catch (KuraException | RuntimeException e) {
                LOG.warn("The change of {} could not be undone", undo.component(), e);
                left.add(undo.component());
            }
        }
        try {
            // A snapshot that someone else took meanwhile would bring half of the change back at the next start.
            if (!undos.isEmpty()) {
                kura.snapshot();
            }
        } catch (KuraException | RuntimeException e) {
            LOG.warn("No snapshot could be taken after undoing a change", e);
        }
        return left.isEmpty()
                ? "Nothing was changed."
                : "Check these in Kura's console, since they could not be put back: " + String.join(", ", left) + ".";
    }
}
