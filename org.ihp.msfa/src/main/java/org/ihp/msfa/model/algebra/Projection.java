package org.ihp.msfa.model.algebra;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Rows of weights, applied to one vector's deviation from a centre. The centre's part is worked out beforehand, so that
 * all patterns can read the same vector. The rows are shared, and are either all as long or each one longer than the last.
 */
public final class Projection {
    /** So many rows at once load each value once, and keep the processor's adders busy. */
    public static final int GROUP = 4;

    private final double[][] rows;
    private final double[] ofCentre;

    public Projection(double[][] rows, double[] centre) {
        this(rows, row -> centre);
    }

    /** With a centre for each row. */
    public Projection(double[][] rows, IntFunction<double[]> centres) {
        this.rows = rows;
        ofCentre = new double[rows.length];
        Arrays.setAll(ofCentre, row -> Matrices.dot(rows[row], centres.apply(row)));
    }

    private int groups() {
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
        if (row + GROUP > rows.length) {
            double squares = 0;
            for (; row + 1 < rows.length; row += 2) {
                squares += applyPair(row, values, start, products);
            }
            return row < rows.length
                    ? squares + finish(row, Matrices.dot(rows[row], values, start), products)
                    : squares;
        }
        double[] first = rows[row];
        double[] second = rows[row + 1];
        double[] third = rows[row + 2];
        double[] fourth = rows[row + 3];
        int shared = first.length;
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        if (fourth.length > shared) {
            double next = values[start + shared];
            double later = values[start + shared + 1];
            b = second[shared] * next;
            c = third[shared] * next + third[shared + 1] * later;
            d = fourth[shared] * next + fourth[shared + 1] * later + fourth[shared + 2] * values[start + shared + 2];
        }
        for (int column = 0; column < shared; column++) {
            double value = values[start + column];
            a += first[column] * value;
            b += second[column] * value;
            c += third[column] * value;
            d += fourth[column] * value;
        }
        return finish(row, a, products)
                + finish(row + 1, b, products)
                + (finish(row + 2, c, products) + finish(row + 3, d, products));
    }

    private double applyPair(int row, double[] values, int start, double[] products) {
        double[] first = rows[row];
        double[] second = rows[row + 1];
        int shared = first.length;
        double a = 0;
        double b = second.length > shared ? second[shared] * values[start + shared] : 0;
        for (int column = 0; column < shared; column++) {
            double value = values[start + column];
            a += first[column] * value;
            b += second[column] * value;
        }
        return finish(row, a, products) + finish(row + 1, b, products);
    }

    private double finish(int row, double product, double[] products) {
        double centred = product - ofCentre[row];
        products[row] = centred;
        return centred * centred;
    }
}
