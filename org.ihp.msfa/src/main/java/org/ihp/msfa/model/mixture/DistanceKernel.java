package org.ihp.msfa.model.mixture;

import java.util.Arrays;
import org.ihp.msfa.model.algebra.Gaussian;
import org.ihp.msfa.model.algebra.Matrices;

/**
 * Squared Mahalanobis distances of a block of windows at once: the bulk of EM's E-step. The loops run along the block,
 * in single precision and with one index, which is the form that the JIT turns into vector instructions.
 */
final class DistanceKernel {
    static final int BLOCK = 512;
    private static final int STRIDE = 4;

    /** So many rows of the triangle use the same columns while those are in the fastest cache. */
    private static final int ROWS = 4;

    private final float[][] columns;
    private final float[][] whitened = new float[ROWS][BLOCK];
    private final int[] starts = new int[BLOCK];
    private final float[] distances = new float[BLOCK];

    DistanceKernel(int width) {
        columns = new float[width + STRIDE][BLOCK];
    }

    void load(Windows windows, int from, int count) {
        for (int index = 0; index < count; index++) {
            starts[index] = windows.start(from + index);
        }
        for (int column = 0; column < windows.width(); column++) {
            gather(columns[column], windows.values, column, count);
        }
    }

    private void gather(float[] into, double[] values, int column, int count) {
        for (int index = 0; index < count; index++) {
            into[index] = (float) values[starts[index] + column];
        }
    }

    /** One for each loaded window, in an array that the next call overwrites. */
    float[] distances(Gaussian shape) {
        Arrays.fill(distances, 0);
        for (int first = 0; first < shape.whitening.length; first += ROWS) {
            addRows(shape, first, Math.min(ROWS, shape.whitening.length - first));
        }
        return distances;
    }

    private void addRows(Gaussian shape, int first, int count) {
        for (int row = 0; row < count; row++) {
            Arrays.fill(whitened[row], (float) -Matrices.dot(shape.whitening[first + row], shape.mean));
        }
        for (int column = 0; column < first + count; column += STRIDE) {
            for (int row = 0; row < count; row++) {
                addColumns(whitened[row], shape.whitening[first + row], column);
            }
        }
        for (int row = 0; row < count; row++) {
            addSquares(distances, whitened[row]);
        }
    }

    private void addColumns(float[] sum, double[] row, int from) {
        float[] first = columns[from];
        float[] second = columns[from + 1];
        float[] third = columns[from + 2];
        float[] fourth = columns[from + 3];
        float a = entry(row, from);
        float b = entry(row, from + 1);
        float c = entry(row, from + 2);
        float d = entry(row, from + 3);
        for (int index = 0; index < BLOCK; index++) {
            sum[index] += a * first[index] + b * second[index] + (c * third[index] + d * fourth[index]);
        }
    }

    private static void addSquares(float[] sum, float[] values) {
        for (int index = 0; index < BLOCK; index++) {
            sum[index] += values[index] * values[index];
        }
    }

    private static float entry(double[] row, int column) {
        return column < row.length ? (float) row[column] : 0;
    }
}
