package org.ihp.tools.log.series;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongPredicate;

/** How many seconds lie between a trace's readings, counted by length. */
final class TraceSteps {
    private static final long MINUTE = 60;

    private final NavigableMap<Long, Integer> counts = new TreeMap<>();
    private final int size;
    private int repeats;

    TraceSteps(ValueTrace trace) {
        size = Math.max(0, trace.size() - 1);
        ValueTrace.TraceView view = trace.view();
        long time = view.time(0);
        double value = view.value(0);
        long step = 0;
        int run = 0;
        for (int index = 1; index <= size; index++) {
            long nextTime = view.time(index);
            double nextValue = view.value(index);
            if (nextTime - time != step) {
                count(step, run);
                step = nextTime - time;
                run = 0;
            }
            run++;
            repeats += nextValue == value ? 1 : 0;
            time = nextTime;
            value = nextValue;
        }
        count(step, run);
    }

    int size() {
        return size;
    }

    /** How many readings have the value of the one before. */
    int repeats() {
        return repeats;
    }

    /** The step at a place in their order, shortest first; a minute if there are none. */
    long at(int place) {
        int passed = 0;
        for (Map.Entry<Long, Integer> step : counts.entrySet()) {
            passed += step.getValue();
            if (passed > place) {
                return step.getKey();
            }
        }
        return MINUTE;
    }

    long usual() {
        return at((size - 1) / 2);
    }

    int count(LongPredicate test) {
        return counts.entrySet().stream()
                .filter(step -> test.test(step.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    /** The share of steps that are the usual one, give or take a twentieth. */
    double regularity() {
        return shareNearUsual(0.05);
    }

    double shareNearUsual(double tolerance) {
        long usual = usual();
        return size == 0 ? 1 : (double) count(step -> Math.abs(step - usual) <= usual * tolerance) / size;
    }

    private void count(long step, int times) {
        if (times > 0) {
            counts.merge(step, times, Integer::sum);
        }
    }
}
