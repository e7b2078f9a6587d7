package org.ihp.msfa.model.patterns;

import java.util.Arrays;
import org.ihp.msfa.model.algebra.Matrices;
import org.ihp.msfa.model.algebra.Projection;

/**
 * How well one window at a time fits one pattern. That costs one triangular product, of the window's differences; the
 * density and the steady statistics follow from it. What is kept from the last window saves work and changes no result.
 */
final class PatternFit {
    private final int channels;
    private final double logPeak;
    private final double[] speeds;
    private final Projection motion;
    private final Projection levels;
    private final Projection oldestRow;
    private final Projection slow;
    private final double[] slowDrift;
    private final double[] products;
    private double[] features;
    private double[] featuresBefore;

    /** The number of the window that {@link #features} are of. */
    private long featuresOf = Long.MIN_VALUE;

    /** Where in the differences the last window fitted worst. A step in the readings moves along with each new row. */
    private int worstRow;

    private double ofLevels;
    private double ofMotion;

    PatternFit(OperatingPattern pattern) {
        double[] mean = pattern.shape().mean;
        SlowFeatures own = pattern.features();
        int lagged = own.motion.mean.length;
        channels = mean.length - lagged;
        logPeak = StrictMath.log(pattern.weight()) + pattern.shape().logPeak;
        speeds = own.speeds;
        double[] meanMotion = new double[lagged];
        Arrays.setAll(meanMotion, index -> mean[index] - mean[index + channels]);
        motion = new Projection(own.motion.whitening, meanMotion);
        levels = new Projection(own.levels, mean);
        oldestRow = new Projection(Arrays.copyOfRange(pattern.shape().whitening, lagged, mean.length), mean);
        slow = new Projection(own.weights, mean);
        slowDrift = new double[own.count()];
        Arrays.setAll(slowDrift, feature -> Matrices.dot(own.weights[feature], meanMotion));
        products = new double[mean.length];
        features = new double[own.count()];
        featuresBefore = new double[own.count()];
    }

    /** The log of weight times density; minus infinity as soon as it cannot end above the bound. */
    double logJoint(double[] values, int start, double[] differences, double bound) {
        double room = 2 * (logPeak - bound);
        worstRow = worstRow + channels < differences.length ? worstRow + channels : 0;
        if (room < 0) {
            return Double.NEGATIVE_INFINITY;
        }
        ofLevels = levels.apply(values, start, products);
        room -= ofLevels;
        if (room < 0) {
            return Double.NEGATIVE_INFINITY;
        }
        int first = worstRow / Projection.GROUP;
        double ofFirst = motion.applyGroup(first, differences, 0, products);
        ofMotion = 0;
        double worst = ofFirst;
        for (int group = 0; group < motion.groups(); group++) {
            if (ofMotion + (group <= first ? ofFirst : 0) > room) {
                return Double.NEGATIVE_INFINITY;
            }
            double part = group == first ? ofFirst : motion.applyGroup(group, differences, 0, products);
            ofMotion += part;
            if (part > worst) {
                worst = part;
                worstRow = worstIn(group, differences.length);
            }
        }
        return logPeak - (ofLevels + ofMotion) / 2;
    }

    /**
     * Writes T² slow, T² residual, D² slow and D² residual of the window that {@link #logJoint} last went through.
     *
     * @param number one more than that of the window one row earlier
     */
    void statistics(double[] values, int start, long number, double[] statistics) {
        if (featuresOf == number - 1) {
            double[] spare = featuresBefore;
            featuresBefore = features;
            features = spare;
        } else {
            slow.apply(values, start + channels, featuresBefore);
        }
        featuresOf = number;
        double steady = slow.apply(values, start, features);
        double dynamic = 0;
        for (int feature = 0; feature < speeds.length; feature++) {
            double change = features[feature] - featuresBefore[feature] - slowDrift[feature];
            dynamic += change * change / speeds[feature];
        }
        statistics[0] = steady;
        statistics[1] = Math.max(0, ofLevels + ofMotion - oldestRow.apply(values, start, products) - steady);
        statistics[2] = dynamic;
        statistics[3] = Math.max(0, ofMotion - dynamic);
    }

    private int worstIn(int group, int rows) {
        int worst = group * Projection.GROUP;
        for (int row = worst + 1; row < Math.min(rows, (group + 1) * Projection.GROUP); row++) {
            worst = Math.abs(products[row]) > Math.abs(products[worst]) ? row : worst;
        }
        return worst;
    }
}
