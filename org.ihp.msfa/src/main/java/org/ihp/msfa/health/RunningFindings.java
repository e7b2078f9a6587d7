package org.ihp.msfa.health;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.health.readings.Times;
import org.ihp.msfa.health.readings.Words;
import org.jspecify.annotations.Nullable;

/** What the way the units start and stop says of their health. */
final class RunningFindings {
    /** Swings this far towards their tolerance are enough when the dynamic indices agree. */
    private static final double SWINGS_WITH_INDICES = 0.4;

    /** Slow heating may be demand; it counts when the indices are this far towards their tolerance as well. */
    private static final double INDICES_WITH_RATE = 0.5;

    private static final double STEADY_LIFT = 0.15;
    private static final int EXTRA_STARTS = 12;
    private static final double REGULAR_SHARE = 0.03;
    private static final int LONG_REST_HOURS = 48;
    private static final Duration OTHERS_RAN = Duration.ofHours(4);

    private final Evidence evidence;
    private final @Nullable Culprit culprit;
    private final IntUnaryOperator restedHours;

    RunningFindings(Evidence evidence, @Nullable Culprit culprit, IntUnaryOperator restedHours) {
        this.restedHours = restedHours;
        this.evidence = evidence;
        this.culprit = culprit;
    }

    List<Finding> all() {
        List<Finding> findings = new ArrayList<>();
        if (evidence.excess(Measure.SWINGS) > 0) {
            findings.add(swings());
        }
        if (evidence.excess(Measure.RIPPLE) > 0 && rippleWasSteady()) {
            findings.add(ripple());
        }
        if (evidence.excess(Measure.HEATING_RATE) < 0 && evidence.span() == Span.DAY) {
            findings.add(slowHeating());
        }
        for (int unit = 0; unit < evidence.layout().units().size(); unit++) {
            Optional<UnitNorm> norm =
                    evidence.baseline().unit(evidence.layout().units().get(unit));
            if (norm.isPresent()) {
                findings.add(starts(unit, norm.get()));
                if (standsStill(unit, norm.get())) {
                    findings.add(standstill(norm.get()));
                }
            }
        }
        return findings;
    }

    private Finding swings() {
        double swings = evidence.excess(Measure.SWINGS);
        // Where starts and stops swing the lift anyway, new set-points add a few swings and upset the indices too.
        boolean doubled = evidence.value(Measure.SWINGS) >= 2 * evidence.normal(Measure.SWINGS);
        double withIndices = doubled ? Math.min(swings / SWINGS_WITH_INDICES, evidence.excess(Measure.RESTLESS)) : 0;
        double strength = Math.max(swings, withIndices);
        String seen = "The outlet temperature swings up or down " + Words.decimal(evidence.value(Measure.SWINGS))
                + " times an hour, against " + Words.decimal(evidence.normal(Measure.SWINGS)) + " normally";
        return cycling(strength, seen);
    }

    /** It says nothing where it or the lift changed from day to day anyway, as under clouds or at a tank's two ends. */
    private boolean rippleWasSteady() {
        return evidence.norm(Measure.RIPPLE)
                .filter(norm -> norm.tolerance() <= 1.2 * Measure.RIPPLE.leastChange(norm.span(), norm.lowest()))
                .flatMap(norm -> evidence.norm(Measure.LIFT))
                .filter(lift -> lift.tolerance() <= STEADY_LIFT)
                .isPresent();
    }

    private Finding ripple() {
        return cycling(
                evidence.excess(Measure.RIPPLE),
                "The outlet temperature wavers "
                        + Words.decimal(evidence.value(Measure.RIPPLE)
                                / Math.max(Measure.LEAST_RIPPLE, evidence.normal(Measure.RIPPLE)))
                        + " times as much as normally while the units run");
    }

    private Finding cycling(double strength, String seen) {
        String unit = busiestUnit();
        if (unit == null && culprit != null && culprit.change() < 0) {
            // Its channel may be the call for heat, which stays on while the compressor cuts out.
            unit = culprit.name();
        }
        String summary = seen
                + (unit == null ? ". A unit may be short-cycling: " : "; " + unit + " is short-cycling: ")
                + cyclingAdvice();
        return new Finding(EventKind.DEGRADATION, strength, evidence.span(), unit, summary);
    }

    private Finding starts(int unit, UnitNorm norm) {
        int starts = evidence.tally().units.starts(unit);
        double strength = (double) (starts - norm.mostStarts()) / Math.max(EXTRA_STARTS, norm.mostStarts());
        String summary = norm.name() + " started " + starts + " times in " + spanInWords() + ", against "
                + Math.round(norm.startsPerDay()) + " a day normally. It is short-cycling: " + cyclingAdvice();
        return new Finding(EventKind.DEGRADATION, strength, evidence.span(), norm.name(), summary);
    }

    private Finding slowHeating() {
        double strength = Math.min(
                -evidence.excess(Measure.HEATING_RATE), evidence.excess(Measure.UNFAMILIAR) / INDICES_WITH_RATE);
        String summary = "The water warms by " + Words.kelvin(evidence.value(Measure.HEATING_RATE))
                + " an hour while heating, against " + Words.kelvin(evidence.normal(Measure.HEATING_RATE))
                + " normally. Check that every unit starts when it is called, and look for a leak or an unusual draw.";
        return new Finding(EventKind.DEGRADATION, strength, evidence.span(), null, summary);
    }

    private boolean standsStill(int unit, UnitNorm norm) {
        UnitTally units = evidence.tally().units;
        // A controller that evens out running hours rests a sound unit for a day now and then.
        boolean telling = restedHours.applyAsInt(unit) >= LONG_REST_HOURS || evidence.excess(Measure.LIFT) <= -1;
        return evidence.span() == Span.DAY
                && telling
                && norm.leastShare() >= REGULAR_SHARE
                && evidence.covers(units.known(unit))
                && units.running(unit) == 0
                && units.allRunning()
                        >= Times.samples(OTHERS_RAN, evidence.layout().interval());
    }

    private Finding standstill(UnitNorm norm) {
        String summary = norm.name() + " has not run in " + spanInWords() + " while the others have; normally it does "
                + "at least " + Words.percent(norm.leastShare())
                + " of a day's running. Check its supply, its lock-out and its switch on the controller.";
        return new Finding(EventKind.DEGRADATION, 1, evidence.span(), norm.name(), summary);
    }

    /** The unit that started more than twice as often as any other. */
    private @Nullable String busiestUnit() {
        UnitTally units = evidence.tally().units;
        List<String> names = evidence.layout().units();
        for (int unit = 0; unit < names.size(); unit++) {
            int own = unit;
            int others = IntStream.range(0, names.size())
                    .filter(other -> other != own)
                    .map(units::starts)
                    .max()
                    .orElse(0);
            if (units.starts(unit) > 2 * Math.max(1, others)) {
                return names.get(unit);
            }
        }
        return null;
    }

    private String spanInWords() {
        return Words.span(evidence.span().length(evidence.layout()));
    }

    private static String cyclingAdvice() {
        return "check its pressure and flow switches, its refrigerant charge and its own thermostat.";
    }
}
