package org.ihp.tools.simulator.physics;

import java.util.Arrays;

/**
 * Hot water in layers, the lowest first. Mains water enters at the bottom and the taps draw from the top. The pumps
 * take water from the middle and return it at the bottom, from where it rises.
 */
final class Tank implements Circuit {
    private static final int LAYERS = 6;
    private static final int SUCTION = 2;

    /** The share of the tank that neighbouring layers exchange each second, stirred by the circulation loop. */
    private static final double STIRRING = 3.0 / 12_000;

    /** kW/K for each litre, lost by the tank and the circulation loop. */
    private static final double LOSS = 0.4 / 12_000;

    private final Surroundings outside;
    private final double litres;
    private final double meanDraw;
    private final double[] layers = new double[LAYERS];
    private final double[] gain = new double[LAYERS];

    /** @param meanDraw kg/s */
    Tank(Surroundings outside, double litres, double meanDraw, double temperature) {
        this.outside = outside;
        this.litres = litres;
        this.meanDraw = meanDraw;
        Arrays.fill(layers, temperature);
    }

    @Override
    public double supply() {
        return layers[SUCTION];
    }

    @Override
    public void advance(double seconds, double demand, double pumped, double returned, double heater) {
        double draw = meanDraw * outside.draw * demand;
        double stirring = STIRRING * litres;
        double loss = LOSS * litres / LAYERS / WATER_HEAT;
        double room = Math.max(outside.air, 12);
        for (int layer = 0; layer < LAYERS; layer++) {
            gain[layer] = loss * (room - layers[layer]);
        }
        gain[0] += draw * (outside.mains - layers[0]) + pumped * (returned - layers[0]) + heater / WATER_HEAT;
        for (int upper = 1; upper < LAYERS; upper++) {
            double difference = layers[upper - 1] - layers[upper];
            double rising = draw + (upper <= SUCTION ? pumped : 0);
            gain[upper] += (rising + stirring) * difference;
            gain[upper - 1] -= stirring * difference;
        }
        double perKilogram = seconds * LAYERS / litres;
        for (int layer = 0; layer < LAYERS; layer++) {
            layers[layer] += gain[layer] * perKilogram;
        }
        overturn();
    }

    /** Water that is warmer than the water above it rises and mixes with it. */
    private void overturn() {
        for (int upper = 1; upper < LAYERS; upper++) {
            double sum = layers[upper];
            int lowest = upper;
            while (lowest > 0 && layers[lowest - 1] * (upper - lowest + 1) > sum) {
                sum += layers[--lowest];
            }
            if (lowest < upper) {
                double mixed = sum / (upper - lowest + 1);
                for (int layer = lowest; layer <= upper; layer++) {
                    layers[layer] = mixed;
                }
            }
        }
    }
}
