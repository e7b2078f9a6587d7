package org.ihp.driver.plc.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads settings of any Java type by their text, since Kura delivers whatever a remote caller sent. Blank is absent. */
public record Form(Map<String, ?> values) {
    private static final int LONGEST_VALUE = 255;

    /** How a choice is spelt in settings: {@code rtu-over-tcp} for {@code RTU_OVER_TCP}. */
    public static String spelling(Enum<?> choice) {
        return choice instanceof WordOrder || choice instanceof Conversion.Degrees
                ? choice.name()
                : choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String text(String key, String fallback) throws InvalidSettingException {
        Object value = values.get(key);
        String text = value == null ? "" : value.toString().strip();
        if (text.length() > LONGEST_VALUE || text.chars().anyMatch(Character::isISOControl)) {
            throw new InvalidSettingException(key, "must be one line of at most " + LONGEST_VALUE + " characters");
        }
        return text.isEmpty() ? fallback : text;
    }

    boolean has(String key) throws InvalidSettingException {
        return !text(key, "").isEmpty();
    }

    int integer(String key, int fallback, int min, int max) throws InvalidSettingException {
        String text = text(key, Integer.toString(fallback));
        return number(text)
                .filter(number -> isWhole(number) && number.doubleValue() >= min && number.doubleValue() <= max)
                .orElseThrow(() -> invalid(key, "a whole number from " + min + " to " + max, text))
                .intValue();
    }

    /** A multiplier: 1 when absent, and never 0. */
    public BigDecimal factor(String key) throws InvalidSettingException {
        String text = text(key, "1");
        return number(text)
                .filter(number -> number.signum() != 0)
                .orElseThrow(() -> invalid(key, "a number other than 0, such as 0.1", text));
    }

    /** Any number: 0 when absent. */
    BigDecimal decimal(String key) throws InvalidSettingException {
        String text = text(key, "0");
        return number(text).orElseThrow(() -> invalid(key, "a number, such as -30", text));
    }

    boolean flag(String key) throws InvalidSettingException {
        String text = text(key, "false");
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw invalid(key, "true or false", text);
        }
        return Boolean.parseBoolean(text);
    }

    <E extends Enum<E>> E choice(String key, E fallback) throws InvalidSettingException {
        String text = text(key, spelling(fallback));
        List<E> choices = List.of(fallback.getDeclaringClass().getEnumConstants());
        for (E choice : choices) {
            if (spelling(choice).equalsIgnoreCase(text)) {
                return choice;
            }
        }
        throw invalid(key, choices.stream().map(Form::spelling).collect(Collectors.joining(", ", "one of ", "")), text);
    }

    /** A decimal number, or a hexadecimal one after {@code 0x}, of a size that a PLC could mean. */
    static Optional<BigDecimal> number(String text) {
        if (text.matches("0[xX]\\p{XDigit}{1,8}")) {
            return Optional.of(BigDecimal.valueOf(Long.parseLong(text.substring(2), 16)));
        }
        boolean decimal = text.matches("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,2})?");
        return decimal ? Optional.of(new BigDecimal(text)) : Optional.empty();
    }

    public static boolean isWhole(BigDecimal number) {
        return number.stripTrailingZeros().scale() <= 0;
    }

    static InvalidSettingException invalid(String key, String expected, String actual) {
        return new InvalidSettingException(key, "must be " + expected + ", not \"" + actual + "\"");
    }
}
