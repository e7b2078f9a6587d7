package org.ihp.tools.simulator.site;

/**
 * How a site is measured.
 *
 * @param minutes between readings
 * @param means whether a reading is the mean of its interval, and not a moment
 * @param step K between the values that a thermometer can give
 * @param noise its standard deviation in K
 * @param mismatch K by which the outlet probe reads above the inlet probe in the same water
 * @param restMinutes the time constant with which idle pipes take on the room's temperature; 0 where the probes are so
 *     near the tank that they keep its temperature
 * @param delaySeconds how long the water takes from the units to the outlet probe
 * @param sunOnProbe K that full sun adds to the outdoor probe
 * @param showsCompressor whether an on/off channel shows that the compressor runs, and not that the PLC calls for it
 */
public record Instruments(
        int minutes,
        boolean means,
        double step,
        double noise,
        double mismatch,
        double restMinutes,
        int delaySeconds,
        double sunOnProbe,
        boolean showsCompressor) {

    /** The same probes, read at another pace and in other steps. */
    public Instruments reading(int everyMinutes, boolean asMeans, double inSteps) {
        return new Instruments(
                everyMinutes,
                asMeans,
                inSteps,
                noise,
                mismatch,
                restMinutes,
                delaySeconds,
                sunOnProbe,
                showsCompressor);
    }
}
