package org.ihp.msfa.health.evidence.indicator;

import java.util.ArrayList;
import java.util.List;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Indicator;
import org.ihp.msfa.health.evidence.Levels;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.expectation.Estimate;
import org.ihp.msfa.health.expectation.Quantity;
import org.ihp.msfa.health.expectation.Tracker;
import org.ihp.msfa.health.readings.Words;
import org.jspecify.annotations.Nullable;

/** Too little water through the units: by the flow channel, or else by a lift that is higher than it should be. */
final class FlowIndicator implements Indicator {
    private static final String FLOW = "flow";
    private static final double LEAST = 0.17;
    private static final double SURE = 3;

    @Override
    public void measure(Situation now) {
        Tracker tracker = tracker(now);
        for (int unit = -1; tracker != null && unit < now.layout().units().size(); unit++) {
            String name = unit < 0 ? null : now.layout().units().get(unit);
            now.note(
                    now.key(FLOW, name),
                    flow(
                            tracker,
                            tracker.level(unit < 0 ? tracker.all() : 1L << unit).value()));
        }
    }

    @Override
    public List<Finding> judge(Situation now) {
        Tracker tracker = tracker(now);
        if (tracker == null || now.hoursUnseen(null) >= Finding.DAY) {
            return List.of();
        }
        List<Finding> findings = new ArrayList<>();
        List<String> names = now.layout().units();
        Levels levels = new Levels(now, tracker);
        long rest = tracker.all();
        for (int unit = 0; names.size() > 1 && unit < names.size(); unit++) {
            long own = 1L << unit;
            Estimate lead = tracker.lead(own, tracker.all() & ~own);
            // Beside weak units a sound one leads too, so it must be off by itself as well.
            Finding beside =
                    finding(now, tracker, names.get(unit), new Estimate(1 + lead.value(), lead.deviation()), 0);
            Finding alone = finding(now, tracker, names.get(unit), levels.of(own), 0);
            Finding finding = beside.strength() < alone.strength() ? beside : alone;
            rest &= finding.strength() >= Finding.QUIET ? ~own : -1;
            if (now.hoursUnseen(names.get(unit)) < Finding.DAY / 4.0) {
                findings.add(finding);
            }
        }
        if (rest != 0) {
            double extra = tracker.passing() + (tracker.isBlind() ? 0.1 : 0);
            findings.add(finding(now, tracker, names.size() == 1 ? names.get(0) : null, levels.of(rest), extra));
        }
        return findings;
    }

    private static @Nullable Tracker tracker(Situation now) {
        if (now.tracker(Quantity.FLOW) != null) {
            return now.isFed(Quantity.FLOW) ? now.tracker(Quantity.FLOW) : null;
        }
        Tracker capacity = now.capacity();
        return capacity != null && capacity.origin().quantity() == Quantity.LIFT ? capacity : null;
    }

    private static double flow(Tracker tracker, double level) {
        return tracker.origin().quantity() == Quantity.FLOW ? level : 1 / Math.max(0.1, level);
    }

    private static Finding finding(
            Situation now, Tracker tracker, @Nullable String unit, Estimate level, double extra) {
        double flow = flow(tracker, level.value());
        double lost = now.lowest(now.key(FLOW, unit), 1) - flow;
        double strength = lost / ((LEAST + extra) * now.reference().caution() + SURE * level.deviation());
        boolean metered = tracker.origin().quantity() == Quantity.FLOW;
        String whose = unit == null ? "the units" : unit;
        return new Finding(
                HealthEvent.Cause.FLOW,
                unit,
                EventKind.DEGRADATION,
                !metered && ThermometerIndicator.explains(now, level.value() - 1)
                        ? Math.min(strength, Finding.QUIET)
                        : strength,
                now.hoursAgo(2 * Finding.DAY),
                flow / 0.1,
                Finding.DAY,
                () -> (metered
                                ? "Only " + Words.percent(flow) + " of the normal water flows through " + whose + "."
                                : "Less water seems to flow through " + whose + ": it is warmed "
                                        + Words.percent(level.value() - 1) + " more than normally in these conditions.")
                        + " Check the pump, strainer and valves.");
    }
}
