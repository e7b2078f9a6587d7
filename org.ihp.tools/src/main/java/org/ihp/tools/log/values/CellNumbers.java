package org.ihp.tools.log.values;

import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.log.cells.DecimalMark;
import org.ihp.tools.log.cells.Numbers;
import org.ihp.tools.log.files.table.Cells;
import org.ihp.tools.log.layout.LogSource;
import org.ihp.tools.log.layout.Quality;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.Notes;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one source, leaving out those that stand for no reading or are marked as bad. */
final class CellNumbers {
    private static final double[] PLACEHOLDERS = {-999, -999.9, -999.99, -9999, -9999.9, -99999};

    /** The largest floats, which also stand for no reading. */
    private static final double OVERFLOW = 1e30;

    private final LogSource source;
    private final LoadContext context;
    private final boolean temperature;
    private final Quality quality;
    private final double[] missing;
    private final double divisor;
    private final int unitColumn;
    private @Nullable DecimalMark decimal;
    private String unit = "";
    private boolean placeholder;

    /** @param divided whether {@code --divide} applies; the log's own divisors always do */
    CellNumbers(LogSource source, LoadContext context, boolean divided, boolean temperature) {
        this.source = source;
        this.context = context;
        this.temperature = temperature;
        quality = new Quality(source);
        missing = context.hints().list(Hints.MISSING).stream()
                .mapToDouble(CellNumbers::flagged)
                .toArray();
        double own = source.shape().heading().divisor(source.column());
        if (own != 1) {
            context.notes().assume("Values were divided by the log's own divisors.");
        }
        divisor = own != 1 || !divided ? own : context.hints().divisor();
        unitColumn = source.shape().unitsOf(source.column(), temperature);
    }

    /** Whether the log marks the row's reading as bad, which is then counted. */
    boolean rejects(Cells row, int column, long line) {
        boolean bad = quality.rejects(row);
        if (bad) {
            count("Readings dropped because the log marks them as bad", row, column, line);
        }
        return bad;
    }

    /** NaN for a word too; nothing is counted. */
    double number(Cells row, int column) {
        double value = Numbers.quick(row.buffer(), row.start(column), row.length(column), decimal);
        String own = "";
        placeholder = false;
        if (Double.isNaN(value)) {
            Numbers.Parsed parsed = Numbers.parse(row.text(column), this::decimal);
            if (parsed == null || Quality.isBad(parsed.unit())) {
                return Double.NaN;
            }
            value = parsed.value();
            own = parsed.unit();
        }
        if (!own.isEmpty()) {
            unit = own;
        } else if (!row.is(unitColumn, unit)) {
            unit = row.text(unitColumn);
        }
        placeholder = isPlaceholder(value) || (divisor != 1 && isPlaceholder(value / divisor));
        return placeholder ? Double.NaN : value / divisor;
    }

    /** Whether the last cell held a number that stands for no reading. */
    boolean isPlaceholder() {
        return placeholder;
    }

    /** Of the last number, from its cell or a column of units; empty if it has none. */
    String unit() {
        return unit;
    }

    /** Whether that unit stood in the number's own cell. */
    boolean isUnitInCell(Cells row) {
        return !row.is(unitColumn, unit);
    }

    double divisor() {
        return divisor;
    }

    /** Counts the cell, and gives NaN. */
    double missing(Cells row, int column, long line) {
        count("Cells read as missing", row, column, line);
        return Double.NaN;
    }

    void count(String what, Cells row, int column, long line) {
        context.notes()
                .count(
                        what,
                        () -> Notes.quote(row.text(column)) + " in "
                                + source.shape().table().name() + " line " + line);
    }

    /** The start of a refusal. */
    String place() {
        return source.shape().table().name() + ": the column " + Notes.quote(source.name());
    }

    private boolean isPlaceholder(double value) {
        return Math.abs(value) >= OVERFLOW
                || (value <= -999 && isAmong(value, PLACEHOLDERS))
                || isAmong(value, missing);
    }

    static boolean isAmong(double value, double[] values) {
        for (double each : values) {
            if (each == value) {
                return true;
            }
        }
        return false;
    }

    private DecimalMark decimal(String example) {
        if (decimal == null) {
            decimal = context.conventions().decimal(source.shape(), example, temperature);
        }
        return decimal;
    }

    private static double flagged(String text) {
        if (!Numbers.isPlain(text.strip())) {
            throw new RefusedException(
                    "--missing takes numbers, not " + Notes.quote(text) + "; any word already counts as missing.");
        }
        return Double.parseDouble(text);
    }
}
