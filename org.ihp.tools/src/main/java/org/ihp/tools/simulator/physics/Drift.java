package org.ihp.tools.simulator.physics;

import java.time.Duration;
import java.util.Random;

/** A random quantity that wanders around zero (an Ornstein-Uhlenbeck process). Its memory counts each step as a minute. */
final class Drift {
    private final Random random;
    private final double keep;
    private final double kick;
    private double value;

    Drift(Random random, double deviation, Duration memory) {
        this.random = random;
        keep = StrictMath.exp(-1.0 / memory.toMinutes());
        kick = deviation * Math.sqrt(1 - keep * keep);
        value = deviation * random.nextGaussian();
    }

    double next() {
        value = keep * value + kick * random.nextGaussian();
        return value;
    }
}
