package org.ihp.tools.host;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.kura.asset.Asset;
import org.eclipse.kura.cloudconnection.CloudConnectionManager;
import org.eclipse.kura.cloudconnection.publisher.CloudPublisher;
import org.eclipse.kura.configuration.ConfigurationService;
import org.eclipse.kura.driver.Driver;
import org.ihp.msfa.api.PlantLayout;

/** The set-up that a technician makes in Kura's console, made on a {@link Gateway}. */
public final class Installation {
    /** The application id in the topics. */
    public static final String APPLICATION = "IHP";

    private static final String DRIVER_FACTORY = "org.ihp.driver.plc.ModbusDriver";
    private static final String MONITOR_FACTORY = "org.ihp.msfa.Monitor";
    private static final String PUBLISHER_PID = "org.ihp.health.publisher.HealthPublisher";

    private final Gateway gateway;
    private final Map<String, Object> publisherSettings = new HashMap<>();

    public Installation(Gateway gateway) {
        this.gateway = gateway;
    }

    /** Sends every plant's messages through the cloud; events at QoS 1. */
    public void publishTo(Cloud cloud, int readingsQos) {
        String topic = APPLICATION + "/$plant/$type";
        gateway.register(CloudConnectionManager.class, cloud, named("cloud"));
        gateway.register(CloudPublisher.class, cloud.publisher(topic, readingsQos), named("readings"));
        gateway.register(CloudPublisher.class, cloud.publisher(topic, 1), named("events"));
        setPublisher(
                Map.of("ReadingsPublisher.target", filter("readings"), "EventsPublisher.target", filter("events")));
    }

    /** Changes some of the publisher's settings, and keeps those that were made here before. */
    public void setPublisher(Map<String, ?> settings) {
        publisherSettings.putAll(settings);
        gateway.settings().put(PUBLISHER_PID, publisherSettings);
    }

    /** Creates a driver for a {@link LoopbackPlc}, and the plant's asset on it. The driver's bundle must be started. */
    public void connect(String plant, PlantLayout layout, int port) {
        String driver = plant + "-plc";
        gateway.settings().put(DRIVER_FACTORY, driver, Map.of("host", LoopbackPlc.HOST, "port", port));
        gateway.register(
                Asset.class,
                new DriverAsset(gateway.service(Driver.class, driver), driver, LoopbackPlc.channels(layout)),
                named(assetOf(plant)));
    }

    /** Creates the plant's monitor, or gives it new settings; {@code settings} add to those that the layout implies. */
    public void monitor(String plant, PlantLayout layout, Map<String, ?> settings) {
        Map<String, Object> all = new HashMap<>();
        all.put("Asset.target", filter(assetOf(plant)));
        all.put("interval.seconds", (int) layout.interval().toSeconds());
        all.put("unit.channels", String.join(",", layout.units()));
        if (layout.heating()) {
            all.put("inlet.channel", layout.channels().get(PlantLayout.INLET));
            all.put("outlet.channel", layout.channels().get(PlantLayout.OUTLET));
        } else {
            all.put("other.channels", String.join(",", layout.channels()));
        }
        layout.optional().forEach((role, channel) -> all.put(role.key() + ".channel", channel));
        all.putAll(settings);
        gateway.settings().put(MONITOR_FACTORY, plant, all);
    }

    private static String assetOf(String plant) {
        return plant + "-asset";
    }

    private static Map<String, String> named(String name) {
        return Map.of(ConfigurationService.KURA_SERVICE_PID, name);
    }

    private static String filter(String name) {
        return "(" + ConfigurationService.KURA_SERVICE_PID + "=" + name + ")";
    }
}
