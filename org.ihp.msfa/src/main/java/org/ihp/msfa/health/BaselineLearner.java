package org.ihp.msfa.health;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.readings.Statistics;
import org.ihp.msfa.health.readings.Times;
import org.ihp.msfa.health.screen.ScreenedLog;
import org.ihp.msfa.health.screen.SensorLimits;
import org.ihp.msfa.model.MsfaModel;
import org.jspecify.annotations.Nullable;

/** Learns a {@link Baseline} from healthy readings, and widens one by a confirmed period. */
final class BaselineLearner {
    /** A confirmed period moves a norm only if it is this far towards an event; less would only blunt the norm. */
    private static final double WORTH_INCLUDING = 0.4;

    private static final int LEAST_HOURS = 12;

    private final PlantLayout layout;
    private final List<ScreenedLog> logs;
    private final Map<Span, List<Tally>> tallies = new EnumMap<>(Span.class);
    private final List<Turn> turns = new ArrayList<>();
    private final Tally whole;
    private int longestIdleHours;
    private double coldestHour = Double.MAX_VALUE;

    BaselineLearner(List<ScreenedLog> logs, MsfaModel msfa, @Nullable LiftCurve curve) {
        this.logs = logs;
        layout = logs.get(0).layout();
        whole = new Tally(layout.units().size());
        for (ScreenedLog log : logs) {
            Meter meter = new Meter(layout, curve, turns::add);
            meter.run(log, msfa, time -> {
                for (Span span : Span.values()) {
                    tallies(span).add(meter.last(span));
                }
                whole.add(meter.lastHour());
                longestIdleHours = Math.max(longestIdleHours, meter.idleHours());
                coldestHour = Math.min(coldestHour, meter.lastHourLevel());
            });
        }
    }

    Baseline learn(List<SensorLimits> sensors, @Nullable LiftCurve curve) {
        Baseline bare = new Baseline(sensors, curve, unitNorms(), List.of(), List.of(), longestIdleHours, coldestHour);
        List<Norm> norms = new ArrayList<>();
        for (Span span : Span.values()) {
            for (Measure measure : Measure.values()) {
                double[] values = values(bare, measure, span);
                if (values.length >= LEAST_HOURS) {
                    norms.add(Norm.learn(measure, span, values));
                } else if (measure.isShare()) {
                    // Too little was seen to know better than the least change, but the indices must still be heard.
                    norms.add(Norm.learn(measure, span, new double[] {0}));
                }
            }
        }
        List<StageNorm> stages = StageNorm.learn(turns, bare.unitSurpluses(layout));
        return new Baseline(sensors, curve, bare.units(), stages, norms, longestIdleHours, coldestHour);
    }

    /** @param forced whether lost capacity is being accepted too, which changes what is expected of each unit */
    Baseline widen(Baseline old, boolean forced) {
        Baseline base = forced
                ? new Baseline(old.sensors(), old.curve(), mergedUnits(old), old.stages(), old.norms(), 0, 0)
                : old;
        List<Norm> norms =
                old.norms().stream().map(norm -> widen(norm, base, forced)).toList();
        return new Baseline(
                old.sensors(),
                old.curve(),
                base.units(),
                old.stages(),
                norms,
                Math.max(old.longestIdleHours(), longestIdleHours),
                Math.min(old.coldestHour(), coldestHour));
    }

    /** The finite values of a measure, hour by hour. */
    double[] values(Baseline baseline, Measure measure, Span span) {
        return tallies(span).stream()
                .mapToDouble(tally -> new Evidence(layout, baseline, span, tally, 0).value(measure))
                .filter(Double::isFinite)
                .toArray();
    }

    /** The part of the readings in which the plant was seen to heat. */
    double heatingShare() {
        return (double) whole.heating
                / logs.stream().mapToInt(ScreenedLog::believedRows).sum();
    }

    private Norm widen(Norm norm, Baseline baseline, boolean forced) {
        double[] values = values(baseline, norm.measure(), norm.span());
        // The new model has learnt these samples, so their shares say nothing.
        if (values.length == 0 || norm.measure().isShare()) {
            return norm;
        }
        // Lost capacity comes and goes with the rotation, so its extremes are part of what is accepted.
        double[] typical = forced
                ? new double[] {Statistics.quantile(values, 0), Statistics.quantile(values, 1)}
                : new double[] {Statistics.median(values)};
        Norm widened = norm;
        for (double value : typical) {
            widened = Math.abs(norm.excess(value)) > WORTH_INCLUDING ? widened.including(value) : widened;
        }
        return widened;
    }

    private List<UnitNorm> mergedUnits(Baseline old) {
        Stream<UnitNorm> unseen =
                old.units().stream().filter(unit -> !layout.units().contains(unit.name()));
        return Stream.concat(unseen, unitNorms().stream()).toList();
    }

    private List<UnitNorm> unitNorms() {
        int count = layout.units().size();
        double[] surplus = whole.units.liftChanges(new double[count]);
        List<UnitNorm> norms = new ArrayList<>();
        for (int unit = 0; unit < count; unit++) {
            if (whole.units.known(unit) > 0) {
                norms.add(unitNorm(unit, whole.units.weight(unit) < 1 ? 0 : surplus[unit]));
            }
        }
        return norms;
    }

    private UnitNorm unitNorm(int unit, double surplus) {
        int fullDay = Times.samples(Span.DAY.length(layout), layout.interval());
        int mostStarts = 0;
        double leastShare = Double.NaN;
        for (Tally day : tallies(Span.DAY)) {
            mostStarts = Math.max(mostStarts, day.units.starts(unit));
            if (day.readings > 0.9 * fullDay && day.units.allRunning() > 0) {
                double share = (double) day.units.running(unit) / day.units.allRunning();
                leastShare = Double.isNaN(leastShare) ? share : Math.min(leastShare, share);
            }
        }
        double startsPerDay = (double) whole.units.starts(unit) * fullDay / whole.units.known(unit);
        return new UnitNorm(
                layout.units().get(unit), surplus, startsPerDay, mostStarts, Double.isNaN(leastShare) ? 0 : leastShare);
    }

    private List<Tally> tallies(Span span) {
        return tallies.computeIfAbsent(span, each -> new ArrayList<>());
    }
}
