package org.ihp.msfa.service.settings;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.TargetSettings;

/**
 * The form's values as text, since Kura delivers whatever type a remote caller sent. Blank is absent, and gives the
 * form's default. A value that breaks the form's rules throws {@link RefusedException}.
 */
public record FormValues(Map<String, String> given) {
    private static final int LONGEST = 4000;
    private static final int LONGEST_NAME = 200;

    static FormValues of(Map<String, ?> properties) {
        Map<String, String> values = new TreeMap<>();
        for (String key : SettingsForm.FIELDS.keySet()) {
            Object value = properties.get(
                    properties.containsKey(key + TargetSettings.AS_GIVEN) ? key + TargetSettings.AS_GIVEN : key);
            String text = value instanceof Object[] several
                    ? Arrays.stream(several).map(String::valueOf).collect(Collectors.joining(","))
                    : Objects.toString(value, "").strip();
            if (!text.isEmpty()) {
                values.put(key, text);
            }
        }
        return new FormValues(values);
    }

    /** Each setting that has another value in the other form, as {@code key = its value there}. */
    public List<String> differencesTo(FormValues other, Set<String> ignored) {
        return SettingsForm.FIELDS.keySet().stream()
                .filter(key -> !ignored.contains(key)
                        && !text(key).equals(other.text(key))
                        && parse(text(key)) != parse(other.text(key)))
                .map(key -> key + " = " + (other.text(key).isEmpty() ? "(empty)" : other.text(key)))
                .toList();
    }

    String text(String key) {
        String text = given.getOrDefault(key, field(key).fallback());
        if (text.length() > LONGEST) {
            throw new RefusedException(key + " is longer than the limit of " + LONGEST + " characters.");
        }
        return text;
    }

    String name(String key) {
        return checkedName(key, text(key));
    }

    List<String> names(String key, int most) {
        List<String> names = Arrays.stream(text(key).split("[,\r\n]"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .map(name -> checkedName(key, name))
                .toList();
        if (names.size() > most) {
            throw new RefusedException(key + " has " + names.size() + " names; the limit is " + most + ".");
        }
        return names;
    }

    int integer(String key) {
        return (int) number(key, true);
    }

    double number(String key) {
        return number(key, false);
    }

    boolean flag(String key) {
        return Boolean.parseBoolean(choice(key));
    }

    String choice(String key) {
        String text = text(key).toLowerCase(Locale.ROOT);
        if (!field(key).options().contains(text)) {
            throw invalid(key, String.join(" or ", field(key).options()));
        }
        return text;
    }

    RefusedException invalid(String key, String expected) {
        String text = given.getOrDefault(key, field(key).fallback());
        return new RefusedException(
                key + " must be " + expected + ", not \"" + text.substring(0, Math.min(60, text.length())) + "\".");
    }

    private double number(String key, boolean whole) {
        SettingsForm.Field field = field(key);
        double number = parse(text(key));
        if (!(number >= parse(field.least()) && number <= parse(field.most()))
                || (whole && number != Math.rint(number))) {
            throw invalid(
                    key, (whole ? "a whole number" : "a number") + " from " + field.least() + " to " + field.most());
        }
        return number;
    }

    private String checkedName(String key, String name) {
        if (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw invalid(key, "one line of at most " + LONGEST_NAME + " characters");
        }
        return name;
    }

    private static SettingsForm.Field field(String key) {
        return requireNonNull(SettingsForm.FIELDS.get(key), key);
    }

    private static double parse(String text) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
