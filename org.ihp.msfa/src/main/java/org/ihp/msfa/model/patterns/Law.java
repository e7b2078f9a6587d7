package org.ihp.msfa.model.patterns;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.jspecify.annotations.Nullable;

/** How a statistic is distributed in normal running: a multiple of a χ² or of an F variable (Eqs. 12 to 14). */
public final class Law {
    public final double scale;
    public final double freedom;

    /** F's second degrees of freedom; 0 for χ². */
    public final double denominatorFreedom;

    private final ContinuousDistribution distribution;
    private final @Nullable ChiSquaredTail quick;

    public Law(double scale, double freedom, double denominatorFreedom) {
        this.scale = scale;
        this.freedom = freedom;
        this.denominatorFreedom = denominatorFreedom;
        distribution = denominatorFreedom == 0
                ? ChiSquaredDistribution.of(freedom)
                : FDistribution.of(freedom, denominatorFreedom);
        quick = denominatorFreedom == 0 && ChiSquaredTail.covers(freedom) ? new ChiSquaredTail(freedom) : null;
    }

    /**
     * The scaled χ² with this mean and variance (Eq. 12). A mean far below the number of features says that the
     * sensors hardly moved, so that the noise floor alone sets the pattern's size; plain χ² describes that floor.
     */
    static Law matching(double mean, double variance, int features) {
        if (mean < features / 2.0 || variance < 1e-3 * mean * mean / features) {
            return new Law(1, features, 0);
        }
        return new Law(variance / (2 * mean), 2 * mean * mean / variance, 0);
    }

    /** Eq. 14, with Hotelling's factor. */
    static Law hotelling(int features, double windows) {
        double count = Math.max(windows, features + 1.0);
        return new Law(features * (count * count - 1) / (count * (count - features)), features, count - features);
    }

    /** One less the local probability of Eq. 15, exact where that has rounded to 1. */
    public double tail(double statistic) {
        return quick == null ? distribution.survivalProbability(statistic / scale) : quick.above(statistic / scale);
    }

    /** What so large a share of normal running exceeds. */
    double limit(double share) {
        return scale * distribution.inverseSurvivalProbability(share);
    }

    Law widened(double factor) {
        return new Law(scale * factor, freedom, denominatorFreedom);
    }
}
