package org.ihp.msfa.health.expectation;

import java.util.Arrays;
import org.ihp.msfa.health.operation.Piece;

/** The expectation for one piece, and how it depends on each element of the state: the filter's measurement row. */
final class Forecast {
    final double[] row;

    /** The output at level 1, in the weather of the moment. */
    double healthy;

    /** The same without the weather that no channel shows. */
    double known;

    /** The mean level of the running units. */
    double level;

    private final Frame frame;
    private final Terms terms;

    Forecast(Frame frame, Terms terms) {
        this.frame = frame;
        this.terms = terms;
        row = new double[terms.dimension];
    }

    /** @param blind whether the weather or demand is unseen */
    void make(Piece piece, int duty, boolean blind, double[] state) {
        Arrays.fill(row, 0);
        terms.describe(piece, duty, row);
        row[Terms.SEASON_TERM] = piece.cools() ? 0 : state[terms.season];
        double log = 0;
        for (int term = 0; term < terms.count; term++) {
            log += row[term] * state[term];
        }
        double size = 0;
        int running = 0;
        for (int unit = 0; unit < frame.levels(); unit++) {
            if (frame.units().isEmpty() || piece.units() == 0 || piece.has(unit)) {
                row[terms.levels + unit] = Math.exp(state[terms.sizes + unit]);
                size += row[terms.levels + unit];
                running++;
            }
        }
        level = 0;
        for (int unit = 0; unit < frame.levels(); unit++) {
            row[terms.levels + unit] /= size;
            row[terms.sizes + unit] = row[terms.levels + unit] * state[terms.levels + unit];
            level += row[terms.sizes + unit];
        }
        for (int term = 0; term < terms.count; term++) {
            row[term] *= level;
        }
        row[terms.passing] = level;
        row[terms.unseen] = blind ? level : 0;
        known = Math.exp(log) * size / running;
        healthy = known * Math.exp(state[terms.passing] + (blind ? state[terms.unseen] : 0));
    }
}
