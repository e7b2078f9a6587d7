package org.ihp.msfa.health.evidence.indicator;

import java.util.Arrays;
import java.util.List;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Indicator;
import org.ihp.msfa.health.evidence.Norm;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.expectation.Judged;
import org.ihp.msfa.health.expectation.Quantity;
import org.ihp.msfa.health.expectation.Tracker;
import org.ihp.msfa.health.operation.Hour;
import org.ihp.msfa.health.operation.Piece;
import org.ihp.msfa.health.readings.Statistics;
import org.ihp.msfa.health.readings.Words;

/**
 * Without on/off channels, a weak unit shows as runs that give less than those around them. Weather moves all units
 * alike, and slowly.
 */
final class UnevenRunsIndicator implements Indicator {
    private static final String UNEVEN = "uneven";
    private static final int HOURS = 36;

    /** A piece is held against the best within this time, in which the weather hardly moves. */
    private static final long NEAR_MILLIS = 3 * 3_600_000L;

    /** A defrost lowers one piece, and not its neighbours too. */
    private static final long NEXT_MILLIS = 18 * 60_000L;

    /** Water that differs by more is another duty, with a flow of its own. */
    private static final double NEAR_KELVIN = 7;

    private static final int LEAST_PIECES = 16;
    private static final double LEAST = 0.05;

    /** What frost adds, which a mild month did not show. */
    private static final double FROST = 0.025;

    @Override
    public void measure(Situation now) {
        Tracker lift = now.tracker(Quantity.LIFT);
        if (lift == null || !now.layout().units().isEmpty() || lift.origin().followsDemand()) {
            return;
        }
        String duty = lift.origin().duties().get(0);
        List<Judged> pieces = now.recent().judged(HOURS, Quantity.LIFT).stream()
                .filter(each -> each.piece().duty().equals(duty) && !isCoasting(each.piece()))
                .toList();
        if (pieces.size() >= LEAST_PIECES) {
            double[] shortfalls = new double[pieces.size()];
            Arrays.setAll(shortfalls, i -> 1 - best(pieces, i, NEXT_MILLIS) / best(pieces, i, NEAR_MILLIS));
            now.note(UNEVEN, Statistics.quantile(shortfalls, 0.8));
        }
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
        double margin = Math.max(LEAST, 0.8 * norm.usual()) * now.reference().caution();
        double strength = (uneven - norm.usual()) / (norm.highest() - norm.usual() + margin + frost);
        boolean shown = strength >= (now.counters().get(Counters.UNEVEN_LOSS, 0) > 0 ? Finding.QUIET : 1);
        // The weak unit is in about half of the running.
        now.counters().set(Counters.UNEVEN_LOSS, shown ? (uneven - norm.usual()) / 2 : Double.NaN);
        return List.of(new Finding(
                        HealthEvent.Cause.CAPACITY,
                        null,
                        uneven > 0.25 ? EventKind.FAULT : EventKind.DEGRADATION,
                        strength,
                        now.hoursAgo(Finding.DAY),
                        uneven / 0.1,
                        5 * Finding.DAY,
                        () -> "One unit seems to heat differently from the others: some runs warm the water "
                                + Words.percent(uneven) + " less than the rest, against "
                                + Words.percent(Math.max(0, norm.usual()))
                                + " normally. Check that each compressor runs when its pump does, then each unit's water flow. "
                                + "On/off channels would name the unit.")
                .indirectIf(strength < 2.5));
    }

    /** Water that cools, or warms on a chiller, may have a lift that no unit made. */
    private static boolean isCoasting(Piece piece) {
        return (piece.cools() ? piece.rate() : -piece.rate()) > 0;
    }

    private static double best(List<Judged> pieces, int place, long reach) {
        Piece own = pieces.get(place).piece();
        double best = Math.max(Double.MIN_NORMAL, pieces.get(place).share());
        for (int step = -1; step <= 1; step += 2) {
            for (int i = place + step; i >= 0 && i < pieces.size(); i += step) {
                Piece other = pieces.get(i).piece();
                if (Math.abs(other.millis() - own.millis()) > reach) {
                    break;
                }
                if (Math.abs(other.inlet() - own.inlet()) <= NEAR_KELVIN) {
                    best = Math.max(best, pieces.get(i).share());
                }
            }
        }
        return best;
    }
}
