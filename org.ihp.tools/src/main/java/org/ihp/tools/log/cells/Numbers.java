package org.ihp.tools.log.cells;

import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as cells spell them: with either decimal mark, grouped thousands, and a unit behind. */
public final class Numbers {
    private static final Pattern NUMBER = Pattern.compile(
            "'?([-+−–]?) ?(\\d[\\d.,'’ ]{0,30}?|[.,]\\d{1,30})([eE][-+]?\\d{1,3})? ?((?:[°º˚℃℉%?{(\\[\ufffd\\p{L}]|[*^'](?=[CF])|&(?=deg;))(?:[^\\d]|(?<=m)3){0,40})?");
    private static final Pattern THOUSAND_OR_FRACTION = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(?:[.,'’ ]\\d{3})+");

    private static final Pattern DIGITS = Pattern.compile("\\d*");
    private static final Pattern NOT_DIGIT = Pattern.compile("\\D");

    /** Up to so many digits, a whole number and its power of ten are both exact, and so their quotient rounds rightly. */
    private static final int EXACT_DIGITS = 15;

    private Numbers() {}

    /**
     * Reads the usual spelling straight from a buffer: a sign, digits and one decimal mark. NaN leaves the cell to
     * {@link #parse}.
     *
     * @param settled the mark of a number such as 1,234, if that is known
     */
    public static double quick(char[] text, int start, int length, @Nullable DecimalMark settled) {
        int end = start + length;
        int first = length > 0 && text[start] == '-' ? start + 1 : start;
        if (first == end || end - first > EXACT_DIGITS) {
            return Double.NaN;
        }
        long digits = 0;
        long scale = 1;
        int mark = -1;
        for (int at = first; at < end; at++) {
            char c = text[at];
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                scale = mark < 0 ? 1 : 10 * scale;
            } else if ((c == '.' || c == ',') && mark < 0 && at > first && at + 1 < end) {
                mark = at;
            } else {
                return Double.NaN;
            }
        }
        boolean doubtful = scale == 1000 && mark - first <= 3 && text[first] != '0';
        if (doubtful && settled != (text[mark] == '.' ? DecimalMark.POINT : DecimalMark.COMMA)) {
            return Double.NaN;
        }
        return (first > start ? -1.0 : 1.0) * digits / scale;
    }

    /**
     * A number and what followed it.
     *
     * @param mark the decimal mark that it proves, if any
     */
    public record Parsed(
            double value, String unit, @Nullable DecimalMark mark) {}

    /** Digits with at most a sign and a point. */
    public static boolean isPlain(String text) {
        int digits = 0;
        int points = 0;
        for (int at = text.startsWith("-") ? 1 : 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '.') {
                points++;
            } else if (c >= '0' && c <= '9') {
                digits++;
            } else {
                return false;
            }
        }
        return digits > 0 && points <= 1;
    }

    public static boolean isNumber(String text) {
        return parse(text, doubtful -> DecimalMark.POINT) != null;
    }

    /** @param settle gives the decimal mark for a number such as 1,234, which could be meant both ways */
    public static @Nullable Parsed parse(String text, Function<String, DecimalMark> settle) {
        if (isPlain(text) && (text.length() < 5 || text.charAt(text.length() - 4) != '.')) {
            return new Parsed(Double.parseDouble(text), "", text.indexOf('.') < 0 ? null : DecimalMark.POINT);
        }
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return null;
        }
        String digits = number.group(2).strip();
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        DecimalMark mark = last < 0 ? null : digits.charAt(last) == '.' ? DecimalMark.POINT : DecimalMark.COMMA;
        boolean doubtful =
                number.group(3) == null && THOUSAND_OR_FRACTION.matcher(digits).matches();
        boolean hasFraction =
                last >= 0 && (doubtful ? settle.apply(digits) == mark : digits.indexOf(digits.charAt(last)) == last);
        String whole = hasFraction ? digits.substring(0, last) : digits;
        String fraction = hasFraction ? digits.substring(last + 1) : "";
        if (!DIGITS.matcher(fraction).matches()
                || !(DIGITS.matcher(whole).matches() || GROUPED.matcher(whole).matches())) {
            return null;
        }
        double value = Double.parseDouble(
                "0" + NOT_DIGIT.matcher(whole).replaceAll("") + "." + fraction + Objects.toString(number.group(3), ""));
        boolean negative = !number.group(1).isEmpty() && !number.group(1).equals("+");
        return new Parsed(
                negative ? -value : value,
                Objects.toString(number.group(4), ""),
                hasFraction && !doubtful ? mark : null);
    }
}
