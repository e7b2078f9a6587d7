package org.ihp.tools.log.values;

import org.ihp.msfa.api.OnOff;
import org.ihp.msfa.api.UnitState;
import org.ihp.tools.log.cells.Numbers;
import org.ihp.tools.log.layout.LogSource;

/** A channel of any process: numbers as they stand, and words for on and off as 1 and 0. */
public record MeasurementColumn(LoadContext context) implements ColumnReader {
    @Override
    public CellReader cellsOf(LogSource source) {
        CellNumbers numbers = new CellNumbers(source, context, true, false);
        TextCache<UnitState> states =
                new TextCache<>(word -> Numbers.isNumber(word) ? UnitState.UNKNOWN : OnOff.USUAL.stateOf(word));
        return (row, column, line) -> {
            if (numbers.rejects(row, column, line)) {
                return Double.NaN;
            }
            double value = numbers.number(row, column);
            value = Double.isNaN(value) ? UnitColumn.number(states.of(row, column)) : value;
            return Double.isNaN(value) ? numbers.missing(row, column, line) : value;
        };
    }
}
