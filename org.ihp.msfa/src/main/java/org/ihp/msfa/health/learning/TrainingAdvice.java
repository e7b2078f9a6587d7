package org.ihp.msfa.health.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Reference;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.expectation.Tracker;
import org.ihp.msfa.health.operation.Hour;
import org.ihp.msfa.health.readings.Words;
import org.ihp.msfa.health.screen.ScreenedLog;

/** Says when the training data is too short, too idle or too inconsistent to trust. */
final class TrainingAdvice {
    private static final double MOST_DROPPED = 0.1;
    private static final double LEAST_RUNNING = 0.02;

    /** Passing weather past this share hides the loss of one unit in five. */
    private static final double BLUNT = 0.1;

    private TrainingAdvice() {}

    static List<String> on(List<ScreenedLog> logs, Reference reference, List<Hour> hours, boolean provisional) {
        PlantLayout layout = logs.get(0).layout();
        int rows = logs.stream().mapToInt(ScreenedLog::rows).sum();
        int believed = logs.stream().mapToInt(ScreenedLog::believedRows).sum();
        List<String> warnings = new ArrayList<>();
        if (provisional) {
            warnings.add("The model is provisional: it rests on only "
                    + Words.span(layout.interval().multipliedBy(believed))
                    + ". It finds gross faults, and is replaced as more days are learnt.");
        }
        if (rows - believed > MOST_DROPPED * rows) {
            warnings.add(
                    Words.percent(1 - (double) believed / rows)
                            + " of the readings were missing, impossible, spiking or stuck, and were left out. Check the sensors.");
        }
        if (layout.heating()) {
            ofRunning(
                    layout,
                    reference,
                    (double) hours.stream().mapToInt(Hour::running).sum() / believed,
                    warnings);
            warnings.addAll(StartingPoint.check(layout, reference, ReferenceLearner.pieces(hours)));
        }
        return warnings;
    }

    private static void ofRunning(PlantLayout layout, Reference reference, double running, List<String> warnings) {
        Tracker capacity =
                new Situation(layout, reference, reference.expectations(), new Counters(Map.of())).capacity();
        if (reference.expectations().isEmpty()) {
            warnings.add(
                    "The data is too idle to learn the lift: the outlet was hardly ever warmer than the inlet for long, so "
                            + "lost capacity cannot be told from a harmless change. Check that inlet and outlet are not swapped, "
                            + "and retrain on a period in which the plant heats.");
        } else if (running < LEAST_RUNNING) {
            warnings.add("The data is too idle to trust: the plant ran for " + Words.percent(running)
                    + " of the time. Retrain on a busier period.");
        } else if (capacity == null) {
            warnings.add(
                    "Capacity cannot be judged from these channels: the lift follows the demand, as with an inverter, a "
                            + "mixing valve or hourly means. Add the units' electric power. Stops and sudden changes are still found.");
        } else if (capacity.origin().noise().passing() > BLUNT) {
            warnings.add("The data is too inconsistent to show a small loss: the output varies by "
                    + Words.percent(capacity.origin().noise().passing()) + " from day to day. "
                    + (layout.has(Role.OUTDOOR)
                            ? "If a fault or a repair lies in this period, retrain without it."
                            : "An outdoor thermometer may explain that."));
        }
    }
}
