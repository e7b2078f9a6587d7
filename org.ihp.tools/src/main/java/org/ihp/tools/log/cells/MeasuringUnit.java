package org.ihp.tools.log.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A unit of measurement other than a temperature's.
 *
 * @param factor what turns it into kW, if it is one of power, or into l/min, if it is one of flow
 */
public record MeasuringUnit(Dimension quantity, String symbol, double factor) {
    private static final String PER = " ?(?:/|_?per_?|_|p| ) ?";
    private static final String SECOND = "(?:s|sec|sek|second)";
    private static final String MINUTE = "(?:m|mn|min|minute)";
    private static final String HOUR = "(?:h|hr|u|t|std|hour)";
    private static final String LITRE = "(?:l|ltr?|lit(?:er|re)s?|dm3)";
    private static final String CUBIC_METRE = "(?:m\\^?3|m\\?|m\ufffd|mâ3|cbm|mc)";
    private static final Pattern JOINED_WATTS = Pattern.compile("(\\p{Ll}{3})([kK]?W)$");
    private static final double GALLON = 3.785411784;

    private static final List<UnitSpelling> SPELLINGS = List.of(
            spelt("[kmg]?wh|[kmg]j|k?btu(?![ /_]*h)", Dimension.ENERGY, "kWh", 1),
            spelt("kw|kilowatts?", Dimension.POWER, "kW", 1),
            spelt("(?<=[(\\[]|^)mw|megawatts?", Dimension.POWER, "MW", 1000),
            spelt("(?<=[(\\[]|^)w|watts?", Dimension.POWER, "W", 0.001),
            spelt("mbh|kbtu[ /_]*hr?", Dimension.POWER, "kBtu/h", 0.29307107),
            spelt("btu[ /_]*hr?", Dimension.POWER, "Btu/h", 0.00029307107),
            spelt(LITRE + PER + MINUTE + "|lmin|kg/min", Dimension.FLOW, "l/min", 1),
            spelt(LITRE + PER + HOUR + "|kg/h", Dimension.FLOW, "l/h", 1 / 60.0),
            spelt(LITRE + PER + SECOND + "|kg/s", Dimension.FLOW, "l/s", 60),
            spelt(CUBIC_METRE + PER + HOUR + "|m3h|cmh|t/h", Dimension.FLOW, "m³/h", 1000 / 60.0),
            spelt(CUBIC_METRE + PER + MINUTE, Dimension.FLOW, "m³/min", 1000),
            spelt(CUBIC_METRE + PER + SECOND, Dimension.FLOW, "m³/s", 60_000),
            spelt("igpm|(?:imp|uk)[ .]*gpm", Dimension.FLOW, "imperial gpm", 4.54609),
            spelt("(?:us)?gpm|gal" + PER + MINUTE, Dimension.FLOW, "US gpm", GALLON),
            spelt("gph|gal" + PER + HOUR, Dimension.FLOW, "US gph", GALLON / 60),
            spelt("hz|rps", Dimension.SPEED, "Hz", 1),
            spelt("rpm|[u1]/min", Dimension.SPEED, "rpm", 1),
            spelt("%|percent|pct", Dimension.SHARE, "%", 1),
            spelt("amps?|amperes?", Dimension.CURRENT, "A", 1),
            spelt("m?bar|[khm]pa|psi[ag]?", Dimension.OTHER, "a unit of pressure", 1),
            spelt("m/s|km/h|mph|fpm", Dimension.OTHER, "a unit of speed", 1),
            spelt("cfm", Dimension.OTHER, "cfm", 1),
            spelt("ppm", Dimension.OTHER, "ppm", 1),
            spelt("% ?r\\.?[hf]\\.?", Dimension.OTHER, "a unit of humidity", 1),
            spelt("k?ohms?|k?ω", Dimension.OTHER, "ohms", 1),
            spelt("w/m2", Dimension.OTHER, "W/m²", 1),
            bracketed("ma", Dimension.OTHER, "mA"),
            bracketed("mv", Dimension.OTHER, "mV"),
            bracketed("m3|gal|ltr|lit(?:er|re)s?", Dimension.OTHER, "a unit of volume"),
            spelt("volts?", Dimension.OTHER, "V", 1));

    /** These may be no unit at all, as in "Sensor (A)" or "Wing W". */
    private static final List<UnitSpelling> SHORT = List.of(
            spelt("w", Dimension.POWER, "W", 0.001),
            bracketed("a", Dimension.CURRENT, "A"),
            bracketed("v", Dimension.OTHER, "V"),
            bracketed("pa", Dimension.OTHER, "a unit of pressure"),
            bracketed("l", Dimension.OTHER, "a unit of volume"),
            bracketed("h|hrs?|hours|min|s", Dimension.OTHER, "a unit of time"));

    /** What a unit measures. */
    public enum Dimension {
        POWER,
        FLOW,
        ENERGY,
        SPEED,
        SHARE,
        CURRENT,
        OTHER
    }

    private record UnitSpelling(Pattern pattern, MeasuringUnit measure) {}

    /** The unit that a column's name or a cell ends in, or has in brackets. */
    public static @Nullable MeasuringUnit named(String text) {
        MeasuringUnit certain = certain(text);
        return certain == null ? among(SHORT, text) : certain;
    }

    /** Likewise, but only one that leaves no doubt. */
    public static @Nullable MeasuringUnit certain(String text) {
        return among(SPELLINGS, text);
    }

    private static @Nullable MeasuringUnit among(List<UnitSpelling> spellings, String text) {
        String plain = JOINED_WATTS
                .matcher(Normalizer.normalize(text.strip(), Normalizer.Form.NFKC))
                .replaceFirst("$1 $2")
                .toLowerCase(Locale.ROOT);
        return spellings.stream()
                .filter(spelling -> spelling.pattern().matcher(plain).find())
                .map(UnitSpelling::measure)
                .findFirst()
                .orElse(null);
    }

    /** Rounded, so that 1080 l/h is exactly 18 l/min. */
    public double convert(double value) {
        return factor == 1 ? value : Math.rint(value * factor * 1e6) / 1e6;
    }

    private static UnitSpelling spelt(String pattern, Dimension quantity, String symbol, double factor) {
        return new UnitSpelling(
                Pattern.compile("(?:(?<![\\p{L}/])|(?=%))(?:" + pattern + ")(?= ?(?:$|[)\\]{(\\[,]))"),
                new MeasuringUnit(quantity, symbol, factor));
    }

    private static UnitSpelling bracketed(String pattern, Dimension quantity, String symbol) {
        return new UnitSpelling(
                Pattern.compile("(?:^|[(\\[])(?:" + pattern + ")(?:$|[)\\]])"), new MeasuringUnit(quantity, symbol, 1));
    }
}
