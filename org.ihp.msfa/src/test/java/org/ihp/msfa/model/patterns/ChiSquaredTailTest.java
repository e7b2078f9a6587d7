package org.ihp.msfa.model.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;

class ChiSquaredTailTest {
    @Property(tries = 3000, seed = "1")
    void theTailIsTheLibrarysToEightDigits(@ForAll long seed) {
        Random random = new Random(seed);
        double freedom = 0.01 * Math.pow(500_000, random.nextDouble());
        double statistic = random.nextBoolean()
                ? Math.abs(freedom + 4 * Math.sqrt(2 * freedom) * random.nextGaussian())
                : Math.pow(10, 12 * random.nextDouble() - 8);
        double expected = ChiSquaredDistribution.of(freedom).survivalProbability(statistic);
        assertThat(ChiSquaredTail.covers(freedom)).isTrue();
        assertThat(new ChiSquaredTail(freedom).above(statistic)).isCloseTo(expected, within(1e-8 * expected + 1e-305));
    }

    @Test
    void theEndsAreOneAndZero() {
        assertThat(new ChiSquaredTail(3).above(0)).isEqualTo(1);
        assertThat(new ChiSquaredTail(3).above(Double.POSITIVE_INFINITY)).isZero();
    }
}
