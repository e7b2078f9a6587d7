package org.ihp.msfa.health.expectation;

import org.ihp.msfa.health.operation.Piece;

/**
 * Follows a plant's {@link Noise}, which is larger in one season than in another: with frost, or with short runs at a
 * light load. Errors upwards count for more than errors downwards, or a loss would pass for noise.
 */
final class NoiseFollower {
    private static final double PIECES = 100;
    private static final double PASSING_DAYS = 10;
    private static final double DIPPING_PIECES = 20;
    /** The defrosts of few units leave gaps between them, and those of many need not. */
    private static final double FEW_UNITS = 3;

    private static final double MANY_UNITS = 6;
    private static final double MOST_IN_TURNS = 0.3;

    /** Noise is not believed to fall below this part of what was learnt. */
    private static final double LEAST_SHARE = 0.3;

    private final Noise learnt;
    private final double unseen;
    private double thin;
    private double full;
    private double passing;
    private double strays = 0.01;
    /** The share of the latest pieces that held a defrost. */
    private double dipping;

    NoiseFollower(Expectation start) {
        learnt = start.learntNoise();
        unseen = start.noise().unseen();
        thin = start.noise().thin();
        full = start.noise().full();
        passing = start.noise().passing();
    }

    Noise now() {
        return new Noise(thin, full, passing, unseen);
    }

    double of(Piece piece) {
        return Noise.isThin(piece) ? thin : full;
    }

    double passing() {
        return passing;
    }

    /**
     * How likely a piece is to lie far from what was expected. Several units may take turns at defrosting for hours, so
     * that their lift is low and never dips.
     */
    double strays(Piece piece, double deviations) {
        double crowded = deviations > -2 ? 0 : (piece.running() - FEW_UNITS) / (MANY_UNITS - FEW_UNITS);
        return strays + Math.min(MOST_IN_TURNS, dipping) * Math.pow(Math.max(0, Math.min(1, crowded)), 2);
    }

    void countStray(boolean stray) {
        strays += ((stray ? 1 : 0) - strays) / PIECES;
    }

    /** @param weight how far the piece was believed */
    void followPiece(Piece piece, double deviations, double weight) {
        dipping += ((piece.dipped() > 0 ? 1 : 0) - dipping) / DIPPING_PIECES;
        double square = weight * deviations * deviations * (deviations > 0 ? 1.3 : 0.9);
        double followed = of(piece) * Math.sqrt(1 + (square - 1) / PIECES);
        if (Noise.isThin(piece)) {
            thin = bounded(followed, Noise.LEAST.thin(), learnt.thin());
        } else {
            full = bounded(followed, Noise.LEAST.full(), learnt.full());
        }
    }

    /** @param mean and {@code variance}: what the filter believes of the passing weather now */
    void followPassing(double mean, double variance, double days) {
        double spell = mean / passing;
        double seen = (spell > 0 ? 1.7 : 0.3) * Math.min(4, spell * spell) + variance / (passing * passing);
        double followed = passing * Math.sqrt(1 + (seen - 1) * Math.min(days, 0.1) / PASSING_DAYS);
        passing = bounded(followed, Noise.LEAST.passing(), learnt.passing());
    }

    private static double bounded(double value, double least, double learnt) {
        return Math.max(value, Math.max(least, LEAST_SHARE * learnt));
    }
}
