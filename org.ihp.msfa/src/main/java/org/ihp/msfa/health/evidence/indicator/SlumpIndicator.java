package org.ihp.msfa.health.evidence.indicator;

import java.util.List;
import java.util.stream.IntStream;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Indicator;
import org.ihp.msfa.health.evidence.Norm;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.expectation.Judged;
import org.ihp.msfa.health.expectation.Quantity;
import org.ihp.msfa.health.readings.Statistics;
import org.ihp.msfa.health.readings.Words;

/**
 * Where output follows the demand and no power channel helps, only a collapse can be seen: the best of a whole day is
 * far below that of the week before, although the plant runs as long and the water returns as warm.
 */
final class SlumpIndicator implements Indicator {
    private static final String SLUMP = "slump";
    private static final int WEEK = 7;
    private static final int LEAST_PIECES = 8;
    private static final double LEAST = 0.29;

    /** A smaller slump may well be a mild day, so it is only a new pattern. */
    private static final double ALARMING = 0.4;

    /** Water that returns this much colder, in K, is a building that asks for less. */
    private static final double COLDER = 2;

    /** After this many days the lower lift is taken for what the building now asks. */
    private static final int PATIENCE_DAYS = 2;

    @Override
    public void measure(Situation now) {
        if (now.tracker(Quantity.LIFT) == null || now.capacity() != null) {
            return;
        }
        Counters counters = now.counters();
        List<Judged> day = now.recent().judged(Finding.DAY, Quantity.LIFT);
        double[] shares = day.stream().mapToDouble(Judged::share).toArray();
        double lift = Statistics.quantile(
                day.stream().mapToDouble(each -> each.piece().lift()).toArray(), 0.8);
        double best = shares.length < LEAST_PIECES ? Double.NaN : Statistics.quantile(shares, 0.8);
        double inlet =
                day.stream().mapToDouble(each -> each.piece().inlet()).average().orElse(Double.NaN);
        if (!Double.isNaN(best)) {
            now.note("slump-best", best);
            now.note("slump-lift", lift);
            now.note("slump-inlet", inlet);
            now.note("slump-pieces", day.size());
        }
        boolean asBusy = inlet > week(now, "slump-inlet") - COLDER && day.size() > 0.6 * week(now, "slump-pieces");
        // The curve of such a plant is rough, so the lift itself must have fallen too.
        double slump = asBusy ? 1 - Math.max(best / week(now, "slump-best"), lift / week(now, "slump-lift")) : 0;
        now.note(SLUMP, slump);
        if (now.time().getEpochSecond() % 86_400 == 0) {
            double days = counters.set("slump-days", slump > LEAST / 2 ? counters.get("slump-days", 0) + 1 : 0);
            counters.add("slump-watched", 1);
            if (days == 0 || days > PATIENCE_DAYS) {
                String weekday = String.valueOf(now.time().getEpochSecond() / 86_400 % WEEK);
                counters.set(now.key("slump-best", weekday), best);
                counters.set(now.key("slump-lift", weekday), lift);
                counters.set(now.key("slump-inlet", weekday), inlet);
                counters.set(now.key("slump-pieces", weekday), day.size());
            }
        }
    }

    @Override
    public List<Finding> judge(Situation now) {
        double slump = now.value(SLUMP);
        if (Double.isNaN(slump)) {
            return List.of();
        }
        return List.of(new Finding(
                        HealthEvent.Cause.CAPACITY,
                        null,
                        slump < ALARMING * now.reference().caution() ? EventKind.NEW_PATTERN : EventKind.DEGRADATION,
                        slump
                                / (Math.max(LEAST, 0.1 + now.highest(SLUMP, LEAST))
                                        * now.reference().caution()),
                        now.hoursAgo(Finding.DAY),
                        0,
                        Finding.DAY / 2,
                        () -> "For a day the water has gained " + Words.percent(slump)
                                + " less than in the week before, at the "
                                + "same temperatures. If the building needs no less heat, check that every unit runs.")
                .indirectIf(true));
    }

    /** A low day's value in the last week. Until half a week has been watched it is the learnt one, if there is one. */
    private static double week(Situation now, String name) {
        double[] days = IntStream.range(0, WEEK)
                .mapToDouble(day -> now.counters().get(now.key(name, String.valueOf(day)), Double.NaN))
                .filter(Double::isFinite)
                .toArray();
        if (days.length >= WEEK / 2) {
            return Statistics.quantile(days, 0.2);
        }
        Norm learnt = now.norm(name);
        return learnt == null || now.counters().get("slump-watched", 0) > WEEK
                ? Double.NaN
                : learnt.usual() - learnt.deviation() / 2;
    }
}
