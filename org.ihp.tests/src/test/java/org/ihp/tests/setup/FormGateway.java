package org.ihp.tests.setup;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.ihp.health.console.page.PageRoutes;
import org.ihp.health.console.setup.PlantSetup;
import org.ihp.msfa.api.Delivery;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.UnitState;
import org.ihp.tools.host.Gateway;
import org.ihp.tools.host.HostConfiguration;
import org.ihp.tools.host.Installation;
import org.ihp.tools.host.LoopbackPlc;
import org.ihp.tools.host.SimulatedTime;

/** The built bundles in Equinox with no plant yet, a PLC, and the set-up form's routes. */
public final class FormGateway implements AutoCloseable {
    /** In the PLC's registers: float32 at 0 and 2, two units at 4 and 5, and the outdoor temperature at 6. */
    public static final Reading READING = new Reading(
            Instant.parse("2026-01-10T00:00:00Z"),
            List.of(46.5, 51.25),
            List.of(UnitState.ON, UnitState.OFF),
            new OptionalValues(-3.5, Double.NaN, Double.NaN, null));

    public final SimulatedTime time = new SimulatedTime(READING.time());
    public final LoopbackPlc plc = LoopbackPlc.start(() -> READING);
    public final Gateway gateway;
    final HostConfiguration kura;

    public FormGateway(Path home) throws IOException {
        gateway = Gateway.boot(home, time);
        kura = new HostConfiguration(gateway);
        Gateway.BUNDLES.forEach(gateway::start);
        new Installation(gateway).setPublisher(Map.of("webhook.kind", "degradation"));
    }

    public List<PlantMonitor> monitors() {
        return gateway.services(PlantMonitor.class);
    }

    /** Gives a page what it has in Kura. */
    void equip(PageRoutes page) {
        page.offerSetup(routes());
        page.deliverWith(() -> gateway.services(Delivery.class));
    }

    PlantSetup routes() {
        return new PlantSetup(gateway.context(), kura, viewer -> true, null);
    }

    @Override
    public void close() throws IOException {
        try (plc) {
            gateway.close();
        }
    }
}
