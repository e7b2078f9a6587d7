package org.ihp.msfa.api;

import java.time.Instant;
import java.util.List;

/**
 * One poll of a plant.
 *
 * @param values one for each of {@link PlantLayout#channels()}; NaN where the channel gave nothing
 * @param units one for each of {@link PlantLayout#units()}
 */
public record Reading(Instant time, List<Double> values, List<UnitState> units, OptionalValues optional) {
    public Reading {
        values = List.copyOf(values);
        units = List.copyOf(units);
    }

    /** A reading without optional channels. */
    public Reading(Instant time, List<Double> values, List<UnitState> units) {
        this(time, values, units, OptionalValues.NONE);
    }
}
