package org.ihp.msfa.health.evidence;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.ihp.msfa.api.UnitHealth;
import org.ihp.msfa.health.expectation.Estimate;
import org.ihp.msfa.health.expectation.Frame;
import org.ihp.msfa.health.expectation.Quantity;
import org.ihp.msfa.health.expectation.Tracker;
import org.ihp.msfa.health.readings.Times;
import org.jspecify.annotations.Nullable;

/**
 * What a tracker says of each unit's capacity and the plant's, with all the doubt that goes with it. Events and
 * reports both take their figures from here, so they agree.
 */
public final class Levels {
    /** A unit that keeps no more than this has failed. */
    public static final double FAILED = 0.4;

    /** The doubt, for each K of weather beyond the learnt range, that the curve learnt on the way was all weather. */
    private static final double DOUBT_PER_KELVIN = 0.0006;

    /** No two seasons are quite alike, however well the curve fits. */
    private static final double LEAST_DOUBT = 0.01;

    /** The efficiency of a plant that runs a few hours a day is that of its starts, and says little of its health. */
    private static final double DOUBT_AT_LIGHT_LOAD = 0.1;

    /** Hourly means of such a plant hold a start and a stop each. */
    private static final double DOUBT_IN_MEANS = 0.22;

    private static final double BUSY_HOURS = 10;

    /** A loss that has only just begun does not show yet, so a range reaches this much further down. */
    private static final double NOT_YET_SEEN = 0.05;

    /** A decline is judged by where it will be in so many days, since the estimate lags by about that. */
    private static final double DAYS_AHEAD = 3;

    /** How much a unit may lose in a day while nobody sees it run. */
    private static final double DOUBT_PER_DAY_UNSEEN = 0.008;

    private static final double LEAST_DECLINE = 0.001;

    private final Situation now;
    private final Tracker tracker;

    public Levels(Situation now, Tracker tracker) {
        this.now = now;
        this.tracker = tracker;
    }

    public Tracker tracker() {
        return tracker;
    }

    /** A bit for each unit that does nothing when it is called by itself. */
    public static long unresponsive(Situation now) {
        List<String> names = now.layout().units();
        long units = 0;
        for (int unit = 0; unit < names.size(); unit++) {
            units |= now.counters().get(now.key(Counters.NO_RESPONSE, names.get(unit)), 0) > 0 ? 1L << unit : 0;
        }
        return units;
    }

    /** Some units' mean level, a bit for each. */
    public Estimate of(long units) {
        long working = units & ~unresponsive(now);
        Estimate level = working == 0 ? new Estimate(0, 0) : tracker.level(working);
        double unseen = Long.bitCount(units) == 1 && !now.layout().units().isEmpty()
                ? Math.min(30, now.hoursUnseen(now.layout().units().get(Long.numberOfTrailingZeros(units))) / 24)
                : 0;

        double doubt = Math.hypot(
                LEAST_DOUBT + DOUBT_PER_KELVIN * beyondLearntWeather() + doubtOfLightLoad(),
                DOUBT_PER_DAY_UNSEEN * unseen);
        double share = (double) Long.bitCount(working) / Long.bitCount(units);
        return new Estimate(share * Math.max(0, level.value()), Math.hypot(level.deviation(), doubt));
    }

    /** How much more they will surely have lost in a few days. */
    public double comingLoss(long units) {
        Estimate trend = tracker.trend(units);
        return DAYS_AHEAD * Math.max(0, -trend.value() - trend.deviation());
    }

    /** The share of the learnt output that is lost each day; NaN without a clear decline. */
    public double decline(long units) {
        Estimate level = of(units);
        Estimate trend = tracker.trend(units);
        boolean clear = trend.value() < -Math.max(LEAST_DECLINE, 1.5 * trend.deviation())
                && level.value() < 1 - Math.max(0.1, 2.5 * level.deviation());
        return clear ? -trend.value() : Double.NaN;
    }

    /** When 60% will be lost at this rate; null without a clear decline. */
    public @Nullable LocalDate failsBy(long units) {
        double decline = decline(units);
        return Double.isNaN(decline)
                ? null
                : today().plusDays(Math.round(Math.max(0, of(units).value() - FAILED) / decline));
    }

    /** The day, in UTC, of the hour that has just ended. */
    public LocalDate today() {
        return LocalDate.ofInstant(now.time().minusMillis(1), ZoneOffset.UTC);
    }

    /** The 90% range. Where the weather is unseen, what is put down to it may be wear as well. */
    public UnitHealth.Capacity capacity(long units) {
        Estimate level = of(units);
        double reach = 1.645 * level.deviation();
        double weather = tracker.unseenWeather();
        double uneven = now.counters().get(Counters.UNEVEN_LOSS, 0);
        double share = uneven > 0 ? Math.min(level.value(), 1 - uneven) : level.value();
        double low = share * Math.min(1, weather) - reach - NOT_YET_SEEN - tracker.passing() - uneven;
        return new UnitHealth.Capacity(share, Math.max(0, low), share + (uneven > 0 ? Math.min(uneven, reach) : reach));
    }

    /** Such as "72% (66 to 78)". */
    public String inWords(long units) {
        UnitHealth.Capacity capacity = capacity(units);
        return Math.round(100 * capacity.share()) + "% (" + Math.round(100 * capacity.low()) + " to "
                + Math.round(100 * capacity.high()) + ")";
    }

    /** Whether the plant runs too little for its capacity to be told. */
    public boolean isLoadTooLight() {
        return doubtOfLightLoad() > 1.5 * DOUBT_AT_LIGHT_LOAD;
    }

    /** Whether the outdoor channel shows the air while the units draw on something else, such as the ground. */
    public boolean isSourceUnseen() {
        Norm outdoor = now.norm(Counters.OUTDOOR);
        if (outdoor == null || outdoor.deviation() < Frame.STEADY_SOURCE || tracker.isBlind()) {
            return false;
        }
        double warm = tracker.atOutdoor(outdoor.usual() + outdoor.deviation()).value();
        double cold = tracker.atOutdoor(outdoor.usual() - outdoor.deviation()).value();
        return Math.abs(Math.log(warm / cold)) < Frame.AIR_SLOPE * 2 * outdoor.deviation();
    }

    /** Whether the figures are efficiencies, taken from means that may hold starts, stops and defrosts. */
    public boolean restsOnMeans() {
        return tracker.origin().quantity() == Quantity.EFFICIENCY
                && Times.mayBeMeans(now.layout().interval());
    }

    private double doubtOfLightLoad() {
        double light = Math.max(0, 1 - now.counters().get(Counters.BUSY, 1) * Finding.DAY / BUSY_HOURS);
        return tracker.origin().quantity() != Quantity.EFFICIENCY
                ? 0
                : light * (restsOnMeans() ? DOUBT_IN_MEANS : DOUBT_AT_LIGHT_LOAD);
    }

    private double beyondLearntWeather() {
        double outdoor = now.counters().get(Counters.OUTDOOR_LATELY, Double.NaN);
        Norm learnt = now.norm(Counters.OUTDOOR);
        return learnt == null || Double.isNaN(outdoor)
                ? 0
                : Math.max(0, Math.abs(outdoor - learnt.usual()) - learnt.deviation());
    }
}
