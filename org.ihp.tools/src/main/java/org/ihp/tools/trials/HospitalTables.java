package org.ihp.tools.trials;

import static org.ihp.tools.trials.Figures.count;
import static org.ihp.tools.trials.Figures.delay;
import static org.ihp.tools.trials.Figures.range;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ihp.msfa.health.Judges;
import org.ihp.tools.simulator.Scenario;

/** The tables of the paper's tropical plant, from its two thermometers. */
final class HospitalTables {
    private final List<HospitalTrials> plants;
    private final TrialSheet sheet;

    HospitalTables(List<HospitalTrials> plants, TrialSheet sheet) {
        this.plants = plants;
        this.sheet = sheet;
    }

    void printCases() {
        sheet.header("simulated case", "health events", "first degradation or fault", "also");
        List<Trial> healthy = each(plant -> plant.run(Scenario.HEALTHY, 60));
        row(
                "60 healthy days",
                healthy,
                "samples above a limit, worst index: " + range(healthy, trial -> 100 * trial.worstRate(), "%.2f")
                        + "%");
        row("25% more demand, 30 days", each(plant -> plant.run(Scenario.MORE_DEMAND, 30)), "");
        row(
                "one unit stops heating, 14 days",
                each(plant -> plant.run(Scenario.DEAD_UNIT, 14)),
                "named within a day, given on/off channels: " + count(each(HospitalTrials::namesDeadUnit), yes -> yes)
                        + "; confirming it refused: " + count(each(HospitalTrials::refusesDeadUnit), yes -> yes));
        row("one unit short-cycles, 14 days", each(plant -> plant.run(Scenario.SHORT_CYCLING, 14)), "");
        row("three units foul over 28 days", each(plant -> plant.run(Scenario.FOULING, 28)), "");
        row("two units' flow halves over 28 days", each(plant -> plant.run(Scenario.LOW_FLOW, 28)), "");
        row("outlet sensor drifts 2 K over 28 days", each(plant -> plant.run(Scenario.SENSOR_DRIFT, 28)), "");
        List<Trial> raised = each(plant -> plant.run(Scenario.SET_POINT, 30));
        row("set-points rise 2.5 K, 30 days", raised, "new pattern after " + delay(raised, Trial::eventHours));
        row("the same, after confirming three days", each(HospitalTrials::afterConfirming), "");
        row("the same, and then a unit stops heating", each(HospitalTrials::deadUnitAfterConfirming), "");
        sheet.endTable();
    }

    void printIndices() {
        sheet.header("first health event", "indices alone", "lift alone", "both");
        compare("events in 60 healthy days", Scenario.HEALTHY, 60);
        compare("one unit stops heating", Scenario.DEAD_UNIT, 7);
        compare("one unit short-cycles", Scenario.SHORT_CYCLING, 7);
        compare("three units foul over 28 days", Scenario.FOULING, 28);
        compare("a valve hunts", Scenario.HUNTING_VALVE, 7);
        compare("a mixer sticks", Scenario.STICKING_MIXER, 7);
        compare("the units are staged wrongly", Scenario.WRONG_STAGING, 7);
        sheet.endTable();
    }

    private void compare(String name, Scenario scenario, int days) {
        List<String> cells = new ArrayList<>(List.of(name));
        for (Judges judges : List.of(Judges.INDICES, Judges.LIFT, Judges.BOTH)) {
            List<Trial> trials = each(plant -> plant.run(scenario, days, judges));
            cells.add(scenario == Scenario.HEALTHY ? events(trials) : delay(trials, Trial::eventHours));
        }
        sheet.row(cells.toArray(String[]::new));
    }

    private void row(String name, List<Trial> trials, String also) {
        sheet.row(name, events(trials), delay(trials, Trial::alarmHours), also);
    }

    private static String events(List<Trial> trials) {
        return range(trials, trial -> trial.events().size(), "%.0f");
    }

    private <T> List<T> each(Function<HospitalTrials, T> trial) {
        return plants.parallelStream().map(trial).toList();
    }
}
