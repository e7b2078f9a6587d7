package org.ihp.tools.simulator.physics;

import java.util.Random;

/**
 * Random numbers for one thread, by the generator and the polar method that {@link Random} specifies, but
 * without its locks.
 */
final class Dice extends Random {
    private static final long serialVersionUID = 1;
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long MASK = (1L << 48) - 1;

    private long state;
    private double spare = Double.NaN;

    Dice(long seed) {
        state = (seed ^ MULTIPLIER) & MASK;
    }

    @Override
    protected int next(int bits) {
        state = (state * MULTIPLIER + 11) & MASK;
        return (int) (state >>> (48 - bits));
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized")
    public double nextGaussian() {
        double kept = spare;
        if (!Double.isNaN(kept)) {
            spare = Double.NaN;
            return kept;
        }
        while (true) {
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double square = x * x + y * y;
            if (square < 1 && square > 0) {
                double scale = Math.sqrt(-2 * Math.log(square) / square);
                spare = y * scale;
                return x * scale;
            }
        }
    }
}
