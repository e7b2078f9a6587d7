package org.ihp.msfa.api;

import java.util.List;
import java.util.Locale;

/** What a channel measures. */
public enum Role {
    /** The water entering the units, in °C. */
    INLET,
    /** The water leaving them, in °C. */
    OUTLET,
    /** Whether one unit is on. */
    UNIT,
    /** The air or the ground loop that the units take heat from, in °C. */
    OUTDOOR,
    /** The electric power of all units together, in kW. */
    POWER,
    /** The water through the units, in l/min. */
    FLOW,
    /** A code or word for the duty, or for a defrost. */
    MODE;

    /** The roles that a heating plant may do without, in the order of their columns. */
    public static final List<Role> OPTIONAL = List.of(OUTDOOR, POWER, FLOW, MODE);

    /** The name in files, flags and messages, such as {@code outdoor}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
