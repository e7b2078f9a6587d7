package org.ihp.tools.log.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ihp.tools.log.cells.ColumnNames;
import org.ihp.tools.log.cells.MeasuringUnit;
import org.ihp.tools.log.cells.Numbers;
import org.ihp.tools.log.cells.Scale;
import org.ihp.tools.log.cells.Stamp;
import org.ihp.tools.log.files.table.LogTable;
import org.jspecify.annotations.Nullable;

/**
 * What stands above a table's readings.
 *
 * @param names of its columns; "column 3" where it has none
 * @param line of the header; 0 if there is none
 * @param others the rows that are not the header: titles, units, a second row of names
 * @param legend what a row such as "Point_2: HP1.RETURN" says that a short name stands for
 * @param aside the text of the sheets and files that came with it and hold no readings
 */
public record Heading(
        List<String> names, long line, List<List<String>> others, Map<String, String> legend, String aside) {
    private static final Pattern DATE_AND_TIME = Pattern.compile("(?i)stamp|date.*time|datum.*zeit");
    private static final Pattern TEMPERATURE = Pattern.compile("\\d ?[°º] ?[CF]");
    private static final Pattern FIGURE = Pattern.compile("(?<![m^])\\d");
    private static final int LONGEST_UNIT = 8;
    private static final int MOST_OTHERS = 40;

    /**
     * @param first the first row of readings
     * @param width of most rows of readings
     */
    static Heading of(
            List<List<String>> rows, List<Long> lines, List<String> first, TimeColumn time, int width, boolean spaced) {
        int header = findHeader(rows, time, width);
        List<String> titles = header < 0 ? List.of() : aligned(rows.get(header), time, width, spaced);
        List<String> names = IntStream.range(0, titles.isEmpty() ? width : titles.size())
                .mapToObj(column -> LogTable.cell(titles, column).isEmpty()
                        ? "column " + (column + 1)
                        : titles.get(column).replaceFirst("^# *", ""))
                .toList();
        List<List<String>> others = new ArrayList<>();
        Legend legend = new Legend(names);
        legend.takeFields(names, first);
        for (int row = 0; row < rows.size(); row++) {
            if (row != header
                    && time.stamp(rows.get(row)) == null
                    && !legend.take(rows.get(row))
                    && others.size() < MOST_OTHERS) {
                others.add(rows.get(row));
            }
        }
        return new Heading(names, titles.isEmpty() ? 0 : lines.get(header), others, legend.labels(), "");
    }

    /** The cells over a column that may be its unit: short, and without a figure as in "12 kW". */
    List<String> unitsOver(int column) {
        return others.stream()
                .map(row -> LogTable.cell(row, column))
                .filter(cell -> !cell.isEmpty()
                        && cell.length() <= LONGEST_UNIT
                        && !FIGURE.matcher(cell).find())
                .toList();
    }

    /** With what a sheet or file without readings says beside this table. */
    Heading explainedBy(List<List<String>> rows) {
        Legend more = new Legend(names);
        String rest = rows.stream()
                .filter(row -> !more.take(row))
                .map(row -> String.join(" ", row))
                .collect(Collectors.joining("\n"));
        more.labels().putAll(legend);
        return new Heading(names, line, others, more.labels(), rest);
    }

    /** The scale that the title names for all columns, else the one that stands beside the table. */
    public @Nullable Scale scale() {
        Scale own = scaleIn(title());
        return own == null ? scaleIn(aside) : own;
    }

    public static @Nullable Scale scaleIn(String remark) {
        return Scale.alone(withoutTemperatures(remark));
    }

    static boolean isUnit(String cell) {
        return Scale.isUnit(cell)
                || (cell.length() <= LONGEST_UNIT && !FIGURE.matcher(cell).find() && MeasuringUnit.named(cell) != null);
    }

    /** What the other rows say over a column, each in brackets. */
    public String remarks(int column) {
        return withoutTemperatures(others.stream()
                .map(row -> "(" + LogTable.cell(row, column) + ")")
                .collect(Collectors.joining()));
    }

    /** The other rows as text, a line for each. */
    public String title() {
        return withoutTemperatures(
                others.stream().map(row -> String.join(" ", row)).collect(Collectors.joining("\n")));
    }

    /** What a controller's whole numbers must be divided by. */
    public double divisor(int column) {
        return others.stream()
                .filter(row -> ColumnNames.plain(row.get(0)).startsWith("divisor"))
                .map(row -> LogTable.cell(row, column))
                .filter(cell -> Numbers.isPlain(cell) && Double.parseDouble(cell) > 0)
                .mapToDouble(Double::parseDouble)
                .findFirst()
                .orElse(1);
    }

    /** The row most like a header: wide, naming the time column, no comment, with most different words, and last. */
    private static int findHeader(List<List<String>> rows, TimeColumn time, int width) {
        int header = -1;
        long highest = 0;
        for (int index = 0; index < rows.size(); index++) {
            List<String> row = rows.get(index);
            List<String> words = row.stream()
                    .filter(cell ->
                            !cell.isEmpty() && !Numbers.isNumber(cell) && !isUnit(cell) && Stamp.parse(cell) == null)
                    .toList();
            boolean wide = row.size() >= Math.max(2, width - time.columns().size())
                    && 2 * words.size() >= width - time.columns().size();
            boolean namesTime = isTimeName(LogTable.cell(row, time.column()));
            if (words.isEmpty() || !(wide || (namesTime && row.size() > 1)) || time.stamp(row) != null) {
                continue;
            }
            int likeness =
                    1 + (wide ? 4 : 0) + (namesTime ? 2 : 0) + (row.get(0).startsWith("#") ? 0 : 1);
            long rank = likeness * (width + 1L)
                    + Math.min(width, words.stream().distinct().count());
            if (rank >= highest) {
                header = index;
                highest = rank;
            }
        }
        return header;
    }

    /** Empty if the names cannot be put over their columns. */
    private static List<String> aligned(List<String> header, TimeColumn time, int width, boolean spaced) {
        List<String> names = new ArrayList<>();
        for (String name : header) {
            boolean unit = Scale.isUnit(name) || name.startsWith("(") || name.startsWith("[");
            if (spaced && unit && !names.isEmpty() && header.size() != width) {
                names.add(names.remove(names.size() - 1) + " " + name);
            } else if (!spaced || !name.equals("#") || header.size() == width) {
                names.add(name);
            }
        }
        int lacking = width - names.size();
        int named = time.columns().size() - lacking;
        if (lacking == 1 && time.column() == 1 && isTimeName(names.get(0)) && !isTimeName(LogTable.cell(names, 1))) {
            // R numbers its rows, and gives that column no name.
            names.add(0, "");
        } else if (lacking > 0
                && named > 0
                && (spaced
                        || DATE_AND_TIME
                                .matcher(LogTable.cell(names, time.column()))
                                .find())) {
            for (int column : time.columns().subList(named, time.columns().size())) {
                names.add(Math.min(column, names.size()), "");
            }
        }
        return spaced && names.size() != width ? List.of() : names;
    }

    /** "Outdoors 45°F" says nothing of the columns' scale. */
    private static String withoutTemperatures(String text) {
        return TEMPERATURE.matcher(text).replaceAll("");
    }

    static boolean isTimeName(String name) {
        return TimeColumn.TIME_WORD.matcher(name).find();
    }
}
