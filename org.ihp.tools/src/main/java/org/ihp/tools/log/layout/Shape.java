package org.ihp.tools.log.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihp.msfa.api.OnOff;
import org.ihp.msfa.api.UnitState;
import org.ihp.tools.log.cells.ColumnNames;
import org.ihp.tools.log.cells.Numbers;
import org.ihp.tools.log.cells.Scale;
import org.ihp.tools.log.cells.Stamp;
import org.ihp.tools.log.files.table.LogTable;
import org.ihp.tools.log.files.table.RowVisitor;
import org.jspecify.annotations.Nullable;

/** How a table is laid out, as its first rows show. A table with several columns of times has a shape for each. */
public final class Shape {
    static final int HEAD_ROWS = 300;

    /** How far to look for the first reading. */
    private static final int MOST_BARREN_ROWS = 100_000;

    private static final Pattern WHOLE = Pattern.compile("\\d{1,12}");
    private static final Pattern UNIT_NAME = Pattern.compile("units?|uom|einheit(?:en)?");
    private static final Pattern SCALE_OF_ALL = Pattern.compile(".*(?:units?temp(?:erature)?s?|scale)");
    private static final Pattern SENSOR_NUMBER = Pattern.compile(
            "(?:sensor|param(?:eter)?|point|datapoint|tag|channel|kanal|variable|var|signal|object|feed|probe|fuhler|register|reg)"
                    + "(?:id|no|nr|num|number|nummer|code|index|address)|register|address|adresse");
    private static final List<String> KEY_NAMES = List.of(
            ("entityid statisticid field tagname varname tag tagid pointname point pointid objectname sensorname sensor channel"
                            + " variable parameter metric signal datapoint series target topic name item key sensorid measurement seriesname id")
                    .split(" ", -1));
    private static final List<String> VALUE_NAMES = List.of(
            "value",
            "val",
            "reading",
            "wert",
            "messwert",
            "valeur",
            "valor",
            "valore",
            "waarde",
            "varde",
            "payload",
            "presentvalue",
            "varvalue",
            "mean",
            "avg",
            "state");

    private final LogTable table;
    private final TimeColumn time;

    private final List<Integer> columns;
    private final List<Integer> numeric;
    private final int dataRows;
    private final int width;
    private final int value;
    private final List<Integer> keys;
    private final int scaleColumn;
    private final boolean otherTimes;
    private final boolean daily;
    private Heading heading;

    private Shape(LogTable table, TimeColumn time, Heading heading, List<List<String>> body, int from, int to) {
        this.table = table;
        this.time = time;
        this.heading = heading;
        dataRows = body.size();
        width = usualWidth(body);
        columns = IntStream.range(from, Math.min(to, Math.max(width, names().size())))
                .filter(column -> !time.holds(column))
                .boxed()
                .toList();
        numeric = columns.stream().filter(column -> holdsReadings(body, column)).toList();
        int numbered = findNumberedSensors(body);
        value = findValue(numbered);
        keys = value < 0 ? List.of() : findKeys(body, numbered);
        scaleColumn = columns.stream()
                .filter(column -> body.stream().anyMatch(row -> namesScale(column, LogTable.cell(row, column))))
                .findFirst()
                .orElse(-1);
        otherTimes = columns.stream()
                .map(column -> Stamp.parse(LogTable.cell(body.get(0), column)))
                .anyMatch(stamp -> stamp != null && stamp.seconds() >= 0);
        daily = body.size() > 1
                && body.stream().map(time::stamp).allMatch(stamp -> stamp != null && stamp.seconds() <= 0);
    }

    /**
     * Empty if no rows of a time and a reading are seen.
     *
     * @param patient whether to look beyond a long run of rows without any number
     */
    static List<Shape> allOf(LogTable table, @Nullable String timeColumn, boolean patient) {
        List<List<String>> rows = new ArrayList<>();
        List<Long> lines = new ArrayList<>();
        table.read((line, cells) -> {
            if (!patient
                    || rows.size() < HEAD_ROWS / 3
                    || cells.stream().skip(1).anyMatch(Shape::isReading)) {
                rows.add(List.copyOf(cells));
                lines.add(line);
            }
            return rows.size() < HEAD_ROWS && line < MOST_BARREN_ROWS;
        });
        List<TimeColumn> times = new TimeSearch(rows, timeColumn).find(table.name());
        List<Shape> shapes = new ArrayList<>();
        for (int index = 0; index < times.size(); index++) {
            TimeColumn time = times.get(index);
            int first = firstReading(rows, time);
            if (first >= 0) {
                List<List<String>> body = rows.subList(first, rows.size()).stream()
                        .filter(row -> time.stamp(row) != null)
                        .toList();
                Heading heading = Heading.of(
                        rows.subList(0, first), lines, rows.get(first), time, usualWidth(body), table.isSpaced());
                int to = index + 1 < times.size() ? times.get(index + 1).column() : Integer.MAX_VALUE;
                shapes.add(new Shape(table, time, heading, body, index == 0 ? 0 : time.column(), to));
            }
        }
        return shapes;
    }

