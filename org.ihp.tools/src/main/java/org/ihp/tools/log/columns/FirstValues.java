package org.ihp.tools.log.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ihp.msfa.api.OnOff;
import org.ihp.msfa.api.UnitState;
import org.ihp.tools.log.cells.DecimalMark;
import org.ihp.tools.log.cells.Numbers;
import org.ihp.tools.log.layout.LogSource;

/** A sensor's first cells, which show whether it holds numbers or words, and in which unit. */
final class FirstValues {
    private static final int ENOUGH = 1500;

    private final List<Double> numbers = new ArrayList<>();
    private final Set<String> words = new HashSet<>();
    private String unit = "";
    private boolean empty = true;

    /** Reads each table once. */
    static Map<LogSource, FirstValues> of(List<LogSource> sources) {
        Map<LogSource, FirstValues> all = new HashMap<>();
        sources.stream().collect(Collectors.groupingBy(LogSource::shape)).forEach((shape, own) -> {
            List<FirstValues> values =
                    own.stream().map(source -> new FirstValues()).toList();
            int[] unitColumns = own.stream()
                    .mapToInt(source -> shape.unitsOf(source.column(), false))
                    .toArray();
            shape.read((line, cells) -> {
                boolean more = false;
                for (int index = 0; index < own.size(); index++) {
                    FirstValues first = values.get(index);
                    if (first.wantsMore() && own.get(index).isIn(cells)) {
                        first.add(cells.text(own.get(index).column()), cells.text(unitColumns[index]));
                    }
                    more |= first.wantsMore();
                }
                return more;
            });
            IntStream.range(0, own.size()).forEach(index -> all.put(own.get(index), values.get(index)));
        });
        return all;
    }

    /** As a cell or a column of units spells it; empty if neither does. */
    String unit() {
        return unit;
    }

    /** One for each row; NaN where it has none. */
    List<Double> rows() {
        return numbers;
    }

    DoubleStream numbers() {
        return numbers.stream()
                .mapToDouble(Double::doubleValue)
                .filter(value -> Math.abs(value) < 32_000 && value > -99);
    }

    /** NaN if there are no numbers. */
    double median() {
        double[] sorted = numbers().sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    /** Whether it holds words for on and off, or 0 and one other whole number. */
    boolean isSwitch() {
        if (numbers().findAny().isEmpty()) {
            return words.stream().anyMatch(word -> OnOff.USUAL.stateOf(word) != UnitState.UNKNOWN);
        }
        double[] on = numbers().filter(value -> value != 0).distinct().toArray();
        return on.length == 0 || (on.length == 1 && (Math.abs(on[0]) == 1 || (hasZero() && isCodes())));
    }

    /** Whether it holds words, or a few whole numbers. */
    boolean isCodes() {
        return numbers().allMatch(value -> value == Math.rint(value))
                && numbers().distinct().count() <= 12;
    }

    boolean hasZero() {
        return numbers().anyMatch(value -> value == 0);
    }

    /** Whether it holds words for a state, and no numbers. */
    boolean isWords() {
        return numbers().findAny().isEmpty() && words.stream().anyMatch(word -> !OnOff.isUnavailable(word));
    }

    /** Whether the whole column has no value, as when the sensor is not fitted. */
    boolean isEmpty() {
        return empty;
    }

    private boolean wantsMore() {
        return numbers.size() < ENOUGH || empty;
    }

    private void add(String cell, String unitCell) {
        empty = empty && (cell.isEmpty() || words.contains(cell) || OnOff.isUnavailable(cell));
        if (empty && numbers.size() >= ENOUGH) {
            return;
        }

        Numbers.Parsed number =
                Numbers.parse(cell, doubtful -> doubtful.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT);
        if (number != null) {
            unit = !unit.isEmpty() ? unit : number.unit().isEmpty() ? unitCell : number.unit();
        } else if (!cell.isEmpty()) {
            words.add(cell);
        }
        numbers.add(number == null ? Double.NaN : number.value());
    }
}
