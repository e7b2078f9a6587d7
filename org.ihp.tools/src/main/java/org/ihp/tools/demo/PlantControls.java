package org.ihp.tools.demo;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ihp.tools.page.DemoControls;
import org.ihp.tools.simulator.Scenario;
import org.ihp.tools.simulator.SimulatedPlant;

/** The page's buttons that break and mend the simulated plant. */
final class PlantControls implements DemoControls {
    private static final String REPAIR = "repair";
    private static final Set<Scenario> OFFERED =
            EnumSet.complementOf(EnumSet.of(Scenario.HEALTHY, Scenario.SET_POINT_THEN_DEAD_UNIT));

    /** The page shows the first few, and folds the rest away. */
    private static final List<Scenario> FIRST =
            List.of(Scenario.WEAK_UNIT, Scenario.DEAD_UNIT, Scenario.SET_POINT, Scenario.OPEN_PROBE, Scenario.DROPOUT);

    private final SimulatedPlant plant;
    private final Set<Scenario> begun = EnumSet.noneOf(Scenario.class);

    PlantControls(SimulatedPlant plant) {
        this.plant = plant;
    }

    @Override
    public synchronized List<Control> list() {
        return Stream.concat(
                        Stream.of(new Control(REPAIR, "Repair", "Undo everything that was done to the plant.", false)),
                        Stream.concat(FIRST.stream(), OFFERED.stream())
                                .distinct()
                                .map(each -> new Control(
                                        each.label(), label(each), each.description() + ".", begun.contains(each))))
                .toList();
    }

    @Override
    public synchronized void apply(String id) {
        if (id.equals(REPAIR)) {
            plant.repair();
            begun.clear();
        } else {
            Scenario scenario = Scenario.named(id);
            plant.begin(scenario);
            begun.add(scenario);
        }
    }

    private static String label(Scenario scenario) {
        return scenario.name().charAt(0)
                + scenario.label().substring(1).replace('-', ' ').replace("plc", "PLC");
    }
}
