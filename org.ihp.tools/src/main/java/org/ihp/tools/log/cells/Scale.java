package org.ihp.tools.log.cells;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A temperature scale. */
public enum Scale {
    C,
    F,
    K;

    /** A degree sign as keyboards without one, web pages and wrong code pages spell it. */
    private static final String DEGREE =
            "(?:[°º˚⁰ᵒ∘\ufffd] ?|&deg; ?|&#176;|&#xb0;|%(?:c2%)?b0|\\\\(?:u00|x)b0|(?<![a-z])(?:dg|gr\\.?) ?"
                    + "|(?:deg(?:rees?|s)?|grad(?:os?|er|en|i)?|graus?|degr[eé]s?)[ ._-]{0,2}|(?<![a-z0-9])(?:[*^'`´’]|(?-i:o(?=[CF]))))";

    private static final Pattern MARK = Pattern.compile(
            "(?i)" + DEGREE + "([CFK])(?:[dw]b|ahr?)?(?![a-z])"
                    + "|[(\\[{<] ?(?:[^\\x00-\\x7f]{1,3}|[?0o]{1,2}|(?-i:d(?=[CF]))|[a-z]+, ?)? ?([CFK])(?:[°º.]|(?<=f)(?:ah|ht)\\.?)? ?[)\\]}>]"
                    + "|(?:_|temp(?:erature)?[ .,/-]{0,2}|[,/] ?(?=[CF]$)| in (?=[CF]$))([CF])(?:_(?:avg|mean))?(?![a-z0-9_])"
                    + "|(?<![a-z])([CF])(?:[°º]| ?deg(?![a-z]| ?[CFK]))|(celsius|centigrade|fah?renh?eit|(?<![a-z])fahr(?![a-z])|kelvin)");

    /** As a title says it without a degree sign. A letter alone behind "unit" would be the name of one. */
    private static final Pattern SETTING = Pattern.compile(
            "(?i)(?:units|scale|einheit|temp\\w* ?unit)[ :=]+(?=(?-i:[CF])\\b)|unit ?[:=] ?(?=(?-i:[CF])\\b)");

    private static final Pattern IMPERIAL = Pattern.compile("(?i)units?[ :=]+(?:imperial|us customary)");

    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[]?(?:" + DEGREE + "?[CFK][°º]?|℃|℉"
            + "|(?:deg(?:rees?)?[ ._-]?)?(?:celsius|fahrenheit|kelvin))[)\\]]?");

    /** The scale that a column's name, or a unit in brackets, speaks of. */
    public static @Nullable Scale named(String text) {
        Matcher mark = MARK.matcher(signed(text));
        return mark.find() ? of(mark) : null;
    }

    /** The scale that a title speaks of, unless it speaks of several. */
    public static @Nullable Scale alone(String title) {
        String text = IMPERIAL.matcher(SETTING.matcher(title).replaceAll(" °")).replaceAll(" °F");
        List<Scale> scales =
                MARK.matcher(signed(text)).results().map(Scale::of).distinct().toList();
        return scales.size() == 1 && scales.get(0) != K ? scales.get(0) : null;
    }

    private static String signed(String text) {
        return text.replace("℃", "°C")
                .replace("℉", "°F")
                .replace("°Ｆ", "°F")
                .replace("华氏", "°F ")
                .replace("華氏", "°F ")
                .replace("화씨", "°F ");
    }

    private static Scale of(MatchResult mark) {
        String letters = IntStream.rangeClosed(1, mark.groupCount())
                .mapToObj(mark::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        return valueOf(letters.substring(0, 1).toUpperCase(Locale.ROOT));
    }

    /** Whether a cell holds a temperature's unit and nothing else. */
    public static boolean isUnit(String cell) {
        return UNIT.matcher(cell).matches();
    }

    /** Rounded, so that 124.34 °F is exactly the 51.3 °C that it was made from. */
    public double toCelsius(double value) {
        return switch (this) {
            case C -> value;
            case F -> Math.rint((value - 32) / 1.8 * 1e4) / 1e4;
            case K -> Math.rint((value - 273.15) * 1e4) / 1e4;
        };
    }
}
