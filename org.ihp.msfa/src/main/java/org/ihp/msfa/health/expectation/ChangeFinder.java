package org.ihp.msfa.health.expectation;

import java.util.Arrays;

/**
 * Tests whether a unit, all units or the unseen weather changed suddenly, or began to decline, at some recent time. The
 * filter expects little change, which keeps it steady. When a suspect explains its errors far better, it is corrected as
 * if it had known all along (Willsky and Jones's test). Suspects that explain them equally well, such as two units that
 * ran together, are all kept until a later piece tells them apart.
 */
final class ChangeFinder {
    /** The chance that a unit steps at one onset. */
    private static final double CHANCE = 1e-4;

    /** With a smaller chance than this a change is not shown, and with a smaller doubt it is taken in. */
    private static final double NEGLIGIBLE = 0.01;

    /** From this chance of a change on, it matters which unit is blamed. */
    private static final double RIVALRY = 0.1;

    private static final double FAR_WORSE = 4;
    private static final double[] NO_RIVALS = {};
    private static final int STEP_ONSETS = 8;
    private static final int DECLINE_ONSETS = 6;
    private static final double STEPS_EVERY_DAYS = 1.0 / 30;
    private static final double MOST_AFTER_REST = 15;
    private static final double STEPS_KEPT_DAYS = 4;
    private static final double DECLINES_EVERY_DAYS = 4;

    /** For how long a likely step may wait for its unit to be known. */
    private static final double WAITING_DAYS = 15;

    private static final double LARGE = 1e20;

    private final Onset[] steps = new Onset[STEP_ONSETS];
    private final Onset[] declines = new Onset[DECLINE_ONSETS];
    private final Onset[] onsets = new Onset[STEP_ONSETS + DECLINE_ONSETS];

    /** The odds of no change, and of everything together. */
    private double unchanged = 1;

    private double total = 1;

    ChangeFinder(Terms terms, int levels) {
        Arrays.setAll(onsets, place -> new Onset(terms, levels));
        Arrays.setAll(steps, place -> onsets[place]);
        Arrays.setAll(declines, place -> onsets[STEP_ONSETS + place]);
    }

    /**
     * Lets time pass as the filter does, and adds the suspects of this moment.
     *
     * @param weather how far the unseen weather may have moved in that time; 0 if it is seen
     * @param rested what {@link FirstSigns} says of the coming piece
     */
    void pass(double days, double weatherKept, double trendKept, double weather, double rested, Belief belief) {
        for (Onset onset : onsets) {
            onset.pass(days, weatherKept, trendKept);
        }
        // A piece from before a change would speak for its unit, so an odd piece always gets an onset of its own.
        if (!Double.isNaN(rested) || youngest(steps) >= STEPS_EVERY_DAYS) {
            // What went wrong during a rest shows at its end.
            double chances = rested > 0 ? Math.min(MOST_AFTER_REST, 1 + rested / STEPS_EVERY_DAYS / 2) : 1;
            freed(spareStep(), belief).beginStep(chances * CHANCE * unchanged, belief.mean, weather);
        }
        if (youngest(declines) >= DECLINES_EVERY_DAYS) {
            freed(oldest(declines), belief).beginDecline(CHANCE * unchanged, weather > 0);
        }
    }

    /**
     * Follows one update of the filter, and corrects it for a change that has become sure.
     *
     * @param running a bit for each unit that ran in the piece
     */
    void observe(
            long running,
            double[] row,
            double[] spread,
            double gain,
            double innovation,
            double variance,
            double strays,
            Belief belief) {
        double[] rivals = chanceOfChange() > RIVALRY ? rivals(running) : NO_RIVALS;
        double rescale = total > LARGE || total < 1 / LARGE ? 1 / total : 1;
        unchanged = Math.max(Math.pow(LARGE, -8), unchanged * rescale);
        total = unchanged;
        double deviation = Math.sqrt(variance);
        double stray = Noise.strayDensity(deviation, strays);
        double weight = rescale / (Noise.density(innovation / deviation) + stray);
        for (Onset onset : onsets) {
            onset.observe(row, spread, gain, innovation, deviation, stray, weight);
            total += onset.odds();
        }
        keepRatios(rivals);
        if (unchanged > NEGLIGIBLE * total) {
            return;
        }
        boolean weather = chanceOf(Onset.WEATHER) > 0.3;
        if (weather || isSettled()) {
            // Nothing that comes later tells a step of all units from one of the weather.
            Arrays.stream(steps).forEach(onset -> onset.acquit(weather ? Onset.ALL : Onset.WEATHER));
            sum();
            correct(belief);
            // The weather jumps often, and a unit's decline goes on through that.
            forget(weather ? steps : onsets);
        }
    }

    double chanceOfChange() {
        return 1 - unchanged / total;
    }

    /** The chance that a unit has changed suddenly. */
    double chanceOfUnitStep() {
        double sum = 0;
        for (int suspect = Onset.UNITS; suspect < onsets[0].suspects(); suspect++) {
            sum += oddsOfStep(suspect);
        }
        return sum / total;
    }

