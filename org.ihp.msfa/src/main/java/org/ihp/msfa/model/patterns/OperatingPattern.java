package org.ihp.msfa.model.patterns;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ihp.msfa.model.algebra.Gaussian;
import org.ihp.msfa.model.mixture.Cluster;

/**
 * One way in which the plant runs.
 *
 * @param weight the paper's π
 * @param shape of its windows, newest row first
 * @param laws of the statistics ss, sr, ds and dr; none before they are estimated
 */
public record OperatingPattern(double weight, Gaussian shape, SlowFeatures features, List<Law> laws) {
    public static final int STATISTICS = 4;

    public static OperatingPattern of(Cluster cluster, int channels) {
        SlowFeatures features = SlowFeatures.of(cluster.shape(), channels, OptionalInt.empty());
        return new OperatingPattern(cluster.weight(), cluster.shape(), features, List.of());
    }

    /** With this pattern's P and laws. */
    public OperatingPattern reshaped(Cluster cluster, int channels) {
        SlowFeatures slow = SlowFeatures.of(cluster.shape(), channels, OptionalInt.of(features.count()));
        return new OperatingPattern(cluster.weight(), cluster.shape(), slow, laws);
    }

    public OperatingPattern withLaws(IntFunction<Law> law) {
        return new OperatingPattern(
                weight,
                shape,
                features,
                IntStream.range(0, STATISTICS).mapToObj(law).toList());
    }

    public OperatingPattern reweighted(double factor) {
        return new OperatingPattern(weight * factor, shape, features, laws);
    }

    public Cluster asCluster() {
        return new Cluster(weight, shape, null);
    }
}
