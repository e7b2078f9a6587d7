package org.ihp.msfa.health.evidence.indicator;

import java.util.List;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Indicator;
import org.ihp.msfa.health.evidence.Norm;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.expectation.Quantity;
import org.ihp.msfa.health.expectation.Tracker;
import org.ihp.msfa.health.operation.Hour;
import org.ihp.msfa.health.readings.Statistics;
import org.ihp.msfa.health.readings.Words;

/** Two thermometers that agreed at rest no longer do. It says nothing of a plant whose pipes cool apart. */
final class ThermometerIndicator implements Indicator {
    private static final String OFFSET = "offset";
    private static final String USUAL_OFFSET = "usual-offset";
    private static final String JUMP = "jump-at-start";
    private static final int LEAST_HOURS = 4;

    /** How much, in K, the resting lift may vary for it to show a drift. */
    private static final double STEADY = 0.1;

    /** Between the hours of one day. Pipes that cool apart differ by more. */
    private static final double WIDEST_SPREAD = 0.8;

    /** An inlet that moves further than this at a start, in K, had cooled towards the room. */
    private static final double WIDEST_JUMP = 3;

    private static final double LEAST = 0.45;

    /** Whether the drift accounts for much of a change in the lift, which is given as a share. */
    static boolean explains(Situation now, double change) {
        return drift(now) / now.reference().signs().lift() / change > 0.5;
    }

    @Override
    public void measure(Situation now) {
        now.note(JUMP, now.hour().jumpAtStart());
        double[] lifts = now.recent().values(0, Finding.DAY, Hour::restingLift);
        if (lifts.length >= LEAST_HOURS) {
            // Drawn water cools the inlet first, so the quietest hours show the offset best.
            now.note(OFFSET, Statistics.quantile(lifts, 0.15));
            now.note(USUAL_OFFSET, Statistics.quantile(lifts, 0.7));
            now.note("offset-spread", Statistics.quantile(lifts, 0.8) - Statistics.quantile(lifts, 0.2));
        }
    }

    @Override
    public List<Finding> judge(Situation now) {
        double drift = drift(now);
        if (Double.isNaN(drift)) {
            return List.of();
        }
        return List.of(new Finding(
                HealthEvent.Cause.THERMOMETER,
                null,
                EventKind.DEGRADATION,
                Math.abs(drift)
                        / (Math.max(LEAST, now.reference().signs().grain())
                                * now.reference().caution()),
                now.hoursAgo(Finding.DAY),
                drift / 0.5,
                Finding.DAY,
                () -> "A thermometer has drifted: at rest, the outlet reads " + Words.kelvin(Math.abs(drift))
                        + (drift > 0 ? " higher" : " lower") + " against the inlet than it did. Compare both with a "
                        + "reference thermometer; until then, the figures for capacity are wrong."));
    }

    /** In K beyond the learnt range; NaN where the plant cannot show it. */
    private static double drift(Situation now) {
        Norm norm = now.norm(OFFSET);
        Norm spread = now.norm("offset-spread");
        Norm jump = now.norm(JUMP);
        Tracker lift = now.tracker(Quantity.LIFT);
        // Where output follows the demand, a pump may well run while the plant seems to rest.
        if (norm == null
                || lift == null
                || lift.origin().followsDemand()
                || spread == null
                || (jump != null && jump.usual() > WIDEST_JUMP)
                || norm.deviation() > STEADY
                || spread.usual() > WIDEST_SPREAD
                || Math.abs(norm.usual()) > 1) {
            return Double.NaN;
        }
        // A drift is the same all day. Pipes that stand in the weather are not, nor is a defrost at a start.
        double offset = now.value(OFFSET);
        double drift = offset - Math.max(norm.lowest(), Math.min(norm.highest(), offset));
        Norm usual = now.norm(USUAL_OFFSET);
        boolean allDay = usual == null || (now.value(USUAL_OFFSET) - usual.usual()) / drift > 0.5;
        return Double.isNaN(drift)
                        || (allDay && now.value("offset-spread") <= Math.max(WIDEST_SPREAD / 2, 1.5 * spread.usual()))
                ? drift
                : 0;
    }
}
