package org.ihp.msfa.health.report;

import java.time.Duration;
import java.util.List;
import org.ihp.msfa.api.UnitHealth;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Norm;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.expectation.Tracker;
import org.ihp.msfa.health.operation.Hour;
import org.jspecify.annotations.Nullable;

/** Keeps count of each unit's running, starts and defrosts, and of the demand in the busiest hours. */
public final class WorkLog {
    private static final List<String> KINDS = List.of("running", "starts", "defrosts");
    private static final double WEEK_HOURS = 7 * 24;

    /** A unit's own past reaches back about this far. */
    private static final double PAST_HOURS = 365 * 24;

    /** A tank carries a plant through a shorter peak. */
    private static final int BUSY_HOURS = 6;

    /** A defrost is over between two readings that are further apart. */
    private static final Duration SHOWS_DEFROSTS = Duration.ofMinutes(5);

    private WorkLog() {}

    /** Call once an hour, after the indicators' measures. */
    public static void measure(Situation now) {
        Hour hour = now.hour();
        if (hour.readings() == 0 || !now.reference().signs().isKnown()) {
            return;
        }
        Counters counters = now.counters();
        double hours = counters.add("work-hours", now.hourLength());
        for (int unit = -1; unit < now.layout().units().size(); unit++) {
            String name = unit < 0 ? null : now.layout().units().get(unit);
            double[] work = unit < 0
                    ? new double[] {now.hoursOf(hour.running()), hour.starts(), hour.defrosts()}
                    : new double[] {
                        now.hoursOf(hour.unit(unit).running()),
                        hour.unit(unit).starts(),
                        hour.unit(unit).defrosts()
                    };
            for (int kind = 0; kind < work.length; kind++) {
                String key = now.key(KINDS.get(kind), name);
                double daily = 24 * work[kind] / now.hourLength();
                counters.follow(now.key("recent", key), daily, now.hourLength() / Math.min(hours, WEEK_HOURS / 2));
                double past =
                        counters.follow(now.key("past", key), daily, now.hourLength() / Math.min(hours, PAST_HOURS));
                now.note(now.key("work", key), hours >= 24 ? past : Double.NaN);
            }
        }
        measureDemand(now);
    }

    /** @param unit null for the plant */
    static UnitHealth.@Nullable Wear wear(Situation now, @Nullable String unit) {
        double hours = now.counters().get("work-hours", 0);
        if (hours < 24) {
            return null;
        }
        double[] recent = new double[KINDS.size()];
        double[] usual = new double[KINDS.size()];
        for (int kind = 0; kind < recent.length; kind++) {
            String key = now.key(KINDS.get(kind), unit);
            Norm learnt = now.norm(now.key("work", key));
            double learntHours = learnt == null ? 0 : 24 * now.reference().days();
            recent[kind] = now.counters().get(now.key("recent", key), 0);
            usual[kind] = (hours * now.counters().get(now.key("past", key), 0)
                            + (learnt == null ? 0 : learntHours * learnt.usual()))
                    / (hours + learntHours);
        }
        boolean showsDefrosts = now.layout().interval().compareTo(SHOWS_DEFROSTS) <= 0;
        return new UnitHealth.Wear(
                new UnitHealth.Work(recent[0], recent[1], showsDefrosts ? recent[2] : null),
                new UnitHealth.Work(usual[0], usual[1], showsDefrosts ? usual[2] : null));
    }

    /** How many healthy units the busiest hours of the last year kept running; NaN if that is not known. */
    static double busiest(Situation now) {
        double busiest = Math.max(now.highest("demand", 0), now.counters().get("busiest", 0));
        return busiest > 0 ? busiest : Double.NaN;
    }

    private static void measureDemand(Situation now) {
        Tracker tracker = now.capacity();
        if (tracker == null || now.layout().units().isEmpty() || !now.covers(BUSY_HOURS)) {
            return;
        }
        double delivered = 0;
        for (int unit = 0; unit < now.layout().units().size(); unit++) {
            int own = unit;
            delivered += Math.min(1, tracker.level(1L << unit).value())
                    * now.recent().sum(BUSY_HOURS, hour -> hour.unit(own).running());
        }
        double demand = delivered / now.recent().sum(BUSY_HOURS, Hour::readings);
        now.note("demand", demand);
        now.counters()
                .set(
                        "busiest",
                        Math.max(
                                demand,
                                now.counters().follow("busiest", demand, now.hourLength() / (10 * PAST_HOURS))));
    }
}
