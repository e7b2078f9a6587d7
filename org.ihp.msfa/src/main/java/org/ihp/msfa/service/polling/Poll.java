package org.ihp.msfa.service.polling;

import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import org.ihp.msfa.api.Arguments;
import org.ihp.msfa.api.OnOff;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.jspecify.annotations.Nullable;

/**
 * What one look at the plant gave.
 *
 * @param values by channel, as Kura typed them; a failed channel is absent
 * @param troubles why a channel is absent, by its name; under {@link #ANY_CHANNEL}, why any other is
 * @param driverProblem the setting that a driver has rejected, if one has
 */
public record Poll(
        Map<String, Object> values,
        Map<String, String> troubles,
        @Nullable String driverProblem) {
    static final String ANY_CHANNEL = "";

    private static final int LONGEST_TROUBLE = 500;

    public Poll {
        driverProblem = driverProblem == null ? null : sentence(driverProblem);
    }

    public static Poll of(Map<String, Object> values) {
        return new Poll(values, Map.of(), null);
    }

    public static Poll failed(String trouble) {
        return new Poll(Map.of(), Map.of(ANY_CHANNEL, trouble), null);
    }

    public Reading reading(Instant time, PlantLayout layout, OnOff onOff) {
        Map<Role, String> names = layout.optional();
        return new Reading(
                time,
                layout.channels().stream().map(this::number).toList(),
                layout.units().stream()
                        .map(name -> onOff.stateOf(values.get(name)))
                        .toList(),
                new OptionalValues(
                        number(names.getOrDefault(Role.OUTDOOR, ANY_CHANNEL)),
                        number(names.getOrDefault(Role.POWER, ANY_CHANNEL)),
                        number(names.getOrDefault(Role.FLOW, ANY_CHANNEL)),
                        OptionalValues.modeOf(
                                Objects.toString(values.get(names.getOrDefault(Role.MODE, ANY_CHANNEL)), ""))));
    }

    /** Why a channel gave nothing that can be used. */
    public String whyLacking(String channel) {
        Object value = values.get(channel);
        if (value != null) {
            return "The channel \"" + channel + "\" gave " + Arguments.quote(value.toString())
                    + ", which cannot be used. Check its address and its value type.";
        }
        String trouble = troubles.getOrDefault(
                channel,
                troubles.getOrDefault(
                        ANY_CHANNEL,
                        "The channel \"" + channel + "\" gave no value. Check its name and its value type."));
        return trouble.length() > LONGEST_TROUBLE ? trouble.substring(0, LONGEST_TROUBLE) + "…" : sentence(trouble);
    }

    /** A driver's words may lack the full stop, and other sentences follow them in a status. */
    private static String sentence(String words) {
        return words.endsWith(".") ? words : words + ".";
    }

    private double number(String channel) {
        Object value = values.get(channel);
        if (value instanceof Boolean on) {
            return on ? 1 : 0;
        }
        try {
            // By its text, so that a float's 21.3 stays 21.3.
            double number = value instanceof Number || value instanceof String
                    ? Double.parseDouble(value.toString())
                    : Double.NaN;
            return Double.isFinite(number) ? number : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
