package org.ihp.tools.log.rows;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.log.cells.ColumnNames;
import org.ihp.tools.log.cells.Numbers;
import org.ihp.tools.log.cells.Scale;
import org.ihp.tools.log.files.table.Cells;
import org.ihp.tools.log.files.table.LogTable;
import org.ihp.tools.log.layout.Heading;
import org.ihp.tools.log.layout.LogSource;
import org.ihp.tools.log.layout.Shape;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.LogRequest;
import org.ihp.tools.log.request.Notes;

/** Decides which rows of one table hold readings, and in which cells. */
final class RowCheck {
    /** Beyond this share of rows that cannot be read, the rest is not to be trusted either. */
    private static final double MOST_UNREADABLE = 0.2;

    private static final int FOOTER_ROWS = 10;
    private static final int HOPELESS_ROWS = 100_000;

    private final Shape shape;
    private final List<LogSource> sources;
    private final Notes notes;
    private final List<Map.Entry<Integer, String>> conditions;
    private final int timeColumn;
    private final String timeName;
    private final int[] places;
    private int width;
    private long rows;
    private long unreadable;
    private String firstUnreadable = "";
    private String fahrenheitRemark = "";

    RowCheck(Shape shape, List<LogSource> sources, LogRequest request, Notes notes) {
        this.shape = shape;
        this.sources = sources;
        this.notes = notes;
        conditions = request.hints().where().entrySet().stream()
                // The model's condition is for a log of several plants, which this one may not be.
                .filter(condition -> request.flags().isFlagged(Hints.WHERE + condition.getKey())
                        || shape.column(ColumnNames.plain(condition.getKey())) >= 0)
                .map(condition -> Map.entry(conditionColumn(condition.getKey()), condition.getValue()))
                .toList();
        timeColumn = shape.time().column();
        timeName = shape.name(shape.time().column());
        places = sources.stream().mapToInt(LogSource::column).toArray();
        width = shape.heading().line() == 0 ? shape.width() : shape.names().size();
    }

    /** From 1, the source that a row is of; 0 for several; -1 if it is a header or of nothing that was chosen. */
    int seriesOf(Cells cells) {
        if (cells.isIgnoringCase(timeColumn, timeName)) {
            // A row of units may repeat the name of the time.
            if (!shape.heading().others().contains(cells)) {
                followHeader(cells);
            }
            return -1;
        }
        for (int index = 0; index < conditions.size(); index++) {
            if (!cells.isIgnoringCase(
                    conditions.get(index).getKey(), conditions.get(index).getValue())) {
                return -1;
            }
        }
        for (int index = 0; index < places.length; index++) {
            if (sources.get(index).isIn(cells)) {
                return sources.get(index).isKeyed() ? index + 1 : 0;
            }
        }
        return -1;
    }

    boolean admits(long line, Cells cells, boolean timed) {
        if (!timed) {
            takeUntimed(line, cells);
            return false;
        }
        rows++;
        for (int column = 0; column < cells.size(); column++) {
            if (cells.length(column) > 40 && cells.text(column).lines().limit(4).count() > 3) {
                throw new RefusedException(shape.table().name() + " line " + line + " has a quote that never closes.");
            }
        }
        if (cells.size() > width && !hasHarmlessExtras(cells)) {
            drop(
                    "Rows dropped for having more cells than the header (a decimal comma between commas needs quotes)",
                    line,
                    cells);
            return false;
        }
        if (cells.size() < width && shape.table().isSpaced()) {
            drop("Rows dropped because spaces do not show which cell is empty", line, cells);
            return false;
        }
        return true;
    }

    /** The column of one of the sources; -1 under a header that lacks it. */
    int place(int source) {
        return places[source];
    }

    /** Where a row among or below the readings speaks of °F; empty if none does. */
    String fahrenheitRemark() {
        return fahrenheitRemark;
    }

    void finish() {
        if (unreadable > 0 && (unreadable >= rows || unreadable > Math.max(FOOTER_ROWS, MOST_UNREADABLE * rows))) {
            throw new RefusedException(
                    unreadable + " of the " + rows + " rows cannot be read; the first is " + firstUnreadable + ".");
        }
    }

    private int conditionColumn(String name) {
        int column = shape.column(ColumnNames.plain(name));
        if (column < 0) {
            throw new RefusedException(shape.table().name() + " has no column " + Notes.quote(name) + " for --where.");
        }
        return column;
    }

    private void takeUntimed(long line, List<String> cells) {
        boolean blank = LogTable.cell(cells, shape.time().column()).isEmpty()
                && IntStream.of(places)
                        .allMatch(place -> LogTable.cell(cells, place).isEmpty());
        if (unreadable < FOOTER_ROWS
                && !shape.heading().others().contains(cells)
                && Heading.scaleIn(String.join(" ", cells)) == Scale.F) {
            fahrenheitRemark = shape.table().name() + " line " + line;
        }
        if (blank || cells.get(0).startsWith("#") || shape.heading().others().contains(cells)) {
            return;
        }
        if (IntStream.range(0, places.length).allMatch(source -> placeIn(cells, source) >= 0)
                && cells.size() >= shape.names().size()) {
            followHeader(cells);
        } else {
            rows++;
            drop("Rows dropped for having no date and time that exists", line, cells);
        }
    }

    /** Columns without a name, or a remark at the end, unless they may be the fractions of numbers split at a comma. */
    private boolean hasHarmlessExtras(List<String> cells) {
        boolean split = shape.table().separator() == ','
                && cells.stream().noneMatch(cell -> cell.indexOf('.') >= 0 && Numbers.isNumber(cell));
        return !split
                && (cells.size() <= shape.width()
                        || cells.subList(Math.max(width, shape.width()), cells.size()).stream()
                                .noneMatch(Numbers::isNumber));
    }

    /** Files joined end to end repeat their header, not always with the same columns. */
    private void followHeader(List<String> cells) {
        if (shape.table().isSpaced() || cells.size() < 2) {
            return;
        }
        boolean same = IntStream.range(0, Math.max(cells.size(), shape.names().size()))
                .allMatch(column -> LogTable.cell(cells, column).isEmpty()
                        ? shape.name(column).startsWith("column ")
                        : cells.get(column).equals(shape.name(column)));
        width = Math.max(cells.size(), same ? shape.names().size() : 0);
        for (int source = 0; source < places.length; source++) {
            places[source] = same ? sources.get(source).column() : placeIn(cells, source);
            if (places[source] < 0) {
                String name = sources.get(source).name();
                notes.count(
                        "Parts of a file left out because their header lacks a chosen column",
                        () -> Notes.quote(name) + " in " + shape.table().name());
            }
        }
    }

    private int placeIn(List<String> header, int source) {
        String name = ColumnNames.plain(shape.name(sources.get(source).column()));
        return header.stream().map(ColumnNames::plain).toList().indexOf(name);
    }

    private void drop(String why, long line, List<String> cells) {
        Supplier<String> where =
                () -> shape.table().name() + " line " + line + ", " + Notes.quote(String.join(",", cells));
        notes.count(why, where);
        if (unreadable++ == 0) {
            firstUnreadable = where.get() + ". " + why;
        }
        if (unreadable > HOPELESS_ROWS && 2 * unreadable > rows) {
            finish();
        }
    }
}
