package org.ihp.msfa.health.expectation;

import org.ihp.msfa.health.operation.Piece;

/**
 * The terms of the logarithm of a healthy plant's output, with what physics says of each before any is learnt, and
 * their places in the filter's state. After the terms come each unit's size, its level, the level's trend, two kinds of
 * weather that no channel shows, and the season.
 *
 * <p>Curves are straight lines that may bend at fixed knots, so the doubt grows with the distance from what was seen.
 *
 * <p>Models store the state by place. So add a term only after the last one: an older state then gets its prior.
 */
final class Terms {
    /** Duties beyond the first that can be told apart. */
    static final int MORE_DUTIES = 3;

    /** The place of the term for {@link #season}, which a piece does not hold. */
    static final int SEASON_TERM = 1;

    private static final int OUTDOOR_KNOTS = 7;
    private static final double OUTDOOR_STEP = 4;
    private static final int INLET_KNOTS = 4;
    private static final double INLET_STEP = 5;
    private static final int MOST_STAGES = 8;
    private static final double FROST_BELOW = 7;
    private static final double FEW_UNITS = 2;
    private static final double PART_FLOW = 0.85;
    private static final double DAY_MILLIS = 86_400_000.0;

    /** A heat pump's heat exchangers add about this, in K, to the difference that it pumps against. */
    private static final double APPROACH = 10;

    final int count;
    /** The place of the term for many units in frost. */
    final int crowding;

    final int sizes;
    final int levels;
    final int trends;
    /** Humidity, wind and whatever else passes within a day or so. */
    final int passing;
    /** The weather, or the demand, while no channel shows it. It comes and goes with the seasons. */
    final int unseen;

    /** How much warmer the last weeks were than the learnt ones. It is measured, so it has no doubt. */
    final int season;

    final int dimension;
    final double[] priorMeans;
    final double[] priorDeviations;

    private final Frame frame;
    private double[] row;
    private int next;

    Terms(Frame frame) {
        this.frame = frame;
        int most = 68 + 3 * frame.levels() + MOST_STAGES;
        priorMeans = new double[most];
        priorDeviations = new double[most];
        row = new double[most];
        describe(usual(frame.outdoor()), 0, row);
        count = next;
        crowding = count - 1;
        sizes = count;
        levels = sizes + frame.levels();
        trends = levels + frame.levels();
        passing = trends + frame.levels();
        unseen = passing + 1;
        season = unseen + 1;
        dimension = season + 1;
    }

    /** A settled piece in the conditions that were learnt, but for the outdoor temperature. */
    Piece usual(double outdoor) {
        return Piece.supposed(0, 0, frame.inlet(), outdoor, frame.power(), frame.flow());
    }

    /** Writes a piece's terms into the first {@link #count} places. */
    void describe(Piece piece, int duty, double[] into) {
        row = into;
        next = 0;
        boolean thermal = frame.quantity() != Quantity.FLOW;
        double warmer = Double.isNaN(piece.outdoor() + frame.outdoor()) ? 0 : piece.outdoor() - frame.outdoor();
        double hotter = piece.inlet() - frame.inlet();
        boolean reversed = duty != 0 && piece.cools();
        put(1, 0, 1);
        put(0, 0, 0);
        if (frame.hasOutdoor() && thermal) {
            boolean usual = !reversed && !Double.isNaN(piece.outdoor());
            outdoorTerms(usual ? warmer : 0);
            latelyTerms(usual ? piece.outdoorLately() - frame.outdoor() : 0);
        }
        put(hotter, frame.quantity() == Quantity.EFFICIENCY || !thermal ? 0 : -0.006, 0.03);
        for (int knot = 0; knot < INLET_KNOTS; knot++) {
            put(Math.max(0, hotter - (knot + 0.5) * INLET_STEP), 0, 0.01);
            put(Math.max(0, -hotter - (knot + 0.5) * INLET_STEP), 0, 0.01);
        }
        if (frame.quantity() == Quantity.EFFICIENCY) {
            powerTerms(piece, warmer);
        }
        // Units with a pump each give the same lift however many run, and units that share one add theirs up.
        put(Math.log(piece.running()), 0.3, 0.6);
        for (int running = 1; running <= MOST_STAGES; running++) {
            put(piece.running() == running ? 1 : 0, 0, 0.03);
        }
        put(piece.sinceStart(), 0, 0.3);
        put(piece.sinceChange(), 0, 0.3);
        // The sun on the probe, or without a probe the swing between day and night.
        double angle = 2 * Math.PI * (piece.millis() % DAY_MILLIS) / DAY_MILLIS;
        put(Math.sin(angle), 0, 0.05);
        put(Math.cos(angle), 0, 0.05);
        for (int other = 1; other <= MORE_DUTIES; other++) {
            put(duty == other ? 1 : 0, 0, 0.7);
            put(duty == other ? warmer : 0, 0, 0.015);
            put(duty == other ? hotter : 0, 0, 0.02);
        }
        if (reversed) {
            reversedTerms(Math.log(piece.running()), frame.quantity() == Quantity.EFFICIENCY ? load(piece) : 0);
        } else {
            reversedTerms(0, 0);
        }
        // The more units run in frost, the more of a piece has one of them in a defrost.
        double cold =
                Double.isNaN(piece.outdoor() + frame.outdoor()) ? 1 : (FROST_BELOW - piece.outdoor()) / OUTDOOR_STEP;
        double frost = thermal && !piece.cools() ? Math.max(0, Math.min(1, cold)) : 0;
        put(frost * Math.max(0, Math.log(piece.running() / FEW_UNITS)), frame.hasOutdoor() ? -0.03 : 0, 0.08);
    }

