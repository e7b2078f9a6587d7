package org.ihp.tools.log.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihp.tools.log.cells.ColumnNames;
import org.ihp.tools.log.cells.Numbers;
import org.ihp.tools.log.cells.Stamp;
import org.ihp.tools.log.files.table.LogTable;

/** Collects what the short names and the numbers of a table's sensors stand for, as from "Point_2: HP1.RETURN". */
final class Legend {
    private static final Pattern COMMENT = Pattern.compile("^[#/\\s]+");
    private static final Pattern BETWEEN = Pattern.compile("[:=\\t]| - ");
    private static final Pattern ENTRY = Pattern.compile("([^\\s,;:=]+) ?[:=] ?([^\\t,;:=]++)(?![:=])");
    private static final Pattern CODE = Pattern.compile("\\p{L}+[ _]?\\d+");
    private static final Pattern WHOLE = Pattern.compile("\\d+");

    /** The columns' names, by their plain spelling without a unit. */
    private final Map<String, String> names = new HashMap<>();

    private final Map<String, String> labels = new HashMap<>();

    Legend(List<String> columns) {
        columns.stream()
                .filter(name -> !Heading.isTimeName(name))
                .forEach(name -> names.putIfAbsent(plain(name), name));
        names.remove("");
    }

    Map<String, String> labels() {
        return labels;
    }

    /** Returns whether the row explains any column's name, or a sensor's number. */
    boolean take(List<String> row) {
        String text = COMMENT.matcher(String.join("\t", row)).replaceFirst("");
        List<List<String>> entries = ENTRY.matcher(text)
                .results()
                .map(entry -> List.of(entry.group(1), entry.group(2).strip()))
                .filter(entry -> isName(entry.get(0)))
                .toList();
        if (entries.size() > 1) {
            return entries.stream().filter(this::takeOne).count() > 0;
        }
        return takeOne(Stream.of(BETWEEN.split(text, 2))
                .flatMap(part -> Stream.of(part.split("\t", -1)))
                .map(cell -> cell.replaceAll("^[:=\\s]+|[:\\s]+$", ""))
                .filter(cell -> !cell.isEmpty())
                .toList());
    }

    /** JSON may explain its "field1" in a "channel.field1", which then stands in every row. */
    void takeFields(List<String> columns, List<String> row) {
        for (int column = 0; column < columns.size(); column++) {
            String name = columns.get(column);
            String last = name.substring(name.lastIndexOf('.') + 1);
            if (!last.equals(name) && CODE.matcher(last).matches() && isName(last)) {
                takeOne(List.of(last, LogTable.cell(row, column)));
            }
        }
    }

    /** A name comes first in its row. One with a figure, as "CH1", may also follow its number or its meaning. */
    private boolean takeOne(List<String> cells) {
        int[] named = IntStream.range(0, cells.size())
                .filter(at -> isName(cells.get(at)))
                .toArray();
        boolean byName = named.length == 1
                && (named[0] == 0
                        || (named[0] == 1 && CODE.matcher(cells.get(1)).matches()));
        if (cells.size() < 2
                || !(byName || (named.length == 0 && WHOLE.matcher(cells.get(0)).matches()))) {
            return false;
        }
        int at = byName ? named[0] : 0;
        String label = Stream.concat(
                        cells.stream().skip(at + 1L), cells.stream().limit(at))
                .filter(cell -> !Heading.isUnit(cell))
                .findFirst()
                .orElse("");
        if (label.isEmpty() || Numbers.isNumber(label) || Stamp.parse(label) != null) {
            return false;
        }
        String unit = cells.stream()
                .filter(Heading::isUnit)
                .findFirst()
                .map(own -> " (" + own + ")")
                .orElse("");
        labels.put(names.getOrDefault(plain(cells.get(at)), cells.get(at)), label + unit);
        return true;
    }

    private boolean isName(String cell) {
        return names.containsKey(plain(cell));
    }

    private static String plain(String name) {
        return ColumnNames.plain(ColumnNames.withoutUnit(name));
    }
}
