package org.ihp.tools.simulator.site;

/**
 * A site's heat pumps and their water pumps.
 *
 * @param kilowatts one unit's heat output at {@link Curve#rated()} and with water at 49 °C
 * @param lift K across a unit at that output
 * @param spread how far the units' outputs and flows differ, from the least to the most, as a share
 * @param warmUpSeconds the time constant of a compressor's output
 * @param startDelay minutes for which the water pump runs before the compressor starts
 */
public record Machines(
        int count,
        boolean groundSource,
        boolean inverter,
        Pumps pumps,
        double kilowatts,
        double lift,
        double spread,
        double warmUpSeconds,
        int startDelay,
        Curve curve) {

    /** How water is moved through the units. */
    public enum Pumps {
        /** Each unit has a pump, so lift is the mean of the units that are called. */
        PER_UNIT,
        /** One pump sends water through all units while any is called, so lift grows with their number. */
        SHARED,
        /** The same, and it never stops. */
        CONTINUOUS,
        /** Each unit has a pump that follows its compressor's speed. */
        VARIABLE
    }

    /**
     * How output depends on the conditions.
     *
     * @param rated the source temperature at which a unit gives its rated output
     * @param perSourceKelvin the share gained for each K of air or ground loop
     * @param bend the share gained for each K squared
     * @param perWaterKelvin the share lost for each K of inlet water
     * @param unitSpread the share by which a unit's slopes may differ from these
     * @param unseen the standard deviation of what humidity and wind do to output, as a share
     */
    public record Curve(
            double rated,
            double perSourceKelvin,
            double bend,
            double perWaterKelvin,
            double unitSpread,
            double unseen) {

        /** The share of rated output at a source temperature, for a unit whose slope is a multiple of the site's. */
        public double at(double source, double slope) {
            double warmer = source - rated;
            return Math.max(0.3, 1 + warmer * (perSourceKelvin * slope + bend * warmer));
        }
    }
}
