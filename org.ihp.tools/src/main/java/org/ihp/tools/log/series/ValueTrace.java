package org.ihp.tools.log.series;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ihp.msfa.api.Period;
import org.jspecify.annotations.Nullable;

/**
 * One column's readings with their times, in whole seconds, of which only a block is unpacked at a time. NaN is a
 * reading that says that there was none.
 */
public final class ValueTrace {
    private final TraceStore store;
    private final List<TraceStore.Ticket> packed = new ArrayList<>();

    /** The readings after the packed ones; never empty once there are any. */
    private final TraceBlock tail = new TraceBlock();

    private int size;
    private long lastTime = -1;
    private boolean rising = true;
    private @Nullable TraceSteps steps;

    public ValueTrace(TraceStore store) {
        this.store = store;
    }

    public void add(long seconds, double value) {
        int place = size & (TraceBlock.SIZE - 1);
        if (place == 0 && size > 0) {
            packed.add(store.put(tail.pack()));
        }
        tail.times[place] = (int) seconds;
        tail.values[place] = value;
        rising &= seconds > lastTime;
        lastTime = seconds;
        size++;
    }

    public int size() {
        return size;
    }

    public boolean hasNumbers() {
        TraceView view = view();
        return IntStream.range(0, size).anyMatch(index -> !Double.isNaN(view.value(index)));
    }

    /** Whether the last reading looks like the first digit of one. */
    public boolean endsAbruptly() {
        TraceView view = view();
        return size > 1
                && view.value(size - 1) == Math.rint(view.value(size - 1))
                && Math.abs(view.value(size - 2)) > Math.max(9, 5 * Math.abs(view.value(size - 1)));
    }

    public void blankLast() {
        tail.values[(size - 1) % TraceBlock.SIZE] = Double.NaN;
    }

    public void blank(Period period) {
        TraceBlock block = new TraceBlock();
        for (int index = 0; index < packed.size(); index++) {
            block.unpack(store.get(packed.get(index)));
            if (blank(block, period)) {
                store.free(packed.get(index));
                packed.set(index, store.put(block.pack()));
            }
        }
        blank(tail, period);
    }

    /** A trace of other values, which takes this one's place. */
    public ValueTrace map(DoubleUnaryOperator change) {
        ValueTrace changed = sibling();
        TraceView view = view();
        for (int index = 0; index < size; index++) {
            changed.add(view.time(index), change.applyAsDouble(view.value(index)));
        }
        free();
        return changed;
    }

    /** For one thread, and quickest when it goes forward. No reading may be added while it is used. */
    TraceView view() {
        return new TraceView();
    }

    /** Only once it is whole and in order. */
    TraceSteps steps() {
        if (steps == null) {
            steps = new TraceSteps(this);
        }
        return steps;
    }

    boolean isRising() {
        return rising;
    }

    ValueTrace sibling() {
        return new ValueTrace(store);
    }

    void free() {
        packed.forEach(store::free);
        packed.clear();
        size = 0;
    }

    private static boolean blank(TraceBlock block, Period period) {
        long from = period.from().getEpochSecond();
        long to = period.to().getEpochSecond();
        boolean changed = false;
        for (int index = 0; index < TraceBlock.SIZE; index++) {
            long time = Integer.toUnsignedLong(block.times[index]);
            if (time >= from && time < to) {
                block.values[index] = Double.NaN;
                changed = true;
            }
        }
        return changed;
    }

    /** Readings by their number. It keeps two blocks unpacked, since callers look at a reading's neighbours. */
    final class TraceView {
        private TraceBlock block = tail;
        private TraceBlock other = tail;
        private int number = packed.size();
        private int otherNumber = number;

        long time(int index) {
            return Integer.toUnsignedLong(blockOf(index).times[index & (TraceBlock.SIZE - 1)]);
        }

        double value(int index) {
            return blockOf(index).values[index & (TraceBlock.SIZE - 1)];
        }

        /** The first reading after a time; the trace's size if there is none. */
        int firstAfter(long time) {
            int low = 0;
            int high = size;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (time(middle) <= time) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        private TraceBlock blockOf(int index) {
            return index >> TraceBlock.SHIFT == number ? block : turnTo(index >> TraceBlock.SHIFT);
        }

        private TraceBlock turnTo(int wanted) {
            TraceBlock next = other;
            if (wanted == packed.size()) {
                next = tail;
            } else if (wanted != otherNumber) {
                next = otherNumber == packed.size() ? new TraceBlock() : other;
                next.unpack(store.get(packed.get(wanted)));
            }
            other = block;
            otherNumber = number;
            block = next;
            number = wanted;
            return next;
        }
    }
}
