package org.ihp.msfa.health.evidence.indicator;

import java.util.List;
import java.util.stream.IntStream;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Indicator;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.expectation.Judged;
import org.ihp.msfa.health.expectation.Quantity;
import org.ihp.msfa.health.readings.Statistics;
import org.ihp.msfa.health.readings.Words;

/**
 * Where output follows the demand and no power channel helps, only a collapse can be seen: the best of a whole day is
 * far below the best of every day of the week before, at the same water temperatures.
 */
final class SlumpIndicator implements Indicator {
    private static final String SLUMP = "slump";
    private static final int WEEK = 7;
    private static final int LEAST_PIECES = 8;
    private static final double LEAST = 0.3;

    /** After this many days the lower lift is taken for what the building now asks. */
    private static final int PATIENCE_DAYS = 4;

    @Override
    public void measure(Situation now) {
        if (now.tracker(Quantity.LIFT) == null || now.capacity() != null) {
            return;
        }
        Counters counters = now.counters();
        double[] shares = now.recent().judged(Finding.DAY, Quantity.LIFT).stream()
                .mapToDouble(Judged::share)
                .toArray();
        double best = shares.length < LEAST_PIECES ? Double.NaN : Statistics.quantile(shares, 0.8);
        double[] week = IntStream.range(0, WEEK)
                .mapToDouble(day -> counters.get("best-" + day, Double.NaN))
                .filter(Double::isFinite)
                .toArray();
        double slump = week.length < WEEK / 2 ? Double.NaN : 1 - best / Statistics.quantile(week, 0.2);
        now.note(SLUMP, slump);
        if (now.time().getEpochSecond() % 86_400 == 0) {
            double days = counters.set("slump-days", slump > LEAST / 2 ? counters.get("slump-days", 0) + 1 : 0);
            if (days == 0 || days > PATIENCE_DAYS) {
                counters.set("best-" + now.time().getEpochSecond() / 86_400 % WEEK, best);
            }
        }
    }

    @Override
    public List<Finding> judge(Situation now) {
        double slump = now.value(SLUMP);
        if (Double.isNaN(slump)) {
            return List.of();
        }
        double limit = Math.max(LEAST, 0.15 + now.highest(SLUMP, LEAST))
                * now.reference().caution();
        return List.of(new Finding(
                HealthEvent.Cause.CAPACITY,
                null,
                EventKind.DEGRADATION,
                slump / limit,
                now.hoursAgo(Finding.DAY),
                0,
                Finding.DAY / 2,
                () -> "For a day the water has gained " + Words.percent(slump)
                        + " less than in the week before, at the "
                        + "same temperatures. If the building needs no less heat, check that every unit runs."));
    }
}
