package org.ihp.msfa.model.mixture;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ihp.msfa.model.algebra.Matrices;

/** The weighted sums of Eqs. 7 and 8 for one cluster, taken about its last mean so that little precision is lost. */
final class Moments {
    private static final int BATCH = 4;

    private final double[] origin;
    private final double[] sums;

    /** The lower triangle. */
    private final double[][] products;

    /** The last few windows' deviations, times the root of their weight. */
    private final double[][] batch;

    private int batched;
    private double mass;

    Moments(double[] origin) {
        this.origin = origin;
        sums = new double[origin.length];
        products = new double[origin.length][];
        Arrays.setAll(products, row -> new double[row + 1]);
        batch = new double[BATCH][origin.length];
    }

    void add(double[] values, int start, double weight) {
        double root = Math.sqrt(weight);
        double[] weighted = batch[batched];
        // The JIT turns only a loop with one index into vector instructions.
        System.arraycopy(values, start, weighted, 0, origin.length);
        for (int column = 0; column < origin.length; column++) {
            double deviation = weighted[column] - origin[column];
            sums[column] += weight * deviation;
            weighted[column] = root * deviation;
        }
        mass += weight;
        if (++batched == BATCH) {
            flush();
        }
    }

    /** The other must have the same origin. */
    void add(Moments other) {
        other.flush();
        mass += other.mass;
        Arrays.setAll(sums, column -> sums[column] + other.sums[column]);
        for (int row = 0; row < products.length; row++) {
            for (int column = 0; column < products[row].length; column++) {
                products[row][column] += other.products[row][column];
            }
        }
    }

    double mass() {
        return mass;
    }

    double[] mean() {
        double[] mean = new double[origin.length];
        Arrays.setAll(mean, column -> origin[column] + sums[column] / mass);
        return mean;
    }

    DMatrixRMaj covariance() {
        flush();
        DMatrixRMaj covariance = new DMatrixRMaj(origin.length, origin.length);
        for (int row = 0; row < origin.length; row++) {
            for (int column = 0; column <= row; column++) {
                double value = (products[row][column] - sums[row] * sums[column] / mass) / mass;
                covariance.set(row, column, value);
                covariance.set(column, row, value);
            }
        }
        return covariance;
    }

    void flush() {
        if (batched == 0) {
            return;
        }
        for (; batched < BATCH; batched++) {
            Arrays.fill(batch[batched], 0);
        }
        for (int row = 0; row < products.length; row++) {
            Matrices.addFour(products[row], batch, 0, batch[0][row], batch[1][row], batch[2][row], batch[3][row]);
        }
        batched = 0;
    }
}
