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
    public Noise {
        if (!(thin > 0 && full > 0 && passing > 0 && unseen > 0 && Double.isFinite(thin + full + passing + unseen))) {
            throw new IllegalArgumentException("the noise is not a positive number");
        }
    }

    static boolean isThin(Piece piece) {
        return piece.readings() < 3;
    }
}
