package org.ihp.msfa.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The one rule by which the gateway and {@code ihp} tell from a value whether a unit is on. By default any number but 0
 * is on, and so are the usual words for running. A value that only says "not available" is always unknown.
 *
 * @param onValues if there are any, these alone mean on and every other value means off; case and a number's spelling
 *     do not matter
 */
public record OnOff(List<String> onValues) {
    public static final OnOff USUAL = new OnOff(List.of());

    private static final Set<String> ON_WORDS = Set.of(
            "true",
            "on",
            "yes",
            "y",
            "run",
            "running",
            "active",
            "enabled",
            "heating",
            "hot water",
            "cooling",
            "defrost");
    private static final Set<String> OFF_WORDS =
            Set.of("false", "off", "no", "n", "stop", "stopped", "inactive", "disabled", "idle", "standby", "none");
    /** Controllers send the ends of a 16-bit register for "wait", "not available" and "broken". */
    private static final Set<String> UNAVAILABLE =
            Set.of("null", "nan", "n/a", "unknown", "unavailable", "32765", "32766", "32767", "-32768");

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d{1,2})?");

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

    /** @param value a boolean, a number or text; null if the channel gave nothing */
    public UnitState stateOf(@Nullable Object value) {
        String text = value == null ? "" : spelling(value.toString());
        if (onValues.contains(text)) {
            return UnitState.ON;
        }
        if (text.isEmpty() || UNAVAILABLE.contains(text)) {
            return UnitState.UNKNOWN;
        }
        if (!onValues.isEmpty() || text.equals("0") || OFF_WORDS.contains(text)) {
            return UnitState.OFF;
        }
        return ON_WORDS.contains(text) || NUMBER.matcher(text).matches() ? UnitState.ON : UnitState.UNKNOWN;
    }

    private static String spelling(String raw) {
        String text = raw.strip().toLowerCase(Locale.ROOT);
        return text.length() > 1 && text.length() < 40 && NUMBER.matcher(text).matches()
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }
}
