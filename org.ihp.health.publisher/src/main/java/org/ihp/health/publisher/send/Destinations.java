package org.ihp.health.publisher.send;

import java.util.Map;
import org.ihp.health.publisher.cloud.Outlet;
import org.ihp.health.publisher.webhook.WebhookSettings;
import org.ihp.msfa.api.PlantMonitor;
import org.jspecify.annotations.Nullable;

/** What a {@link Dispatcher} works with. Any of it can change at any moment. */
public interface Destinations {
    Policy policy();

    /** By plant id. */
    Map<String, PlantMonitor> monitors();

    /** For readings and statuses; null while there is none. */
    @Nullable
    Outlet readingsOutlet();

    @Nullable
    Outlet eventsOutlet();

    /** With its secrets decrypted. */
    WebhookSettings webhook();
}
