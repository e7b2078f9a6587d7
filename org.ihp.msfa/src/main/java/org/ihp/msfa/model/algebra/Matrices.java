package org.ihp.msfa.model.algebra;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.jspecify.annotations.Nullable;

/** The few operations on symmetric matrices that the model needs from EJML. One that cannot be solved throws {@link ArithmeticException}. */
public final class Matrices {
    private Matrices() {}

    /** An eigenvalue and its unit vector. */
    public record Axis(double value, DMatrixRMaj direction) {}

    /** The lower triangle L with L Lᵀ equal to the matrix; null unless that is positive definite. */
    public static @Nullable DMatrixRMaj cholesky(DMatrixRMaj symmetric) {
        var decomposition = DecompositionFactory_DDRM.chol(true);
        if (!decomposition.decompose(symmetric.copy())) {
            return null;
        }
        // EJML's Cholesky accepts NaN, which then reaches the diagonal.
        DMatrixRMaj root = decomposition.getT(null);
        return Double.isFinite(CommonOps_DDRM.trace(root)) ? root : null;
    }

    /** The inverse of {@link #cholesky}: it turns data of this covariance into data of the identity's. */
    public static DMatrixRMaj whitening(DMatrixRMaj covariance) {
        DMatrixRMaj root = cholesky(covariance);
        if (root == null) {
            throw unsolvable();
        }
        return inverseOfLower(root);
    }

    public static DMatrixRMaj inverseOfLower(DMatrixRMaj lower) {
        DMatrixRMaj inverse = lower.copy();
        TriangularSolver_DDRM.invertLower(inverse.data, inverse.numRows);
        return inverse;
    }

    /** A S Aᵀ: the covariance of A x, when x has covariance S. */
    public static DMatrixRMaj transformed(DMatrixRMaj covariance, DMatrixRMaj by) {
        return timesTransposed(CommonOps_DDRM.mult(by, covariance, null), by);
    }

    /** A Bᵀ. EJML's own method for it waits for each addition in turn, and its plain product does not. */
    static DMatrixRMaj timesTransposed(DMatrixRMaj left, DMatrixRMaj right) {
        return CommonOps_DDRM.mult(left, CommonOps_DDRM.transpose(right, null), null);
    }

    /** Smallest eigenvalue first. */
    public static List<Axis> axes(DMatrixRMaj symmetric) {
        EigenDecomposition_F64<DMatrixRMaj> decomposition =
                DecompositionFactory_DDRM.eig(symmetric.numRows, true, true);
        if (!decomposition.decompose(symmetric.copy())) {
            throw unsolvable();
        }
        return IntStream.range(0, symmetric.numRows)
                .mapToObj(
                        index -> new Axis(decomposition.getEigenvalue(index).real, decomposition.getEigenVector(index)))
                .sorted(Comparator.comparingDouble(Axis::value))
                .toList();
    }

    /** Adds factor times v vᵀ to the first argument. */
    public static void addOuter(DMatrixRMaj sum, double factor, double[] vector) {
        for (int row = 0; row < sum.numRows; row++) {
            for (int column = 0; column < sum.numCols; column++) {
                sum.data[row * sum.numCols + column] += factor * vector[row] * vector[column];
            }
        }
    }

    /**
     * Adds multiples of four vectors of one length, as far as both they and the sum reach. The JIT turns a loop with one
     * index into vector instructions.
     *
     * @param from where the four are among the vectors
     */
    public static void addFour(double[] sum, double[][] vectors, int from, double a, double b, double c, double d) {
        double[] first = vectors[from];
        double[] second = vectors[from + 1];
        double[] third = vectors[from + 2];
        double[] fourth = vectors[from + 3];
        int length = Math.min(sum.length, first.length);
        for (int index = 0; index < length; index++) {
            sum[index] += a * first[index] + b * second[index] + (c * third[index] + d * fourth[index]);
        }
    }

    /** Of a row with the start of a vector that is at least as long. */
    public static double dot(double[] row, double[] vector) {
        return dot(row, vector, 0);
    }

    /** Four sums keep the processor's adders busy. */
    static double dot(double[] row, double[] vector, int start) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int index = 0;
        for (; index < row.length - 3; index += 4) {
            first += row[index] * vector[start + index];
            second += row[index + 1] * vector[start + index + 1];
            third += row[index + 2] * vector[start + index + 2];
            fourth += row[index + 3] * vector[start + index + 3];
        }
        for (; index < row.length; index++) {
            first += row[index] * vector[start + index];
        }
        return first + second + (third + fourth);
    }

    public static double[] difference(double[] one, double[] other) {
        double[] difference = new double[one.length];
        Arrays.setAll(difference, index -> one[index] - other[index]);
        return difference;
    }

    private static ArithmeticException unsolvable() {
        return new ArithmeticException("the covariance cannot be solved");
    }
}
