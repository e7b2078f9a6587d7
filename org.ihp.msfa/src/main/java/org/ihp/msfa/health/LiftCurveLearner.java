package org.ihp.msfa.health;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.ihp.msfa.health.readings.Statistics;
import org.ihp.msfa.health.screen.ScreenedLog;
import org.jspecify.annotations.Nullable;

/** Finds a plant's {@link LiftCurve} in healthy readings. */
final class LiftCurveLearner {
    /** Below this, in K, lift is within the error of two cheap thermometers. */
    private static final double MEASURABLE_LIFT = 0.5;

    private static final double WANDER_SHARE = 0.1;
    private static final double REACH_BEYOND_DATA = 3;
    private static final int LEAST_READINGS = 30;
    /** Days whose inlets differ by less than this, in K, say little about how lift depends on the inlet. */
    private static final double TELLING_SPREAD = 1.5;
    /** A heat pump loses up to this part of its output for each K that the water is warmer. */
    private static final double STEEPEST_LOSS = 0.025;

    private static final double USUAL_LOSS = 0.006;

    private final List<ScreenedLog> logs;

    private LiftCurveLearner(List<ScreenedLog> logs) {
        this.logs = logs;
    }

    /** Returns null if the logs show no heating that lifts the outlet above the inlet. */
    static @Nullable LiftCurve learn(List<ScreenedLog> logs) {
        LiftCurveLearner learner = new LiftCurveLearner(logs);
        LiftCurve flat = learner.recogniseHeating();
        return flat == null ? null : learner.fit(flat);
    }

    private @Nullable LiftCurve recogniseHeating() {
        Predicate<Stretch> warming = stretch -> stretch.rate() > 0 && stretch.outletRate() > 0;
        // Noise makes an idle plant look as if it warmed half the time, so heating is read from the faster part.
        double briskRate = Statistics.quantile(collect(warming, Stretch::rate), 0.75);
        double lift = Statistics.median(collect(warming.and(stretch -> stretch.rate() >= briskRate), Stretch::lift));
        if (!(lift > MEASURABLE_LIFT)) {
            return null;
        }
        double leastRate = LiftCurve.LEAST_SHARE * briskRate;
        Predicate<Stretch> lifting = warming.and(stretch -> stretch.rate() > leastRate && stretch.lift() > lift / 2);
        double wander =
                Math.max(WANDER_SHARE * lift, 1.01 * Statistics.quantile(collect(lifting, Stretch::liftWander), 0.3));
        double[] bends = collect(
                lifting.and(stretch -> stretch.liftWander() <= wander), stretch -> Math.abs(stretch.liftBend()));
        // For white noise, the mean size of a second difference is 1.95 standard deviations.
        double noise = Statistics.mean(bends) / 1.95;
        return new LiftCurve(LiftCurve.LEAST_SHARE * lift, leastRate, wander, noise, lift, 0, 0, 0, 0);
    }

    private @Nullable LiftCurve fit(LiftCurve flat) {
        double[] inlets = collect(flat::isHeating, Stretch::inlet);
        if (inlets.length < LEAST_READINGS) {
            return null;
        }
        double[] lifts = collect(flat::isHeating, Stretch::lift);
        double[] days = collect(
                flat::isHeating, stretch -> Math.floor(stretch.middle().time().getEpochSecond() / 86_400.0));
        double lift = Statistics.mean(lifts);
        // Within a run, inlet and lift also rise together as the unit warms up, and new set-points do not change that.
        double betweenDays =
                slope(dailyMeans(days, inlets), dailyMeans(days, lifts), TELLING_SPREAD, -USUAL_LOSS * lift);
        double slope =
                Math.max(betweenDays - STEEPEST_LOSS * lift, Math.min(betweenDays, slope(inlets, lifts, 0.1, 0)));
        return new LiftCurve(
                flat.leastLift(),
                flat.leastRate(),
                flat.wander(),
                flat.noise(),
                lift,
                Statistics.mean(inlets),
                slope,
                Statistics.quantile(inlets, 0.01) - REACH_BEYOND_DATA,
                Statistics.quantile(inlets, 0.99) + REACH_BEYOND_DATA);
    }

    /** Least squares, drawn towards a presumed slope unless x spreads well beyond the given width. */
    private static double slope(double[] x, double[] y, double tellingSpread, double presumed) {
        double meanX = Statistics.mean(x);
        double meanY = Statistics.mean(y);
        double variance = x.length * tellingSpread * tellingSpread;
        double covariance = presumed * variance;
        for (int i = 0; i < x.length; i++) {
            covariance += (x[i] - meanX) * (y[i] - meanY);
            variance += (x[i] - meanX) * (x[i] - meanX);
        }
        return covariance / variance;
    }

    /** Each value replaced by the mean of its day's. */
    private static double[] dailyMeans(double[] days, double[] values) {
        double[] means = new double[values.length];
        int from = 0;
        for (int to = 1; to <= days.length; to++) {
            if (to == days.length || days[to] != days[from]) {
                Arrays.fill(means, from, to, Statistics.mean(Arrays.copyOfRange(values, from, to)));
                from = to;
            }
        }
        return means;
    }

    private double[] collect(Predicate<Stretch> wanted, ToDoubleFunction<Stretch> value) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (ScreenedLog log : logs) {
            Stretch stretch = new Stretch(log.layout().interval());
            log.forEach((reading, continues) -> {
                if (stretch.add(reading, continues) && wanted.test(stretch)) {
                    values.add(value.applyAsDouble(stretch));
                }
            });
        }
        return values.build().toArray();
    }
}
