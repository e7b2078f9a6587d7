package org.ihp.tools.log.values;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.log.cells.MeasuringUnit;
import org.ihp.tools.log.cells.Scale;
import org.ihp.tools.log.files.table.Cells;
import org.ihp.tools.log.layout.LogSource;
import org.ihp.tools.log.request.Hints;
import org.jspecify.annotations.Nullable;

/** A temperature, in °C. */
public final class TemperatureColumn implements ColumnReader {
    /** What controllers log for an open or shorted probe, beside any value below -99. */
    private static final double[] BROKEN_PROBE = {
        -88.8, 327.67, 655.35, 888.8, 999, 999.9, 9999, 9999.9, 3276.7, 6553.5, 32767, 65535
    };

    /** A register's markers, which a large divisor would turn into likely temperatures. */
    private static final double[] MARKERS = {32765, 32766, 32767, -32768, 65535};

    /** Water that is mostly hotter than this, in °C, is more likely logged in another scale. */
    private static final double HOTTEST_WATER = 95;

    private static final double HOTTEST_AIR = 52;
    private static final double HOTTEST_POSSIBLE = 250;

    /** What may follow a temperature: a degree sign however it was garbled, a scale, and a status in braces. */
    private static final Pattern DEGREES = Pattern.compile(
            "(?i)[(\\[]?(?:[^\\x00-\\x7f]{1,3}|[?*o]|deg(?:rees?)?|grad)?[ ._]?(?:[CFK]°?|cel|celsius|fahrenheit|kelvin)?[)\\]]? ?(?:\\{.*})?");

    private static final Pattern ENDS_IN_F = Pattern.compile(".*(?:[ .?-]|\\p{Ll})F(?i: avg| mean| ?\\([^°]*\\))?");

    private final boolean outdoor;
    private final LoadContext context;
    private final List<LogSource> others;
    private final Set<Scale> scalesRead = EnumSet.noneOf(Scale.class);
    private long count;
    private double sum;
    private double writtenSum;
    private boolean marked;

    /** What a cell's unit says: a scale, another kind of unit, or neither. */
    private record CellUnit(@Nullable Scale scale, @Nullable MeasuringUnit other, boolean degrees) {
        static CellUnit of(String text) {
            Scale scale = Scale.named("(" + text + ")");
            return new CellUnit(
                    scale,
                    scale == null ? MeasuringUnit.certain(text) : null,
                    DEGREES.matcher(text).matches());
        }
    }

    /** @param water the sources of the inlet and the outlet */
    public TemperatureColumn(boolean outdoor, List<LogSource> water, LoadContext context) {
        this.outdoor = outdoor;
        this.context = context;
        others = water;
    }

    @Override
    public CellReader cellsOf(LogSource source) {
        return new TemperatureCells(source);
    }

    public TemperatureLevel level() {
        return new TemperatureLevel(
                sum / count,
                writtenSum / count,
                scalesRead.size() == 1 ? scalesRead.iterator().next() : null,
                marked);
    }

    /** One table's cells. */
    private final class TemperatureCells implements CellReader {
        private final CellNumbers numbers;
        private final @Nullable Scale named;
        private final @Nullable Scale scale;
        private final boolean besideFahrenheit;
        private final TextCache<CellUnit> units = new TextCache<>(CellUnit::of);
        private @Nullable Scale lastScale;
        private @Nullable MeasuringUnit wrongUnit;
        private int temperatures;
        private int unmarked;
        private int doubtful;
        private int impossible;
        private int wrong;

        TemperatureCells(LogSource source) {
            numbers = new CellNumbers(source, context, true, true);
            List<LogSource> beside = others.stream()
                    .filter(other -> other.shape().equals(source.shape()))
                    .toList();
            // One name may end in a sensor's letter; two that end in F end in the scale.
            boolean lettered = beside.size() > 1
                    && Stream.concat(beside.stream(), Stream.of(source))
                            .allMatch(each -> ENDS_IN_F.matcher(each.name()).matches());
            Scale own = lettered ? Scale.F : source.scale();
            Scale flagged = context.request().flags().choice(Hints.DEGREES, Scale.class);
            named = own != null || flagged != null
                    ? own
                    : source.shape().heading().scale();
            scale = named == null ? context.hints().choice(Hints.DEGREES, Scale.class) : named;
            besideFahrenheit = beside.stream().anyMatch(other -> other.scale() == Scale.F);
        }

        @Override
        public double read(Cells row, int column, long line) {
            if (numbers.rejects(row, column, line)) {
                return Double.NaN;
            }
            double value = numbers.number(row, column);
            // In tenths of a degree, -100 and 999 are ordinary readings.
            if (Double.isNaN(value)
                    || value <= -99
                    || ((value < -88 || value > 327) && CellNumbers.isAmong(value, BROKEN_PROBE))
                    || (numbers.divisor() > 100
                            && CellNumbers.isAmong(Math.rint(value * numbers.divisor()), MARKERS))) {
                return numbers.missing(row, column, line);
            }
            Scale own = null;
            if (!numbers.unit().isEmpty()) {
                CellUnit unit = units.of(numbers.unit());
                own = unit.scale();
                if (unit.other() != null || (own == null && !unit.degrees() && numbers.isUnitInCell(row))) {
                    wrongUnit = unit.other() == null ? wrongUnit : unit.other();
                    wrong++;
                    return numbers.missing(row, column, line);
                }
            }
            marked |= own != null || named != null;
            double celsius = celsius(value, own == null ? scale : own);
            if (celsius > HOTTEST_POSSIBLE) {
                impossible++;
                return numbers.missing(row, column, line);
            }
            count++;
            sum += celsius;
            writtenSum += value * numbers.divisor();
            return celsius;
        }

        private double celsius(double value, @Nullable Scale own) {
            if (own != lastScale || temperatures == 0) {
                lastScale = own;
                scalesRead.add(own == null ? Scale.C : own);
                if (own != null && own != Scale.C) {
                    context.notes()
                            .assume("Temperatures in " + (own == Scale.F ? "°F" : "K") + " were converted to °C.");
                }
            }
            temperatures++;
            if (own != null) {
                return own.toCelsius(value);
            }
            unmarked++;
            doubtful += value > (outdoor ? HOTTEST_AIR : HOTTEST_WATER) ? 1 : 0;
            return value;
        }

        @Override
        public void finish() {
            if (wrongUnit != null && wrong > temperatures) {
                throw new RefusedException(numbers.place() + " is in " + wrongUnit.symbol()
                        + ", which is no temperature. Name another column.");
            }
            if (2 * impossible > temperatures) {
                throw new RefusedException(
                        numbers.place() + " is mostly above 250, which is too hot for °C. Give --divide 10 for"
                                + " tenths of a degree, --divide 100 for hundredths, --degrees K for kelvin, or another column.");
            }
            if (outdoor ? 5L * (doubtful - impossible) > temperatures : 2L * doubtful > temperatures) {
                throw new RefusedException(
                        numbers.place() + (outdoor ? " is often above 52" : " is mostly above 95")
                                + ", and the log does not say whether that is °F or °C. Give --degrees F or C, or --divide 10 for tenths of a degree.");
            }
            if (besideFahrenheit && 2L * unmarked > temperatures) {
                throw new RefusedException(
                        numbers.place() + " names no scale, and stands beside one in °F. Give --degrees F or C.");
            }
        }
    }
}