    public LogTable table() {
        return table;
    }

    public TimeColumn time() {
        return time;
    }

    public Heading heading() {
        return heading;
    }

    /** For what only the rest of the log shows, before any source is taken from it. */
    void replaceHeading(Heading fuller) {
        heading = fuller;
    }

    /** Whether its times are whole days. */
    boolean isDaily() {
        return daily;
    }

    public List<String> names() {
        return heading.names();
    }

    public String name(int column) {
        return column < names().size() ? names().get(column) : "column " + (column + 1);
    }

    /** The columns that go by these times. */
    public List<Integer> columns() {
        return columns;
    }

    /** Those of the columns in which readings were seen. */
    public List<Integer> numeric() {
        return numeric;
    }

    /** How many of the first rows are data. */
    int dataRows() {
        return dataRows;
    }

    /** How many cells most rows have. */
    public int width() {
        return width;
    }

    /** In a table with one reading a row, the column of the reading; else -1. */
    public int value() {
        return value;
    }

    /** In such a table, the columns that may name the sensor, the likeliest first. */
    public List<Integer> keys() {
        return keys;
    }

    /**
     * The column that gives the unit of another's readings, or -1.
     *
     * @param temperature whether they are temperatures, for which one column may speak together
     */
    public int unitsOf(int column, boolean temperature) {
        List<Integer> all = IntStream.range(0, names().size())
                .filter(other -> !numeric.contains(other)
                        && UNIT_NAME.matcher(ColumnNames.plain(name(other))).find())
                .boxed()
                .toList();
        /* As "return_unit" for "return", or JSON's "hourly_units.return" for the same. */
        String own = withoutUnitWord(column);
        for (int other : all) {
            if (other != column
                    && !own.isEmpty()
                    && (withoutUnitWord(other).equals(own) || name(other).endsWith("units." + name(column)))) {
                return other;
            }
        }
        List<Integer> loose = all.stream()
                .filter(other -> ColumnNames.plain(name(other)).matches(".*(unit|uom|einheit)")
                        || other == column("units", "unitofmeasurement", "attributesunitofmeasurement"))
                .filter(other ->
                        numeric.stream().noneMatch(its -> withoutUnitWord(its).equals(withoutUnitWord(other))))
                .toList();
        int named = loose.size() == 1 ? loose.get(0) : -1;
        if (named >= 0
                && (named == scaleColumn || ColumnNames.plain(name(named)).contains("temp"))) {
            return temperature || column == value ? named : -1;
        }
        if (loose.contains(column + 1)) {
            return column + 1;
        }
        named = named < 0 ? column("unit", "units", "uom", "einheit") : named;
        if (named < 0) {
            return column == value || (temperature && isScaleOfAll()) ? scaleColumn : -1;
        }
        return column == value || numeric.size() <= 2 ? named : -1;
    }

    private boolean namesScale(int column, String cell) {
        return Scale.isUnit(cell)
                && (cell.length() > 1 || ColumnNames.plain(name(column)).endsWith("scale"));
    }

    /** As JSON's "units.temperature" or "temperature_scale", which are no one column's own. */
    private boolean isScaleOfAll() {
        return scaleColumn >= 0
                && SCALE_OF_ALL.matcher(ColumnNames.plain(name(scaleColumn))).matches()
                && numeric.stream().noneMatch(its -> withoutUnitWord(its).equals(withoutUnitWord(scaleColumn)));
    }

    private String withoutUnitWord(int column) {
        return UNIT_NAME.matcher(ColumnNames.plain(name(column))).replaceFirst("");
    }

    public boolean hasOtherTimes() {
        return otherTimes;
    }

    /** The first column with one of these plain names, or -1. */
    public int column(String... wanted) {
        return IntStream.range(0, names().size())
                .filter(column -> List.of(wanted).contains(ColumnNames.plain(name(column))))
                .findFirst()
                .orElse(-1);
    }

    /** Gives the rows below the header. */
    public void read(RowVisitor visitor) {
        table.read((line, cells) -> line <= heading.line() || visitor.visit(line, cells));
    }

