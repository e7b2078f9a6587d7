package org.ihp.tools.simulator.site;

/** The weather of a site in the northern hemisphere, in °C and K. */
public enum Climate {
    TROPICAL(28, 0, 3, 1.0),
    MEDITERRANEAN(16.5, 8, 4.5, 2.4),
    MARITIME(10.5, 6.5, 3, 3.0),
    CONTINENTAL(9.5, 10, 4.5, 3.8),
    NORTHERN(6, 11, 3.5, 4.2);

    private final double mean;
    private final double yearlySwing;
    private final double dailySwing;
    private final double spells;

    Climate(double mean, double yearlySwing, double dailySwing, double spells) {
        this.mean = mean;
        this.yearlySwing = yearlySwing;
        this.dailySwing = dailySwing;
        this.spells = spells;
    }

    public double mean() {
        return mean;
    }

    /** How far July lies above the mean, and January below it. */
    public double yearlySwing() {
        return yearlySwing;
    }

    /** How far an afternoon lies above its day's mean. */
    public double dailySwing() {
        return dailySwing;
    }

    /** The standard deviation of warm and cold spells. */
    public double spells() {
        return spells;
    }

    /** The cold day that a plant is sized for. */
    public double designCold() {
        return mean - yearlySwing - 2 * spells;
    }

    /** The hot afternoon that cooling is sized for. */
    public double designHot() {
        return mean + yearlySwing + dailySwing + spells;
    }
}
