package org.ihp.tools.log;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A unit of measurement other than a temperature's.
 *
 * @param factor what turns it into kW, if it is one of power, or into l/min, if it is one of flow
 */
public record Measure(Quantity quantity, String symbol, double factor) {
    private static final String PER = " ?(?:/|_?per_?|_|p| )? ?";
    private static final String SECOND = "(?:s|sec|sek|second)";
    private static final String MINUTE = "(?:m|mn|min|minute)";
    private static final String HOUR = "(?:h|hr|u|t|std|hour)";
    private static final String LITRE = "(?:l|ltr?|lit(?:er|re)s?|dm3)";
    private static final String CUBIC_METRE = "(?:m\\^?3|m\\?|m\ufffd|mâ3|cbm|mc)";
    private static final double GALLON = 3.785411784;

    private static final List<Spelling> SPELLINGS = List.of(
            spelt("[kmg]?wh|[kmg]j|k?btu(?![ /_]*h)", Quantity.ENERGY, "kWh", 1),
            spelt("kw|kilowatts?", Quantity.POWER, "kW", 1),
            spelt("mw|megawatts?", Quantity.POWER, "MW", 1000),
            spelt("w|watts?", Quantity.POWER, "W", 0.001),
            spelt("mbh|kbtu[ /_]*hr?", Quantity.POWER, "kBtu/h", 0.29307107),
            spelt("btu[ /_]*hr?", Quantity.POWER, "Btu/h", 0.00029307107),
            spelt(LITRE + PER + MINUTE + "|kg/min", Quantity.FLOW, "l/min", 1),
            spelt(LITRE + PER + HOUR + "(?<!lt|lu)|kg/h", Quantity.FLOW, "l/h", 1 / 60.0),
            spelt(LITRE + PER + SECOND + "|kg/s", Quantity.FLOW, "l/s", 60),
            spelt(CUBIC_METRE + PER + HOUR + "|cmh|t/h", Quantity.FLOW, "m³/h", 1000 / 60.0),
            spelt(CUBIC_METRE + PER + MINUTE, Quantity.FLOW, "m³/min", 1000),
            spelt(CUBIC_METRE + PER + SECOND, Quantity.FLOW, "m³/s", 60_000),
            spelt("igpm|(?:imp|uk)[ .]*gpm", Quantity.FLOW, "imperial gpm", 4.54609),
            spelt("(?:us)?gpm|gal" + PER + MINUTE, Quantity.FLOW, "US gpm", GALLON),
            spelt("gph|gal" + PER + HOUR, Quantity.FLOW, "US gph", GALLON / 60),
            spelt("hz|rps", Quantity.SPEED, "Hz", 1),
            spelt("rpm|[u1]/min", Quantity.SPEED, "rpm", 1),
            spelt("%|percent|pct", Quantity.SHARE, "%", 1),
            spelt("amps?|amperes?", Quantity.CURRENT, "A", 1),
            spelt("m?bar|[khm]pa|psi[ag]?", Quantity.OTHER, "a pressure", 1),
            spelt("volts?", Quantity.OTHER, "V", 1));

    /** These mean something else in a name, as in "Pump A", so they count only in brackets or alone. */
    private static final List<Spelling> SHORT = List.of(
            bracketed("a", Quantity.CURRENT, "A"),
            bracketed("v", Quantity.OTHER, "V"),
            bracketed("pa", Quantity.OTHER, "a pressure"),
            bracketed("l|m3|gal", Quantity.OTHER, "a volume"),
            bracketed("h|hrs?|hours|min|s", Quantity.OTHER, "a time"));

    /** What a unit measures. */
    public enum Quantity {
        POWER,
        FLOW,
        ENERGY,
        SPEED,
        SHARE,
        CURRENT,
        OTHER
    }

    private record Spelling(Pattern pattern, Measure measure) {}

    /** The unit that a column's name or a cell ends in, or has in brackets. */
    public static @Nullable Measure named(String text) {
        String plain = Normalizer.normalize(text.strip(), Normalizer.Form.NFKC)
                .replaceAll("(?<=\\p{Ll}{3})(?=k?W$)", " ")
                .toLowerCase(Locale.ROOT);
        return Arrays.asList(SPELLINGS, SHORT).stream()
                .flatMap(List::stream)
                .filter(spelling -> spelling.pattern().matcher(plain).find())
                .map(Spelling::measure)
                .findFirst()
                .orElse(null);
    }

    /** Rounded, so that 1080 l/h is exactly 18 l/min. */
    public double convert(double value) {
        return factor == 1 ? value : Math.rint(value * factor * 1e6) / 1e6;
    }

    private static Spelling spelt(String pattern, Quantity quantity, String symbol, double factor) {
        return new Spelling(
                Pattern.compile("(?:(?<![\\p{L}/])|(?=%))(?:" + pattern + ")(?= ?(?:$|[)\\]{(\\[,]))"),
                new Measure(quantity, symbol, factor));
    }

    private static Spelling bracketed(String pattern, Quantity quantity, String symbol) {
        return new Spelling(
                Pattern.compile("(?:^|[(\\[])(?:" + pattern + ")(?:$|[)\\]])"), new Measure(quantity, symbol, 1));
    }
}
