package org.ihp.msfa.model.patterns;

import java.util.Arrays;
import org.ihp.msfa.model.algebra.LowerTriangle;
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
    private final LowerTriangle motion;
    private final Projection motionRows;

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
        motion = new LowerTriangle(own.motion.whitening, meanMotion);
        motionRows = new Projection(own.motion.whitening, meanMotion);

        oldestRow = new Projection(Arrays.copyOfRange(pattern.shape().whitening, lagged, mean.length), mean);
        slow = new Projection(own.weights, mean);
        slowDrift = new double[own.count()];
        Arrays.setAll(slowDrift, feature -> Matrices.dot(own.weights[feature], meanMotion));
        products = new double[mean.length];
        features = new double[own.count()];
        featuresBefore = new double[own.count()];
    }

    /**
     * The log of weight times density; minus infinity as soon as it cannot end above the bound.
     *
     * @param ofLevels the part of the squared distance that the window's levels add to that of its differences
     */
    double logJoint(double ofLevels, double[] differences, double bound) {
        double room = 2 * (logPeak - bound) - ofLevels;
        worstRow = worstRow + channels < differences.length ? worstRow + channels : 0;
        this.ofLevels = ofLevels;
        ofMotion = room == Double.POSITIVE_INFINITY ? motion.apply(differences) : motionWithin(room, differences);
        return logPeak - (ofLevels + ofMotion) / 2;
    }

    /** Infinite if it exceeds the room. The rows that fitted worst the last time are tried first. */
    private double motionWithin(double room, double[] differences) {
        if (room < 0) {
            return Double.POSITIVE_INFINITY;
        }
        int first = worstRow / LowerTriangle.STEP;
        double ofFirst = motionRows.applyGroup(first, differences, 0, products);
        double worst = ofFirst;
        double sum = 0;
        for (int step = 0; step < motion.steps(); step++) {
            if (sum + (step <= first ? ofFirst : 0) > room) {
                return Double.POSITIVE_INFINITY;
            }
            double part = motion.step(step, differences);
            sum += part;
            if (part > worst) {
                worst = part;
                worstRow = worstIn(step, differences.length);
            }
        }
        return sum;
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

    private int worstIn(int step, int rows) {
        int worst = step * LowerTriangle.STEP;
        for (int row = worst + 1; row < Math.min(rows, (step + 1) * LowerTriangle.STEP); row++) {
            worst = Math.abs(motion.product(row)) > Math.abs(motion.product(worst)) ? row : worst;
        }
        return worst;
    }
}
