package org.ihp.msfa.health.expectation;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ihp.msfa.health.operation.Piece;
import org.jspecify.annotations.Nullable;

/**
 * Carries an {@link Expectation} on, piece by piece. Levels change slowly and weather quickly, so new weather teaches
 * the curve and a slow loss stays in the levels.
 */
public final class Tracker {
    /** A duty with less than this part of the usual lift, such as an immersion heater's, is not the units' work. */
    static final double LEAST_DUTY = 0.3;

    private static final double PASSING_DAYS = 0.75;
    private static final double TREND_DAYS = 90;
    private static final double SEASON_DAYS = 35;

    /** How far all levels together, and each by itself, may wander in a day. */
    private static final double COMMON_WANDER = 0.004;

    private static final double OWN_WANDER = 0.005;

    /** A level that has fallen, or is falling, is less steady by this share of that in a day. */
    private static final double AILING_WANDER = 0.03;

    /** How far the effect of defrosts on many units may wander in a day, while no channel shows the frost. */
    private static final double FROST_WANDER = 0.015;

    private static final double TREND_WANDER = 0.15;

    /** One piece counts as no more than so many standard deviations. */
    private static final double CLIP = 3;

    /** A longer gap, or a clock that jumps, adds no more doubt than this many days. */
    private static final double LONGEST_GAP_DAYS = 60;

    private static final double UNSEEN_AT_FIRST = 0.15;
    private static final double SUSPECTED = 0.1;
    private static final double LIKELY = 0.95;
    private static final double SURE = 0.99;

    private final Expectation start;
    private final Frame frame;
    private final Terms terms;
    private final Belief belief;
    private final List<String> duties;
    private final Forecast forecast;
    private final ChangeFinder changes;
    private final double[] spread;
    private final NoiseFollower noise;
    private final Anchor anchor;
    private final FirstSigns firstSigns;
    private long millis;
    private boolean blind;

    /** The belief with the suspected changes allowed for; null until it is asked for. It is large, and easily made again. */
    private @Nullable WeakReference<Belief> shown;

    public Tracker(Expectation start) {
        this.start = start;
        frame = start.frame();
        terms = new Terms(frame);
        belief = start.belief();
        duties = new ArrayList<>(start.duties());
        forecast = new Forecast(frame, terms);
        changes = new ChangeFinder(terms, frame.levels());
        spread = new double[terms.dimension];
        millis = start.millis();
        firstSigns = new FirstSigns(frame.levels(), millis);
        noise = new NoiseFollower(start);
        anchor = new Anchor(terms, start.followsDemand());
        blind = isAlwaysBlind();
    }

    /** All that it knows now, with a suspected change only if that is likely. */
    public Expectation snapshot() {

        return new Expectation(
                frame,
                start.followsDemand(),
                duties,
                millis,
                noise.now(),
                start.learntNoise(),
                changes.chanceOfChange() > LIKELY ? shown() : belief);
    }

    /** The expectation that it began with. */
    public Expectation origin() {
        return start;
    }

    /** Whether the last piece was judged without sight of the weather or the demand. */
    public boolean isBlind() {
        return blind;
    }

    /** Compares a piece with the expectation, and learns nothing. Null if it cannot be judged. */
    public @Nullable Judged compare(Piece piece) {
        int duty = duties.indexOf(piece.duty());
        double measured = frame.measure(piece);
        if (duty < 0 || Double.isNaN(measured)) {
            return null;
        }
        forecast.make(piece, duty, isBlind(piece), belief.mean);
        return new Judged(piece, measured / forecast.known, forecast.healthy / forecast.known);
    }

    /** Compares a piece and learns from it. Null if it cannot be judged, or its conditions are too new for that. */
    public @Nullable Judged take(Piece piece) {
        double measured = frame.measure(piece);
        if (Double.isNaN(measured) || !knowsDuty(piece)) {
            return null;
        }
        if (isBlind(piece) && !blind) {
            belief.mix(terms.unseen, 0, terms.unseen, 0);
            belief.add(terms.unseen, terms.unseen, UNSEEN_AT_FIRST * UNSEEN_AT_FIRST);
        }
        blind = isBlind(piece);
        shown = null;
        Judged before = compare(piece);
        double error = before == null ? 0 : before.share() / before.weather() - forecast.level;
        double rested = firstSigns.follow(piece, error, CLIP * noise.of(piece), changes.chanceOfChange());
        pass(days(millis, piece.millis()), rested);
        if (!Double.isNaN(piece.outdoor() + frame.outdoor())) {
            double warmer = piece.outdoor() - frame.outdoor();
            belief.mean[terms.season] -=
                    Math.expm1(-days(millis, piece.millis()) / SEASON_DAYS) * (warmer - belief.mean[terms.season]);
        }
        millis = piece.millis();
        Judged judged = compare(piece);
        boolean familiar = update(piece, measured / forecast.healthy);
        return familiar ? judged : null;
    }

