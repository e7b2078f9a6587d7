package org.ihp.tools.log.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.msfa.api.OnOff;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.UnitState;
import org.ihp.tools.log.cells.MeasuringUnit;
import org.ihp.tools.log.cells.MeasuringUnit.Dimension;
import org.ihp.tools.log.cells.Numbers;
import org.ihp.tools.log.files.table.Cells;
import org.ihp.tools.log.layout.LogSource;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.Notes;
import org.ihp.tools.log.series.ValueTrace;
import org.jspecify.annotations.Nullable;

/** Whether a unit is on, as 1 or 0, by the gateway's rule. It also tells a power or speed of standing by from running. */
public final class UnitColumn implements ColumnReader {
    /** In {@code --off}, it stands for an empty cell too. */
    static final String NULL = "null";

    /** Before a unit's name: the most that it takes while it stands by. */
    private static final String STAND_BY = "stand-by.";

    private static final int MOST_LISTED = 8;

    /** A few whole numbers that name no unit are codes, unless the largest could be watts. */
    private static final double LEAST_WATTS = 300;

    private final String name;
    private final LoadContext context;
    private final OnOff rule;
    private final OnOff off;
    private final boolean nullIsOff;
    private final StandBy standBy = new StandBy();
    private final Set<String> values = new LinkedHashSet<>();
    private final Set<String> strangeWords = new LinkedHashSet<>();
    private @Nullable MeasuringUnit measure;
    private boolean onlyZeroAndOne = true;
    private boolean fractions;
    private boolean words;
    private long ons;
    private long offs;
    private long nulls;
    private long strange;

    public UnitColumn(String name, LoadContext context) {
        this.name = name;
        this.context = context;
        rule = new OnOff(context.hints().list(Hints.ON));
        off = new OnOff(context.hints().list(Hints.OFF));
        nullIsOff = off.onValues().contains(NULL);
    }

    static double number(UnitState state) {
        return switch (state) {
            case ON -> 1;
            case OFF -> 0;
            case UNKNOWN -> Double.NaN;
        };
    }

    @Override
    public boolean readsEmptyCells() {
        return nullIsOff;
    }

    @Override
    public CellReader cellsOf(LogSource source) {
        return new UnitCells(source);
    }

    public boolean isEverOff() {
        return offs > 0;
    }

    /** Whether the user has named what means on, and the rest of so many rows is null or empty. */
    public boolean mayHaveNullForOff(int rows) {
        return context.request().flags().isFlagged(Hints.ON)
                && !nullIsOff
                && ons > 0
                && (nulls > 0 || ons < 0.95 * rows);
    }

    @Override
    public ValueTrace finish(ValueTrace trace) {
        if (strange > ons + offs) {
            throw new RefusedException("Nothing says whether these values of the column " + Notes.quote(name)
                    + " mean on or off: " + listed(strangeWords)
                    + ". Name all that mean on with --on, or more that mean off with --off.");
        }
        double limit = words || onlyZeroAndOne ? 0 : standByLimit();
        if (limit > 0) {
            double factor = measure == null ? 1 : measure.factor();
            String shown = BigDecimal.valueOf(limit / factor)
                    .round(new MathContext(3))
                    .stripTrailingZeros()
                    .toPlainString();
            context.notes()
                    .assume("In " + Notes.quote(name) + ", up to " + shown
                            + (measure == null ? "" : " " + measure.symbol())
                            + " was read as standing by, and so as off. --on '>" + shown
                            + "' says the same, here and on a gateway.");
            context.notes().found(STAND_BY + name, BigDecimal.valueOf(limit).toPlainString());
        } else {
            warn();
        }
        return onlyZeroAndOne
                ? trace
                : trace.map(value -> Double.isNaN(value) ? value : Math.abs(value) > limit ? 1 : 0);
    }

    /** A dead unit only ever stands by, so the model's limit comes before any that this log shows. */
    private double standByLimit() {
        double learnt = context.hints().number(STAND_BY + name);
        if (learnt > 0) {
            return learnt;
        }
        boolean codes = measure == null
                && !fractions
                && values.size() <= MOST_LISTED
                && (standBy.hasZero() || standBy.largest() < LEAST_WATTS);
        return codes ? 0 : standBy.limit(measure == null ? Dimension.OTHER : measure.quantity());
    }

    private void warn() {
        String column = "The column " + Notes.quote(name);
        if (ons > 0 && offs == 0) {
            context.notes()
                    .assume(
                            "Warning: " + column + " is never off; it holds " + listed(values) + ". "
                                    + (!strangeWords.isEmpty()
                                            ? "If " + listed(strangeWords) + " means off, name it with --off."
                                            : onlyZeroAndOne || values.size() == 1
                                                    ? "If null or an empty cell means off, give --off null."
                                                    : "Name the values that mean on with --on A,B, or a limit with --on '>N'."));
        } else if (ons == 0 && offs > 0 && !rule.onValues().isEmpty()) {
            context.notes()
                    .assume("Warning: " + column + " is never on; it holds " + listed(values) + ", and --on names "
                            + String.join(",", rule.onValues()) + ".");
        } else if (ons == 0 && !strangeWords.isEmpty()) {
            context.notes()
                    .assume("Warning: " + column + " is never on. If " + listed(strangeWords)
                            + " means on, name it with --on.");
        } else if (!onlyZeroAndOne) {
            context.notes().assume("In " + Notes.quote(name) + ", any number but 0 was read as on; --on names fewer.");
        }
    }

