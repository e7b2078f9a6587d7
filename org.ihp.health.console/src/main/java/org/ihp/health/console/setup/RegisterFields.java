package org.ihp.health.console.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.eclipse.kura.core.configuration.metatype.Tad;
import org.eclipse.kura.driver.Driver;
import org.ihp.msfa.api.RefusedException;

/** What the Modbus driver asks of a channel. The list is the driver's own, so the form has whatever Kura's table has. */
final class RegisterFields {
    static final String ADDRESS = "address";

    private final List<Tad> fields;

    RegisterFields(Driver driver) {
        fields = ((List<?>) driver.getChannelDescriptor().getDescriptor())
                .stream().map(Tad.class::cast).toList();
    }

    /** For drawing the form. */
    List<Map<String, Object>> describe() {
        return fields.stream()
                .map(field -> Map.<String, Object>of(
                        "id", String.valueOf(field.getId()),
                        "help", Objects.toString(field.getDescription(), ""),
                        "usual", Objects.toString(field.getDefault(), ""),
                        "choices", choices(field)))
                .toList();
    }

    /**
     * A channel's settings in their declared types: with any other, Kura's console hides the whole asset.
     *
     * @param typed gives what was entered for a field, or an empty string for its default
     */
    Map<String, Object> settings(UnaryOperator<String> typed) {
        Map<String, Object> settings = new HashMap<>();
        for (Tad field : fields) {
            String id = String.valueOf(field.getId());
            String text = typed.apply(id).strip();
            text = text.isEmpty() ? Objects.toString(field.getDefault(), "") : text;
            if (!text.isEmpty()) {
                settings.put(id, value(field, text));
            }
        }
        if (!settings.containsKey(ADDRESS)) {
            throw new RefusedException("Enter its address.");
        }
        return settings;
    }

    private static Object value(Tad field, String text) {
        switch (field.getType()) {
            case INTEGER -> {
                long number = text.matches("[0-9]{1,9}") ? Long.parseLong(text) : -1;
                long most = Long.parseLong(Objects.toString(field.getMax(), "999999999"));
                if (number < 0 || number > most) {
                    throw refusal(field, "a whole number from 0 to " + most);
                }
                return (int) number;
            }
            case DOUBLE -> {
                if (!text.matches("[+-]?([0-9]{1,12}|[0-9]{0,12}[.,][0-9]{1,18})")) {
                    throw refusal(field, "a number such as 0.1");
                }
                return Double.valueOf(text.replace(',', '.'));
            }
            default -> {
                if (!choices(field).isEmpty() && !choices(field).contains(text)) {
                    throw refusal(field, "one of " + String.join(", ", choices(field)));
                }
                return text;
            }
        }
    }

    private static List<String> choices(Tad field) {
        return field.getOption().stream()
                .map(option -> String.valueOf(option.getValue()))
                .toList();
    }

    private static RefusedException refusal(Tad field, String wanted) {
        return new RefusedException("Its " + field.getId() + " must be " + wanted + ".");
    }
}