    /** Says that a unit, or with -1 every unit, has been worked on, so that its level is learnt afresh. */
    public void doubt(int unit) {
        for (int each = 0; each < frame.levels(); each++) {
            if (unit < 0 || unit == each) {
                int level = terms.levels + each;
                belief.mix(terms.trends + each, 0, level, 0);
                belief.mix(level, 0, level, 0);
                belief.mean[level] = 1;
                belief.add(level, level, 0.1);
            }
        }
        dropSuspects();
    }

    /** Forgets the changes that it only suspects. */
    public void dropSuspects() {
        changes.forget();
        shown = null;
    }

    /** The mean level of some units, a bit for each: 1 is what they gave when they were learnt. */
    public Estimate level(long units) {
        return combine(terms.levels, units, 0);
    }

    /** How far some units' mean level is above that of others. The doubt that they share drops out. */
    public Estimate lead(long units, long others) {
        return combine(terms.levels, units, others);
    }

    /** The change of their mean level in a day. */
    public Estimate trend(long units) {
        return combine(terms.trends, units, 0);
    }

    /** The logarithm of a unit's learnt output over the mean of others'. */
    public Estimate size(long units, long others) {
        return combine(terms.sizes, units, others);
    }

    /** How far all output has lately strayed from one day to the next, as a share. */
    public double passing() {
        return noise.passing();
    }

    /** Whether something has likely changed, and it is not yet known what. */
    public boolean isUndecided() {
        return changes.chanceOfChange() > 0.5;
    }

    /** Whether something has changed beyond doubt, and it is not yet known what. */
    public boolean hasSurelyChanged() {
        return changes.chanceOfChange() > SURE;
    }

    /** A bit for each level. */
    public long all() {
        return (1L << frame.levels()) - 1;
    }

    /** The output in the unseen weather of the moment, as a share of that in the learnt weather. */
    public double unseenWeather() {
        return blind ? Math.exp(shown().mean[terms.unseen]) : 1;
    }

    /** A healthy plant's output at an outdoor temperature, as a share of that at the learnt one. */
    public Estimate atOutdoor(double outdoor) {
        double[] change = new double[terms.dimension];
        double[] usual = new double[terms.dimension];
        terms.describe(terms.usual(outdoor), 0, change);
        terms.describe(terms.usual(frame.outdoor()), 0, usual);
        Arrays.setAll(change, term -> change[term] - usual[term]);
        double share = Math.exp(Belief.dot(change, belief.mean));
        return new Estimate(share, share * Math.sqrt(belief.project(change, spread) + passing() * passing()));
    }

    static double days(long fromMillis, long toMillis) {
        return Math.max(0, Math.min(LONGEST_GAP_DAYS, (toMillis - fromMillis) / 86_400_000.0));
    }

    /** Returns the part of the passing weather that is left. */
    static double passWeather(Belief belief, Terms terms, double deviation, double days) {
        double kept = Math.exp(-days / PASSING_DAYS);
        belief.mix(terms.passing, kept, terms.passing, 0);
        belief.add(terms.passing, terms.passing, deviation * deviation * (1 - kept * kept));
        return kept;
    }

    private boolean isAlwaysBlind() {
        return start.followsDemand() || (!frame.hasOutdoor() && frame.quantity() != Quantity.FLOW);
    }

    private boolean isBlind(Piece piece) {
        return isAlwaysBlind() || (frame.hasOutdoor() && Double.isNaN(piece.outdoor()));
    }

    private boolean knowsDuty(Piece piece) {
        if (!duties.contains(piece.duty())
                && duties.size() <= Terms.MORE_DUTIES
                && piece.lift() > LEAST_DUTY * frame.lift()) {
            duties.add(piece.duty());
        }
        return duties.contains(piece.duty());
    }

