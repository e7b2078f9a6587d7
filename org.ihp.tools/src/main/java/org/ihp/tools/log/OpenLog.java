package org.ihp.tools.log;

import java.time.Instant;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.tools.log.request.LogLimits;
import org.ihp.tools.log.request.Notes;
import org.ihp.tools.log.series.Grid;
import org.ihp.tools.log.series.TraceStore;
import org.jspecify.annotations.Nullable;

/**
 * A log that has been understood, and in which nothing is left to refuse. It gives its readings in order of time, as
 * often as asked, without holding them. A long one has a temporary file until it is closed.
 */
public final class OpenLog implements Iterable<Reading>, AutoCloseable {
    private final Grid grid;
    private final Period span;
    private final boolean empty;
    private final Map<String, String> reading;
    private final List<String> choices;

    /** Null in a part of a log, which closes nothing. */
    private final @Nullable TraceStore store;

    OpenLog(Grid grid, Period span, Map<String, String> reading, List<String> choices, TraceStore store) {
        this(grid, span, false, reading, choices, store);
    }

    private OpenLog(
            Grid grid,
            Period span,
            boolean empty,
            Map<String, String> reading,
            List<String> choices,
            @Nullable TraceStore store) {
        this.grid = grid;
        this.span = span;
        this.empty = empty;
        this.reading = reading;
        this.choices = choices;
        this.store = store;
    }

    public PlantLayout layout() {
        return grid.layout();
    }

    /** From the first reading to one interval past the last. An empty part gives the period that was asked for. */
    public Period span() {
        return span;
    }

    /** How it was read, for a model to remember. */
    public Map<String, String> reading() {
        return reading;
    }

    /** Sentences on the columns that were recognised; empty unless the log was opened for that. */
    public List<String> choices() {
        return choices;
    }

    /** A part, which may be empty, and can be read for as long as the whole is open. */
    public OpenLog within(Period period) {
        Instant from = Collections.max(List.of(period.from(), span.from()));
        Instant to = Collections.min(List.of(period.to(), span.to()));
        Period own = empty ? null : grid.survey(from, to, new Notes());
        return new OpenLog(grid, own == null ? period : own, own == null, reading, choices, null);
    }

    /** All readings in memory, to learn from. */
    public ReadingLog collect() {
        PlantLayout layout = layout();
        int columns = layout.channels().size()
                + layout.units().size()
                + layout.optional().size();
        ReadingLog.Builder log = ReadingLog.builder(layout);
        long values = 0;
        for (Reading each : this) {
            values += columns;
            if (values > LogLimits.MOST_HELD_VALUES) {
                throw LogLimits.tooManyToHold();
            }
            log.add(each);
        }
        return log.build();
    }

    @Override
    public Iterator<Reading> iterator() {
        return empty ? Collections.emptyIterator() : grid.readings(span.from(), span.to());
    }

    @Override
    public void close() {
        if (store != null) {
            store.close();
        }
    }
}
