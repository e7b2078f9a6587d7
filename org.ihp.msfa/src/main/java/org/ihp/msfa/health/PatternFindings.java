package org.ihp.msfa.health;

import java.util.List;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.health.readings.Words;

/** What the four indices and the water's level say: that the plant runs in a way that it was not seen to. */
final class PatternFindings {
    private PatternFindings() {}

    static List<Finding> of(Evidence evidence) {
        double indices = Math.max(evidence.excess(Measure.UNFAMILIAR), evidence.excess(Measure.RESTLESS));
        if (!evidence.layout().heating()) {
            return indices > 0 ? List.of(ofProcess(evidence, indices)) : List.of();
        }
        // A few odd hours are ordinary in a building, and a new pattern is not urgent.
        double strength =
                Math.max(evidence.span() == Span.DAY ? indices : 0, Math.abs(evidence.excess(evidence.warmth())));
        return strength > 0 ? List.of(ofHeating(evidence, strength)) : List.of();
    }

    private static Finding ofHeating(Evidence evidence, double strength) {
        StringBuilder summary = new StringBuilder("The plant runs in a new way: ");
        Measure warmth = evidence.warmth();
        if (Math.abs(evidence.excess(warmth)) > 0.3) {
            summary.append(warmth == Measure.PEAK ? "the inlet is heated to " : "the inlet averages ")
                    .append(Words.celsius(evidence.value(warmth)))
                    .append(", against ")
                    .append(Words.celsius(evidence.normal(warmth)))
                    .append(" normally")
                    .append(Double.isNaN(evidence.value(Measure.UNFAMILIAR)) ? "" : ", and " + unfamiliar(evidence));
        } else {
            summary.append(unfamiliar(evidence));
        }
        if (Double.isNaN(evidence.normal(Measure.LIFT))) {
            summary.append(". Too little heating was seen to tell whether capacity is lost");
        } else {
            summary.append(". Water gains ")
                    .append(Words.kelvin(evidence.kelvin(evidence.value(Measure.LIFT))))
                    .append(" through the units, within the normal range around ")
                    .append(Words.kelvin(evidence.kelvin(evidence.normal(Measure.LIFT))));
        }
        summary.append(". If set-points, schedule or use have changed, confirm it; if not, inspect the plant.");
        return new Finding(EventKind.NEW_PATTERN, strength, evidence.span(), null, summary.toString());
    }

    /** Without lift to go by, the kind is that of most unfamiliar samples under Table II. */
    private static Finding ofProcess(Evidence evidence, double strength) {
        Tally tally = evidence.tally();
        EventKind kind = EventKind.NEW_PATTERN;
        String how = "The process runs at new levels: ";
        if (2 * tally.restless > tally.unfamiliar) {
            kind = 2 * tally.faulty > tally.restless ? EventKind.FAULT : EventKind.DEGRADATION;
            how = kind == EventKind.FAULT
                    ? "The process has left its normal levels and moves abnormally: "
                    : "The process moves abnormally: ";
        }
        String summary = how + unfamiliar(evidence)
                + ". If this follows an intended change, confirm it; if not, inspect the process.";
        return new Finding(kind, strength, evidence.span(), null, summary);
    }

    private static String unfamiliar(Evidence evidence) {
        return Words.percent(evidence.value(Measure.UNFAMILIAR)) + " of the last "
                + Words.span(evidence.span().length(evidence.layout())) + " fit none of the learnt patterns";
    }
}
