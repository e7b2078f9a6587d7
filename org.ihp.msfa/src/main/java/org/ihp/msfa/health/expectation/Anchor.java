package org.ihp.msfa.health.expectation;

/**
 * Without sight of the weather, only differences between the units and sudden changes are known. This settles the rest:
 * the unit nearest to 1 is taken to be sound, unless all have suddenly lost much.
 */
final class Anchor {
    /** All units may lose this share together and still be called sound. */
    private static final double WEATHER_REACH = 0.18;

    /** How far the unseen weather may improve during a loss: in all, and beyond the learnt weather. */
    private static final double BETTER_WEATHER = 0.25;

    private static final double BETTER_THAN_LEARNT = 0.08;

    private final Terms terms;
    private final double leastSound;
    private double weatherAtLoss = Double.NaN;

    Anchor(Terms terms, boolean followsDemand) {
        this.terms = terms;
        leastSound = followsDemand ? 0.1 : 1 - WEATHER_REACH;
    }

    /** Moves output between the levels and the unseen weather, and keeps their product. */
    void hold(double[] state, double days) {
        double nearest = state[terms.levels];
        for (int place = terms.levels + 1; place < terms.trends; place++) {
            nearest = Math.abs(state[place] - 1) < Math.abs(nearest - 1) ? state[place] : nearest;
        }
        double weather = state[terms.unseen];
        boolean sound = nearest > leastSound;
        weatherAtLoss = sound || Double.isNaN(weatherAtLoss) ? weather : weatherAtLoss;
        // When the output comes back after a loss, that is the plant and not ever better weather.
        double excess =
                weather - Math.min(weatherAtLoss + BETTER_WEATHER, Math.max(0, weatherAtLoss) + BETTER_THAN_LEARNT);
        if (sound || (excess > 0 && nearest > 0)) {
            double moved = sound ? Math.log(nearest) * Math.min(1, days) : Math.max(-excess, Math.log(nearest));
            state[terms.unseen] += moved;
            for (int place = terms.levels; place < terms.trends; place++) {
                state[place] *= Math.exp(-moved);
            }
        }
    }
}
