package org.ihp.tools.log.values;

import org.ihp.tools.log.files.table.Cells;
import org.ihp.tools.log.layout.LogSource;
import org.ihp.tools.log.series.ValueTrace;

/** Reads one chosen column's cells as values, from every table that has it. NaN is no reading. */
public interface ColumnReader {
    CellReader cellsOf(LogSource source);

    /** Settles what only the whole column shows, and says what was assumed. */
    default ValueTrace finish(ValueTrace trace) {
        return trace;
    }

    /** Whether an empty cell is a reading too. */
    default boolean readsEmptyCells() {
        return false;
    }

    /** Reads the column in one table. */
    @FunctionalInterface
    interface CellReader {
        double read(Cells row, int column, long line);

        /** Refuses the table if what was read cannot be right. */
        default void finish() {}
    }
}
