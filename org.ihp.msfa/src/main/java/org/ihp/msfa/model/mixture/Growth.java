package org.ihp.msfa.model.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ihp.msfa.model.algebra.Gaussian;
import org.ihp.msfa.model.algebra.Matrices;

/** Grows a mixture one cluster at a time, each fit starting from the last, on samples of the windows. */
final class Growth {
    private static final int STEPS = 6;
    private static final int ATTEMPTS = 3;

    /** How far each half's mean lies from the whole's, in standard deviations: that of a normal curve's halves. */
    private static final double HALF = 0.8;

    private final Em em;
    private final int sampleSize;
    private final NoiseFloor floor;
    private final Random random;

    Growth(Em em, int sampleSize, NoiseFloor floor, long seed) {
        this.em = em;
        this.sampleSize = sampleSize;
        this.floor = floor;
        random = new Random(seed);
    }

    /** With one cluster more; empty if the windows do not bear another. */
    Optional<List<Cluster>> next(List<Cluster> clusters) {
        List<Cluster> heaviestFirst = clusters.stream()
                .sorted(Comparator.comparingDouble(Cluster::weight).reversed())
                .toList();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            List<Cluster> start = new ArrayList<>(heaviestFirst);
            start.addAll(halves(start.remove(attempt % clusters.size())));
            List<Cluster> fitted = em.fitOnSamples(start, STEPS, sampleSize).clusters();
            if (fitted.size() > clusters.size()) {
                return Optional.of(fitted);
            }
        }
        return Optional.empty();
    }

    /** Cuts across a random direction, which the covariance bends towards its longest axes. */
    private List<Cluster> halves(Cluster cluster) {
        Gaussian shape = cluster.shape();
        int width = shape.mean.length;
        DMatrixRMaj covariance = shape.covariance();
        DMatrixRMaj direction = new DMatrixRMaj(width, 1);
        Arrays.setAll(direction.data, index -> random.nextGaussian());
        double[] offset = CommonOps_DDRM.mult(covariance, direction, null).data;
        double factor = HALF / Math.sqrt(shape.distance(offset));
        Matrices.addOuter(covariance, -factor * factor, offset);
        DMatrixRMaj narrowed = floor.raise(covariance);
        return DoubleStream.of(factor, -factor)
                .mapToObj(side -> {
                    double[] mean = new double[width];
                    Arrays.setAll(mean, index -> shape.mean[index] + side * offset[index]);
                    return new Cluster(cluster.weight() / 2, Gaussian.of(mean, narrowed), null);
                })
                .toList();
    }
}
