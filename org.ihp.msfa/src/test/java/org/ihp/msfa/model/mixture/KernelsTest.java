package org.ihp.msfa.model.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.ihp.msfa.model.algebra.Gaussian;
import org.ihp.msfa.model.algebra.LowerTriangle;
import org.ihp.msfa.model.algebra.Matrices;
import org.ihp.msfa.model.algebra.Projection;

/** The hand-written loops against EJML, at sizes that leave every kind of remainder. */
class KernelsTest {
    @Property(tries = 60, seed = "1")
    void distancesAreThoseOfTheInverseCovariance(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 45) int width,
            @ForAll @IntRange(min = 1, max = DistanceKernel.BLOCK) int count) {
        Random random = new Random(seed);
        DMatrixRMaj covariance = RandomMatrices_DDRM.symmetricPosDef(width, random);
        Gaussian shape = Gaussian.of(random.doubles(width).toArray(), covariance);
        DMatrixRMaj precision = covariance.copy();
        CommonOps_DDRM.invert(precision);
        Windows windows = windows(seed, width, count);
        DistanceKernel kernel = new DistanceKernel(width);
        kernel.load(windows, 0, count);
        float[] distances = kernel.distances(shape);
        LowerTriangle triangle = new LowerTriangle(shape.whitening, shape.mean);
        for (int window = 0; window < count; window++) {
            double[] deviation = Matrices.difference(values(windows, window), shape.mean);
            DMatrixRMaj vector = new DMatrixRMaj(deviation);
            double expected = VectorVectorMult_DDRM.innerProdA(vector, precision, vector);
            assertThat((double) distances[window]).isCloseTo(expected, within(1e-5 * (1 + expected)));
            assertThat(shape.distance(deviation)).isCloseTo(expected, withinPercentage(1e-8));
            assertThat(new Projection(shape.whitening, shape.mean)
                            .apply(windows.values, windows.start(window), new double[width]))
                    .isCloseTo(expected, withinPercentage(1e-8));
            assertThat(triangle.apply(values(windows, window))).isCloseTo(expected, withinPercentage(1e-8));
        }
    }

    @Property(tries = 60, seed = "2")
    void momentsAreTheWeightedMeanAndCovariance(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 45) int width,
            @ForAll @IntRange(min = 2, max = 150) int count) {
        Random random = new Random(seed);
        Windows windows = windows(seed, width, count);
        double[] weights = random.doubles(count, 0.01, 1).toArray();
        double[] origin = random.doubles(width).toArray();
        Moments moments = new Moments(origin);
        Moments later = new Moments(origin);
        double[][] rows = new double[count][];
        for (int window = 0; window < count; window++) {
            (window < count / 3 ? moments : later).add(windows.values, windows.start(window), weights[window]);
            rows[window] = values(windows, window);
        }
        moments.add(later);

        double mass = Arrays.stream(weights).sum();
        DMatrixRMaj data = new DMatrixRMaj(rows);
        DMatrixRMaj weighted = CommonOps_DDRM.mult(CommonOps_DDRM.diag(weights), data, null);
        CommonOps_DDRM.divide(weighted, mass);
        DMatrixRMaj mean = CommonOps_DDRM.sumCols(weighted, null);
        DMatrixRMaj covariance = CommonOps_DDRM.multTransA(weighted, data, null);
        CommonOps_DDRM.multAddTransA(-1, mean, mean, covariance);
        assertThat(moments.mean()).containsExactly(mean.data, within(1e-10));
        assertThat(moments.covariance().data).containsExactly(covariance.data, within(1e-10));
    }

    @Property(tries = 40, seed = "3")
    void theDotProductIsEjmls(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int length) {
        Random random = new Random(seed);
        double[] row = random.doubles(length).toArray();
        double[] longer = random.doubles(length + 3).toArray();
        assertThat(Matrices.dot(row, longer))
                .isCloseTo(
                        CommonOps_DDRM.dot(new DMatrixRMaj(row), new DMatrixRMaj(Arrays.copyOf(longer, length))),
                        within(1e-12));
    }

    private static Windows windows(long seed, int width, int count) {
        return Windows.of(new Random(seed).doubles(count + width - 1, -3, 3).toArray(), 1, row -> row == 0, width);
    }

    private static double[] values(Windows windows, int window) {
        return Arrays.copyOfRange(windows.values, windows.start(window), windows.start(window) + windows.width());
    }
}
