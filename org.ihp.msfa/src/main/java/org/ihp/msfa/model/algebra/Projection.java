package org.ihp.msfa.model.algebra;

import java.util.Arrays;

/**
 * Rows of weights, applied to one vector's deviation from a centre: the bulk of scoring. The centre's part is worked out
 * beforehand, so that all patterns can read the same vector. The rows are shared, and none is shorter than the one before.
 */
public final class Projection {
    /** So many rows at once load each value once, and keep the processor's adders busy. */
    public static final int GROUP = 4;

    private final double[][] rows;
    private final double[] ofCentre;

    public Projection(double[][] rows, double[] centre) {
        this.rows = rows;
        ofCentre = new double[rows.length];
        Arrays.setAll(ofCentre, row -> Matrices.dot(rows[row], centre));
    }

    public int groups() {
        return (rows.length + GROUP - 1) / GROUP;
    }

    /** Writes each row's product with the vector that begins at {@code start}, and returns the sum of their squares. */
    public double apply(double[] values, int start, double[] products) {
        double squares = 0;
        for (int group = 0; group < groups(); group++) {
            squares += applyGroup(group, values, start, products);
        }
        return squares;
    }

    /** The same for one group of rows. */
    public double applyGroup(int group, double[] values, int start, double[] products) {
        int row = group * GROUP;
        int last = Math.min(row + GROUP, rows.length) - 1;
        double[] first = rows[row];
        double[] second = rows[Math.min(row + 1, last)];
        double[] third = rows[Math.min(row + 2, last)];
        double[] fourth = rows[last];
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int column = 0; column < first.length; column++) {
            double value = values[start + column];
            a += first[column] * value;
            b += second[column] * value;
            c += third[column] * value;
            d += fourth[column] * value;
        }
        double squares = 0;
        for (int place = row; place <= last; place++) {
            double product = place == row ? a : place == row + 1 ? b : place == row + 2 ? c : d;
            double[] weights = rows[place];
            for (int column = first.length; column < weights.length; column++) {
                product += weights[column] * values[start + column];
            }
            product -= ofCentre[place];
            products[place] = product;
            squares += product * product;
        }
        return squares;
    }
}
