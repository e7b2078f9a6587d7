package org.ihp.msfa.health.evidence.indicator;

import java.util.List;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Indicator;
import org.ihp.msfa.health.evidence.Norm;
import org.ihp.msfa.health.evidence.RecentHours;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.expectation.Quantity;
import org.ihp.msfa.health.expectation.Tracker;
import org.ihp.msfa.health.operation.Hour;
import org.ihp.msfa.health.readings.Statistics;
import org.ihp.msfa.health.readings.Words;

/** The runs end at another temperature than they did. It says nothing where that moves with the weather anyway. */
final class SetPointIndicator implements Indicator {
    static final String PEAK = "peak";

    /** How much, in K, the peak may vary from day to day for a change to mean a new set-point. */
    private static final double STEADY = 0.6;

    private static final double LEAST = 1.5;
    private static final int APART_HOURS = 8;

    @Override
    public void measure(Situation now) {
        // The highest that was reached twice, hours apart, so that one disinfection does not count.
        RecentHours recent = now.recent();
        int hours = Math.min(Finding.DAY, recent.size());
        double later = Double.NEGATIVE_INFINITY;
        double twice = Double.NEGATIVE_INFINITY;
        for (int age = APART_HOURS; age < hours; age++) {
            double newer = recent.hour(age - APART_HOURS).peak();
            double older = recent.hour(age).peak();
            later = newer > later ? newer : later;
            twice = Double.isNaN(older) ? twice : Math.max(twice, Math.min(older, later));
        }
        now.note(PEAK, twice);
    }

    @Override
    public List<Finding> judge(Situation now) {
        Norm norm = now.norm(PEAK);
        double peak = now.value(PEAK);
        Tracker lift = now.tracker(Quantity.LIFT);
        // An inverter holds its set-point by its speed, and its runs end for other reasons.
        if (lift == null
                || lift.origin().followsDemand()
                || now.reference().signs().cools()
                || norm == null
                || norm.deviation() > STEADY
                || Double.isNaN(peak)) {
            return List.of();
        }
        // A run that a timer or a defrost cuts short ends lower, so a fall must show in every run for longer.
        double best = Statistics.quantile(now.recent().values(0, RecentHours.KEPT, Hour::peak), 1);
        double beyond = Math.max(peak - norm.highest(), Math.min(norm.lowest(), norm.usual() - LEAST / 3) - best);
        return List.of(new Finding(
                        HealthEvent.Cause.LEVEL,
                        null,
                        EventKind.NEW_PATTERN,
                        beyond / (LEAST * now.reference().caution()),
                        now.hoursAgo(peak > norm.usual() ? 2 * APART_HOURS : RecentHours.KEPT),
                        peak / 2,
                        3 * Finding.DAY,
                        () -> "The water is now heated to " + Words.celsius(peak) + ", against "
                                + Words.celsius(norm.usual())
                                + " normally. If a set-point was changed, confirm it; if not, inspect the controller.")
                .indirectIf(true));
    }
}
