package org.ihp.msfa.health.expectation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.operation.Piece;
import org.ihp.msfa.health.operation.RunSigns;
import org.ihp.msfa.health.readings.Statistics;
import org.ihp.msfa.health.readings.Times;

/** Learns a plant's {@link Expectation}s from the pieces of a healthy time, in which every level is 1. */
public final class ExpectationLearner {
    private static final int LEAST_PIECES = 8;
    private static final double SIZE_DEVIATION = 0.2;
    private static final double OUTLIER = 3.5;

    private static final Noise FIRST_GUESS = new Noise(0.2, 0.1, 0.03, 0.03);
    private static final long HOUR_MILLIS = 3_600_000;

    /** The power of a unit that only starts and stops keeps within about this share, whatever the weather. */
    private static final double FIXED_SPEED = 0.13;

    /** Noise past this share is not a compressor's own. */
    private static final double DEMAND_NOISE = 0.13;

    /** Shares of the output: for a K of the loop, and through the ground for a K of air. */
    private static final double LOOP_SLOPE = 0.026;

    private static final double GROUND_SLOPE = 0.011;

    private final Frame frame;
    private final Terms terms;
    private final List<Piece> pieces;
    private final List<String> duties;
    private final double[] residuals;

    private ExpectationLearner(Frame frame, List<Piece> all) {
        this.frame = frame;
        terms = new Terms(frame);
        List<Piece> measured = all.stream()
                .filter(piece -> frame.measure(piece) > 0.05 && (frame.units().isEmpty() || piece.units() != 0))
                .toList();
        duties =
                measured.stream()
                        .collect(Collectors.groupingBy(Piece::duty, TreeMap::new, Collectors.toList()))
                        .entrySet()
                        .stream()
                        .filter(duty -> median(duty.getValue(), Piece::lift) > Tracker.LEAST_DUTY * frame.lift())
                        .sorted(Comparator.comparingInt(duty -> -duty.getValue().size()))
                        .limit(Terms.MORE_DUTIES + 1)
                        .map(Map.Entry::getKey)
                        .toList();
        pieces =
                measured.stream().filter(piece -> duties.contains(piece.duty())).toList();
        residuals = new double[pieces.size()];
    }

    /** One for each quantity that the channels allow; none if the plant hardly ran. */
    public static List<Expectation> learn(PlantLayout layout, RunSigns signs, List<Piece> pieces) {
        if (pieces.size() < LEAST_PIECES) {
            return List.of();
        }
        double outdoor = mostly(pieces, Piece::outdoor);
        double inlet = median(pieces, Piece::inlet);
        double flow = Double.isNaN(mostly(pieces, Piece::flow)) ? Double.NaN : signs.flow();
        double power = mostly(pieces, piece -> piece.power() / piece.running());
        boolean named = pieces.stream().filter(piece -> piece.units() != 0).count() > pieces.size() / 2;
        List<String> units = named ? layout.units() : List.of();
        boolean averaged = Times.mayBeMeans(layout.interval());
        boolean modulates = power > 0 && powerSpread(pieces) > FIXED_SPEED;
        List<Frame> frames = new ArrayList<>();
        frames.add(new Frame(Quantity.LIFT, units, outdoor, inlet, signs.lift(), Double.NaN, Double.NaN, Double.NaN));
        if (flow > 0 && !modulates && !averaged) {
            frames.add(new Frame(Quantity.HEAT, units, outdoor, inlet, signs.lift(), Double.NaN, Double.NaN, flow));
            frames.add(new Frame(Quantity.FLOW, units, Double.NaN, inlet, signs.lift(), Double.NaN, Double.NaN, flow));
        }
        if (power > 0) {
            double least = Math.max(
                    power / 20,
                    Statistics.quantile(finite(pieces, piece -> piece.power() / piece.running()), 0.02) / 2);
            frames.add(new Frame(Quantity.EFFICIENCY, units, outdoor, inlet, signs.lift(), power, least, flow));
        }
        return frames.stream()
                .map(frame -> new ExpectationLearner(frame, pieces))
                .filter(learner -> learner.pieces.size() >= LEAST_PIECES)
                .map(learner -> learner.learn(averaged || modulates))
                .toList();
    }

    /**
     * The expectation of a plant of which only a straight line is known.
     *
     * @param slope the change of lift for each K of inlet, as a share
     * @param surpluses each unit's lift over the plant's, less one
     * @param scatter the standard deviation of the lift from day to day, as a share
     */
    public static Expectation presume(Frame frame, double slope, double[] surpluses, double scatter, long millis) {
        Terms terms = new Terms(frame);
        Belief belief = prior(frame, terms, 0.1);
        Forecast forecast = new Forecast(frame, terms);
        double[] spread = new double[terms.dimension];
        for (int unit = 0; unit < surpluses.length; unit++) {
            belief.mean[terms.sizes + unit] = Math.log1p(Math.max(-0.9, surpluses[unit]));
        }
        Arrays.fill(belief.mean, 0, terms.count, 0);
        // The line is taken in as two pieces of all units, 5 K to either side of the usual inlet.
        for (double hotter : new double[] {-5, 5}) {
            Piece piece = Piece.supposed(
                    millis,
                    (1L << frame.units().size()) - 1,
                    frame.inlet() + hotter,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN);
            forecast.make(piece, 0, false, belief.mean);
            double variance = belief.project(forecast.row, spread) + 1e-4;
            belief.move(spread, (slope * hotter - Math.log(forecast.known)) / variance, -1 / variance);
        }
        double passing = Math.max(Noise.LEAST.passing(), scatter);
        Noise noise = new Noise(0.08, 0.05, passing, Math.max(Noise.LEAST.unseen(), passing));
        return new Expectation(frame, scatter > DEMAND_NOISE, List.of(Piece.HEATING), millis, noise, noise, belief);
    }

