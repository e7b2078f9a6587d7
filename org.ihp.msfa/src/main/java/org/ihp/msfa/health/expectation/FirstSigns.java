package org.ihp.msfa.health.expectation;

import java.util.Arrays;
import org.ihp.msfa.health.operation.Piece;

/** Picks out the pieces with which a sudden change may have begun to show. */
final class FirstSigns {
    /** With a smaller chance of a change than this, nothing has been odd lately. */
    private static final double CALM = 0.02;

    private final long[] lastRan;
    private double lastError;

    FirstSigns(int levels, long millis) {
        lastRan = new long[levels];
        Arrays.fill(lastRan, millis);
    }

    /**
     * Follows a piece.
     *
     * @param error its level less the expected one
     * @param odd an error beyond this is no noise
     * @param chance that of a change before it
     * @return for a first sign, the longest time in days for which one of its units had rested; otherwise NaN
     */
    double follow(Piece piece, double error, double odd, double chance) {
        boolean first = Math.abs(error) > odd && (chance < CALM || (error < lastError - odd && chance <= 0.5));
        lastError = error;
        double rest = 0;
        for (int unit = 0; unit < lastRan.length; unit++) {
            if (piece.has(unit)) {
                rest = Math.max(rest, Tracker.days(lastRan[unit], piece.millis()));
                lastRan[unit] = piece.millis();
            }
        }
        return first ? rest : Double.NaN;
    }
}