    /** The belief with every suspect taken in by its chance; the same object if there is none to speak of. */
    Belief allowedFor(Belief belief) {
        if (chanceOfChange() < NEGLIGIBLE) {
            return belief;
        }
        Belief copy = belief.copy();
        correct(copy);
        return copy;
    }

    void forget() {
        forget(onsets);
    }

    private void forget(Onset[] which) {
        Arrays.stream(which).forEach(Onset::clear);
        sum();
        if (chanceOfChange() > 0.5) {
            // What is left explains the very change that has been taken in.
            forget();
        }
    }

    /** Each suspect's odds of a step, if it ran and is a serious suspect; otherwise 0. */
    private double[] rivals(long running) {
        double[] rivals = new double[onsets[0].suspects()];
        for (int suspect = 0; suspect < rivals.length; suspect++) {
            double odds = oddsOfStep(suspect);
            boolean ran = suspect < Onset.UNITS ? suspect == Onset.ALL : (running >> (suspect - Onset.UNITS) & 1) == 1;
            rivals[suspect] = ran && odds > NEGLIGIBLE * NEGLIGIBLE * (total - unchanged) ? odds : 0;
        }
        return rivals;
    }

    /**
     * A piece cannot tell apart the units that ran in it. Small errors of the curve would favour one of them, the same
     * one each time, until a sound unit was named. So the rivals gain or lose together.
     */
    private void keepRatios(double[] rivals) {
        double best = 0;
        for (int suspect = 0; suspect < rivals.length; suspect++) {
            best = Math.max(best, rivals[suspect] > 0 ? oddsOfStep(suspect) / rivals[suspect] : 0);
        }
        double before = 0;
        double after = 0;
        for (int suspect = 0; suspect < rivals.length; suspect++) {
            // A unit that fits far worse had too little left to lose so much. All units must fit best to stay in.
            double least = suspect == Onset.ALL ? best : best / FAR_WORSE;
            if (rivals[suspect] > 0 && oddsOfStep(suspect) / rivals[suspect] >= least) {
                before += rivals[suspect];
                after += oddsOfStep(suspect);
            } else {
                rivals[suspect] = 0;
            }
        }
        for (int suspect = 0; suspect < rivals.length; suspect++) {
            if (rivals[suspect] > 0) {
                double factor = rivals[suspect] / before * after / oddsOfStep(suspect);
                for (Onset onset : steps) {
                    onset.multiply(suspect, factor);
                }
            }
        }
    }

    private double oddsOfStep(int suspect) {
        double sum = 0;
        for (Onset onset : steps) {
            sum += onset.odds(suspect);
        }
        return sum;
    }

    private boolean isSettled() {
        double best = chanceOf(Onset.ALL) + chanceOf(Onset.WEATHER);
        for (int suspect = Onset.UNITS; suspect < onsets[0].suspects(); suspect++) {
            best = Math.max(best, chanceOf(suspect));
        }
        return best > 1 - NEGLIGIBLE;
    }

    private void sum() {
        total = unchanged + Arrays.stream(onsets).mapToDouble(Onset::odds).sum();
    }

    private double chanceOf(int suspect) {
        double sum = 0;
        for (Onset onset : onsets) {
            sum += onset.odds(suspect);
        }
        return sum / total;
    }

    private void correct(Belief belief) {
        double[] shift = new double[belief.size()];
        for (Onset onset : onsets) {
            for (int suspect = 0; suspect < onset.suspects(); suspect++) {
                double chance = onset.odds(suspect) / total;
                if (chance > NEGLIGIBLE / 50) {
                    onset.correct(suspect, chance, shift, belief);
                }
            }
        }
        belief.move(shift, 1, -1);
    }

    /** A likely change that can wait no longer is taken in with all its doubt. */
    private Onset freed(Onset onset, Belief belief) {
        if (onset.odds() > total / 2) {
            correct(belief);
            forget();
        }
        return onset;
    }

    /** The longer ago, the less the exact hour matters, so the onset goes that is closest to an older one for its age. */
    private Onset spareStep() {
        Onset spare = oldest(steps);
        if (spare.age > (isLikely(spare) ? WAITING_DAYS : STEPS_KEPT_DAYS)) {
            return spare;
        }
        double closest = Double.POSITIVE_INFINITY;
        for (Onset onset : steps) {
            for (Onset older : steps) {
                double ratio = (older.age + 3 * STEPS_EVERY_DAYS) / (onset.age + 3 * STEPS_EVERY_DAYS);
                if (ratio > 1 && ratio < closest && onset.age > 2 * STEPS_EVERY_DAYS && !isLikely(onset)) {
                    closest = ratio;
                    spare = onset;
                }
            }
        }
        return spare;
    }

    private boolean isLikely(Onset onset) {
        return onset.odds() > 0.3 * (total - unchanged) && onset.odds() > 100 * CHANCE * unchanged;
    }

    private static Onset oldest(Onset[] onsets) {
        Onset oldest = onsets[0];
        for (Onset onset : onsets) {
            oldest = onset.age > oldest.age ? onset : oldest;
        }
        return oldest;
    }

    private static double youngest(Onset[] onsets) {
        double youngest = Double.POSITIVE_INFINITY;
        for (Onset onset : onsets) {
            youngest = Math.min(youngest, onset.age);
        }
        return youngest;
    }
}
