package org.ihp.tools.log.series;

import org.ihp.msfa.api.Role;
import org.ihp.tools.log.series.ValueTrace.TraceView;

/**
 * How a trace gives a value for a point of the grid: the nearest reading, or in a log of changes the one that stands.
 *
 * @param reach how far from a point the nearest reading may be; less than a step, so that a lost row stays a gap
 * @param hold how long a value stands; 0 if the nearest is taken
 * @param holdOfZero how long 0 stands
 * @param usualMove of a channel, whose pauses may be outages; NaN for any other trace
 */
record TraceRule(ValueTrace trace, long step, long reach, long hold, long holdOfZero, double usualMove) {
    private static final long HOUR = 3600;

    /** The weather changes slowly, and its log is often still for longer than the water's. */
    private static final long HOLD_OF_OUTDOOR = 6 * HOUR;

    static TraceRule ofChannel(ValueTrace trace, long step, long hold) {
        return hold == 0
                ? nearest(trace, step)
                : new TraceRule(trace, step, 0, hold, hold, ChangesOnly.usualMove(trace));
    }

    /** A state or a power may be logged on change beside thermometers that are polled. */
    static TraceRule of(Role role, ValueTrace trace, long step, long hold, int channelReadings) {
        boolean state = role == Role.UNIT || role == Role.MODE;
        boolean changesOnly = hold > 0
                || (trace.size() < channelReadings / 2
                        && trace.steps().repeats() <= trace.size() / 10
                        && (state || trace.steps().shareNearUsual(0.25) < 0.7));
        if (!changesOnly) {
            return nearest(trace, step);
        }
        long own = state ? Grid.LONGEST_HOLD : Math.max(hold, role == Role.OUTDOOR ? HOLD_OF_OUTDOOR : HOUR);
        return new TraceRule(trace, step, 0, own, role == Role.OUTDOOR ? own : Grid.LONGEST_HOLD, Double.NaN);
    }

    private static TraceRule nearest(ValueTrace trace, long step) {
        TraceSteps steps = trace.steps();
        double own = Math.min(steps.usual(), 86_400) * (steps.regularity() < 0.5 ? 0.95 : 0.75);
        return new TraceRule(trace, step, Math.max(step / 2, (long) own), 0, 0, Double.NaN);
    }

    long first() {
        return trace.view().time(0) - (hold > 0 ? 0 : step / 2);
    }

    long last() {
        return trace.view().time(trace.size() - 1) + (hold > 0 ? 0 : (step - 1) / 2);
    }

    /** Walks the trace forward in time. */
    final class TraceCursor {
        private final TraceView view = trace.view();

        /** The first reading after the last point. */
        private int next;

        private long nextTime;
        private long timeBefore;

        TraceCursor(long start) {
            next = view.firstAfter(start);
            timeBefore = next > 0 ? view.time(next - 1) : Long.MIN_VALUE / 2;
            nextTime = timeOfNext();
        }

        /** The first time at which the next reading counts. */
        long nextReach() {
            return nextTime - reach;
        }

        double valueAt(long time) {
            while (nextTime <= time) {
                timeBefore = nextTime;
                next++;
                nextTime = timeOfNext();
            }
            long behind = time - timeBefore;
            long ahead = nextTime - time;
            if (hold == 0) {
                return Math.min(behind, ahead) > reach ? Double.NaN : view.value(behind <= ahead ? next - 1 : next);
            }
            double value = next > 0 ? view.value(next - 1) : Double.NaN;
            return behind <= (value == 0 ? holdOfZero : hold) && (behind < step || stands(next - 1))
                    ? value
                    : Double.NaN;
        }

        private long timeOfNext() {
            return next < trace.size() ? view.time(next) : Long.MAX_VALUE / 2;
        }

        /** Whether the pause after a reading is stillness, and neither an outage nor the hour of an hourly mean. */
        private boolean stands(int index) {
            if (Double.isNaN(usualMove) || index + 1 == trace.size()) {
                return true;
            }
            boolean hourly = isWholeHour(index) && (isWholeHour(index - 1) || isWholeHour(index + 1));
            boolean outage = nextTime - timeBefore > hold
                    && Math.abs(view.value(index + 1) - view.value(index)) > ChangesOnly.QUIET * usualMove;
            return !hourly && !outage;
        }

        private boolean isWholeHour(int index) {
            return index >= 0
                    && index + 1 < trace.size()
                    && view.time(index) % HOUR == 0
                    && view.time(index + 1) - view.time(index) == HOUR;
        }
    }
}
