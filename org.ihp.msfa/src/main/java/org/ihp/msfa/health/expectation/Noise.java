package org.ihp.msfa.health.expectation;

import org.ihp.msfa.health.operation.Piece;

/**
 * How far healthy pieces stray from the expectation, as shares of it.
 *
 * @param thin the standard deviation of a piece of one or two readings
 * @param full that of any other
 * @param passing that of what they share for a day or so
 * @param unseen the change in a day of what no channel shows, while none does
 */
public record Noise(double thin, double full, double passing, double unseen) {
    static final Noise LEAST = new Noise(0.02, 0.012, 0.012, 0.03);

    public Noise {
        if (!(thin > 0 && full > 0 && passing > 0 && unseen > 0 && Double.isFinite(thin + full + passing + unseen))) {
            throw new IllegalArgumentException("the noise is not a positive number");
        }
    }

    /** The shape of the noise, 1 at its middle: Student's, with seven degrees of freedom. */
    static double density(double deviations) {
        double root = 1 + deviations * deviations / 7;
        return 1 / (root * root * root * root);
    }

    /**
     * On the same scale, a piece that a defrost or a trip has put anywhere. So no single piece proves anything.
     *
     * @param strays the share of pieces that have lately done so
     */
    static double strayDensity(double deviation, double strays) {
        return 0.002 + 0.1 * deviation + 0.6 * strays;
    }

    static boolean isThin(Piece piece) {
        return piece.readings() < 3;
    }
}
