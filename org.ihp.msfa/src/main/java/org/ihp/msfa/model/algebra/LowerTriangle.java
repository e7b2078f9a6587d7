package org.ihp.msfa.model.algebra;

import java.util.Arrays;

/**
 * A lower triangle, applied to one vector's deviation from a centre a few columns at a time: the bulk of scoring. Each
 * column is kept last row first, so that all begin at one index, as {@link Matrices#addFour} needs. Not thread-safe.
 */
public final class LowerTriangle {
    /** Each step takes in so many columns, which completes as many rows. */
    public static final int STEP = Projection.GROUP;

    private final int size;
    private final double[][] columns;
    private final double[] origin;
    private final double[] sums;

    /** @param rows row i has i + 1 entries */
    public LowerTriangle(double[][] rows, double[] centre) {
        size = rows.length;
        columns = new double[steps() * STEP][];
        Arrays.setAll(columns, column -> new double[size - column / STEP * STEP]);
        origin = new double[size];
        sums = new double[size];
        for (int row = 0; row < size; row++) {
            origin[size - 1 - row] = -Matrices.dot(rows[row], centre);
            for (int column = 0; column <= row; column++) {
                columns[column][size - 1 - row] = rows[row][column];
            }
        }
    }

    public int steps() {
        return (size + STEP - 1) / STEP;
    }

    /** Returns the sum of the squares of all rows. */
    public double apply(double[] vector) {
        double squares = 0;
        for (int step = 0; step < steps(); step++) {
            squares += step(step, vector);
        }
        return squares;
    }

    /** Returns the sum of the squares of the rows that the step completes. Steps are taken in order, from 0. */
    public double step(int step, double[] vector) {
        if (step == 0) {
            System.arraycopy(origin, 0, sums, 0, size);
        }
        int from = step * STEP;
        int last = size - 1;
        // A column past the last is all zeros.
        Matrices.addFour(
                sums,
                columns,
                from,
                vector[from],
                vector[Math.min(last, from + 1)],
                vector[Math.min(last, from + 2)],
                vector[Math.min(last, from + 3)]);
        double squares = 0;
        for (int row = from; row < Math.min(size, from + STEP); row++) {
            squares += product(row) * product(row);
        }
        return squares;
    }

    /** Of a row that is complete. */
    public double product(int row) {
        return sums[size - 1 - row];
    }
}
