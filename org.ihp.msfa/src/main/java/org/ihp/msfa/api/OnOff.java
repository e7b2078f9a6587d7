package org.ihp.msfa.api;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The one rule by which the gateway and {@code ihp} tell from a value whether a unit is on. By default any number but 0
 * is on, and so are the usual words for running. A value that only says "not available", or has a bad quality mark
 * behind it as in <code>true {down}</code>, is always unknown.
 *
 * @param onValues if there are any, these alone mean on and every other value means off; case and a number's spelling
 *     do not matter, and one such as {@code >0.5} stands for every number above that
 */
public record OnOff(List<String> onValues) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d{1,2})?");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern MARK = Pattern.compile("(?<=\\S) ?[{(\\[].*");
    private static final Pattern BAD_MARK = Pattern.compile(
            "(?<!no )\\b(?:bad|fault|down|stale|invalid|null|offline|unreliable|uncertain|unavailable|fail\\w*)\\b"
                    + "|\\?|\\{[^}]*disabled");
    private static final Pattern HEXADECIMAL = Pattern.compile("0x\\p{XDigit}{1,8}");

    /** A code with its meaning, as "2 - On" or "1 (Stopped)". */
    private static final Pattern LABELLED = Pattern.compile("(-?\\d{1,9})[ :=(\\[-]+(\\p{L}[^()\\[\\]{}]*)[)\\]]?");

    /** For "wait", "not available" and "broken": the ends of a register, also in tenths or hundredths, and nines. */
    private static final double[] MARKERS = {
        32765, 32766, 32767, -32767, -32768, 65534, 65535, 327.67, -327.68, 655.35, 3276.7, -3276.8, 6553.5, 9999, -999,
        -9999
    };

    /** No code, power or speed is this large, but the ends of 32 bits and of a float are. */
    private static final double OVERFLOW = 1e9;

    public static final OnOff USUAL = new OnOff(List.of());

    public OnOff {
        onValues = onValues.stream()
                .map(OnOff::spelling)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** From values with commas between them, such as {@code 2,heating}; blank gives {@link #USUAL}. */
    public static OnOff parse(String onValues) {
        return new OnOff(List.of(onValues.split("[,\r\n]", -1)));
    }

    /** Whether a text only says that there is no value. */
    public static boolean isUnavailable(String value) {
        String text = spelling(value);
        Matcher mark = MARK.matcher(text);
        String word = word(text);
        Matcher labelled = LABELLED.matcher(text);
        return OnOffWords.isUnavailable(word)
                || (NUMBER.matcher(word).matches() && isUnavailable(Double.parseDouble(word)))
                || (labelled.matches() && OnOffWords.isUnavailable(word(labelled.group(2))))
                || (mark.find() && BAD_MARK.matcher(mark.group()).find());
    }

    /** Whether a number only says that there is no value. */
    public static boolean isUnavailable(double value) {
        double size = Math.abs(value);
        if (size < 300) {
            return false;
        }
        for (double marker : MARKERS) {
            if (value == marker) {
                return true;
            }
        }
        return !(size < OVERFLOW) || size == 99_999 || size == 999_999;
    }

    /** @param value a boolean, a number or text; null if the channel gave nothing */
    public UnitState stateOf(@Nullable Object value) {
        String text = value == null ? "" : spelling(value.toString());
        if (onValues.contains(text)) {
            return UnitState.ON;
        }
        if (isUnavailable(text)) {
            return UnitState.UNKNOWN;
        }
        Matcher labelled = LABELLED.matcher(text);
        String word = labelled.matches() ? spelling(labelled.group(1)) : word(text);
        String label = labelled.matches() ? word(labelled.group(2)) : word;
        if (!onValues.isEmpty()) {
            boolean named = onValues.stream().anyMatch(on -> {
                String wanted = MARK.matcher(on).find() ? on : word(on);
                return wanted.equals(word) || wanted.equals(label) || isAbove(word, on);
            });
            return named ? UnitState.ON : UnitState.OFF;
        }
        // Behind a number, "none" is a list of faults.
        UnitState said = labelled.matches() && label.equals("none") ? UnitState.UNKNOWN : OnOffWords.stateOf(label);
        if (said != UnitState.UNKNOWN || !NUMBER.matcher(word).matches()) {
            return said;
        }
        return word.equals("0") ? UnitState.OFF : UnitState.ON;
    }

    private static boolean isAbove(String word, String on) {
        String limit = on.substring(1).strip();
        return on.startsWith(">")
                && NUMBER.matcher(limit).matches()
                && NUMBER.matcher(word).matches()
                && Double.parseDouble(word) > Double.parseDouble(limit);
    }

    private static String spelling(String raw) {
        String text = raw.strip().toLowerCase(Locale.ROOT);
        if (HEXADECIMAL.matcher(text).matches()) {
            return Long.decode(text).toString();
        }
        return text.length() > 1 && text.length() < 40 && NUMBER.matcher(text).matches()
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    /** Without a quality mark or accents, and with spaces between its parts. */
    private static String word(String spelt) {
        String text = spelling(MARK.matcher(spelt).replaceFirst(""));
        return NUMBER.matcher(text).matches()
                ? text
                : ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                        .replaceAll("")
                        .replace('_', ' ')
                        .replace('-', ' ')
                        .strip();
    }
}
