package org.ihp.msfa.health.evidence.indicator;

import java.util.Arrays;
import java.util.List;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Indicator;
import org.ihp.msfa.health.evidence.Norm;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.expectation.Judged;
import org.ihp.msfa.health.expectation.Quantity;
import org.ihp.msfa.health.expectation.Tracker;
import org.ihp.msfa.health.operation.Hour;
import org.ihp.msfa.health.operation.Piece;
import org.ihp.msfa.health.readings.Words;

/**
 * Without on/off channels, a weak unit shows as runs that give less than those around them. Weather moves all units
 * alike, and slowly.
 */
final class UnevenRunsIndicator implements Indicator {
    private static final String UNEVEN = "uneven";
    private static final long NEAR_MILLIS = 4 * 3_600_000L;

    /** Water that differs by more is another duty, with a flow of its own. */
    private static final double NEAR_KELVIN = 4;

    private static final int LEAST_PIECES = 10;
    private static final double LEAST = 0.07;

    /** Frost takes about this much from a unit before it defrosts. */
    private static final double FROST = 0.14;

    @Override
    public void measure(Situation now) {
        Tracker lift = now.tracker(Quantity.LIFT);
        if (lift == null || !now.layout().units().isEmpty() || lift.origin().followsDemand()) {
            return;
        }
        List<Judged> day = now.recent().judged(Finding.DAY, Quantity.LIFT);
        if (day.size() < LEAST_PIECES) {
            return;
        }
        double[] shortfalls = new double[day.size()];
        for (int i = 0; i < shortfalls.length; i++) {
            shortfalls[i] = 1 - day.get(i).share() / secondBestNear(day, i);
        }
        Arrays.sort(shortfalls);
        // One odd run must not count, so the worst three pieces are passed over.
        now.note(UNEVEN, shortfalls[Math.min(shortfalls.length - 4, (int) (0.85 * shortfalls.length))]);
    }

    @Override
    public List<Finding> judge(Situation now) {
        double uneven = now.value(UNEVEN);
        Norm norm = now.norm(UNEVEN);
        if (Double.isNaN(uneven) || norm == null) {
            return List.of();
        }
        double running = Math.max(1, now.hoursOf(now.recent().sum(Finding.DAY, Hour::running)));
        double frost = FROST * Math.min(1, now.recent().sum(Finding.DAY, Hour::defrosts) / running / 0.3);
        double margin = Math.max(LEAST, Math.max(norm.highest() - norm.usual(), 0.5 * norm.usual()))
                * now.reference().caution();
        double strength = (uneven - norm.usual()) / (norm.highest() - norm.usual() + margin + frost);
        return List.of(new Finding(
                HealthEvent.Cause.CAPACITY,
                null,
                uneven > 0.3 ? EventKind.FAULT : EventKind.DEGRADATION,
                strength,
                now.hoursAgo(Finding.DAY),
                uneven / 0.1,
                5 * Finding.DAY,
                () -> "One unit seems to heat differently from the others: some runs warm the water "
                        + Words.percent(uneven) + " less than the rest, against "
                        + Words.percent(Math.max(0, norm.usual()))
                        + " normally. Check that each compressor runs when its pump does, then each unit's water flow. "
                        + "On/off channels would name the unit."));
    }

    private static double secondBestNear(List<Judged> day, int place) {
        Piece own = day.get(place).piece();
        double best = 0;
        double second = 0;
        for (Judged other : day) {
            if (other.share() > second
                    && Math.abs(other.piece().millis() - own.millis()) <= NEAR_MILLIS
                    && Math.abs(other.piece().inlet() - own.inlet()) <= NEAR_KELVIN) {
                second = Math.min(best, other.share());
                best = Math.max(best, other.share());
            }
        }
        return second > 0 ? second : Math.max(best, Double.MIN_NORMAL);
    }
}
