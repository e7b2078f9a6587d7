package org.ihp.msfa.service;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.kura.asset.Asset;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.eclipse.kura.configuration.ConfigurationService;
import org.eclipse.kura.system.SystemService;
import org.ihp.msfa.api.Delivery;
import org.ihp.msfa.api.ExitHook;
import org.ihp.msfa.api.PlantListener;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.TargetSettings;
import org.ihp.msfa.api.TimeSource;
import org.ihp.msfa.service.plant.Plant;
import org.ihp.msfa.store.PlantFolder;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The monitor as Kura sees it: a factory with one instance for each plant. */
@Component(
        name = Monitor.PID,
        service = {PlantMonitor.class, ConfigurableComponent.class},
        immediate = true,
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        // Only so that the console offers a list of assets; AssetReader does the looking up.
        reference =
                @Reference(
                        name = "Asset",
                        service = Asset.class,
                        target = TargetSettings.NONE,
                        cardinality = ReferenceCardinality.OPTIONAL,
                        policy = ReferencePolicy.DYNAMIC))
public final class Monitor extends MonitorService implements ConfigurableComponent {
    /** The factory pid, which also names the settings form in {@code OSGI-INF/metatype}. */
    public static final String PID = "org.ihp.msfa.Monitor";

    private final ModelBundles packages;
    private final ExitHook exit;

    @Activate
    public Monitor(
            BundleContext context,
            Map<String, Object> properties,
            @Reference(name = "SystemService") SystemService system,
            @Reference(name = "TimeSource", policyOption = ReferencePolicyOption.GREEDY) TimeSource time,
            @Reference(name = "TrainingQueue") TrainingQueue queue) {
        super(new RunningPlant(open(properties, system, time), queue, new AssetReader(context)));
        packages = new ModelBundles(context, running::offer);
        exit = new ExitHook(running.plant()::saveNow);
    }

    @Activate
    void start(Map<String, Object> properties) {
        running.configure(properties);
        packages.open();
    }

    @Modified
    void configure(Map<String, Object> properties) {
        running.configure(properties);
    }

    @Deactivate
    void stop() {
        packages.close();
        running.stop();
        exit.close();
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addListener(PlantListener listener) {
        running.plant().addListener(listener);
    }

    void removeListener(PlantListener listener) {
        running.plant().removeListener(listener);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addDelivery(Delivery delivery) {
        running.plant().addDelivery(delivery);
    }

    void removeDelivery(Delivery delivery) {
        running.plant().removeDelivery(delivery);
    }

    private static Plant open(Map<String, Object> properties, SystemService system, TimeSource time) {
        // Kura's own pid is the only one that stays the same from boot to boot.
        String id = String.valueOf(properties.getOrDefault(ConfigurationService.KURA_SERVICE_PID, PID));
        return new Plant(id, time, PlantFolder.of(Path.of(system.getKuraDataDirectory()), id));
    }
}
