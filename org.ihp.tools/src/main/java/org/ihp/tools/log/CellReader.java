package org.ihp.tools.log;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.RefusedException;
import org.jspecify.annotations.Nullable;

/** Reads one source's cells as values: °C for a temperature, 1 or 0 for a unit, NaN for no reading. */
final class CellReader {
    private static final Set<String> ON =
            Set.of("on true yes ein an run running active wahr ja heat heating aan marche vrai".split(" ", -1));
    private static final Set<String> OFF =
            Set.of("off false no aus stop stopped inactive falsch nein idle standby uit arrêt faux".split(" ", -1));
    private static final Set<Double> PLACEHOLDERS = Set.of(-999.0, -999.9, -999.99, -9999.0, -9999.9, -99999.0);

    /** What controllers log for an open or shorted probe, beside any value below -99. */
    private static final Set<Double> BROKEN_PROBE =
            Set.of(-88.8, 327.67, 655.35, 888.8, 999.0, 999.9, 9999.0, 9999.9, 3276.7, 6553.5, 32767.0, 65535.0);

    /** The largest floats, which also stand for no reading. */
    private static final double OVERFLOW = 1e30;

    /** Water that is mostly hotter than this, in °C, is more likely logged in another scale. */
    private static final double HOTTEST_USUAL = 95;

    private static final double HOTTEST_POSSIBLE = 250;

    /** What may follow a temperature: a degree sign however it was garbled, a scale, and a status in braces. */
    private static final Pattern DEGREES = Pattern.compile(
            "(?i)[(\\[]?(?:[^\\x00-\\x7f]{1,3}|\\?|deg(?:rees?)?|grad)?[ ._]?(?:[CFK]|cel|celsius|fahrenheit|kelvin)?[)\\]]? ?(?:\\{.*})?");

    private static final int MOST_UNIT_SPELLINGS = 100;

    private final Source source;
    private final Role role;
    private final Notes notes;
    private final Conventions conventions;
    private final Quality quality;
    private final Set<Double> missing;
    private final double divisor;
    private final @Nullable Scale scale;
    private final int unitColumn;
    private final Map<String, Optional<Scale>> scales = new HashMap<>();
    private LogRequest.@Nullable Decimal decimal;
    private final List<String> modes;
    private final @Nullable Measure measure;
    private int temperatures;
    private int doubtful;
    private int impossible;

    /** What a column is read as. */
    enum Role {
        TEMPERATURE,
        MEASUREMENT,
        UNIT,
        POWER,
        FLOW,
        MODE
    }

    CellReader(
            Source source,
            Role role,
            LogRequest.Hints hints,
            Conventions conventions,
            Notes notes,
            List<String> modes) {
        this.modes = modes;
        measure = Measure.named(source.name());
        this.source = source;
        this.role = role;
        this.notes = notes;
        this.conventions = conventions;
        Shape shape = source.shape();
        quality = new Quality(source);
        missing = hints.missing().stream().map(CellReader::flagged).collect(Collectors.toSet());
        double own = shape.heading().divisor(source.column());
        if (own != 1) {
            notes.assume("Values were divided by the log's own divisors.");
        }
        divisor = own != 1 || role == Role.UNIT ? own : hints.divisor();
        Scale named = Scale.named(source.name() + " " + shape.name(source.column()) + " "
                + shape.heading().remarks(source.column()));
        Scale said = named == null ? hints.scale() : named;
        scale = said == null ? Scale.alone(shape.heading().title()) : said;
        unitColumn = shape.unitsOf(source.column());
    }

    static boolean isSwitch(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return ON.contains(word) || OFF.contains(word);
    }