    private void pass(double days, double rested) {
        if (changes.chanceOfChange() <= SUSPECTED) {
            noise.followPassing(belief.mean[terms.passing], belief.covariance(terms.passing, terms.passing), days);
        }
        double weatherKept = passWeather(belief, terms, passing(), days);
        double trendKept = Math.exp(-days / TREND_DAYS);
        if (blind) {
            belief.add(terms.unseen, terms.unseen, days * Math.pow(start.noise().unseen(), 2));
            belief.add(terms.crowding, terms.crowding, days * FROST_WANDER * FROST_WANDER);
        }
        if (isAlwaysBlind()) {
            anchor.hold(belief.mean, days);
        }
        for (int unit = 0; unit < frame.levels(); unit++) {
            int level = terms.levels + unit;
            int trend = terms.trends + unit;
            if (belief.covariance(trend, trend) > 0) {
                belief.mix(level, 1, trend, days);
                belief.mix(trend, trendKept, trend, 0);
                belief.add(trend, trend, days * Math.pow(TREND_WANDER * belief.mean[trend], 2));
            }
            double own = frame.levels() == 1 ? 0 : OWN_WANDER;
            double ailing = AILING_WANDER * Math.max(0, Math.abs(1 - belief.mean[level]) - 0.1);
            belief.add(level, level, days * (own * own + ailing * ailing));
            for (int other = 0; !blind && other < frame.levels(); other++) {
                belief.add(level, terms.levels + other, days * COMMON_WANDER * COMMON_WANDER);
            }
            if (belief.mean[level] < 0) {
                belief.mean[level] = 0;
                belief.mean[trend] = Math.max(0, belief.mean[trend]);
            }
        }
        changes.pass(
                days,
                weatherKept,
                trendKept,
                blind ? start.noise().unseen() * (0.5 + Math.min(1, 3 * days)) : 0,
                rested,
                belief);
    }

    /** Returns whether the piece's conditions were known well enough to say anything of the plant. */
    private boolean update(Piece piece, double seen) {
        double own = Math.pow(noise.of(piece), 2) * roughness(piece) * Math.max(0.5, forecast.level);
        double predicted = belief.project(forecast.row, spread);
        double ofTerms = 0;
        for (int term = 0; term < terms.levels; term++) {
            ofTerms += forecast.row[term] * spread[term];
        }
        boolean familiar = ofTerms < 0.01;
        double innovation = familiar || seen <= 0 || forecast.level <= 0
                ? seen - forecast.level
                : forecast.level * Math.log(seen / forecast.level);
        double variance = predicted + own;
        double deviations = Math.max(-CLIP, Math.min(CLIP, innovation / Math.sqrt(variance)));
        // A piece far below the rest lay in a defrost, unless more follow, and that is for the finder of changes to
        // see.
        double far = Math.abs(innovation) / Math.sqrt(variance);
        double weight = far <= CLIP ? 1 : innovation > 0 ? CLIP / far : Math.max(Math.pow(CLIP / far, 3), 1 / far);
        if (far > CLIP && changes.chanceOfUnitStep() > 0.5) {
            // It belongs to the change, and would only bend the curve on which the suspects are compared.
            weight = 0;
        }
        belief.move(spread, weight * innovation / variance, -weight / variance);
        changes.observe(
                piece.units(),
                forecast.row,
                spread,
                weight / variance,
                innovation,
                variance,
                noise.strays(piece, deviations),
                belief);
        if (!isUndecided()) {
            noise.countStray(far > CLIP);
        }
        noise.followPiece(piece, deviations, weight);
        return familiar;
    }

    /** How many times the usual variance a piece has: more around a defrost, and at a light load. */
    private double roughness(Piece piece) {
        double light = frame.quantity() == Quantity.EFFICIENCY
                ? frame.power() * piece.running() / Math.max(frame.leastPower(), piece.power())
                : 1;
        if (frame.quantity() == Quantity.EFFICIENCY && frame.flow() > light * piece.flow()) {
            light = frame.flow() / piece.flow();
        }
        return (1 + 8 * piece.dipped()) * Math.max(1, Math.min(9, light * light));
    }

    private Belief shown() {
        Belief allowed = shown == null ? null : shown.get();
        if (allowed == null) {
            allowed = changes.allowedFor(belief);
            shown = new WeakReference<>(allowed);
        }
        return allowed;
    }

    private Estimate combine(int first, long plus, long minus) {
        Belief belief = shown();
        if (minus == 0 && Long.bitCount(plus) == 1) {
            int place = first + Long.numberOfTrailingZeros(plus);
            return new Estimate(belief.mean[place], Math.sqrt(Math.max(0, belief.covariance(place, place))));
        }
        double[] weights = new double[frame.levels()];
        for (int unit = 0; unit < weights.length; unit++) {
            weights[unit] = (plus >> unit & 1) / (double) Long.bitCount(plus)
                    - (minus >> unit & 1) / (double) Math.max(1, Long.bitCount(minus));
        }
        double value = 0;
        double variance = 0;
        for (int one = 0; one < weights.length; one++) {
            value += weights[one] * belief.mean[first + one];
            for (int other = 0; weights[one] != 0 && other < weights.length; other++) {
                variance += weights[one] * weights[other] * belief.covariance(first + one, first + other);
            }
        }
        return new Estimate(value, Math.sqrt(Math.max(0, variance)));
    }
}
