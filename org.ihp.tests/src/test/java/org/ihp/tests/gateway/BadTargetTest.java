package org.ihp.tests.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.kura.message.KuraPayload;
import org.eclipse.kura.wire.WireComponent;
import org.eclipse.kura.wire.WireHelperService;
import org.eclipse.kura.wire.WireSupport;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.tools.host.Gateway;
import org.ihp.tools.simulator.SimulatedPlant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kura passes any text on as a target, and Declarative Services gives up on a component whose target is no filter. */
class BadTargetTest {
    private static final String WIRE = "org.ihp.msfa.MonitorWire";

    private final List<KuraPayload> messages = new CopyOnWriteArrayList<>();

    @Test
    void noStoredTargetKeepsAComponentFromStarting(@TempDir Path home) throws IOException {
        try (Rig rig = new Rig(home, new SimulatedPlant(3), messages::add)) {
            rig.settings.put("Asset.target", "plant1-asset");
            rig.boot(List.of(Gateway.DRIVER));
            List<Map<String, ?>> others = List.of(
                    Map.of("Asset.target", "((broken"),
                    Map.of("Asset.target", 7),
                    Map.of("TimeSource.target", "nothing"),
                    Map.of());
            for (int number = 0; number < others.size(); number++) {
                rig.installation.monitor("other" + number, SimulatedPlant.LAYOUT, others.get(number));
            }
            rig.installation.setPublisher(
                    Map.of("ReadingsPublisher.target", "readings", "EventsPublisher.target", "(("));
            rig.gateway.register(
                    WireHelperService.class, stub(WireHelperService.class, stub(WireSupport.class, null)), Map.of());
            rig.gateway.settings().put(WIRE, "wire", Map.of("PlantMonitor.target", "plant1"));

            rig.gateway.start(Gateway.MONITOR);
            rig.gateway.start(Gateway.PUBLISHER);
            rig.time.advance(Duration.ofMinutes(3));

            assertThat(rig.gateway.services(PlantMonitor.class)).hasSize(1 + others.size());
            assertThat(rig.gateway.services(WireComponent.class)).hasSize(1);
            assertThat(rig.monitor().status().lastData()).isEqualTo(rig.time.now());
            assertThat(messages).anyMatch(message -> message.getMetric("outlet") != null);
            assertThat(rig.gateway
                            .service(PlantMonitor.class, "other0")
                            .status()
                            .problems())
                    .anyMatch(problem -> problem.message().contains("((broken"));
        }
    }

    private static <T> T stub(Class<T> type, Object answer) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) ->
                        method.getDeclaringClass() == Object.class ? method.invoke(type, arguments) : answer));
    }
}
