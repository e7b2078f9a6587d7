package org.ihp.tools.log.series;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.log.request.Notes;
import org.ihp.tools.log.series.ValueTrace.TraceView;

/** Puts a trace in order of time, a part at a time. Of several readings for one time, the last with a value stands. */
public final class TraceSorter {
    /** A part's readings are sorted in memory. */
    private static final int PART_BITS = 19;

    private static final int FEW_CLASHES = 10;

    private final String name;
    private final Notes notes;
    private final ValueTrace sorted;
    private long time = -1;
    private double value;
    private int clashes;
    private double apart;
    private long firstClash;

    private TraceSorter(ValueTrace sorted, String name, Notes notes) {
        this.sorted = sorted;
        this.name = name;
        this.notes = notes;
    }

    /** The result takes the trace's place. */
    public static ValueTrace sorted(ValueTrace trace, String name, Notes notes) {
        return sorted(trace, name, notes, 1 << PART_BITS);
    }

    static ValueTrace sorted(ValueTrace trace, String name, Notes notes, int partSize) {
        if (trace.isRising()) {
            return trace;
        }
        List<ValueTrace> parts = new ArrayList<>();
        for (int start = 0; start < trace.size(); start += partSize) {
            parts.add(sortedPart(trace, start, Math.min(partSize, trace.size() - start)));
        }
        trace.free();
        TraceSorter sorter = new TraceSorter(trace.sibling(), name, notes);
        sorter.merge(parts);
        parts.forEach(ValueTrace::free);
        sorter.refuseContradictions();
        return sorter.sorted;
    }

    private static ValueTrace sortedPart(ValueTrace trace, int start, int size) {
        TraceView view = trace.view();
        long[] order = new long[size];
        double[] values = new double[size];
        for (int index = 0; index < size; index++) {
            order[index] = view.time(start + index) << PART_BITS | index;
            values[index] = view.value(start + index);
        }
        Arrays.sort(order);
        ValueTrace part = trace.sibling();
        for (long entry : order) {
            part.add(entry >> PART_BITS, values[(int) (entry & ((1 << PART_BITS) - 1))]);
        }
        return part;
    }

    private void merge(List<ValueTrace> parts) {
        List<TraceView> views = parts.stream().map(ValueTrace::view).toList();
        int[] next = new int[parts.size()];
        // Each part's next time, and behind it the part's number, so that equal times keep their order.
        PriorityQueue<Long> heads = new PriorityQueue<>();
        for (int part = 0; part < parts.size(); part++) {
            heads.add(views.get(part).time(0) << PART_BITS | part);
        }
        while (!heads.isEmpty()) {
            int part = (int) (heads.remove() & ((1 << PART_BITS) - 1));
            long rival = heads.isEmpty() ? Long.MAX_VALUE : heads.element();
            TraceView view = views.get(part);
            for (; next[part] < parts.get(part).size(); next[part]++) {
                long head = view.time(next[part]) << PART_BITS | part;
                if (head > rival) {
                    heads.add(head);
                    break;
                }
                take(head >> PART_BITS, view.value(next[part]));
            }
        }
        sorted.add(time, value);
    }

    private void take(long seconds, double reading) {
        if (seconds != time) {
            if (time >= 0) {
                sorted.add(time, value);
            }
            time = seconds;
            value = reading;
        } else if (!Double.isNaN(reading)) {
            boolean differs = !Double.isNaN(value) && value != reading;
            notes.count(
                    differs
                            ? "Readings replaced by a later one for the same time (if the clock went back an hour, give --zone)"
                            : "Repeated readings dropped",
                    () -> name + " at " + Instant.ofEpochSecond(seconds));
            if (differs) {
                firstClash = clashes++ == 0 ? seconds : firstClash;
                apart += Math.abs(value - reading);
            }
            value = reading;
        }
    }

    private void refuseContradictions() {
        if (clashes <= Math.max(FEW_CLASHES, sorted.size() / 4)) {
            return;
        }
        boolean daily = sorted.size() == 1 || sorted.steps().at(0) > 80_000;
        if (daily || apart / clashes > 3 * meanMove()) {
            throw new RefusedException(Notes.quote(name) + " has " + clashes
                    + " readings that contradict another for the same time, the first at "
                    + Instant.ofEpochSecond(firstClash)
                    + ". If the log holds several plants or sensors, choose one with --where COLUMN=TEXT, --sheet or"
                    + " fewer files. If the clock went back an hour, give --zone. Else its times lack the time of day,"
                    + " or AM and PM.");
        }
    }

    /** Readings that share a time only because seconds were cut off lie no further apart than this. */
    private double meanMove() {
        TraceView view = sorted.view();
        return IntStream.range(1, sorted.size())
                .mapToDouble(index -> Math.abs(view.value(index) - view.value(index - 1)))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }
}