    /** What two thermometers disagree by adds to a small lift while the plant heats, and takes from it while it cools. */
    private void reversedTerms(double running, double load) {
        put(running, 0, 0.25);
        put(load, 0, 0.3);
        put(Math.max(0, -load - 0.3), 0, 0.3);
    }

    private void outdoorTerms(double warmer) {
        boolean efficiency = frame.quantity() == Quantity.EFFICIENCY;
        put(warmer, efficiency ? 0 : 0.02, efficiency ? 0.008 : 0.02);
        for (int knot = 0; knot < OUTDOOR_KNOTS; knot++) {
            double away = (knot + 0.5) * OUTDOOR_STEP;
            put(Math.max(0, warmer - away), 0, bend(frame.outdoor() + away));
            put(Math.max(0, -warmer - away), 0, bend(frame.outdoor() - away));
        }
    }

    /**
     * A cold week does not act quite as a cold night does: frost builds up, and pumps and set-points follow the season.
     * That matters most where heat is judged by its electricity without a flow meter.
     */
    private void latelyTerms(double warmer) {
        double deviation = frame.quantity() != Quantity.EFFICIENCY ? 0.003 : Double.isNaN(frame.flow()) ? 0.012 : 0.005;
        put(warmer, 0, deviation);
        put(Math.max(0, -warmer - OUTDOOR_STEP), 0, deviation / 2);
        put(Math.max(0, warmer - OUTDOOR_STEP), 0, deviation / 2);
    }

    /** Frost bends the curve most. */
    private static double bend(double outdoor) {
        return outdoor > -6 && outdoor < 9 ? 0.012 : 0.006;
    }

    private void powerTerms(Piece piece, double warmer) {
        double load = load(piece);
        put(load, 0.8, 0.4);
        put(Math.max(0, load - 0.3), 0, 0.2);
        put(Math.max(0, -load - 0.3), 0, 0.3);
        // In a mean over a start or a stop, lift and flow are both cut short, so their product is cut twice.
        double flowing = piece.flow() / frame.flow();
        put(flowing < PART_FLOW ? Math.log(flowing / PART_FLOW) : 0, 0.3, 0.5);
        double source = (frame.hasOutdoor() ? frame.outdoor() : 7);
        double carnot = Math.log(gap(frame.inlet(), source) / gap(piece.inlet(), source + warmer));
        put(piece.cools() ? 0 : carnot, 0.9, 0.25);
    }

    /** A unit that is called and draws nothing is still expected to give its least. */
    private double load(Piece piece) {
        return Math.log(Math.max(frame.leastPower(), piece.power() / piece.running()) / frame.power());
    }

    private double gap(double inlet, double source) {
        return Math.max(APPROACH, inlet + frame.lift() - source + APPROACH);
    }

    private void put(double value, double priorMean, double priorDeviation) {
        priorMeans[next] = priorMean;
        priorDeviations[next] = priorDeviation;
        row[next++] = value;
    }
}
