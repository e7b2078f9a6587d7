package org.ihp.msfa.model.mixture;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ihp.msfa.model.algebra.Gaussian;
import org.ihp.msfa.model.algebra.LowerTriangle;
import org.ihp.msfa.model.algebra.Matrices;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each hand-written kernel beside the EJML product that would replace it. It shares their package to reach them. */
@State(Scope.Thread)
public class KernelBenchmarks {
    private static final int WIDTH = 88;
    private static final int COUNT = DistanceKernel.BLOCK;

    private final DistanceKernel kernel = new DistanceKernel(WIDTH);
    private final Moments moments = new Moments(new double[WIDTH]);
    private final DMatrixRMaj block = new DMatrixRMaj(COUNT, WIDTH);
    private final DMatrixRMaj whitenedBlock = new DMatrixRMaj(WIDTH, COUNT);
    private final DMatrixRMaj products = new DMatrixRMaj(WIDTH, WIDTH);
    private final DMatrixRMaj whitened = new DMatrixRMaj(WIDTH, 1);
    private DMatrixRMaj columns;
    private DMatrixRMaj whitening;
    private DMatrixRMaj deviation;
    private Gaussian shape;
    private LowerTriangle triangle;
    private Windows windows;

    @Setup
    public void fill() {
        Random random = new Random(1);
        DMatrixRMaj covariance = RandomMatrices_DDRM.symmetricPosDef(WIDTH, random);
        shape = Gaussian.of(new double[WIDTH], covariance);
        whitening = Matrices.whitening(covariance);
        deviation = RandomMatrices_DDRM.rectangle(WIDTH, 1, random);
        triangle = new LowerTriangle(shape.whitening, shape.mean);
        windows = Windows.of(random.doubles(COUNT + WIDTH - 1).toArray(), 1, row -> row == 0, WIDTH);
        kernel.load(windows, 0, COUNT);
        Arrays.setAll(block.data, at -> windows.values[windows.start(at / WIDTH) + at % WIDTH]);
        columns = CommonOps_DDRM.transpose(block, null);
    }

    @Benchmark
    public float[] blockDistances() {
        return kernel.distances(shape);
    }

    @Benchmark
    public DMatrixRMaj blockDistancesByEjml() {
        return CommonOps_DDRM.mult(whitening, columns, whitenedBlock);
    }

    @Benchmark
    public Object blockMoments() {
        for (int window = 0; window < COUNT; window++) {
            moments.add(windows.values, windows.start(window), 1);
        }
        return moments;
    }

    @Benchmark
    public DMatrixRMaj blockMomentsByEjml() {
        return CommonOps_DDRM.multInner(block, products);
    }

    @Benchmark
    public double oneDistance() {
        return triangle.apply(deviation.data);
    }

    @Benchmark
    public DMatrixRMaj oneDistanceByEjml() {
        return CommonOps_DDRM.mult(whitening, deviation, whitened);
    }
}
