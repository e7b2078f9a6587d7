package org.ihp.msfa.health;

import java.util.ArrayList;
import java.util.List;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.health.readings.Words;
import org.jspecify.annotations.Nullable;

/** What the lift says of the units' capacity. */
final class LiftFindings {
    /** A unit that keeps less of its lift than this has failed. */
    private static final double FAILED_UNIT = -0.6;

    private static final double FAULT_OVER_HOURS = -0.25;
    private static final double FAULT_OVER_DAY = -0.15;

    private final Evidence evidence;
    private final @Nullable Culprit culprit;

    LiftFindings(Evidence evidence, @Nullable Culprit culprit) {
        this.evidence = evidence;
        this.culprit = culprit;
    }

    List<Finding> all() {
        List<Finding> findings = new ArrayList<>();
        if (evidence.excess(Measure.LIFT) != 0) {
            findings.add(meanLift());
        }
        // A day's estimates of units that mostly run together are too loose to go by alone.
        if (culprit != null && evidence.excess(Measure.UNIT_GAP) > 0) {
            findings.add(unitGap(culprit));
        }
        if (evidence.excess(Measure.LIFT_SCATTER) > 0) {
            findings.add(scatter());
        }
        return findings;
    }

    private Finding meanLift() {
        double change = evidence.value(Measure.LIFT) - evidence.normal(Measure.LIFT);
        Culprit unit = culprit != null && culprit.change() * change > 0 ? culprit : null;
        boolean drift = unit == null && restingLiftMovedToo(change);
        String advice;
        if (drift) {
            advice = "The gap between the thermometers has moved at rest too, so one may have drifted: "
                    + "compare both with a reference thermometer, then check the units.";
        } else {
            advice = advice(change, unit);
        }
        double faultAt = evidence.span() == Span.HOURS ? FAULT_OVER_HOURS : FAULT_OVER_DAY;
        boolean fault = !drift && (change <= faultAt || hasFailed(unit));
        return finding(
                fault, Math.abs(evidence.excess(Measure.LIFT)), unit, gain() + blame(unit) + rate() + " " + advice);
    }

    private Finding unitGap(Culprit unit) {
        String seen = Double.isNaN(evidence.value(Measure.LIFT)) ? "The units no longer heat alike" : gain();
        return finding(
                hasFailed(unit),
                evidence.excess(Measure.UNIT_GAP),
                unit,
                seen + blame(unit) + " " + advice(unit.change(), unit));
    }

    private Finding scatter() {
        double change =
                culprit != null ? culprit.change() : evidence.value(Measure.LIFT) - evidence.normal(Measure.LIFT);
        double expected = evidence.tally().expectedLift();
        String summary = gain() + ", and varies by " + Words.kelvin(evidence.value(Measure.LIFT_SCATTER) * expected)
                + " from run to run, against " + Words.kelvin(evidence.normal(Measure.LIFT_SCATTER) * expected)
                + blame(culprit) + " " + advice(change, culprit);
        return finding(hasFailed(culprit), evidence.excess(Measure.LIFT_SCATTER), culprit, summary);
    }

    private Finding finding(boolean fault, double strength, @Nullable Culprit unit, String summary) {
        return new Finding(
                fault ? EventKind.FAULT : EventKind.DEGRADATION,
                strength,
                evidence.span(),
                unit == null ? null : unit.name(),
                summary);
    }

    private static boolean hasFailed(@Nullable Culprit unit) {
        return unit != null && unit.change() <= FAILED_UNIT;
    }

    private boolean restingLiftMovedToo(double change) {
        double moved = evidence.value(Measure.RESTING_LIFT) - evidence.normal(Measure.RESTING_LIFT);
        double ratio = moved / (change * evidence.tally().expectedLift());
        return Math.abs(evidence.excess(Measure.RESTING_LIFT)) >= 1 && ratio > 0.7 && ratio < 1.5;
    }

    private String gain() {
        double normal = evidence.normal(Measure.LIFT);
        return "Water gains " + Words.kelvin(evidence.kelvin(evidence.value(Measure.LIFT))) + " through the units"
                + (Double.isNaN(normal) ? "" : ", against " + Words.kelvin(evidence.kelvin(normal)) + " normally");
    }

    /** Ends the sentence. */
    private String blame(@Nullable Culprit unit) {
        if (unit == null) {
            return ".";
        }
        double normal = evidence.baseline().unitSurplus(unit.name());
        double own = Math.max(0, evidence.kelvin(normal + unit.change()));
        return "; " + unit.name() + " accounts for it, with " + Words.kelvin(own) + ".";
    }

    private String rate() {
        if (evidence.excess(Measure.HEATING_RATE) > -0.3) {
            return "";
        }
        return " It warms by " + Words.kelvin(evidence.value(Measure.HEATING_RATE)) + " an hour, against "
                + Words.kelvin(evidence.normal(Measure.HEATING_RATE)) + ".";
    }

    private static String advice(double change, @Nullable Culprit unit) {
        String whose = unit == null ? "each unit" : unit.name();
        if (change > 0) {
            return "Less water may be flowing: check the pump, strainer and valves of " + whose
                    + ", and that both thermometers read true.";
        }
        return "Heat output has dropped: check that the compressor of " + whose
                + " runs when its pump does, then its refrigerant, coil and heat exchanger.";
    }
}
