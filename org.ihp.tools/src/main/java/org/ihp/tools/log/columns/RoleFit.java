package org.ihp.tools.log.columns;

import java.util.regex.Pattern;
import org.ihp.msfa.api.Role;
import org.ihp.tools.log.cells.MeasuringUnit;
import org.ihp.tools.log.layout.LogSource;
import org.jspecify.annotations.Nullable;

/** Checks a column's unit against the role that it is wanted for: a flow rate is never a temperature. */
final class RoleFit {
    private static final Pattern SAYS_DEGREES = Pattern.compile("(?i)[°º℃℉*]|deg|temp|celsius|fahrenheit");

    private RoleFit() {}

    /** Why it cannot have the role, as the rest of a sentence that starts with its name; null if it can. */
    static @Nullable String objection(@Nullable Role role, LogSource source) {
        if (role == null || role == Role.MODE) {
            return null;
        }
        MeasuringUnit unit = source.measuringUnit(role != Role.POWER && role != Role.FLOW);
        boolean degrees = source.scale() != null
                && SAYS_DEGREES
                        .matcher(source.name() + source.shape().heading().remarks(source.column()))
                        .find();
        if (isTemperature(role)) {
            return unit == null || source.name().contains("°")
                    ? null
                    : "is in " + unit.symbol() + ", which is no temperature";
        }
        if (unit == null) {
            return degrees ? "is a temperature, not " + wanted(role) : null;
        }
        return suits(role, unit) ? null : "is in " + unit.symbol() + ", which is not " + wanted(role);
    }

    /** Whether even its name leaves room for the role; "flow rate" does not for the outlet. */
    static boolean isLikely(@Nullable Role role, LogSource source) {
        if (role == null || role == Role.MODE || role == Role.UNIT) {
            return objection(role, source) == null;
        }
        NameWords words = new NameWords(source.name());
        boolean saysTemperature = words.has(Vocabulary.TEMPERATURE);
        return objection(role, source) == null
                && (isTemperature(role)
                        ? saysTemperature || source.scale() != null || !words.has(Vocabulary.FLOW_RATE)
                        : !saysTemperature);
    }

    static boolean isTemperature(Role role) {
        return role == Role.INLET || role == Role.OUTLET || role == Role.OUTDOOR;
    }

    static String wanted(Role role) {
        return switch (role) {
            case INLET, OUTLET, OUTDOOR -> "a temperature";
            case POWER -> "a power such as kW";
            case FLOW -> "a flow rate such as l/min";
            case UNIT -> "a sign of running";
            case MODE -> "a mode";
        };
    }

    private static boolean suits(Role role, MeasuringUnit unit) {
        return switch (role) {
            case POWER -> unit.quantity() == MeasuringUnit.Dimension.POWER;
            case FLOW -> unit.quantity() == MeasuringUnit.Dimension.FLOW;
            default -> unit.quantity() != MeasuringUnit.Dimension.ENERGY;
        };
    }
}
