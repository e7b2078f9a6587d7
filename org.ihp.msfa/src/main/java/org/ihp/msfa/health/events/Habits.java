package org.ihp.msfa.health.events;

import java.time.Duration;
import java.time.Instant;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Situation;

/**
 * A month of learning does not show all that a plant does in a year. An indirect sign that raised an event and soon
 * passed by itself is one more such thing, so next time it must be stronger, or last longer.
 */
final class Habits {
    /** A sign that was there for longer than this was no whim. */
    private static final double LONGEST_HOURS = 7 * 24;

    private static final double MARGIN = 1.3;
    private static final Duration REMEMBERED = Duration.ofDays(400);

    private final Counters counters;
    private final Instant now;
    private final double hourLength;

    Habits(Situation situation) {
        counters = situation.counters();
        now = situation.time();
        hourLength = situation.hourLength();
    }

    /** Call once an hour for each problem. Returns whether the finding is no more than the plant has done before. */
    boolean excuses(Problem problem, Finding finding, boolean open) {
        if (!finding.indirect()) {
            return false;
        }
        if (finding.isEnough()) {
            counters.add(problem.counter("spell-hours"), hourLength);
            raise(problem.counter("spell-peak"), finding.strength());
        } else if (finding.strength() < Finding.QUIET && !open) {
            endSpell(problem);
        }
        return now.isBefore(counters.time(problem.counter("habit-until"), Instant.EPOCH))
                && finding.strength() < MARGIN * counters.get(problem.counter("habit-peak"), 0)
                && counters.get(problem.counter("spell-hours"), 0)
                        < Finding.DAY / 2.0 + MARGIN * counters.get(problem.counter("habit-hours"), 0);
    }

    /** Call when an event has cleared by itself. */
    void passed(Problem problem, HealthEvent event) {
        double hours = counters.get(problem.counter("spell-hours"), 0);
        if (hours > 0 && hours <= LONGEST_HOURS && event.verdict() == HealthEvent.Verdict.NONE) {
            raise(problem.counter("habit-hours"), hours);
            raise(problem.counter("habit-peak"), counters.get(problem.counter("spell-peak"), 0));
            counters.set(problem.counter("habit-until"), now.plus(REMEMBERED));
        }
        endSpell(problem);
    }

    private void endSpell(Problem problem) {
        counters.set(problem.counter("spell-hours"), Double.NaN);
        counters.set(problem.counter("spell-peak"), Double.NaN);
    }

    private void raise(String counter, double value) {
        counters.set(counter, Math.max(value, counters.get(counter, 0)));
    }
}
