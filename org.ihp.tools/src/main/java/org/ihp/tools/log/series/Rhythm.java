package org.ihp.tools.log.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** How often a log's channels were written, in seconds. */
public record Rhythm(List<ValueTrace> channels) {
    private static final long[] ROUND_STEPS = {
        1, 2, 5, 10, 15, 20, 30, 60, 120, 180, 300, 600, 900, 1200, 1800, 3600, 7200, 86_400
    };
    private static final long MINUTE = 60;
    private static final long HOUR = 3600;
    private static final long LONGEST_FOUND_HOLD = 12 * HOUR;
    private static final int LEAST_LONG_PAUSES = 5;
    private static final double NEARLY = 0.2;

    public long usualStep() {
        return channels.get(0).steps().usual();
    }

    /** Whether nearly every reading comes one such step after the last. */
    public boolean keepsTo(long step) {
        return channels.stream()
                .map(ValueTrace::steps)
                .allMatch(steps -> steps.usual() == step && steps.regularity() >= 0.9);
    }

    public boolean hasChangesOnly() {
        return ChangesOnly.holdsFor(channels);
    }

    /** Whether readings come evenly, changed or not. */
    public boolean isPolled() {
        return channels.stream()
                .map(ValueTrace::steps)
                .allMatch(steps -> steps.size() > 100 && steps.regularity() > 0.99);
    }

    /** A logger that drifts, or waits between polls, was meant to run at the round step near its own. */
    public long interval() {
        TraceSteps slowest = channels.stream()
                .map(ValueTrace::steps)
                .max(Comparator.comparingLong(TraceSteps::usual))
                .orElseThrow();
        long usual = Math.min(86_400, slowest.usual());
        long round = Arrays.stream(ROUND_STEPS)
                .boxed()
                .min(Comparator.comparingDouble(step -> Math.abs(Math.log((double) step / usual))))
                .orElseThrow();
        return Math.abs(round - usual) <= NEARLY * round || slowest.regularity() < 0.5 ? round : usual;
    }

    /**
     * Changes are noticed at the logger's own polls, so their times share its step. Else a minute serves, or five where
     * changes are so rare that minutes would only repeat them.
     */
    public long intervalOfChanges() {
        List<TraceSteps> all = channels.stream().map(ValueTrace::steps).toList();
        for (int index = ROUND_STEPS.length - 1; ROUND_STEPS[index] >= MINUTE; index--) {
            long step = ROUND_STEPS[index];
            if (all.stream().allMatch(steps -> steps.size() > 1 && steps.count(each -> each % step != 0) == 0)) {
                return step;
            }
        }
        return all.stream().allMatch(steps -> steps.size() > 100 && steps.usual() >= 10 * MINUTE) ? 5 * MINUTE : MINUTE;
    }

    /** An hour, or the whole hours that cover the pauses of a log that is often still for longer. */
    public long holdOfChanges() {
        long longest = HOUR;
        for (ValueTrace trace : channels) {
            long[] pauses = ChangesOnly.quietPauses(trace, HOUR);
            if (pauses.length >= LEAST_LONG_PAUSES) {
                // A single pause far beyond the others is an outage.
                long bound = 2 * pauses[pauses.length * 3 / 4];
                longest = Math.max(
                        longest,
                        Arrays.stream(pauses)
                                .filter(pause -> pause <= bound)
                                .max()
                                .orElseThrow());
            }
        }
        return Math.min(LONGEST_FOUND_HOLD, (longest + HOUR - 1) / HOUR * HOUR);
    }
}
