package org.ihp.tools.log.values;

import java.util.Optional;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;
import org.ihp.tools.log.cells.MeasuringUnit;
import org.ihp.tools.log.cells.MeasuringUnit.Dimension;
import org.ihp.tools.log.cells.Scale;
import org.ihp.tools.log.files.table.Cells;
import org.ihp.tools.log.layout.LogSource;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.Notes;
import org.ihp.tools.log.series.ValueTrace;
import org.jspecify.annotations.Nullable;

/** The electric power in kW, or the flow rate in l/min. */
public final class RateColumn implements ColumnReader {
    /** The ends of a 16-bit register, which stand for "wait", "not available" and "broken". */
    private static final double[] MARKERS = {32765, 32766, 32767, -32768, 65535};

    /** Few plants take 500 kW, and every one takes 500 W. */
    private static final double LEAST_WATTS = 500;

    private final String name;
    private final Role role;
    private final Dimension dimension;
    private final String flag;
    private final LoadContext context;
    private final @Nullable MeasuringUnit said;
    private long marked;
    private long unmarked;
    private long large;

    public RateColumn(String name, Role role, LoadContext context) {
        this.name = name;
        this.role = role;
        this.context = context;
        dimension = role == Role.POWER ? Dimension.POWER : Dimension.FLOW;
        flag = role == Role.POWER ? Hints.POWER_UNIT : Hints.FLOW_UNIT;
        String text = context.hints().text(flag);
        said = text == null ? null : MeasuringUnit.named(text);
        if (text != null && (said == null || said.quantity() != dimension)) {
            throw new RefusedException(
                    "--" + flag + " takes " + (role == Role.POWER ? "W, kW or MW" : "l/min, l/h, l/s, m3/h or gpm")
                            + ", not " + Notes.quote(text) + ".");
        }
    }

    @Override
    public CellReader cellsOf(LogSource source) {
        return new RateCells(source);
    }

    @Override
    public ValueTrace finish(ValueTrace trace) {
        if (unmarked == 0) {
            return trace;
        }
        // "power" is what ihp convert writes, in kW.
        boolean watts = role == Role.POWER && marked == 0 && 100 * large > unmarked && !name.equals(role.key());
        String unit = watts ? "W" : role == Role.POWER ? "kW" : "l/min";
        context.notes()
                .assume(Notes.quote(name) + " names no unit, and was read as " + unit + "; --" + flag
                        + " names another.");
        context.notes().found(flag, unit);
        return watts ? trace.map(value -> value / 1000) : trace;
    }

    /** One table's cells. */
    private final class RateCells implements CellReader {
        private final CellNumbers numbers;
        private final Optional<MeasuringUnit> usual;
        private final TextCache<Optional<MeasuringUnit>> units;
        private String wrongUnit = "";
        private long right;
        private long wrong;

        RateCells(LogSource source) {
            numbers = new CellNumbers(source, context, false, false);
            usual = Optional.ofNullable(source.measuringUnit(false)).or(() -> Optional.ofNullable(said));
            units = new TextCache<>(this::unitOf);
        }

        private Optional<MeasuringUnit> unitOf(String text) {
            Optional<MeasuringUnit> unit = Scale.named("(" + text + ")") == null
                    ? Optional.ofNullable(MeasuringUnit.named(text)).or(() -> usual)
                    : Optional.of(new MeasuringUnit(Dimension.OTHER, "degrees", 1));
            unit.filter(own -> own.quantity() == dimension && own.factor() != 1)
                    .ifPresent(own -> context.notes()
                            .assume(Notes.quote(name) + " was converted from " + own.symbol()
                                    + (role == Role.POWER ? " to kW." : " to l/min.")));
            return unit;
        }

        @Override
        public double read(Cells row, int column, long line) {
            if (numbers.rejects(row, column, line)) {
                return Double.NaN;
            }
            double value = numbers.number(row, column);
            if (Double.isNaN(value) || CellNumbers.isAmong(value, MARKERS)) {
                return numbers.missing(row, column, line);
            }
            MeasuringUnit unit = units.of(numbers.unit()).orElse(null);
            if (unit != null && unit.quantity() != dimension) {
                wrongUnit = unit.symbol();
                wrong++;
                return numbers.missing(row, column, line);
            }
            right++;
            if (unit != null) {
                marked++;
                return unit.convert(value);
            }
            unmarked++;
            large += value >= LEAST_WATTS ? 1 : 0;
            return value;
        }

        @Override
        public void finish() {
            if (wrong > right) {
                throw new RefusedException(numbers.place() + " is in " + wrongUnit + ", which is no "
                        + (role == Role.POWER ? "power" : "flow rate") + ". Give --" + role.key()
                        + " another column, or none.");
            }
        }
    }
}
