package org.ihp.tests.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.tools.host.LoopbackPlc;
import org.ihp.tools.simulator.SimulatedPlant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What goes wrong outside the monitor reaches its status, through the built bundles. */
class TroubleTest {
    @Test
    void aRejectedDriverSettingAndADeadCloudLinkShowInTheStatus(@TempDir Path home) throws IOException {
        try (Rig rig = new Rig(home, new SimulatedPlant(3), message -> {})) {
            rig.boot();
            rig.time.advance(Duration.ofMinutes(3));
            assertThat(rig.monitor().status().problems()).isEmpty();

            rig.gateway
                    .settings()
                    .put(
                            "org.ihp.driver.plc.ModbusDriver",
                            "plant1-plc",
                            Map.of("host", LoopbackPlc.HOST, "port", 99_999));
            rig.cloud.connected = false;
            rig.time.advance(Duration.ofMinutes(20));

            assertThat(rig.monitor().status().problems())
                    .extracting(PlantStatus.Problem::topic)
                    .containsExactly(PlantStatus.Topic.DRIVER, PlantStatus.Topic.CLOUD);
        }
    }
}
