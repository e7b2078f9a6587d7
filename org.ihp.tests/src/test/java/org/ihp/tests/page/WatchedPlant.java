package org.ihp.tests.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.ihp.health.console.page.PageRoutes;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.tools.demo.DemoGateway;
import org.ihp.tools.demo.Subject;
import org.ihp.tools.host.PlantFeed;
import org.ihp.tools.page.DemoControls;
import org.ihp.tools.simulator.Scenario;
import org.ihp.tools.simulator.SimulatedPlant;

/** The simulated plant under the real bundles. Its time passes only when a test says so. */
final class WatchedPlant implements DemoControls, AutoCloseable {
    private static final int LEARNING_DAYS = 9;
    private static final Duration LONGEST_WAIT = Duration.ofDays(LEARNING_DAYS + 3);

    private final SimulatedPlant plant = new SimulatedPlant(1);
    private final DemoGateway gateway;

    WatchedPlant(String name, String fourthUnit, Path home) throws IOException {
        PlantLayout usual = SimulatedPlant.LAYOUT;
        List<String> units = usual.units().stream()
                .map(unit -> unit.equals(Scenario.DEAD_UNIT_NAME) ? fourthUnit : unit)
                .toList();
        PlantLayout layout = new PlantLayout(usual.channels(), units, usual.interval(), true);
        Instant start = plant.time();
        Subject subject = new Subject(name, layout, PlantFeed.of(plant), start, Instant.MAX, LEARNING_DAYS);
        gateway = new DemoGateway(subject, home, (topic, payload) -> {});
    }

    PlantMonitor monitor() {
        return gateway.monitor();
    }

    void equip(PageRoutes routes) {
        gateway.equip(routes);
    }

    /** The same monitor under another name. */
    PlantMonitor twin(String id, String name) {
        PlantStatus own = monitor().status();
        PlantStatus status = new PlantStatus(
                id,
                name,
                own.time(),
                own.phase(),
                own.condition(),
                own.since(),
                own.summary(),
                own.progress(),
                own.layout(),
                own.modelVersion(),
                own.latest(),
                own.lastData(),
                own.openEvents(),
                own.problems(),
                own.health(),
                own.provisional());
        InvocationHandler handler = (proxy, method, arguments) -> switch (method.getName()) {
            case "id" -> id;
            case "status" -> status;
            default -> method.invoke(monitor(), arguments);
        };
        return (PlantMonitor)
                Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {PlantMonitor.class}, handler);
    }

    void run(Duration length) {
        for (long minute = 0; minute < length.toMinutes(); minute++) {
            gateway.step();
        }
    }

    void runUntil(Predicate<PlantStatus> reached) {
        Instant end = gateway.now().plus(LONGEST_WAIT);
        while (!reached.test(monitor().status())) {
            assertThat(gateway.now()).as("%s", monitor().status()).isBefore(end);
            run(Duration.ofMinutes(30));
        }
    }

    @Override
    public List<Control> list() {
        return List.of(
                new Control("dead-unit", "Dead unit", "A unit has stopped heating.", false),
                new Control("dropout", "Dropout", "The PLC has stopped answering.", false));
    }

    @Override
    public void apply(String id) {
        plant.begin(Scenario.named(id));
    }

    @Override
    public void close() {
        gateway.close();
    }
}
