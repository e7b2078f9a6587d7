package org.ihp.tools.log.files.json;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ihp.tools.log.cells.Numbers;
import org.ihp.tools.log.cells.Stamp;
import org.ihp.tools.log.request.LogLimits;
import org.jspecify.annotations.Nullable;

/** One JSON object while it is read: its plain fields, and its lists of plain values. */
final class JsonScope {
    /** The lists that name the places of rows that are themselves lists. */
    private static final List<String> HEADERS = List.of("columns", "header", "headers", "fields");

    private static final Pattern UNIX_TIME = Pattern.compile("\\d{10}(?:\\d{3}){0,3}(?:\\.\\d*)?");

    /** Those of nested objects too, as "heater.inlet". */
    final Map<String, String> fields = new LinkedHashMap<>();

    /** Each list as one text with a line for each value, which takes a fraction of the room. */
    final Map<String, StringBuilder> lists = new LinkedHashMap<>();

    private final @Nullable JsonScope parent;
    private int indexAt;

    JsonScope(@Nullable JsonScope parent) {
        this.parent = parent;
    }

    static boolean isTime(String text) {
        return UNIX_TIME.matcher(text).matches() || (!Numbers.isPlain(text) && Stamp.parse(text) != null);
    }

    /** Adds what this object and those around it say, for the fields that a row lacks. */
    void complete(Map<String, String> row) {
        fields.forEach(row::putIfAbsent);
        if (parent != null) {
            parent.complete(row);
        }
    }

    /** Empty if neither this object nor one around it names the places. */
    List<String> header() {
        return HEADERS.stream()
                .flatMap(header -> Stream.ofNullable(lists.get(header)))
                .map(names -> names.toString().lines().toList())
                .findFirst()
                .orElseGet(() -> parent == null ? List.of() : parent.header());
    }

    /** Whether its lists are the columns of a table. */
    boolean hasListOfTimes() {
        return lists.values().stream().anyMatch(JsonScope::isTimes);
    }

    /** A chart's series share one list of times, which stands before them. */
    void borrowTimes() {
        for (JsonScope around = parent;
                around != null && lists.size() == 1 && !hasListOfTimes();
                around = around.parent) {
            around.lists.values().stream()
                    .filter(JsonScope::isTimes)
                    .findFirst()
                    .ifPresent(times -> lists.put("time", times));
        }
    }

    /** The time of the next row, where pandas keeps the times apart from the rows; else empty. */
    String nextOfIndex() {
        StringBuilder index = lists.get("index");
        if (index == null || indexAt >= index.length()) {
            return parent == null ? "" : parent.nextOfIndex();
        }
        String time = index.substring(indexAt, index.indexOf("\n", indexAt));
        indexAt += time.length() + 1;
        return isTime(time) ? time : "";
    }

    private static boolean isTimes(StringBuilder list) {
        int end = list.indexOf("\n");
        return end + 1 < list.length() && isTime(list.substring(0, end));
    }

    /** Gives the rows across its lists for as long as they are wanted. */
    void zip(Predicate<Map<String, String>> wants) {
        Map<String, Iterator<String>> columns = new LinkedHashMap<>();
        lists.forEach((name, list) -> columns.put(name, list.toString().lines().iterator()));
        lists.clear();
        boolean more = true;
        while (more) {
            Map<String, String> row = new LinkedHashMap<>();
            columns.forEach((name, column) -> {
                if (column.hasNext()) {
                    row.put(name, column.next());
                }
            });
            more = !row.isEmpty() && wants.test(row);
        }
    }

    /** Makes fields of its lists, as "temperatures.2". */
    void flatten() {
        lists.forEach((name, list) -> {
            List<String> values =
                    list.toString().lines().limit(LogLimits.MOST_COLUMNS).toList();
            for (int index = 0; index < values.size(); index++) {
                fields.put(name + "." + (index + 1), values.get(index));
            }
        });
        lists.clear();
    }

    /** A copy of what it has beyond the fields and lists that are named. */
    JsonScope beyond(Set<String> known) {
        JsonScope rest = new JsonScope(null);
        rest.fields.putAll(fields);
        rest.fields.keySet().removeAll(known);
        HEADERS.stream()
                .filter(header -> lists.containsKey(header) && !known.contains(header))
                .forEach(header -> rest.lists.put(header, new StringBuilder(lists.get(header))));
        return rest;
    }

    Set<String> names() {
        Set<String> names = new HashSet<>(fields.keySet());
        names.addAll(lists.keySet());
        return names;
    }

    long characters() {
        return fields.entrySet().stream()
                        .mapToLong(field ->
                                field.getKey().length() + field.getValue().length())
                        .sum()
                + lists.values().stream().mapToLong(StringBuilder::length).sum();
    }
}
