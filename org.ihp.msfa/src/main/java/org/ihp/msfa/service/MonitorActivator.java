package org.ihp.msfa.service;

import java.util.Map;
import java.util.Set;
import org.ihp.msfa.api.TargetSettings;
import org.ihp.msfa.service.settings.MonitorSettings;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationPlugin;

/** Mends bad target settings before the monitors and their wire components see them. */
public final class MonitorActivator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        TargetSettings targets = new TargetSettings(
                Map.of(Monitor.PID, Set.of(MonitorSettings.ASSET), MonitorWire.PID, Set.of("PlantMonitor.target")));
        context.registerService(ConfigurationPlugin.class, (consumer, settings) -> targets.mend(settings), null);
    }

    @Override
    public void stop(BundleContext context) {
        // The framework unregisters the plugin.
    }
}
