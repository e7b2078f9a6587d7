package org.ihp.msfa.health.readings;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.UnitState;
import org.jspecify.annotations.Nullable;

/**
 * Readings in rising time order, held compactly and never changed. Rows may be absent or hold NaN; both are gaps. A
 * part of a log shares its storage with the whole.
 */
public final class ReadingLog implements Iterable<Reading> {
    /** Rows are kept in blocks, so that a long log grows without being copied. */
    private static final int BLOCK = 2048;

    private static final UnitState[] STATES = UnitState.values();

    private final PlantLayout layout;
    private final List<Block> blocks;
    private final int offset;
    private final int size;

    private ReadingLog(PlantLayout layout, List<Block> blocks, int offset, int size) {
        this.layout = layout;
        this.blocks = blocks;
        this.offset = offset;
        this.size = size;
    }

    public static Builder builder(PlantLayout layout) {
        return new Builder(layout);
    }

    public PlantLayout layout() {
        return layout;
    }

    public int size() {
        return size;
    }

    public Instant time(int row) {
        return Instant.ofEpochMilli(block(row).millis[place(row)]);
    }

    /** NaN where the channel gave nothing. */
    public double value(int row, int channel) {
        return block(row).values[place(row) * layout.channels().size() + channel];
    }

    public UnitState unit(int row, int unit) {
        return STATES[block(row).units[place(row) * layout.units().size() + unit]];
    }

    public Reading reading(int row) {
        Block block = block(row);
        int place = place(row);
        Double[] values = new Double[layout.channels().size()];
        for (int channel = 0; channel < values.length; channel++) {
            values[channel] = block.values[place * values.length + channel];
        }
        UnitState[] units = new UnitState[layout.units().size()];
        for (int unit = 0; unit < units.length; unit++) {
            units[unit] = STATES[block.units[place * units.length + unit]];
        }
        return new Reading(
                Instant.ofEpochMilli(block.millis[place]), List.of(values), List.of(units), block.optional(place));
    }

    public OptionalValues optional(int row) {
        return block(row).optional(place(row));
    }

    @Override
    public Iterator<Reading> iterator() {
        return IntStream.range(0, size).mapToObj(this::reading).iterator();
    }

    /** From the first reading to one interval past the last. The log must not be empty. */
    public Period span() {
        return new Period(time(0), time(size - 1).plus(layout.interval()));
    }

    /** The rows from {@code from} up to, and without, {@code to}. */
    public ReadingLog rows(int from, int to) {
        if (from < 0 || to < from || to > size) {
            throw new IndexOutOfBoundsException("rows " + from + " to " + to + " of " + size);
        }
        return new ReadingLog(layout, blocks, offset + from, to - from);
    }

    public ReadingLog within(Period period) {
        return rows(firstRowFrom(period.from()), firstRowFrom(period.to()));
    }

    /** A copy that has gaps where the given periods were. */
    public ReadingLog without(List<Period> periods) {
        Builder kept = builder(layout);
        for (int row = 0; row < size; row++) {
            Instant time = time(row);
            if (periods.stream().noneMatch(period -> period.contains(time))) {
                kept.add(reading(row));
            }
        }
        return kept.build();
    }

    /** The first row at or after a time; {@link #size()} if there is none. */
    public int firstRowFrom(Instant time) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (time(middle).isBefore(time)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private Block block(int row) {
        if (row < 0 || row >= size) {
            throw new IndexOutOfBoundsException("row " + row + " of " + size);
        }
        return blocks.get((offset + row) / BLOCK);
    }

    private int place(int row) {
        return (offset + row) % BLOCK;
    }

    private static final class Block {
        final long[] millis = new long[BLOCK];
        final double[] values;
        final byte[] units;
        /** Outdoor, power and flow; empty for a plant without optional channels. */
        final double[] numbers;

        final @Nullable String[] modes;

        Block(PlantLayout layout) {
            values = new double[BLOCK * layout.channels().size()];
            units = new byte[BLOCK * layout.units().size()];
            numbers = new double[layout.optional().isEmpty() ? 0 : 3 * BLOCK];
            modes = new String[layout.has(Role.MODE) ? BLOCK : 0];
        }

        OptionalValues optional(int place) {
            return numbers.length == 0
                    ? OptionalValues.NONE
                    : new OptionalValues(
                            numbers[3 * place],
                            numbers[3 * place + 1],
                            numbers[3 * place + 2],
                            modes.length == 0 ? null : modes[place]);
        }

        void put(int place, OptionalValues optional) {
            if (numbers.length > 0) {
                numbers[3 * place] = optional.outdoor();
                numbers[3 * place + 1] = optional.power();
                numbers[3 * place + 2] = optional.flow();
            }
            String mode = optional.mode();
            if (modes.length > 0) {
                // A mode lasts for many rows, which share one string.
                modes[place] = place > 0 && mode != null && mode.equals(modes[place - 1]) ? modes[place - 1] : mode;
            }
        }
    }

    /** Collects readings, each later than the one before. */
    public static final class Builder {
        private final PlantLayout layout;
        private final List<Block> blocks = new ArrayList<>();
        private int size;
        private long lastMillis = Long.MIN_VALUE;

        private Builder(PlantLayout layout) {
            this.layout = layout;
        }

        public Builder add(Reading reading) {
            int channels = layout.channels().size();
            int units = layout.units().size();
            if (reading.values().size() != channels || reading.units().size() != units) {
                throw new IllegalArgumentException(reading + " does not fit " + layout);
            }
            long millis = reading.time().toEpochMilli();
            if (millis <= lastMillis) {
                throw new IllegalArgumentException(reading.time() + " is not after the previous reading");
            }
            int place = size % BLOCK;
            if (place == 0) {
                blocks.add(new Block(layout));
            }
            Block block = blocks.get(size / BLOCK);
            block.millis[place] = millis;
            for (int channel = 0; channel < channels; channel++) {
                block.values[place * channels + channel] = reading.values().get(channel);
            }
            for (int unit = 0; unit < units; unit++) {
                block.units[place * units + unit] =
                        (byte) Arrays.binarySearch(STATES, reading.units().get(unit));
            }
            block.put(place, reading.optional());
            lastMillis = millis;
            size++;
            return this;
        }

        public ReadingLog build() {
            return new ReadingLog(layout, List.copyOf(blocks), 0, size);
        }
    }
}
