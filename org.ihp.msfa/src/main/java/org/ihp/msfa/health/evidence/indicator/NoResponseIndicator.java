package org.ihp.msfa.health.evidence.indicator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Indicator;
import org.ihp.msfa.health.evidence.Norm;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.operation.UnitHour;
import org.ihp.msfa.health.readings.Words;
import org.jspecify.annotations.Nullable;

/**
 * A unit is called by itself, and nothing happens until another joins it. Beside others such a unit can be invisible:
 * their lift is normal if its pump does not start, and inverters make up for it.
 */
final class NoResponseIndicator implements Indicator {
    private static final String EFFECT = "lone-effect";
    private static final String VAIN_HOURS = "vain-hours";
    private static final String VAIN_CALLS = "vain-calls";
    private static final String VAIN_SINCE = "vain-since";
    /** An inverter at its slowest still has more than this part of a lone unit's usual effect. */
    private static final double FAINT = 0.18;
    /** With less than this, in K, a faint effect is lost in the error of two cheap thermometers. */
    private static final double LEAST_EFFECT = 1;

    private static final double LEAST_HOURS = 0.25;
    private static final int LEAST_CALLS = 3;
    /** A call or two in vain may lie in a defrost or a compressor's waiting time, unless they are this long. */
    private static final double FEW_CALLS_HOURS = 0.75;

    @Override
    public void measure(Situation now) {
        List<String> names = now.layout().units();
        Counters counters = now.counters();
        double longest = 0;
        for (int unit = 0; names.size() > 1 && unit < names.size(); unit++) {
            String name = names.get(unit);
            UnitHour own = now.hour().unit(unit);
            now.note(EFFECT, own.loneEffect());
            if (own.loneEffect() < faint(now)) {
                if (counters.add(now.key(VAIN_CALLS, name), 1) == 1) {
                    counters.set(now.key(VAIN_SINCE, name), now.hoursAgo(1));
                }
                counters.add(now.key(VAIN_HOURS, name), now.hoursOf(own.alone()));
            } else if (own.alone() > 0) {
                forget(now, name);
            }
            longest = Math.max(longest, counters.get(now.key(VAIN_HOURS, name), 0));
        }
        now.note(VAIN_HOURS, longest);
    }

    @Override
    public List<Finding> judge(Situation now) {
        List<Finding> findings = new ArrayList<>();
        List<String> names = now.layout().units();
        Counters counters = now.counters();
        for (int unit = 0; names.size() > 1 && unit < names.size(); unit++) {
            String name = names.get(unit);
            double hours = counters.get(now.key(VAIN_HOURS, name), 0);
            double least = counters.get(now.key(VAIN_CALLS, name), 0) >= LEAST_CALLS ? LEAST_HOURS : FEW_CALLS_HOURS;
            double strength = hours / (least * now.reference().caution() + 2 * now.highest(VAIN_HOURS, 0));
            String known = now.key(Counters.NO_RESPONSE, name);
            // If no unit gives any heat, it is the plant that has stopped.
            if (strength >= 1 && now.hour().delivered()) {
                counters.set(known, 1);
            }
            if (counters.get(known, 0) > 0) {
                findings.add(finding(now, name, Math.max(1, strength), hours));
            } else if (now.hour().unit(unit).alone() > 0 && hours == 0) {
                findings.add(finding(now, name, 0, 0));
            }
        }
        return findings;
    }

    @Override
    public void forgive(Situation now, @Nullable String unit) {
        (unit == null ? now.layout().units() : List.of(unit)).forEach(name -> forget(now, name));
    }

    private static void forget(Situation now, String unit) {
        for (String counter : List.of(VAIN_HOURS, VAIN_CALLS, VAIN_SINCE, Counters.NO_RESPONSE)) {
            now.counters().set(now.key(counter, unit), Double.NaN);
        }
    }

    /** In K; NaN where a working unit's effect is too small to tell from none. */
    private static double faint(Situation now) {
        Norm norm = now.norm(EFFECT);
        double usual = norm == null
                ? now.reference().signs().lift() / now.layout().units().size()
                : norm.usual();
        return usual < Math.max(LEAST_EFFECT, 2 * now.reference().signs().grain()) ? Double.NaN : FAINT * usual;
    }

    private static Finding finding(Situation now, String unit, double strength, double hours) {
        return new Finding(
                HealthEvent.Cause.CAPACITY,
                unit,
                EventKind.FAULT,
                strength,
                now.counters().time(now.key(VAIN_SINCE, unit), now.time()),
                0,
                Finding.DAY,
                () -> unit + " gives no heat when it is called. It was on by itself for "
                        + Words.span(Duration.ofMinutes(Math.round(60 * hours)))
                        + ", and the water gained nothing. Check its supply, lock-out, pump and compressor today.");
    }
}
