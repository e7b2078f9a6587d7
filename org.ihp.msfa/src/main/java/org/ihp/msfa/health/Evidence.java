package org.ihp.msfa.health;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.readings.Statistics;
import org.ihp.msfa.health.readings.Times;

/** The measures of one span of readings, and how far each is from normal. NaN stands for too little to tell. */
final class Evidence {
    private static final Duration LEAST_HEATING_IN_HOURS = Duration.ofMinutes(20);
    private static final Duration LEAST_HEATING_IN_DAY = Duration.ofMinutes(45);
    private static final Duration LEAST_UNIT_RUN = Duration.ofMinutes(3);
    private static final int LEAST_READINGS = 3;
    private static final double LEAST_COVER = 0.65;
    private static final double STEADIER = 1.3;

    private final PlantLayout layout;
    private final Baseline baseline;
    private final Span span;
    private final Tally tally;
    private final double season;
    private final double[] unitChanges;

    /** @param season how far {@link Season} has followed the lift */
    Evidence(PlantLayout layout, Baseline baseline, Span span, Tally tally, double season) {
        this.layout = layout;
        this.baseline = baseline;
        this.span = span;
        this.tally = tally;
        this.season = Season.allowance(season);
        double[] changes = tally.units.liftChanges(baseline.unitSurpluses(layout));
        int least = Math.max(2, Times.samples(LEAST_UNIT_RUN, layout.interval()));
        unitChanges = IntStream.range(0, changes.length)
                .mapToDouble(unit -> tally.units.weight(unit) < least ? Double.NaN : changes[unit])
                .toArray();
    }

    PlantLayout layout() {
        return layout;
    }

    Baseline baseline() {
        return baseline;
    }

    Span span() {
        return span;
    }

    Tally tally() {
        return tally;
    }

    double value(Measure measure) {
        // Part of a day is not like a whole one: it may be all night, or all one unit's turn.
        if (!covers(tally.readings) || !(layout.heating() || measure.isShare())) {
            return Double.NaN;
        }
        return switch (measure) {
            case LIFT -> heatedEnough(tally.heating) ? tally.surpluses.mean() : Double.NaN;
            case LIFT_SCATTER -> heatedEnough(tally.heating) ? tally.surpluses.scatter() : Double.NaN;
            case UNIT_GAP ->
                Arrays.stream(unitGaps())
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .max()
                        .orElse(Double.NaN);
            case SWINGS ->
                baseline.curve() == null
                        ? Double.NaN
                        : tally.swings / (tally.readings * Times.hours(layout.interval()));
            case RIPPLE ->
                span == Span.DAY && heatedEnough(tally.underWay) ? tally.rippleSum / tally.underWay : Double.NaN;
            case HEATING_RATE -> heatedEnough(tally.heating) ? tally.rateSum / tally.heating : Double.NaN;
            case RESTING_LIFT -> heatedEnough(tally.resting) ? tally.restingLiftSum / tally.resting : Double.NaN;
            case LEVEL -> tally.inletSum / tally.readings;
            case PEAK -> span == Span.DAY && heatedEnough(tally.heating) ? tally.warmestHeated : Double.NaN;
            case UNFAMILIAR -> covers(tally.scored) ? (double) tally.unfamiliar / tally.scored : Double.NaN;
            case RESTLESS -> covers(tally.scored) ? (double) tally.restless / tally.scored : Double.NaN;
        };
    }

    Optional<Norm> norm(Measure measure) {
        Optional<Norm> norm = baseline.norm(measure, span);
        if (measure != Measure.LIFT) {
            return norm;
        }
        return norm.map(lift -> lift.including(season + (season < 0 ? lift.lowest() : lift.highest())));
    }

    /** The normal value that is nearest to the present one. */
    double normal(Measure measure) {
        return norm(measure).map(norm -> norm.nearest(value(measure))).orElse(Double.NaN);
    }

    /** The distance from normal in tolerances, with its sign; 0 where there is too little to tell. */
    double excess(Measure measure) {
        double excess = norm(measure).map(norm -> norm.excess(value(measure))).orElse(0.0);
        return Double.isNaN(excess) ? 0 : excess;
    }

    /**
     * The measure that best shows how warm the plant is run. A thermometer on a pipe cools whenever the pumps rest, so
     * its mean follows the demand; the peak is then the much steadier one.
     */
    Measure warmth() {
        Norm level = baseline.norm(Measure.LEVEL, Span.DAY).orElse(null);
        Norm peak = baseline.norm(Measure.PEAK, Span.DAY).orElse(null);
        return level != null && peak != null && level.tolerance() > STEADIER * peak.tolerance() && tally.heating > 0
                ? Measure.PEAK
                : Measure.LEVEL;
    }

    /** A relative surplus of lift as a lift in K, at this span's inlet temperatures. */
    double kelvin(double surplus) {
        LiftCurve curve = baseline.curve();
        double expected = tally.heating > 0 || curve == null ? tally.expectedLift() : curve.lift();
        return (1 + surplus) * expected;
    }

    /** The relative change in one unit's own lift. */
    double unitChange(int unit) {
        return unitChanges[unit];
    }

    /** Each unit's change in lift beyond that of the middle unit, which takes the weather out. */
    private double[] unitGaps() {
        double[] seen = Arrays.stream(unitChanges).filter(Double::isFinite).toArray();
        // Of two units, neither is the middle one.
        double middle = seen.length > 2 ? Statistics.median(seen) : 0;
        return Arrays.stream(unitChanges).map(change -> change - middle).toArray();
    }

    /** Whether so many readings are most of the span. */
    boolean covers(int readings) {
        return readings >= LEAST_COVER * Times.samples(span.length(layout), layout.interval());
    }

    private boolean heatedEnough(int readings) {
        Duration least = span == Span.HOURS ? LEAST_HEATING_IN_HOURS : LEAST_HEATING_IN_DAY;
        return readings >= Math.max(LEAST_READINGS, Times.samples(least, layout.interval()));
    }
}