    /**
     * How much the logarithm of the output changed, beyond what the conditions explain, from the first piece to the last.
     *
     * @param unit one unit's change beside the others', or -1 for that of all together
     */
    public static Estimate changeWithin(Expectation learnt, List<Piece> pieces, int unit) {
        ExpectationLearner learner = new ExpectationLearner(learnt.frame(), pieces);
        learner.noise(learnt.belief());
        int place = learner.terms.trends + Math.max(0, unit);
        Belief belief = learner.fit(learnt.noise(), place, unit);
        return new Estimate(belief.mean[place], Math.sqrt(belief.covariance(place, place)));
    }

    private Expectation learn(boolean modulates) {
        Noise noise = FIRST_GUESS;
        Belief belief = fit(noise, -1, -1);
        for (int pass = 0; pass < 2; pass++) {
            noise = noise(belief);
            belief = fit(noise, -1, -1);
        }
        boolean followsDemand =
                switch (frame.quantity()) {
                    case LIFT, HEAT -> modulates || behavesLikeDemand(belief, noise);
                    case EFFICIENCY, FLOW -> false;
                };
        if (frame.hasOutdoor()) {
            allowForSeason(belief);
        }
        if (followsDemand) {
            noise = new Noise(noise.thin(), noise.full(), noise.passing(), 2 * noise.unseen());
        }
        return new Expectation(
                frame, followsDemand, duties, pieces.get(pieces.size() - 1).millis(), noise, noise, belief);
    }

    /**
     * The ground follows the weather by weeks, which one month cannot teach. A ground loop is known by an outdoor
     * channel that hardly moves, or by an output that does not follow the air.
     */
    private void allowForSeason(Belief belief) {
        double slope = (gain(belief, 1, 0) - gain(belief, -1, 0)) / 2;
        double expected =
                isSourceSteady() ? Math.max(0, LOOP_SLOPE - slope) : slope < Frame.AIR_SLOPE ? GROUND_SLOPE : 0;
        belief.mean[Terms.SEASON_TERM] = expected;
        belief.add(Terms.SEASON_TERM, Terms.SEASON_TERM, Math.pow(0.001 + 0.7 * expected, 2));
    }

    private boolean isSourceSteady() {
        return Statistics.deviation(finite(pieces, Piece::outdoor)) < Frame.STEADY_SOURCE;
    }

    /** A compressor at full speed gives less in colder air and to warmer water. A building asks for more. */
    private boolean behavesLikeDemand(Belief belief, Noise noise) {
        boolean cools = duties.get(0).startsWith(Piece.COOLING);
        double byOutdoor = frame.hasOutdoor() && !isSourceSteady() ? gain(belief, 3, 0) - gain(belief, -3, 0) : 0;
        double byInlet = gain(belief, 0, 3) - gain(belief, 0, -3);
        boolean mostlyThin = 2 * pieces.stream().filter(Noise::isThin).count() > pieces.size();
        return (!cools && (byOutdoor < -0.03 || byInlet > 0.12))
                || (mostlyThin ? noise.thin() / 2 : noise.full()) > DEMAND_NOISE;
    }

    private double gain(Belief belief, double warmer, double hotter) {
        Forecast forecast = new Forecast(frame, terms);
        Piece piece =
                Piece.supposed(0, 0, frame.inlet() + hotter, frame.outdoor() + warmer, frame.power(), frame.flow());
        forecast.make(piece, 0, false, belief.mean);
        return Math.log(forecast.known);
    }

