package org.ihp.tools.log;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.readings.ReadingLog;
import org.jspecify.annotations.Nullable;

/** Puts traces on one sampling grid. A point takes the nearest reading, or in a log of changes the one that stands. */
final class Grid {
    private static final int HOUR = 3600;
    private static final long HOLD_OF_UNITS = Duration.ofDays(30).toSeconds();

    private final PlantLayout layout;
    private final List<String> modes;
    private final long step;
    private final long phase;
    private final List<Cursor> cursors = new ArrayList<>();

    /** @param hold how long a value stands, in seconds; 0 unless the log has changes only */
    Grid(PlantLayout layout, List<Trace> traces, long hold, List<String> modes) {
        this.modes = modes;
        this.layout = layout;
        step = layout.interval().toSeconds();
        Trace first = traces.get(0);
        long own = first.time(first.size() / 2) % step;
        long inStep = IntStream.range(0, first.size())
                .filter(index -> first.time(index) % step == own)
                .count();
        phase = hold == 0 && inStep > 0.9 * first.size() ? own : 0;
        for (Trace trace : traces) {
            boolean unit = cursors.size() >= layout.channels().size()
                    && cursors.size()
                            < layout.channels().size() + layout.units().size();
            boolean sparse = hold > 0 || (Rhythm.alternates(trace) && trace.size() < first.size() / 2);
            cursors.add(new Cursor(trace, unit && sparse ? HOLD_OF_UNITS : hold));
        }
    }

    /** Rows without any measurement are left out. */
    ReadingLog fill(@Nullable Instant from, @Nullable Instant to, Notes notes) {
        List<Cursor> channels = cursors.subList(0, layout.channels().size());
        long start = channels.stream().mapToLong(Cursor::first).min().orElseThrow();
        long end = channels.stream().mapToLong(Cursor::last).max().orElseThrow();
        end = to == null ? end : Math.min(end, to.getEpochSecond() - 1);
        ReadingLog.Builder log = ReadingLog.builder(layout);
        long values = 0;
        int gaps = 0;
        long previous = -1;
        long time = atOrAfter(from == null ? start : Math.max(start, from.getEpochSecond()));
        while (time <= end) {
            long now = time;
            List<Double> row =
                    channels.stream().map(cursor -> cursor.valueAt(now)).toList();
            if (row.stream().allMatch(value -> value.isNaN())) {
                long next = channels.stream().mapToLong(Cursor::nextReach).min().orElseThrow();
                time = Math.max(time + step, atOrAfter(Math.min(next, end + 1)));
                continue;
            }
            values += cursors.size();
            if (values > 1.2 * LogLimits.MOST_VALUES) {
                throw LogLimits.tooManyValues();
            }
            if (previous >= 0 && time - previous > step) {
                long since = previous;
                gaps++;
                notes.count(
                        "Gaps left empty", () -> Instant.ofEpochSecond(since) + " to " + Instant.ofEpochSecond(now));
            }
            List<UnitState> units = cursors
                    .subList(channels.size(), channels.size() + layout.units().size())
                    .stream()
                    .map(cursor -> state(cursor.valueAt(now)))
                    .toList();
            log.add(new Reading(Instant.ofEpochSecond(time), row, units, optionalAt(now)));
            previous = time;
            time += step;
        }
        ReadingLog filled = log.build();
        if (gaps > filled.size() / 10 + 1 && channels.get(0).hold == 0) {
            notes.assume("Many steps have no reading. If the log has changes only, give --hold 1h.");
        }
        return filled;
    }

    private OptionalValues optionalAt(long time) {
        int next = layout.channels().size() + layout.units().size();
        double[] values = new double[Role.OPTIONAL.size()];
        for (int index = 0; index < values.length; index++) {
            values[index] =
                    layout.has(Role.OPTIONAL.get(index)) ? cursors.get(next++).valueAt(time) : Double.NaN;
        }
        return new OptionalValues(
                values[0], values[1], values[2], Double.isNaN(values[3]) ? null : modes.get((int) values[3]));
    }

    private long atOrAfter(long time) {
        return time + Math.floorMod(phase - time, step);
    }

    private static UnitState state(double value) {
        if (Double.isNaN(value)) {
            return UnitState.UNKNOWN;
        }
        return value > 0 ? UnitState.ON : UnitState.OFF;
    }

    /** Walks one trace forward in time. */
    private final class Cursor {
        private final Trace trace;
        private final long hold;
        private final double usualMove;

        /** How far from a point its reading may be. Less than a step, so that a lost row stays a gap. */
        private final long reach;

        /** The first reading after the last point. */
        private int next;

        Cursor(Trace trace, long hold) {
            this.trace = trace;
            this.hold = hold;
            usualMove = hold > 0 ? Rhythm.usualMove(trace) : 0;
            double own = Math.min(Rhythm.usualStep(trace), 86_400) * (Rhythm.regularity(trace) < 0.5 ? 0.95 : 0.75);
            reach = hold > 0 ? 0 : Math.max(step / 2, (long) own);
        }

        long first() {
            return trace.time(0) - (hold > 0 ? 0 : step / 2);
        }

        long last() {
            return trace.time(trace.size() - 1) + (hold > 0 ? 0 : (step - 1) / 2);
        }

        long nextReach() {
            return next < trace.size() ? trace.time(next) - reach : Long.MAX_VALUE;
        }

        double valueAt(long time) {
            while (next < trace.size() && trace.time(next) <= time) {
                next++;
            }
            long behind = next > 0 ? time - trace.time(next - 1) : Long.MAX_VALUE;
            long ahead = next < trace.size() ? trace.time(next) - time : Long.MAX_VALUE;
            if (hold > 0) {
                return behind <= hold && (behind < step || stands(next - 1)) ? trace.value(next - 1) : Double.NaN;
            }
            return Math.min(behind, ahead) > reach ? Double.NaN : trace.value(behind <= ahead ? next - 1 : next);
        }

        /** Whether the pause after a reading is stillness, and neither an outage nor the hour of an hourly mean. */
        private boolean stands(int index) {
            if (hold == HOLD_OF_UNITS || index + 1 == trace.size()) {
                return true;
            }
            boolean hourly = isWholeHour(index) && (isWholeHour(index - 1) || isWholeHour(index + 1));
            boolean outage = trace.time(index + 1) - trace.time(index) > hold
                    && Math.abs(trace.value(index + 1) - trace.value(index)) > 1.5 * usualMove;
            return !hourly && !outage;
        }

        private boolean isWholeHour(int index) {
            return index >= 0
                    && index + 1 < trace.size()
                    && trace.time(index) % HOUR == 0
                    && trace.time(index + 1) - trace.time(index) == HOUR;
        }
    }
}