    private static String listed(Set<String> texts) {
        return texts.stream().limit(MOST_LISTED).map(Notes::quote).collect(Collectors.joining(", "))
                + (texts.size() > MOST_LISTED ? " and more" : "");
    }

    private static void keep(Set<String> texts, Cells row, int column) {
        if (texts.size() <= MOST_LISTED) {
            texts.add(row.text(column));
        }
    }

    /** One table's cells. A number that the usual rule calls on is kept as it is, until the whole column is known. */
    private final class UnitCells implements CellReader {
        private final CellNumbers numbers;
        private final TextCache<Optional<MeasuringUnit>> units;
        private final TextCache<UnitState> wordStates = new TextCache<>(this::stateOf);

        /** Whether the text behind a number says what it means, as in "1 (Stopped)", or that it is not valid. */
        private final TextCache<Boolean> labels = new TextCache<>(text -> !text.isEmpty()
                && MeasuringUnit.named(text) == null
                && (OnOff.USUAL.stateOf("0 " + text) != UnitState.OFF
                        || OnOff.USUAL.stateOf("1 " + text) != UnitState.ON));

        private final boolean usual =
                rule.onValues().isEmpty() && off.onValues().isEmpty();
        private double lastNumber = Double.NaN;
        private UnitState lastState = UnitState.UNKNOWN;

        UnitCells(LogSource source) {
            numbers = new CellNumbers(source, context, false, false);
            Optional<MeasuringUnit> named = Optional.ofNullable(source.measuringUnit(false));
            units = new TextCache<>(
                    text -> Optional.ofNullable(MeasuringUnit.named(text)).or(() -> named));
        }

        @Override
        public double read(Cells row, int column, long line) {
            if (numbers.rejects(row, column, line)) {
                return Double.NaN;
            }
            double value = numbers.number(row, column);
            if (numbers.isPlaceholder() && isUnnamed(row.text(column))) {
                return numbers.missing(row, column, line);
            }
            if (Double.isNaN(value) || (numbers.isUnitInCell(row) && labels.of(numbers.unit()))) {
                return word(row, column, line);
            }
            if (value != lastNumber) {
                lastNumber = value;
                boolean plain = usual && !OnOff.isUnavailable(value);
                lastState = !plain ? stateOf(String.valueOf(value)) : value == 0 ? UnitState.OFF : UnitState.ON;
                if (lastState != UnitState.UNKNOWN) {
                    keep(values, row, column);
                }
            }
            if (lastState == UnitState.UNKNOWN) {
                return numbers.missing(row, column, line);
            }
            tally(lastState);
            return rule.onValues().isEmpty() ? level(lastState == UnitState.ON ? value : 0) : number(lastState);
        }

        private double level(double value) {
            MeasuringUnit unit = units.of(numbers.unit()).orElse(null);
            double level = value;
            if (unit != null) {
                measure = unit;
                level *= unit.factor();
            }
            onlyZeroAndOne &= level == 0 || level == 1;
            fractions |= value != (long) value;
            standBy.add(level);
            return level;
        }

        private double word(Cells row, int column, long line) {
            UnitState state = wordStates.of(row, column);
            if (state != UnitState.UNKNOWN) {
                if (state == UnitState.ON ? ons < MOST_LISTED : offs < MOST_LISTED) {
                    keep(values, row, column);
                }
                words |= state == UnitState.ON;
                tally(state);
                return number(state);
            }
            String text = row.text(column);
            nulls += text.equalsIgnoreCase(NULL) ? 1 : 0;
            if (OnOff.isUnavailable(text) || Numbers.isNumber(text)) {
                return numbers.missing(row, column, line);
            }
            strange++;
            keep(strangeWords, row, column);
            numbers.count(
                    "On/off cells left empty for a word that is not known (--on names those that mean on)",
                    row,
                    column,
                    line);
            return Double.NaN;
        }

        private void tally(UnitState state) {
            ons += state == UnitState.ON ? 1 : 0;
            offs += state == UnitState.OFF ? 1 : 0;
        }

        /** A number that stands for no reading is none, unless a flag names it. */
        private boolean isUnnamed(String text) {
            return Stream.concat(rule.onValues().stream(), off.onValues().stream())
                    .noneMatch(text::equalsIgnoreCase);
        }

        private UnitState stateOf(String text) {
            if (!off.onValues().isEmpty() && off.stateOf(text.isEmpty() ? NULL : text) == UnitState.ON) {
                return UnitState.OFF;
            }
            return rule.stateOf(text);
        }
    }
}
