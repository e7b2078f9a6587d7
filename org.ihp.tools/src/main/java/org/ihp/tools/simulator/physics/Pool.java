package org.ihp.tools.simulator.physics;

/** A large, mixed body of water that loses most in cold, windy weather and while it is uncovered by day. */
final class Pool implements Circuit {
    private final Surroundings outside;
    private final double litres;
    private final double designLoss;
    private final double designCold;
    private double water;

    /** @param designLoss kW on the day whose air is {@code designCold} */
    Pool(Surroundings outside, double litres, double designLoss, double designCold, double temperature) {
        this.outside = outside;
        this.litres = litres;
        this.designLoss = designLoss;
        this.designCold = designCold;
        water = temperature;
    }

    @Override
    public double supply() {
        return water;
    }

    @Override
    public void advance(double seconds, double demand, double pumped, double returned, double heater) {
        double toAir = 0.55 * (water - outside.air) / (28 - designCold) * (1 + 0.08 * outside.wind);
        double byBathers = 0.2 * outside.draw * (water - outside.mains) / 20;
        double loss = designLoss * demand * (toAir + byBathers - 0.1 * outside.sun);
        water += seconds * (pumped * (returned - water) + (heater - loss) / WATER_HEAT) / litres;
    }
}
