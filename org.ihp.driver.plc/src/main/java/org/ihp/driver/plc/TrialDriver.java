package org.ihp.driver.plc;

import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.kura.driver.Driver;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/**
 * A driver for trying settings before they are saved, as the set-up form does. It is no service and has no
 * configuration, so Kura neither lists it nor keeps it in a snapshot.
 */
@Component(
        name = TrialDriver.FACTORY,
        factory = TrialDriver.FACTORY,
        service = {})
public final class TrialDriver implements Supplier<Driver> {
    static final String FACTORY = "org.ihp.driver.plc.TrialDriver";

    private final ModbusDriver driver = new ModbusDriver();

    /** @param settings those of the driver's form */
    @Activate
    public TrialDriver(Map<String, Object> settings) {
        driver.configure(settings);
    }

    @Override
    public Driver get() {
        return driver;
    }

    @Deactivate
    void deactivate() {
        driver.deactivate();
    }
}
