package org.ihp.tools.log.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.log.cells.MeasuringUnit;
import org.ihp.tools.log.cells.Scale;
import org.ihp.tools.log.files.table.Cells;
import org.ihp.tools.log.request.LogLimits;
import org.jspecify.annotations.Nullable;

/**
 * One sensor's readings in one table.
 *
 * @param keyColumn where its rows have its name; -1 if it has a column of its own
 * @param key what the header or its rows call it
 * @param name the same, or what a legend says that stands for
 */
public record LogSource(Shape shape, int column, int keyColumn, String key, String name) {
    /** Text beside a reading may name its sensor, or be a status or a site, so every way to take it is offered. */
    static List<LogSource> allOf(Shape shape) {
        List<LogSource> sources = new ArrayList<>();
        if (!shape.keys().isEmpty()) {
            sensors(shape)
                    .forEach((keyColumn, keys) ->
                            keys.forEach(key -> sources.add(new LogSource(shape, shape.value(), keyColumn, key, key))));
        }
        shape.columns()
                .forEach(column ->
                        sources.add(new LogSource(shape, column, -1, shape.name(column), shape.name(column))));
        for (LogSource source : List.copyOf(sources)) {
            String label = shape.heading().legend().get(source.key);
            if (label != null) {
                sources.add(new LogSource(shape, source.column, source.keyColumn, source.key, label));
            }
        }
        return sources;
    }

    public boolean isKeyed() {
        return keyColumn >= 0;
    }

    /** Whether it is another source under the legend's name. */
    public boolean isAlias() {
        return !name.equals(key);
    }

    /** Itself, under the name in the table. */
    public LogSource original() {
        return new LogSource(shape, column, keyColumn, key, key);
    }

    public boolean isIn(Cells row) {
        return !isKeyed() || row.is(keyColumn, key);
    }

    public boolean hasReadings() {
        return shape.numeric().contains(column);
    }

    /** Whether it is a channel of its own when all are asked for. */
    public boolean isChannel() {
        boolean longForm = !shape.keys().isEmpty() && shape.numeric().size() <= 2;
        return longForm ? keyColumn == shape.keys().get(0) : !isKeyed() && hasReadings();
    }

    /** The scale that its name, or a row above it, speaks of. */
    public @Nullable Scale scale() {
        return Stream.concat(names(), Stream.of(shape.heading().remarks(column)))
                .flatMap(text -> Stream.ofNullable(Scale.named(text)))
                .findFirst()
                .orElse(null);
    }

    /** @param sure whether to leave out a letter that may be no unit at all */
    public @Nullable MeasuringUnit measuringUnit(boolean sure) {
        return Stream.concat(names(), shape.heading().unitsOver(column).stream())
                .flatMap(text -> Stream.ofNullable(sure ? MeasuringUnit.certain(text) : MeasuringUnit.named(text)))
                .findFirst()
                .orElse(null);
    }

    /** A column headed "Value" has its sensor's name in one of these texts, the nearest first. */
    public List<String> surroundings() {
        Heading heading = shape.heading();
        String file = shape.table().name();
        return column == shape.value()
                ? List.of(
                        heading.remarks(column),
                        file.replaceFirst(".*[/\\\\]", ""),
                        heading.remarks(shape.time().column()),
                        heading.title(),
                        file)
                : List.of(heading.remarks(column), "", "", "", "");
    }

    private Stream<String> names() {
        return Stream.of(shape.heading().legend().getOrDefault(key, key), key, shape.name(column))
                .distinct();
    }

    private static Map<Integer, Set<String>> sensors(Shape shape) {
        Map<Integer, Set<String>> sensors = new LinkedHashMap<>();
        shape.keys().forEach(key -> sensors.put(key, new LinkedHashSet<>()));
        shape.read((line, cells) -> {
            sensors.forEach((key, names) -> {
                String name = cells.text(key);
                if (!name.isEmpty() && !names.contains(name) && shape.time().stamp(cells) != null) {
                    names.add(name);
                }
            });
            sensors.values().removeIf(names -> names.size() > LogLimits.MOST_COLUMNS);
            return !sensors.isEmpty();
        });
        if (sensors.isEmpty() && shape.numeric().size() == 1) {
            throw new RefusedException(
                    shape.table().name() + " names more than the limit of " + LogLimits.MOST_COLUMNS + " sensors.");
        }
        return sensors;
    }
}
