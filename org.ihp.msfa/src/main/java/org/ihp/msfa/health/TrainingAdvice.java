package org.ihp.msfa.health;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.readings.Words;
import org.ihp.msfa.health.screen.ScreenedLog;

/** Says when the training data is too short, too idle or too inconsistent to trust. */
final class TrainingAdvice {
    private static final Duration TRUSTED = Duration.ofDays(14);
    private static final double MOST_DROPPED = 0.1;
    private static final double LEAST_HEATING = 0.02;

    /** A tolerance past which the loss of one unit in five goes unseen. */
    private static final double BLUNT_LIFT = 0.2;

    private static final double BLUNT_SHARE = 0.6;

    private TrainingAdvice() {}

    static List<String> on(List<ScreenedLog> logs, Baseline baseline, double heatingShare) {
        PlantLayout layout = logs.get(0).layout();
        int rows = logs.stream().mapToInt(ScreenedLog::rows).sum();
        int believed = logs.stream().mapToInt(ScreenedLog::believedRows).sum();
        Duration usable = layout.interval().multipliedBy(believed);
        List<String> warnings = new ArrayList<>();
        // As it is worded: to the nearest day.
        if (usable.plusHours(12).compareTo(TRUSTED) < 0) {
            warnings.add(
                    "The data is too short to trust: " + Words.span(usable) + ", where it takes " + Words.span(TRUSTED)
                            + " to see weekdays and weekends twice. Expect false events, and retrain on 30 days.");
        }
        if (rows - believed > MOST_DROPPED * rows) {
            warnings.add(
                    Words.percent(1 - (double) believed / rows)
                            + " of the readings were missing, impossible, spiking or stuck, and were left out. Check the sensors.");
        }
        if (layout.heating() && baseline.norm(Measure.LIFT, Span.DAY).isEmpty()) {
            warnings.add(
                    "The data is too idle to learn the lift: the outlet was hardly ever warmer than a warming inlet, so "
                            + "lost capacity cannot be told from a harmless change. Check that inlet and outlet are not swapped, "
                            + "and retrain on a period in which the plant heats.");
        } else if (layout.heating() && heatingShare < LEAST_HEATING) {
            warnings.add("The data is too idle to trust: the plant heated steadily for " + Words.percent(heatingShare)
                    + " of the time. Retrain on a busier period.");
        }
        baseline.norm(Measure.LIFT, Span.DAY)
                .filter(norm -> norm.tolerance() > BLUNT_LIFT)
                .ifPresent(norm -> warnings.add(
                        "The data is too inconsistent to show a small loss: the lift varies so much from day "
                                + "to day that it must change by " + Words.percent(norm.tolerance())
                                + " to be noticed. If a fault or a repair lies in this period, retrain without it."));
        baseline.norm(Measure.UNFAMILIAR, Span.DAY)
                .filter(norm -> norm.tolerance() > BLUNT_SHARE)
                .ifPresent(
                        norm -> warnings.add(
                                "The data is too inconsistent for the indices to be sensitive: some of its days "
                                        + "are unlike all the others. If the plant was changed in this period, retrain on the time since."));
        return warnings;
    }
}
