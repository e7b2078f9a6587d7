package org.ihp.msfa.health.report;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.OutputCurve;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.UnitHealth;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Levels;
import org.ihp.msfa.health.evidence.Norm;
import org.ihp.msfa.health.evidence.RecentHours;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.expectation.Estimate;
import org.ihp.msfa.health.expectation.Judged;
import org.ihp.msfa.health.expectation.Quantity;
import org.ihp.msfa.health.expectation.Tracker;
import org.ihp.msfa.health.operation.Hour;
import org.ihp.msfa.health.readings.Mean;
import org.jspecify.annotations.Nullable;

/** Puts the present {@link Situation} into a {@link HealthReport}. */
public final class HealthReporter {
    /** What was seen longer ago than this says too little of today. */
    private static final double STALE_HOURS = 10 * 24;

    /** A range wider than this says nothing. */
    private static final double WIDEST_DEVIATION = 0.2;

    private HealthReporter() {}

    public static HealthReport of(Situation now) {
        Tracker tracker = now.capacity();
        Levels levels = tracker == null ? null : new Levels(now, tracker);
        List<String> names = now.layout().units();
        List<UnitHealth> units = IntStream.range(0, names.size())
                .mapToObj(unit -> unit(now, levels, names.get(unit), 1L << unit))
                .toList();
        UnitHealth plant = unit(now, levels, null, tracker == null ? 0 : tracker.all());
        return new HealthReport(
                LocalDate.ofInstant(now.time().minusMillis(1), ZoneOffset.UTC),
                plant,
                units,
                levels == null || plant.capacity() == null ? null : reserve(now, levels),
                efficiency(now),
                tracker == null ? null : output(now, tracker));
    }

    /** The report of a day on which nothing could be judged. */
    public static HealthReport blank(PlantLayout layout, LocalDate date) {
        List<UnitHealth> units = layout.units().stream()
                .map(name -> new UnitHealth(name, null, null, null))
                .toList();
        return new HealthReport(date, new UnitHealth(UnitHealth.ALL, null, null, null), units, null, null, null);
    }

    /** From the coldest to the warmest weather that has been met, and a little beyond. */
    public static OutputCurve curve(Situation now) {
        Tracker tracker = now.capacity();
        Norm learnt = now.norm(Counters.OUTDOOR);
        if (tracker == null || learnt == null || !tracker.origin().frame().hasOutdoor()) {
            return OutputCurve.NONE;
        }
        int from =
                (int) Math.floor(Math.min(learnt.lowest(), now.counters().get(Counters.COLDEST, learnt.lowest()))) - 2;
        int to =
                (int) Math.ceil(Math.max(learnt.highest(), now.counters().get(Counters.WARMEST, learnt.highest()))) + 2;
        return new OutputCurve(IntStream.rangeClosed(from, to)
                .mapToObj(outdoor -> {
                    Estimate at = tracker.atOutdoor(outdoor);
                    double reach = 1.645 * at.deviation();
                    return new OutputCurve.Point(
                            outdoor, at.value(), Math.max(0, at.value() - reach), at.value() + reach);
                })
                .toList());
    }

    private static UnitHealth unit(Situation now, @Nullable Levels levels, @Nullable String name, long units) {
        String label = name == null ? UnitHealth.ALL : name;
        if (levels == null
                || now.hoursUnseen(name) > STALE_HOURS
                || levels.of(units).deviation() > WIDEST_DEVIATION
                || levels.isLoadTooLight()) {
            return new UnitHealth(label, null, null, WorkLog.wear(now, name));
        }
        LocalDate failsBy = levels.failsBy(units);
        return new UnitHealth(
                label,
                levels.capacity(units),
                failsBy == null ? null : new UnitHealth.Outlook(levels.decline(units), failsBy),
                WorkLog.wear(now, name));
    }

    /** An inverter's running hours do not show its load, so its reserve is not known. */
    private static HealthReport.@Nullable Reserve reserve(Situation now, Levels levels) {
        double busiest = WorkLog.busiest(now);
        if (Double.isNaN(busiest) || levels.tracker().origin().quantity() == Quantity.EFFICIENCY) {
            return null;
        }
        double[] left = IntStream.range(0, now.layout().units().size())
                .mapToDouble(unit -> Math.min(1, levels.of(1L << unit).value()))
                .sorted()
                .toArray();
        double sum = Arrays.stream(left).sum();
        return new HealthReport.Reserve(sum / busiest, left.length > 1 && sum - left[left.length - 1] >= busiest);
    }

    private static HealthReport.@Nullable Efficiency efficiency(Situation now) {
        Tracker tracker = now.tracker(Quantity.EFFICIENCY);
        RecentHours recent = now.recent();
        if (tracker == null
                || recent.judged(RecentHours.KEPT, Quantity.EFFICIENCY).isEmpty()) {
            return null;
        }
        Levels levels = new Levels(now, tracker);
        double share = 0;
        double running = 0;
        for (int unit = 0; unit < now.layout().units().size(); unit++) {
            int own = unit;
            double readings =
                    recent.sum(RecentHours.KEPT, hour -> hour.unit(own).running());
            share += readings * levels.of(1L << unit).value();
            running += readings;
        }
        Estimate all = levels.of(tracker.all());
        share = running > 0 ? share / running : all.value();
        double kwhPerDay = 24 * recent.mean(RecentHours.KEPT, Hour::power);
        double extra = share < 1 - 2 * all.deviation() ? kwhPerDay * (1 - share) : 0;
        if (!now.layout().has(Role.FLOW) || Double.isNaN(recent.mean(RecentHours.KEPT, Hour::heat))) {
            return new HealthReport.Efficiency(share, extra, null, null);
        }
        double heat = Math.abs(
                recent.sum(RecentHours.KEPT, hour -> Double.isNaN(hour.power()) ? 0 : hour.heat() * hour.running()));
        double electricity =
                recent.sum(RecentHours.KEPT, hour -> Double.isNaN(hour.flow()) ? 0 : hour.power() * hour.readings());
        double readings =
                recent.sum(RecentHours.KEPT, hour -> Double.isNaN(hour.power() + hour.heat()) ? 0 : hour.running());
        return new HealthReport.Efficiency(share, extra, heat / readings, heat / electricity);
    }

    private static HealthReport.@Nullable Output output(Situation now, Tracker tracker) {
        Mean outdoor = new Mean();
        Mean share = new Mean();
        for (Judged each : now.recent().judged(24, tracker.origin().quantity())) {
            if (!Double.isNaN(each.piece().outdoor())) {
                outdoor.add(each.piece().outdoor());
                share.add(each.share());
            }
        }
        return share.count() == 0 || !tracker.origin().frame().hasOutdoor()
                ? null
                : new HealthReport.Output(
                        outdoor.value(),
                        share.value() * tracker.atOutdoor(outdoor.value()).value());
    }
}
