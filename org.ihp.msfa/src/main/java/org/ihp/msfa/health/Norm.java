package org.ihp.msfa.health;

import java.util.Arrays;
import java.util.Objects;
import org.ihp.msfa.health.readings.Statistics;

/**
 * What a measure normally is.
 *
 * @param lowest its usual value; the lowest of several once a person has confirmed other ways of running
 * @param highest the highest of them
 * @param tolerance how far outside those it must be to count as evidence
 */
public record Norm(Measure measure, Span span, double lowest, double highest, double tolerance) {
    private static final double DEVIATIONS = 4;
    /** A month may have been calmer than most, so this part of the least change is added to its deviations. */
    private static final double UNSEEN = 0.55;

    private static final double PAST_THE_WORST = 1.25;

    /** Shares are learnt partly on the very readings that the model has seen, which flatters them. */
    private static final double PAST_THE_WORST_SHARE = 2;

    private static final double HIGHEST_SHARE = 0.9;

    public Norm {
        Objects.requireNonNull(measure);
        Objects.requireNonNull(span);
        if (!(lowest <= highest && tolerance > 0)) {
            throw new IllegalArgumentException("the normal range of " + measure + " is empty");
        }
    }

    /** @param values the measure at each healthy hour; not empty */
    static Norm learn(Measure measure, Span span, double[] values) {
        double usual = Statistics.mean(values);
        double worst = Arrays.stream(values)
                .map(value -> Math.abs(value - usual))
                .max()
                .orElseThrow();
        double seen = measure.isShare()
                ? PAST_THE_WORST_SHARE * worst
                : Math.max(
                        PAST_THE_WORST * worst,
                        Math.hypot(
                                DEVIATIONS * Statistics.standardDeviation(values),
                                UNSEEN * measure.leastChange(span, usual)));
        double tolerance = Math.max(seen, measure.leastChange(span, usual));
        if (measure.isShare()) {
            tolerance = Math.min(tolerance, Math.max(HIGHEST_SHARE - usual, measure.leastChange(span, usual)));
        }
        return new Norm(measure, span, usual, usual, tolerance);
    }

    /** The normal value that is nearest to the given one. */
    double nearest(double value) {
        return Math.max(lowest, Math.min(highest, value));
    }

    /** How many tolerances a value is above the normal ones; negative below them. */
    double excess(double value) {
        return (value - nearest(value)) / tolerance;
    }

    /** The norm under which a value is normal too. */
    Norm including(double value) {
        return new Norm(measure, span, Math.min(lowest, value), Math.max(highest, value), tolerance);
    }
}
