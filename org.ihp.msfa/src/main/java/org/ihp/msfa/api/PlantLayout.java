package org.ihp.msfa.api;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * What is measured on a plant, and how often.
 *
 * @param channels the names of the measurements, as the log or the asset has them
 * @param units the names of the on/off channels; may be empty
 * @param heating whether the channels are exactly the inlet and then the outlet water temperature, in °C; otherwise
 *     they are any process's, and nothing is assumed of their meaning
 * @param optional the names of the {@linkplain Role#OPTIONAL optional channels} that a heating plant has
 */
public record PlantLayout(
        List<String> channels, List<String> units, Duration interval, boolean heating, Map<Role, String> optional) {
    public static final int INLET = 0;
    public static final int OUTLET = 1;

    public PlantLayout {
        channels = List.copyOf(channels);
        units = List.copyOf(units);
        optional = optional.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(optional));
        if (!Role.OPTIONAL.containsAll(optional.keySet()) || !(heating || optional.isEmpty())) {
            throw new IllegalArgumentException("only a heating plant has optional channels: " + optional);
        }
        if (channels.isEmpty() || (heating && channels.size() != 2)) {
            throw new IllegalArgumentException("a plant needs a channel, and a heating plant exactly two: " + channels);
        }
        if (interval.toMillis() <= 0) {
            throw new IllegalArgumentException("the interval must be positive: " + interval);
        }
    }

    /** A layout without optional channels. */
    public PlantLayout(List<String> channels, List<String> units, Duration interval, boolean heating) {
        this(channels, units, interval, heating, Map.of());
    }

    public PlantLayout withOptional(Map<Role, String> names) {
        return new PlantLayout(channels, units, interval, heating, names);
    }

    public boolean has(Role role) {
        return switch (role) {
            case INLET, OUTLET -> heating;
            case UNIT -> !units.isEmpty();
            default -> optional.containsKey(role);
        };
    }

    public static PlantLayout ofHeating(String inlet, String outlet, List<String> units, Duration interval) {
        return new PlantLayout(List.of(inlet, outlet), units, interval, true);
    }

    /**
     * Whether a model of this layout can judge readings of the other. Two thermometers are known by their role and
     * other channels by their names; on/off and optional channels may differ.
     */
    public boolean fits(PlantLayout other) {
        return interval.equals(other.interval)
                && heating == other.heating
                && (heating || channels.equals(other.channels));
    }
}
