package org.ihp.tools.log.files.table;
/** Takes a table's rows. */
@FunctionalInterface
public interface RowVisitor {
    /** Returns whether to go on. The cells are overwritten by those of the next row. */
    boolean visit(long line, Cells cells);
}
