package org.ihp.msfa.model.mixture;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** The weighted sums of Eqs. 7 and 8 for one cluster, taken about its last mean so that little precision is lost. */
final class Moments {
    private static final int BATCH = 32;
    private static final int TILE_ROWS = 2;
    private static final int TILE_COLUMNS = 4;

    private final double[] origin;
    private final double[] sums;
    private final double[][] products;

    /** Deviations times the root of their weight, a column of the window in each row. */
    private final double[][] batch;

    private int batched;
    private double mass;

    Moments(double[] origin) {
        this.origin = origin;
        int padded = (origin.length + TILE_COLUMNS - 1) / TILE_COLUMNS * TILE_COLUMNS;
        sums = new double[origin.length];
        products = new double[padded][];
        Arrays.setAll(products, row -> new double[(row / TILE_COLUMNS + 1) * TILE_COLUMNS]);
        batch = new double[padded][BATCH];
    }

    void add(double[] values, int start, double weight) {
        double root = Math.sqrt(weight);
        for (int column = 0; column < origin.length; column++) {
            double deviation = values[start + column] - origin[column];
            sums[column] += weight * deviation;
            batch[column][batched] = root * deviation;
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
        for (int row = 0; row < products.length && batched > 0; row += TILE_ROWS) {
            for (int column = 0; column <= row; column += TILE_COLUMNS) {
                addTile(row, column);
            }
        }
        batched = 0;
    }

    /** Eight sums at once stay in registers, and use each value loaded more than once. */
    private void addTile(int row, int column) {
        double[] upper = batch[row];
        double[] lower = batch[row + 1];
        double[] first = batch[column];
        double[] second = batch[column + 1];
        double[] third = batch[column + 2];
        double[] fourth = batch[column + 3];
        double upperFirst = 0;
        double upperSecond = 0;
        double upperThird = 0;
        double upperFourth = 0;
        double lowerFirst = 0;
        double lowerSecond = 0;
        double lowerThird = 0;
        double lowerFourth = 0;
        for (int index = 0; index < batched; index++) {
            upperFirst += upper[index] * first[index];
            upperSecond += upper[index] * second[index];
            upperThird += upper[index] * third[index];
            upperFourth += upper[index] * fourth[index];
            lowerFirst += lower[index] * first[index];
            lowerSecond += lower[index] * second[index];
            lowerThird += lower[index] * third[index];
            lowerFourth += lower[index] * fourth[index];
        }
        addFour(products[row], column, upperFirst, upperSecond, upperThird, upperFourth);
        addFour(products[row + 1], column, lowerFirst, lowerSecond, lowerThird, lowerFourth);
    }

    private static void addFour(double[] row, int from, double first, double second, double third, double fourth) {
        row[from] += first;
        row[from + 1] += second;
        row[from + 2] += third;
        row[from + 3] += fourth;
    }
}