    /**
     * Filters the pieces in logarithms, where the terms are linear. Outliers of the pass before are left out.
     *
     * @param trend where in the state to fit a steady change over all the pieces; -1 for none
     * @param unit whose change that is; -1 for all units'
     */
    private Belief fit(Noise noise, int trend, int unit) {
        Belief belief = prior(frame, terms, 1);
        if (trend >= 0) {
            belief.add(trend, trend, 1);
        }
        double span = pieces.get(pieces.size() - 1).millis() - pieces.get(0).millis() + 1.0;
        belief.add(terms.passing, terms.passing, noise.passing() * noise.passing());
        Forecast forecast = new Forecast(frame, terms);
        double[] spread = new double[terms.dimension];
        long last = pieces.get(0).millis();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            Tracker.passWeather(belief, terms, noise.passing(), Tracker.days(last, piece.millis()));
            last = piece.millis();
            double own = Noise.isThin(piece) ? noise.thin() : noise.full();
            if (Math.abs(residuals[i]) <= OUTLIER * Math.hypot(own, noise.passing())) {
                forecast.make(piece, duties.indexOf(piece.duty()), false, belief.mean);
                double changed = 0;
                if (trend >= 0) {
                    double share = unit < 0 ? 1 : forecast.row[terms.levels + unit] - 1.0 / frame.levels();
                    forecast.row[trend] =
                            share * ((piece.millis() - pieces.get(0).millis()) / span - 0.5);
                    changed = forecast.row[trend] * belief.mean[trend];
                }
                boolean unseen = frame.hasOutdoor() && Double.isNaN(piece.outdoor());
                double variance = belief.project(forecast.row, spread) + own * own + (unseen ? 0.1 : 0);
                belief.move(
                        spread,
                        (Math.log(frame.measure(piece) / forecast.healthy) - changed) / variance,
                        -1 / variance);
            }
        }
        return belief;
    }

    /** Neighbouring pieces share the passing weather, so their differences show their own noise. */
    private Noise noise(Belief belief) {
        Forecast forecast = new Forecast(frame, terms);
        Map<Long, List<Double>> blocks = new TreeMap<>();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            forecast.make(piece, duties.indexOf(piece.duty()), false, belief.mean);
            residuals[i] = Math.log(frame.measure(piece) / forecast.known);
            blocks.computeIfAbsent(piece.millis() / (12 * HOUR_MILLIS), block -> new ArrayList<>())
                    .add(residuals[i]);
        }
        Map<Long, Double> shared = new TreeMap<>();
        blocks.forEach((block, values) -> shared.put(
                block,
                Statistics.median(values.stream().mapToDouble(value -> value).toArray())));
        double full = own(shared, false);
        double thin = own(shared, true);
        double perBlock = (double) pieces.size() / blocks.size();
        // The terms have been fitted to these very pieces, and a block's median to its own few.
        double optimism = Math.sqrt((pieces.size() + 8.0) / pieces.size() * perBlock / Math.max(0.5, perBlock - 1));
        double passing = Statistics.deviation(
                shared.values().stream().mapToDouble(value -> value).toArray());
        passing = Math.max(Noise.LEAST.passing(), passing * Math.sqrt((blocks.size() + 8.0) / blocks.size()));
        full = Double.isNaN(full) ? thin : full;
        thin = Double.isNaN(thin) ? 2 * full : thin;
        return new Noise(
                Math.max(Noise.LEAST.thin(), optimism * Math.max(thin, full)),
                Math.max(Noise.LEAST.full(), optimism * full),
                passing,
                Math.max(Noise.LEAST.unseen(), passing));
    }

    private double own(Map<Long, Double> shared, boolean thin) {
        double[] values = IntStream.range(0, pieces.size())
                .filter(i -> Noise.isThin(pieces.get(i)) == thin)
                .mapToDouble(
                        i -> residuals[i] - shared.getOrDefault(pieces.get(i).millis() / (12 * HOUR_MILLIS), 0.0))
                .toArray();
        return values.length < LEAST_PIECES / 2 ? Double.NaN : Statistics.deviation(values);
    }

    /** @param doubt scales the doubt of the terms and sizes */
    private static Belief prior(Frame frame, Terms terms, double doubt) {
        Belief belief = new Belief(terms.dimension);
        for (int term = 0; term < terms.count; term++) {
            belief.mean[term] = terms.priorMeans[term];
            belief.add(term, term, Math.pow(doubt * terms.priorDeviations[term], 2));
        }
        for (int unit = 0; unit < frame.levels(); unit++) {
            belief.mean[terms.levels + unit] = 1;
            belief.add(
                    terms.sizes + unit,
                    terms.sizes + unit,
                    frame.levels() == 1 ? 0 : Math.pow(doubt * SIZE_DEVIATION, 2));
        }
        return belief;
    }

    /** The spread of a unit's power, less the 2% for each K of water that a fixed-speed compressor has too. */
    private static double powerSpread(List<Piece> pieces) {
        double[] logs = finite(pieces, piece -> Math.log(piece.power() / piece.running()));
        double[] levelled = finite(pieces, piece -> Math.log(piece.power() / piece.running()) - 0.02 * piece.inlet());
        return Math.min(Statistics.deviation(logs), Statistics.deviation(levelled));
    }

    /** The median of a channel that most pieces have; otherwise NaN. */
    private static double mostly(List<Piece> pieces, ToDoubleFunction<Piece> value) {
        double[] values = finite(pieces, value);
        return 2 * values.length > pieces.size() ? Statistics.median(values) : Double.NaN;
    }

    private static double median(List<Piece> pieces, ToDoubleFunction<Piece> value) {
        return Statistics.median(finite(pieces, value));
    }

    private static double[] finite(List<Piece> pieces, ToDoubleFunction<Piece> value) {
        return pieces.stream().mapToDouble(value).filter(Double::isFinite).toArray();
    }
}
