package org.ihp.health.publisher;

import java.util.Map;
import java.util.Set;
import org.ihp.msfa.api.TargetSettings;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationPlugin;

/** Mends bad target settings before the publisher's component sees them. */
public final class PublisherActivator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        TargetSettings targets = new TargetSettings(
                Map.of(HealthPublisher.PID, Set.of("ReadingsPublisher.target", "EventsPublisher.target")));
        context.registerService(ConfigurationPlugin.class, (consumer, settings) -> targets.mend(settings), null);
    }

    @Override
    public void stop(BundleContext context) {
        // The framework unregisters the plugin.
    }
}