    private static boolean isReading(String cell) {
        return Numbers.isNumber(cell) || (!Scale.isUnit(cell) && OnOff.USUAL.stateOf(cell) != UnitState.UNKNOWN);
    }

    /** A sensor's name may be a word for a state too, as "Heating", so a column of names needs more than one. */
    private static boolean holdsReadings(List<List<String>> body, int column) {
        List<String> cells =
                body.stream().map(row -> LogTable.cell(row, column)).distinct().toList();
        return cells.stream().anyMatch(Numbers::isNumber)
                || 2 * cells.stream().filter(Shape::isReading).count()
                        >= Math.max(
                                1,
                                cells.stream()
                                        .filter(cell -> !OnOff.isUnavailable(cell))
                                        .count());
    }

    private static int usualWidth(List<List<String>> body) {
        return body.stream().mapToInt(List::size).sorted().toArray()[body.size() / 2];
    }

    /** A title may hold a date and a number too, but the row below it has no time. */
    private static int firstReading(List<List<String>> rows, TimeColumn time) {
        int lone = -1;
        for (int index = 0; index < rows.size(); index++) {
            List<String> row = rows.get(index);
            if (time.stamp(row) != null
                    && IntStream.range(0, row.size())
                            .anyMatch(column -> !time.holds(column) && isReading(row.get(column)))) {
                if (index + 1 < rows.size() && time.stamp(rows.get(index + 1)) != null) {
                    return index;
                }
                lone = lone < 0 ? index : lone;
            }
        }
        return lone;
    }

    /** The column of whole numbers that tells apart the rows of one time, or is named as a sensor's number; else -1. */
    private int findNumberedSensors(List<List<String>> body) {
        List<Integer> whole = numeric.stream()
                .filter(column -> body.stream()
                        .allMatch(
                                row -> WHOLE.matcher(LogTable.cell(row, column)).matches()))
                .filter(column ->
                        !VALUE_NAMES.contains(ColumnNames.plain(name(column))) && !Quality.isName(name(column)))
                .toList();
        return whole.stream()
                .filter(column ->
                        SENSOR_NUMBER.matcher(ColumnNames.plain(name(column))).matches()
                                || ((numeric.size() == 2 || column("value", "wert") >= 0)
                                        && tellsRowsApart(body, column)))
                .findFirst()
                .orElse(-1);
    }

    private boolean tellsRowsApart(List<List<String>> body, int column) {
        Map<List<String>, Set<String>> byTime = body.stream()
                .collect(Collectors.groupingBy(
                        row -> time.columns().stream()
                                .map(own -> LogTable.cell(row, own))
                                .toList(),
                        Collectors.mapping(row -> row.get(column), Collectors.toSet())));
        long sensors = body.stream().map(row -> row.get(column)).distinct().count();
        return 3 * byTime.size() < 2 * body.size()
                && 2 * sensors <= body.size()
                && byTime.values().stream().mapToInt(Set::size).sum() > 0.95 * body.size();
    }

    private int findValue(int numbered) {
        List<Integer> rest =
                numeric.stream().filter(column -> column != numbered).toList();
        return VALUE_NAMES.stream()
                .flatMap(name -> numeric.stream()
                        .filter(column -> ColumnNames.plain(ColumnNames.withoutUnit(name(column)))
                                .equals(name)))
                .findFirst()
                .orElse(
                        rest.size() == 1
                                ? rest.get(0)
                                : column(KEY_NAMES.toArray(String[]::new)) < 0 ? -1 : names().indexOf("v"));
    }

    private List<Integer> findKeys(List<List<String>> body, int numbered) {
        List<String> plainNames = names().stream().map(ColumnNames::plain).toList();
        Stream<Integer> named = KEY_NAMES.stream().map(plainNames::indexOf).filter(columns::contains);
        Stream<Integer> texts = columns.stream()
                .filter(column -> !Quality.isName(name(column)))
                .filter(column -> body.stream()
                        .map(row -> LogTable.cell(row, column))
                        .distinct()
                        .noneMatch(cell -> cell.isEmpty()
                                || Numbers.isNumber(cell)
                                || Scale.isUnit(cell)
                                || Stamp.parse(cell) != null))
                .filter(column -> !body.stream().allMatch(row -> isReading(LogTable.cell(row, column))));
        return Stream.of(named, texts, Stream.of(numbered).filter(columns::contains))
                .flatMap(found -> found)
                .filter(column -> column != value)
                .distinct()
                .toList();
    }
}
