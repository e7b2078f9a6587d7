package org.ihp.msfa.model.algebra;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A normal distribution (Eq. 2), held as its mean and the lower triangle that whitens it. */
public final class Gaussian {
    public final double[] mean;

    /** Row i has i + 1 entries, so the first rows alone whiten the first values. */
    public final double[][] whitening;

    /** The log density at the mean. */
    public final double logPeak;

    public Gaussian(double[] mean, double[][] whitening) {
        this.mean = mean;
        this.whitening = whitening;
        double logarithm = -0.5 * mean.length * StrictMath.log(2 * Math.PI);
        for (int row = 0; row < mean.length; row++) {
            logarithm += StrictMath.log(whitening[row][row]);
        }
        logPeak = logarithm;
    }

    public static Gaussian of(double[] mean, DMatrixRMaj covariance) {
        double[] square = Matrices.whitening(covariance).data;
        double[][] rows = new double[mean.length][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(square, row * mean.length, row * mean.length + row + 1));
        return new Gaussian(mean, rows);
    }

    /** The squared Mahalanobis distance of a deviation from the mean. */
    public double distance(double[] deviation) {
        double sum = 0;
        for (double[] row : whitening) {
            double whitened = Matrices.dot(row, deviation);
            sum += whitened * whitened;
        }
        return sum;
    }

    /**
     * Of a longer window, each further row of which depends on its neighbours as the last row does here. Of all
     * distributions that agree with this one on every run of rows, that is the one that assumes least.
     */
    public Gaussian continued(int channels, int width) {
        double[] longer = Arrays.copyOf(mean, width);
        double[][] rows = Arrays.copyOf(whitening, width);
        for (int row = mean.length; row < width; row++) {
            longer[row] = longer[row - channels];
            rows[row] = new double[row + 1];
            System.arraycopy(rows[row - channels], 0, rows[row], channels, row + 1 - channels);
        }
        return new Gaussian(longer, rows);
    }

    /**
     * A row for each channel, which together whiten a window's levels given its differences. A window's squared
     * distance is that of its differences plus the squares of these.
     */
    public double[][] levelWhitening(int channels) {
        DMatrixRMaj shifts = new DMatrixRMaj(channels, mean.length);
        for (int column = 0; column < mean.length; column++) {
            shifts.set(column % channels, column, 1);
        }
        DMatrixRMaj lower = triangle();
        DMatrixRMaj whitened = Matrices.timesTransposed(shifts, lower);
        DMatrixRMaj normalising = Matrices.whitening(Matrices.timesTransposed(whitened, whitened));
        return CommonOps_DDRM.mult(CommonOps_DDRM.mult(normalising, whitened, null), lower, null)
                .get2DData();
    }

    public DMatrixRMaj covariance() {
        DMatrixRMaj root = Matrices.inverseOfLower(triangle());
        return Matrices.timesTransposed(root, root);
    }

    private DMatrixRMaj triangle() {
        DMatrixRMaj lower = new DMatrixRMaj(mean.length, mean.length);
        for (int row = 0; row < mean.length; row++) {
            System.arraycopy(whitening[row], 0, lower.data, row * mean.length, row + 1);
        }
        return lower;
    }

    /** The Bhattacharyya distance: 0 for twins; at 1 they overlap by about a third. */
    public double separation(Gaussian other) {
        Gaussian between = of(mean, CommonOps_DDRM.add(0.5, covariance(), 0.5, other.covariance(), null));
        return between.distance(Matrices.difference(mean, other.mean)) / 8
                + (logPeak + other.logPeak) / 2
                - between.logPeak;
    }

    /** The one distribution with the mean and covariance of both, of which the other makes up the given share. */
    public Gaussian mergedWith(Gaussian other, double share) {
        double[] apart = Matrices.difference(other.mean, mean);
        double[] centre = new double[mean.length];
        Arrays.setAll(centre, index -> mean[index] + share * apart[index]);
        DMatrixRMaj covariance = CommonOps_DDRM.add(1 - share, covariance(), share, other.covariance(), null);
        Matrices.addOuter(covariance, share * (1 - share), apart);
        return of(centre, covariance);
    }
}
