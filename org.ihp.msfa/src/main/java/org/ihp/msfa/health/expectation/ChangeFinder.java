package org.ihp.msfa.health.expectation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tests whether a unit, all units or the unseen weather changed suddenly, or began to decline, at some recent time.
 * The filter expects little change, which keeps it steady; when one of these explains its errors far better, it is
 * corrected as if it had known all along (Willsky and Jones's likelihood ratio test).
 */
final class ChangeFinder {
    /** The logarithm of the odds for a change at which it is taken in. */
    private static final double ENOUGH = 11;

    private static final double STEP = 0.4;
    private static final double WEATHER_STEP = 0.13;

    /** The logarithm of how much more often the weather jumps than a plant does. */
    private static final double WEATHER_ODDS = 4;

    /** A decline's likely size, as a share of the output for each day. */
    private static final double DECLINE = 0.015;

    private static final double STEPS_EVERY_DAYS = 1.0 / 24;
    private static final double STEPS_KEPT_DAYS = 4;
    private static final double DECLINES_EVERY_DAYS = 2;
    private static final double DECLINES_KEPT_DAYS = 24;

    /** One change that may have happened. {@code error} is what is left of it in the filter's state. */
    private static final class Suspect {
        final double[] error;
        final double size;
        final double odds;
        double information;
        double score;

        Suspect(int dimension, double size, double odds) {
            error = new double[dimension];
            this.size = size;
            this.odds = odds;
        }

        double variance() {
            return 1 / (information + 1 / (size * size));
        }

        double evidence() {
            return odds + (score * score * variance() + Math.log(variance() / (size * size))) / 2;
        }
    }

    /** The suspects of one time. */
    private static final class Onset {
        final List<Suspect> suspects = new ArrayList<>();
        double age;
    }

    private final Terms terms;
    private final int levels;
    private final List<Onset> steps = new ArrayList<>();
    private final List<Onset> declines = new ArrayList<>();

    ChangeFinder(Terms terms, int levels) {
        this.terms = terms;
        this.levels = levels;
    }

    /** Lets time pass as the filter does, and adds the suspects of this moment. */
    void pass(double days, double weatherKept, double trendKept, boolean blind) {
        age(steps, days, weatherKept, trendKept, STEPS_KEPT_DAYS);
        age(declines, days, weatherKept, trendKept, DECLINES_KEPT_DAYS);
        if (steps.isEmpty() || steps.get(steps.size() - 1).age >= STEPS_EVERY_DAYS) {
            thin();
            Onset onset = onset(terms.levels, STEP, true);
            if (blind) {
                Suspect weather = new Suspect(terms.dimension, WEATHER_STEP, WEATHER_ODDS);
                weather.error[terms.unseen] = 1;
                onset.suspects.add(weather);
            }
            steps.add(onset);
        }
        if (declines.isEmpty() || declines.get(declines.size() - 1).age >= DECLINES_EVERY_DAYS) {
            declines.add(onset(terms.trends, DECLINE, !blind));
        }
    }

    /** Follows one update of the filter, whose gain was {@code spread / variance}. Returns whether it found a change. */
    boolean observe(double[] row, double[] spread, double variance, double innovation, Belief belief) {
        double best = Math.max(
                observe(steps, row, spread, variance, innovation),
                observe(declines, row, spread, variance, innovation));
        if (best < ENOUGH) {
            return false;
        }
        correct(belief, best);
        forget();
        return true;
    }

    void forget() {
        steps.clear();
        declines.clear();
    }

    private static double observe(
            List<Onset> onsets, double[] row, double[] spread, double variance, double innovation) {
        double best = 0;
        for (Onset onset : onsets) {
            for (Suspect suspect : onset.suspects) {
                double shown = Belief.dot(row, suspect.error);
                double weight = shown / variance;
                suspect.information += weight * shown;
                suspect.score += weight * innovation;
                for (int i = 0; i < spread.length; i++) {
                    suspect.error[i] -= weight * spread[i];
                }
                // The evidence cannot be more than this, and the logarithm is dear.
                if (suspect.odds + suspect.score * suspect.score * suspect.variance() / 2 > ENOUGH) {
                    best = Math.max(best, suspect.evidence());
                }
            }
        }
        return best;
    }

    /** Takes in all likely changes by their odds. Where they disagree the doubt stays, until later pieces settle it. */
    private void correct(Belief belief, double best) {
        List<Suspect> likely = Stream.concat(steps.stream(), declines.stream())
                .flatMap(onset -> onset.suspects.stream())
                .filter(suspect -> suspect.evidence() > best - 5)
                .toList();
        double total = likely.stream()
                .mapToDouble(suspect -> Math.exp(suspect.evidence() - best))
                .sum();
        double[] shift = new double[terms.dimension];
        for (Suspect suspect : likely) {
            double weight = Math.exp(suspect.evidence() - best) / total;
            double size = suspect.score * suspect.variance();
            // Large errors were cut short on their way in, so the change may be as large again.
            belief.move(suspect.error, 0, weight * (2 * size * size + suspect.variance()));
            for (int i = 0; i < shift.length; i++) {
                shift[i] += weight * size * suspect.error[i];
            }
        }
        belief.move(shift, 1, -1);
    }

    private Onset onset(int first, double size, boolean common) {
        Onset onset = new Onset();
        Suspect all = new Suspect(terms.dimension, size, 0);
        for (int unit = 0; unit < levels; unit++) {
            all.error[first + unit] = 1;
            if (levels > 1) {
                Suspect one = new Suspect(terms.dimension, size, 0);
                one.error[first + unit] = 1;
                onset.suspects.add(one);
            }
        }
        if (common) {
            onset.suspects.add(all);
        }
        return onset;
    }

    private void age(List<Onset> onsets, double days, double weatherKept, double trendKept, double keptDays) {
        for (Onset onset : onsets) {
            onset.age += days;
            for (Suspect suspect : onset.suspects) {
                suspect.error[terms.passing] *= weatherKept;
                for (int unit = 0; unit < levels; unit++) {
                    suspect.error[terms.levels + unit] += days * suspect.error[terms.trends + unit];
                    suspect.error[terms.trends + unit] *= trendKept;
                }
            }
        }
        onsets.removeIf(onset -> onset.age > keptDays);
    }

    /** The longer ago, the less the exact hour matters. */
    private void thin() {
        for (int i = steps.size() - 2; i > 0; i--) {
            if (steps.get(i - 1).age - steps.get(i + 1).age < steps.get(i).age) {
                steps.remove(i);
            }
        }
    }
}
