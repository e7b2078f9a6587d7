package org.ihp.msfa.health.evidence.indicator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Indicator;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.operation.Hour;
import org.ihp.msfa.health.operation.UnitHour;
import org.ihp.msfa.health.readings.Words;
import org.jspecify.annotations.Nullable;

/**
 * A unit that took turns at starting first no longer runs at all. Its turns are timed and not its runs, since in a
 * light season a sound unit runs only when it leads.
 */
final class StandstillIndicator implements Indicator {
    private static final String WAIT = "wait-to-lead";
    private static final String TURN = "turn-length";
    private static final String LED = "led";
    private static final double LEAST_HOURS = 36;

    @Override
    public void measure(Situation now) {
        List<String> names = now.layout().units();
        // Nobody's turn comes while the plant is off.
        double hours = now.recent().sum(Finding.DAY, Hour::running) > 0 ? now.hourLength() : 0;
        // When the plant runs only on some days, a unit's day may never be among them.
        boolean pauses = now.value(StopIndicator.IDLE) > Finding.DAY;
        now.note(
                TURN,
                leadChanged(now) ? now.counters().set(TURN, 0) : now.counters().add(TURN, now.hourLength()));
        for (int place = 0; names.size() > 1 && place < names.size(); place++) {
            String unit = names.get(place);
            UnitHour own = now.hour().unit(place);
            Counters counters = now.counters();
            String wait = now.key(WAIT, unit);
            now.note(wait, own.leads() > 0 ? counters.set(wait, 0) : counters.add(wait, hours));
            now.note(now.key(LED, unit), own.leads());
            boolean rests = own.running() == 0 && own.known() > 0 && !pauses;
            counters.set(now.key("rested", unit), rests ? counters.get(now.key("rested", unit), 0) + hours : 0);
            counters.set(
                    now.key("passed-over", unit),
                    rests
                            ? counters.get(now.key("passed-over", unit), 0)
                                    + now.hour().starts()
                            : 0);
        }
    }

    private static boolean leadChanged(Situation now) {
        long leaders = 0;
        for (int place = 0; place < now.layout().units().size(); place++) {
            leaders |= now.hour().unit(place).leads() > 0 ? 1L << place : 0;
        }
        if (leaders == 0) {
            return false;
        }
        long before = (long) now.counters().get("leaders", (double) leaders);
        now.counters().set("leaders", (double) leaders);
        return (leaders & ~before) != 0;
    }

    @Override
    public void forgive(Situation now, @Nullable String unit) {
        now.counters().set(now.key("rested", unit), 0);
    }

    @Override
    public List<Finding> judge(Situation now) {
        List<Finding> findings = new ArrayList<>();
        List<String> names = now.layout().units();
        double longest = names.stream()
                .filter(unit -> now.highest(now.key(LED, unit), 0) > 0)
                .mapToDouble(unit -> now.highest(now.key(WAIT, unit), Double.POSITIVE_INFINITY))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        // With a weekly lead, a month does not show a whole round.
        double round = names.size() * now.highest(TURN, 0);
        for (String unit : names.size() > 1 ? names : List.<String>of()) {
            double rested = now.counters().get(now.key("rested", unit), 0);

            double overdue = rested
                    / (Math.max(LEAST_HOURS, Math.max(2 * longest, 1.2 * round))
                            * now.reference().caution());
            double passedOver = now.counters().get(now.key("passed-over", unit), 0) / (2.0 * names.size());
            double strength = now.highest(now.key(LED, unit), 0) > 0 ? Math.min(overdue, passedOver) : 0;
            findings.add(new Finding(
                            HealthEvent.Cause.STANDSTILL,
                            unit,
                            EventKind.DEGRADATION,
                            strength,
                            now.hoursAgo(rested),
                            Math.log1p(rested) / Math.log(2),
                            2,
                            () -> unit + " has not run for " + Words.span(Duration.ofHours(Math.round(rested)))
                                    + " while the others have, and has missed its turns. Check its supply, its lock-out and its "
                                    + "switch on the controller.")
                    .indirectIf(true));
        }
        return findings;
    }
}