    double read(String text, List<String> row, long line) {
        if (quality.rejects(row)) {
            return missing("Readings dropped because the log marks them as bad", text, line);
        }
        if (role == Role.MODE) {
            String mode = OptionalValues.modeOf(text);
            if (mode != null && !modes.contains(mode) && modes.size() < 1000) {
                modes.add(mode);
            }
            return mode != null && modes.contains(mode) ? modes.indexOf(mode) : Double.NaN;
        }
        Numbers.Parsed number = Numbers.parse(text, this::decimal);
        if (number == null && role != Role.TEMPERATURE && isSwitch(text)) {
            return ON.contains(text.toLowerCase(Locale.ROOT)) ? 1 : 0;
        }
        if (number == null || !isReading(number)) {
            return missing("Cells read as missing", text, line);
        }
        double value = number.value() / divisor;
        if (role == Role.UNIT && value != 0 && value != 1) {
            notes.assume("In " + Notes.quote(source.name()) + ", any value above 0 was read as on.");
        }
        return switch (role) {
            case UNIT -> value > 0 ? 1 : 0;
            case MEASUREMENT, MODE -> value;
            case POWER, FLOW -> measure == null ? value : measure.convert(value);
            case TEMPERATURE -> {
                double celsius = celsius(value, number.unit().isEmpty() ? Table.cell(row, unitColumn) : number.unit());
                yield celsius > HOTTEST_POSSIBLE ? missing("Cells read as missing", text, line) : celsius;
            }
        };
    }

    /** Refuses what was read if it cannot have been °C. */
    void checkScale() {
        String column = source.shape().table().name() + ": the column " + Notes.quote(source.name());
        if (2 * impossible > temperatures) {
            throw new RefusedException(column + " is mostly above 250, which is too hot for °C. Give --divide 10 for"
                    + " tenths of a degree, --degrees K for kelvin, or another column.");
        }
        if (2 * doubtful > temperatures) {
            throw new RefusedException(column + " is mostly above 95, and the log does not say whether that is °F"
                    + " or °C. Give --degrees F or C.");
        }
    }

    private double missing(String why, String text, long line) {
        notes.count(
                why, () -> Notes.quote(text) + " in " + source.shape().table().name() + " line " + line);
        return Double.NaN;
    }

    private double celsius(double value, String unit) {
        if (scales.size() > MOST_UNIT_SPELLINGS) {
            scales.clear();
        }
        Scale own = unit.isEmpty()
                ? scale
                : scales.computeIfAbsent(unit, text -> Optional.ofNullable(Scale.named("(" + text + ")")))
                        .orElse(scale);
        if (own != null && own != Scale.C) {
            notes.assume(
                    own == Scale.F
                            ? "Temperatures in °F were converted to °C."
                            : "Temperatures in K were converted to °C.");
        }
        double celsius = own == null ? value : own.toCelsius(value);
        temperatures++;
        doubtful += own == null && celsius > HOTTEST_USUAL ? 1 : 0;
        impossible += celsius > HOTTEST_POSSIBLE ? 1 : 0;
        return celsius;
    }

    private boolean isReading(Numbers.Parsed number) {
        double value = number.value();
        boolean temperature = role == Role.TEMPERATURE;
        String unit = number.unit();
        // In tenths of a degree, -100 and 999 are ordinary readings.
        return !(PLACEHOLDERS.contains(value) || missing.contains(value) || Quality.isBad(unit))
                && !(PLACEHOLDERS.contains(value / divisor) || missing.contains(value / divisor))
                && Math.abs(value) < OVERFLOW
                && !(temperature && (value / divisor <= -99 || BROKEN_PROBE.contains(value / divisor)))
                && !(temperature && !unit.isEmpty() && !DEGREES.matcher(unit).matches());
    }

    private LogRequest.Decimal decimal(String example) {
        if (decimal == null) {
            decimal = conventions.decimal(source.shape(), example, role == Role.TEMPERATURE);
        }
        return decimal;
    }

    private static double flagged(String text) {
        if (!Numbers.isPlain(text)) {
            throw new RefusedException(
                    "--missing takes numbers, not " + Notes.quote(text) + "; any word already counts as missing.");
        }
        return Double.parseDouble(text);
    }
}
