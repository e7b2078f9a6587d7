package org.ihp.msfa.api;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the {@linkplain Role#OPTIONAL optional channels} gave in one poll. A number is NaN, and the mode null, where
 * there is no such channel or it gave nothing.
 *
 * @param mode as {@link #modeOf} spells it
 */
public record OptionalValues(
        double outdoor, double power, double flow, @Nullable String mode) {
    public static final OptionalValues NONE = new OptionalValues(Double.NaN, Double.NaN, Double.NaN, null);
    public static final int MAX_MODE_LENGTH = 40;

    /** One spelling for a mode, so that a log's {@code 2.0} or {@code "Hot Water"} is the PLC's 2 or "hot water". */
    public static @Nullable String modeOf(String raw) {
        String text = raw.strip().toLowerCase(Locale.ROOT);
        text = text.substring(0, Math.min(text.length(), MAX_MODE_LENGTH));
        if (text.indexOf('.') > 0 && text.matches("-?\\d+\\.\\d+")) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return text.isEmpty() ? null : text;
    }

    /** The value of the outdoor, power or flow channel. */
    public double number(Role role) {
        return switch (role) {
            case OUTDOOR -> outdoor;
            case POWER -> power;
            case FLOW -> flow;
            default -> throw new IllegalArgumentException(role.key() + " is no optional number");
        };
    }

    /** Whether the channel of an optional role gave a value. */
    public boolean has(Role role) {
        return role == Role.MODE ? mode != null : !Double.isNaN(number(role));
    }
}
