package org.ihp.tools.log.series;

import java.util.List;
import java.util.stream.IntStream;
import org.ihp.tools.log.series.ValueTrace.TraceView;

/** Tells a log that is written only when a value changes from one that is polled and has gaps. */
final class ChangesOnly {
    private static final int LEAST_PAUSES = 3;
    private static final int LEAST_FOR_DEADBAND = 20;
    private static final int MOST_MOVES = 100_000;

    /** A pause ends quietly if the value has then moved by less than so many usual moves. */
    static final double QUIET = 1.6;

    private final List<TraceView> views;
    private final TraceView first;
    private final TraceSteps steps;

    /** @param together traces that have the same times */
    private ChangesOnly(List<ValueTrace> together) {
        views = together.stream().map(ValueTrace::view).toList();
        first = views.get(0);
        steps = together.get(0).steps();
    }

    static boolean holdsFor(List<ValueTrace> channels) {
        if (channels.stream().noneMatch(trace -> hasPauses(trace.steps()))) {
            return false;
        }
        return shareTimes(channels)
                ? new ChangesOnly(channels).holds()
                : channels.stream().anyMatch(trace -> new ChangesOnly(List.of(trace)).holds());
    }

    /** The middle change from one reading to the next. */
    static double usualMove(ValueTrace trace) {
        double[] moves = new ChangesOnly(List.of(trace)).moves();
        return moves.length == 0 ? 0 : moves[moves.length / 2];
    }

    /** The lengths of the pauses beyond a limit that end quietly, shortest first. */
    static long[] quietPauses(ValueTrace trace, long limit) {
        ChangesOnly changes = new ChangesOnly(List.of(trace));
        double usual = usualMove(trace);
        return changes.pauses((double) limit)
                .filter(index -> changes.move(index) < QUIET * usual)
                .mapToLong(changes::step)
                .sorted()
                .toArray();
    }

    private static boolean hasPauses(TraceSteps steps) {
        long brief = steps.at(steps.size() / 10);
        return steps.size() > LEAST_PAUSES
                && steps.count(step -> step > 1.5 * brief) >= Math.max(LEAST_PAUSES, steps.size() / 50);
    }

    private static boolean shareTimes(List<ValueTrace> channels) {
        ValueTrace one = channels.get(0);
        TraceView own = one.view();
        return channels.stream().allMatch(trace -> {
            TraceView view = trace.view();
            return trace.size() == one.size()
                    && IntStream.range(0, one.size()).allMatch(index -> view.time(index) == own.time(index));
        });
    }

    private boolean holds() {
        if (!hasPauses(steps)) {
            return false;
        }
        double[] moves = moves();
        return moves.length > 0 && (logsEveryChange(moves) || logsPastDeadband(moves));
    }

    /** No reading repeats the last, and after a pause a value has moved by the least that it can. */
    private boolean logsEveryChange(double[] moves) {
        return repeats().count() <= steps.size() / 100
                && shareOfQuiet(1.5 * steps.at(steps.size() / 10), 1.5 * moves[0]) > 0.7;
    }

    /**
     * Readings come at no fixed step, each about as far from the last, however long that is ago. A few repeat a value,
     * as a sign of life or to mark the moment before a jump.
     */
    private boolean logsPastDeadband(double[] moves) {
        double usual = moves[moves.length / 2];
        long repeats = repeats()
                .filter(index -> index == steps.size() || step(index + 1) > 2)
                .count();
        return steps.size() >= LEAST_FOR_DEADBAND
                && steps.shareNearUsual(0.25) < 0.7
                && repeats <= steps.size() / 10
                && moves[moves.length / 20] > 0.45 * usual
                && shareOfQuiet(1.5 * steps.usual(), QUIET * usual) > 0.6;
    }

    private IntStream repeats() {
        return IntStream.rangeClosed(1, steps.size()).filter(index -> move(index) == 0);
    }

    private double shareOfQuiet(double pause, double most) {
        return pauses(pause).map(index -> move(index) < most ? 1 : 0).average().orElse(0);
    }

    private IntStream pauses(double longerThan) {
        return IntStream.rangeClosed(1, steps.size()).filter(index -> step(index) > longerThan);
    }

    /** Smallest first; of a long trace, an even sample. */
    private double[] moves() {
        int stride = 1 + steps.size() / MOST_MOVES;
        return IntStream.iterate(1, index -> index <= steps.size(), index -> index + stride)
                .mapToDouble(this::move)
                .filter(move -> move > 0)
                .sorted()
                .toArray();
    }

    private long step(int index) {
        return first.time(index) - first.time(index - 1);
    }

    private double move(int index) {
        double most = 0;
        for (TraceView view : views) {
            most = Math.max(most, Math.abs(view.value(index) - view.value(index - 1)));
        }
        return most;
    }
}
