package org.ihp.msfa.health.screen;

import java.time.Duration;
import org.ihp.msfa.health.readings.Times;

/** The lifts that this plant can make: from a defrost, through a trip, to well above the most that it has given. */
final class LiftRange {
    /** A heat pump's usual lift, in K, which stands in until the plant has shown its own. */
    private static final double PRESUMED = 5;

    private static final double MARGIN = 1.5;
    private static final double SLACK = 2;

    /** A defrost takes up to this many times the heat that the unit gives, and cools the water by at most so many K. */
    private static final double DEFROST_SHARE = 2;

    private static final double DEEPEST_DEFROST = 15;
    private static final Duration MEMORY = Duration.ofDays(45);

    private final double fading;
    private double highest = PRESUMED;
    private double lowest;
    private double last;

    LiftRange(Duration interval) {
        fading = 1 - 1.0 / Times.samples(MEMORY, interval);
    }

    /** Only a lift that lasts for two readings widens the range, so that a small spike does not excuse a larger. */
    void add(double lift) {
        highest = Math.max(fading * highest, Math.min(lift, last));
        lowest = Math.min(fading * lowest, Math.max(lift, last));
        last = lift;
    }

    boolean holds(double lift) {
        double least = Math.min(MARGIN * lowest, -Math.min(DEEPEST_DEFROST, DEFROST_SHARE * highest));
        return lift >= least - SLACK && lift <= MARGIN * highest + SLACK;
    }
}
