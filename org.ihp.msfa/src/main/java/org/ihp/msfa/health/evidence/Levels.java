package org.ihp.msfa.health.evidence;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.ihp.msfa.api.UnitHealth;
import org.ihp.msfa.health.expectation.Estimate;
import org.ihp.msfa.health.expectation.Tracker;
import org.jspecify.annotations.Nullable;

/**
 * What a tracker says of each unit's capacity and the plant's, with all the doubt that goes with it. Events and
 * reports both take their figures from here, so they agree.
 */
public final class Levels {
    /** A unit that keeps no more than this has failed. */
    public static final double FAILED = 0.4;

    /** The doubt, for each K of weather beyond the learnt range, that the curve learnt on the way was all weather. */
    private static final double DOUBT_PER_KELVIN = 0.0015;

    /** No two seasons are quite alike, however well the curve fits. */
    private static final double LEAST_DOUBT = 0.015;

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

    /** Some units' mean level, a bit for each. */
    public Estimate of(long units) {
        Estimate level = tracker.level(units);
        double unseen = Long.bitCount(units) == 1 && !now.layout().units().isEmpty()
                ? Math.min(30, now.hoursUnseen(now.layout().units().get(Long.numberOfTrailingZeros(units))) / 24)
                : 0;
        double doubt =
                Math.hypot(LEAST_DOUBT + DOUBT_PER_KELVIN * beyondLearntWeather(), DOUBT_PER_DAY_UNSEEN * unseen);
        return new Estimate(Math.max(0, level.value()), Math.hypot(level.deviation(), doubt));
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
        return new UnitHealth.Capacity(
                level.value(), Math.max(0, level.value() * Math.min(1, weather) - reach), level.value() + reach);
    }

    /** Such as "72% (66 to 78)". */
    public String inWords(long units) {
        UnitHealth.Capacity capacity = capacity(units);
        return Math.round(100 * capacity.share()) + "% (" + Math.round(100 * capacity.low()) + " to "
                + Math.round(100 * capacity.high()) + ")";
    }

    private double beyondLearntWeather() {
        double outdoor = now.counters().get("outdoor-lately", Double.NaN);
        Norm learnt = now.norm("outdoor");
        return learnt == null || Double.isNaN(outdoor)
                ? 0
                : Math.max(0, Math.abs(outdoor - learnt.usual()) - learnt.deviation());
    }
}
