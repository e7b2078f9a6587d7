package org.ihp.tools.simulator.site;

/**
 * What a site's heat is used for.
 *
 * @param load the share of the plant's output that the busiest hours of a cold day need
 * @param litresPerKilowatt the size of the tank or buffer
 * @param seasonalUse the share by which the use of hot water swings over the year
 * @param busiestDay the day of the year on which it is highest
 */
public record Demand(Use use, double load, double litresPerKilowatt, double seasonalUse, int busiestDay) {

    /** The job of the plant. */
    public enum Use {
        HOT_WATER,
        POOL,
        SPACE_HEATING,
        /** A valve turns the units from the radiators to a tank, and the flow changes with it. */
        HEATING_AND_HOT_WATER,
        /** Space heating in cold weather and cooling in warm. */
        HEATING_AND_COOLING,
        COOLING
    }
}
