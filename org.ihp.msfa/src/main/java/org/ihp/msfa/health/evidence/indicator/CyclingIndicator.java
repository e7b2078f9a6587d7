package org.ihp.msfa.health.evidence.indicator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Indicator;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.operation.Hour;
import org.jspecify.annotations.Nullable;

/** A compressor starts and stops every few minutes: by its on/off channel, or by a regular beat in the lift. */
final class CyclingIndicator implements Indicator {
    private static final String CYCLES = "cycles";
    private static final String RESTARTS = "restarts";
    private static final int HOURS = 12;
    private static final double LEAST = 8;
    private static final String ADVICE =
            " Check its pressure and flow switches, its refrigerant charge and its own thermostat.";

    @Override
    public void measure(Situation now) {
        if (now.covers(HOURS)) {
            now.note(CYCLES, now.recent().sum(HOURS, Hour::cycles));
            for (int unit = 0; unit < now.layout().units().size(); unit++) {
                int own = unit;
                now.note(
                        now.key(RESTARTS, now.layout().units().get(unit)),
                        now.recent().sum(HOURS, hour -> hour.unit(own).quickStarts()));
            }
        }
    }

    @Override
    public List<Finding> judge(Situation now) {
        double cycles = now.value(CYCLES);
        if (Double.isNaN(cycles) || now.recent().sum(HOURS, Hour::running) == 0) {
            return List.of();
        }
        List<Finding> findings = new ArrayList<>();
        List<String> names = now.layout().units();
        String culprit = culprit(now, cycles);
        double beat = strength(now, cycles, now.highest(CYCLES, LEAST));
        // A plant that is too large for a mild day restarts all its units alike.
        double usual = names.stream()
                .mapToDouble(name -> now.highest(now.key(RESTARTS, name), LEAST))
                .max()
                .orElse(0);
        for (int unit = 0; unit < names.size(); unit++) {
            String name = names.get(unit);
            int own = unit;
            double restarts = now.value(now.key(RESTARTS, name));
            double strength = strength(now, restarts, usual + LEAST / 2);
            if (name.equals(culprit) && beat > strength) {
                findings.add(finding(
                        now,
                        name,
                        beat,
                        () -> name + " is short-cycling: while it ran, the outlet fell and rose again " + times(cycles)
                                + ADVICE));
            } else if (now.recent().sum(HOURS, hour -> hour.unit(own).running()) > 0) {
                findings.add(finding(
                        now,
                        name,
                        strength,
                        () -> name + " is short-cycling: it started again within minutes " + times(restarts) + ADVICE));
            }
        }
        if (culprit == null || beat < Finding.QUIET) {
            findings.add(finding(
                    now,
                    null,
                    beat,
                    () -> "A unit is short-cycling: the outlet fell and rose again within minutes " + times(cycles)
                            + ADVICE));
        }
        return findings;
    }

    private static double strength(Situation now, double count, double most) {
        return (count - most) / ((LEAST + most) * now.reference().caution());
    }

    /** The one unit that was on for nearly every cycle. */
    private static @Nullable String culprit(Situation now, double cycles) {
        List<String> names = now.layout().units();
        List<Integer> present = IntStream.range(0, names.size())
                .filter(unit -> cycles > 0
                        && now.recent().sum(HOURS, hour -> hour.unit(unit).cycles()) > 0.75 * cycles)
                .boxed()
                .toList();
        return present.size() == 1
                        && now.recent()
                                        .sum(
                                                HOURS,
                                                hour -> hour.unit(present.get(0))
                                                        .cycles())
                                > 0.95 * cycles
                ? names.get(present.get(0))
                : null;
    }

    private static Finding finding(Situation now, @Nullable String unit, double strength, Supplier<String> words) {
        return new Finding(
                HealthEvent.Cause.CYCLING,
                unit,
                EventKind.DEGRADATION,
                strength,
                now.hoursAgo(HOURS),
                0,
                2 * Finding.DAY,
                words);
    }

    private static String times(double count) {
        return Math.round(count) + " times in " + HOURS + " hours.";
    }
}
