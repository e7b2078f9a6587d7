package org.ihp.msfa.store.model;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import org.ihp.msfa.health.expectation.Belief;
import org.ihp.msfa.health.expectation.Expectation;
import org.ihp.msfa.health.expectation.Frame;
import org.ihp.msfa.health.expectation.Noise;
import org.ihp.msfa.health.expectation.Quantity;

/** An {@link Expectation} as it is stored. Its belief is big-endian doubles in Base64. */
record StoredExpectation(
        String quantity,
        List<String> units,
        double outdoor,
        double inlet,
        double lift,
        double power,
        double leastPower,
        double flow,
        boolean followsDemand,
        List<String> duties,
        long millis,
        StoredNoise noise,
        StoredNoise learntNoise,
        String belief) {
    record StoredNoise(double thin, double full, double passing, double unseen) {
        static StoredNoise of(Noise noise) {
            return new StoredNoise(noise.thin(), noise.full(), noise.passing(), noise.unseen());
        }

        Noise toNoise() {
            return new Noise(thin, full, passing, unseen);
        }
    }

    static StoredExpectation of(Expectation value) {
        Frame frame = value.frame();
        double[] packed = value.stored().packed();
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * packed.length);
        bytes.asDoubleBuffer().put(packed);
        return new StoredExpectation(
                frame.quantity().name(),
                frame.units(),
                frame.outdoor(),
                frame.inlet(),
                frame.lift(),
                frame.power(),
                frame.leastPower(),
                frame.flow(),
                value.followsDemand(),
                value.duties(),
                value.millis(),
                StoredNoise.of(value.noise()),
                StoredNoise.of(value.learntNoise()),
                Base64.getEncoder().encodeToString(bytes.array()));
    }

    Expectation toExpectation() {
        byte[] bytes = Base64.getDecoder().decode(belief);
        double[] packed = new double[bytes.length / Double.BYTES];
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(packed);
        return new Expectation(
                new Frame(Quantity.valueOf(quantity), units, outdoor, inlet, lift, power, leastPower, flow),
                followsDemand,
                duties,
                millis,
                noise.toNoise(),
                learntNoise.toNoise(),
                Belief.unpack(packed));
    }
}
