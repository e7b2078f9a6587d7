package org.ihp.tools.log.series;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.DoubleStream;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.UnitState;
import org.ihp.tools.log.request.LogLimits;
import org.ihp.tools.log.request.Notes;
import org.ihp.tools.log.series.TraceRule.TraceCursor;
import org.jspecify.annotations.Nullable;

/** Puts traces on one sampling grid. Points without any measurement are left out. */
public final class Grid {
    /** How long a state stands in a log of changes, in seconds. */
    public static final long LONGEST_HOLD = Duration.ofDays(30).toSeconds();

    private final PlantLayout layout;
    private final List<String> modes;
    private final long step;
    private final long phase;
    private final long start;
    private final long end;
    private final List<TraceRule> rules = new ArrayList<>();

    /**
     * @param traces of the channels, the units and the optional channels
     * @param modes what the mode's values stand for
     * @param hold how long a value stands, in seconds; 0 unless the log has changes only
     */
    public Grid(PlantLayout layout, List<ValueTrace> traces, List<String> modes, long hold) {
        this.layout = layout;
        this.modes = modes;
        step = layout.interval().toSeconds();
        phase = hold == 0 ? phaseOf(traces.get(0), step) : 0;
        traces.subList(0, layout.channels().size()).forEach(trace -> rules.add(TraceRule.ofChannel(trace, step, hold)));
        start = rules.stream().mapToLong(TraceRule::first).min().orElseThrow();
        end = rules.stream().mapToLong(TraceRule::last).max().orElseThrow();
        List<Role> roles = new ArrayList<>(Collections.nCopies(layout.units().size(), Role.UNIT));
        roles.addAll(layout.optional().keySet());
        for (Role role : roles) {
            rules.add(TraceRule.of(
                    role, traces.get(rules.size()), step, hold, traces.get(0).size()));
        }
    }

    public PlantLayout layout() {
        return layout;
    }

    /**
     * Walks the channels once, to count the gaps and to hold the log to its limit.
     *
     * @return from the first point to one step past the last; null if there is none
     */
    public @Nullable Period survey(@Nullable Instant from, @Nullable Instant to, Notes notes) {
        GridPoints points = new GridPoints(from, to);
        long first = -1;
        long previous = -1;
        long count = 0;
        int gaps = 0;
        while (points.advance()) {
            if (++count * rules.size() > 1.2 * LogLimits.MOST_VALUES) {
                throw new RefusedException(
                        "At a step of " + step + " s the log gives more than the limit of 100,000,000"
                                + " values. Take a longer step with --interval, or a shorter period with --from and --to.");
            }
            if (previous >= 0 && points.time - previous > step) {
                long since = previous;
                gaps++;
                notes.count(
                        "Gaps left empty",
                        () -> Instant.ofEpochSecond(since) + " to " + Instant.ofEpochSecond(points.time));
            }
            first = first < 0 ? points.time : first;
            previous = points.time;
        }
        if (gaps > count / 10 + 1 && rules.get(0).hold() == 0) {
            notes.assume("Many steps have no reading. If the log has changes only, give --hold 1h.");
        }
        return count == 0 ? null : new Period(Instant.ofEpochSecond(first), Instant.ofEpochSecond(previous + step));
    }

    public Iterator<Reading> readings(Instant from, Instant to) {
        return new GridReadings(new GridPoints(from, to));
    }

    private static long phaseOf(ValueTrace trace, long step) {
        ValueTrace.TraceView view = trace.view();
        long own = view.time(trace.size() / 2) % step;
        int inStep = 0;
        for (int index = 0; index < trace.size(); index++) {
            inStep += view.time(index) % step == own ? 1 : 0;
        }
        return inStep > 0.9 * trace.size() ? own : 0;
    }

    private long atOrAfter(long time) {
        return time + Math.floorMod(phase - time, step);
    }

    private static long ceiling(Instant time) {
        return time.getEpochSecond() + (time.getNano() > 0 ? 1 : 0);
    }

    private TraceCursor[] cursors(int from, int to, long time) {
        return rules.subList(from, to).stream()
                .map(rule -> rule.new TraceCursor(time))
                .toArray(TraceCursor[]::new);
    }

    /** The points that have a measurement, and the channels' values there. */
    private final class GridPoints {
        private final TraceCursor[] channels;
        private final double[] values = new double[layout.channels().size()];
        private final long last;
        private long time;

        GridPoints(@Nullable Instant from, @Nullable Instant to) {
            last = to == null ? end : Math.min(end, ceiling(to) - 1);
            time = atOrAfter(from == null ? start : Math.max(start, ceiling(from))) - step;
            channels = cursors(0, values.length, time);
        }

        boolean advance() {
            for (time += step; time <= last; ) {
                boolean any = false;
                long next = last + 1;
                for (int channel = 0; channel < values.length; channel++) {
                    values[channel] = channels[channel].valueAt(time);
                    any |= !Double.isNaN(values[channel]);
                    next = Math.min(next, channels[channel].nextReach());
                }
                if (any) {
                    return true;
                }
                time = Math.max(time + step, atOrAfter(next));
            }
            return false;
        }
    }

    /** Makes a reading of each point. */
    private final class GridReadings implements Iterator<Reading> {
        private final GridPoints points;
        private final TraceCursor[] units;
        private final TraceCursor[] optional;
        private final int[] places = layout.optional().keySet().stream()
                .mapToInt(Role.OPTIONAL::indexOf)
                .toArray();
        private final double[] numbers = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
        private final UnitState[] states = new UnitState[layout.units().size()];
        private List<UnitState> stateList = List.of();
        private boolean more;

        GridReadings(GridPoints points) {
            this.points = points;
            int firstOptional = points.values.length + states.length;
            units = cursors(points.values.length, firstOptional, points.time);
            optional = cursors(firstOptional, rules.size(), points.time);
            more = points.advance();
        }

        @Override
        public boolean hasNext() {
            return more;
        }

        @Override
        public Reading next() {
            if (!more) {
                throw new NoSuchElementException();
            }
            double[] values = points.values;
            Reading reading = new Reading(
                    Instant.ofEpochSecond(points.time),
                    values.length == 2
                            ? List.of(values[0], values[1])
                            : DoubleStream.of(values).boxed().toList(),
                    states(points.time),
                    optional.length == 0 ? OptionalValues.NONE : optional(points.time));
            more = points.advance();
            return reading;
        }

        /** The same list for as long as no unit switches. */
        private List<UnitState> states(long time) {
            boolean switched = false;
            for (int unit = 0; unit < units.length; unit++) {
                double value = units[unit].valueAt(time);
                UnitState state = Double.isNaN(value) ? UnitState.UNKNOWN : value > 0 ? UnitState.ON : UnitState.OFF;
                switched |= state != states[unit];
                states[unit] = state;
            }
            stateList = switched ? List.of(states) : stateList;
            return stateList;
        }

        private OptionalValues optional(long time) {
            for (int index = 0; index < places.length; index++) {
                numbers[places[index]] = optional[index].valueAt(time);
            }
            return new OptionalValues(
                    numbers[0], numbers[1], numbers[2], Double.isNaN(numbers[3]) ? null : modes.get((int) numbers[3]));
        }
    }
}
