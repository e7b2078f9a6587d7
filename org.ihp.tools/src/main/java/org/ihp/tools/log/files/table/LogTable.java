package org.ihp.tools.log.files.table;

import java.util.List;
import java.util.function.DoubleConsumer;

/** Rows of text, from a file or from one sheet of a workbook. It can be read again and again. */
public interface LogTable {
    int ROWS_BETWEEN_REPORTS = 1 << 12;

    /** For messages. */
    String name();

    /** Gives the rows that are not empty, until the visitor has had enough, and now and then the share read. */
    void read(RowVisitor visitor, DoubleConsumer progress);

    default void read(RowVisitor visitor) {
        read(visitor, fraction -> {});
    }

    /** What stands between cells; 0 in a format that has no need of it. */
    default char separator() {
        return 0;
    }

    /** Whether runs of spaces separate, so that an empty cell leaves no trace. */
    default boolean isSpaced() {
        return false;
    }

    /** Whether the last row has no line end, as when a logger loses power. */
    default boolean endsMidLine() {
        return false;
    }

    static String cell(List<String> cells, int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
}
