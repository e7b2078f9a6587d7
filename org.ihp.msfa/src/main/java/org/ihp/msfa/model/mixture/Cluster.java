package org.ihp.msfa.model.mixture;

import java.util.List;
import org.ihp.msfa.model.algebra.Gaussian;
import org.jspecify.annotations.Nullable;

/**
 * One Gaussian of a mixture while it is being fitted.
 *
 * @param parent the learnt shape that it started from, whose covariance stands in for data that it lacks
 */
public record Cluster(
        double weight, Gaussian shape, @Nullable Gaussian parent) {

    /** The two closest of some Gaussians, by their places in the list. */
    public record Pair(int first, int second, double separation) {
        /** There must be two or more. */
        public static Pair closest(List<Gaussian> shapes) {
            Pair closest = new Pair(0, 1, Double.MAX_VALUE);
            for (int second = 1; second < shapes.size(); second++) {
                for (int first = 0; first < second; first++) {
                    double separation = shapes.get(first).separation(shapes.get(second));
                    if (separation < closest.separation) {
                        closest = new Pair(first, second, separation);
                    }
                }
            }
            return closest;
        }
    }

    public Cluster mergedWith(Cluster other) {
        double sum = weight + other.weight;
        return new Cluster(sum, shape.mergedWith(other.shape, other.weight / sum), parent);
    }
}
