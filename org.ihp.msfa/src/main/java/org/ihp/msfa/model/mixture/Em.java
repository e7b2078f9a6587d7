package org.ihp.msfa.model.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ihp.msfa.model.algebra.Gaussian;
import org.jspecify.annotations.Nullable;

/** Fits a Gaussian mixture to windows by expectation-maximisation (Eqs. 3 to 8). */
public final class Em {
    /** Windows are summed in parts of a fixed size and order, so that the number of threads changes nothing. */
    private static final int PART = 4 * DistanceKernel.BLOCK;

    /** A parent's covariance counts for this many windows for each value in a window. */
    private static final int PARENT_WEIGHT = 4;

    /** A gain in the mean log density, for each value in a window, below which the fit is done. */
    private static final double SETTLED = 1e-5;

    /**
     * By chance a sample's covariance falls below the floor in some direction, and raising it costs as much as the rest
     * of the step. Until the last step, this share of the floor is enough to keep a cluster from collapsing.
     */
    private static final double SAMPLED_FLOOR = 0.25;

    private final Windows windows;
    private final NoiseFloor floor;
    private final Effort effort;

    /** @param logLikelihood the mean log density under the clusters that the step started from */
    public record Step(List<Cluster> clusters, double logLikelihood) {}

    private interface Parents {
        @Nullable
        Gaussian of(int cluster);
    }

    public Em(Windows windows, NoiseFloor floor, Effort effort) {
        this.windows = windows;
        this.floor = floor;
        this.effort = effort;
    }

    /** The fewest windows that a covariance of this width is estimated from. */
    public static int leastWindows(int width) {
        return 2 * width;
    }

    /** The one cluster that holds every window. */
    public List<Cluster> whole() {
        return grouped(new int[windows.size()], 1);
    }

    /** A cluster for each group of windows that is large enough to estimate. */
    public List<Cluster> grouped(int[] groups, int count) {
        double[] mean = windows.mean();
        List<Moments> sums =
                Stream.generate(() -> new Moments(mean)).limit(count).toList();
        for (int window = 0; window < windows.size(); window++) {
            effort.checkpoint().run();
            sums.get(groups[window]).add(windows.values, windows.start(window), 1);
        }
        return maximise(sums, cluster -> null);
    }

    /** Gives the last step. */
    public Step fit(List<Cluster> start, int mostSteps) {
        Step last = new Step(start, Double.NEGATIVE_INFINITY);
        for (int count = 0; count < mostSteps; count++) {
            Step next = step(last.clusters());
            boolean settled = Math.abs(next.logLikelihood() - last.logLikelihood()) < SETTLED * windows.width();
            last = next;
            if (settled) {
                break;
            }
        }
        return last;
    }

    /**
     * Each step looks at another sample of the windows. That costs less, and a cluster cannot hold on to a window just
     * because it was fitted to it.
     */
    Step fitOnSamples(List<Cluster> start, int steps, int size) {
        if (windows.size() <= size) {
            return fit(start, steps);
        }
        Step last = new Step(start, Double.NEGATIVE_INFINITY);
        NoiseFloor lower = floor.times(SAMPLED_FLOOR);
        for (int turn = 1; turn <= steps; turn++) {
            last = new Em(windows.thinned(size, turn), turn < steps ? lower : floor, effort).step(last.clusters());
        }
        return last;
    }

    /** One iteration. A cluster left with too few windows to estimate is dropped. */
    public Step step(List<Cluster> clusters) {
        List<Moments> sums = Responsibilities.emptyMoments(clusters);
        double logLikelihood = 0;
        int threads = effort.threads();
        int parts = (windows.size() + PART - 1) / PART;
        for (int first = 0; first < parts; first += threads) {
            effort.checkpoint().run();
            IntStream wave = IntStream.range(first, Math.min(parts, first + threads));
            List<Responsibilities> done = (threads > 1 ? wave.parallel() : wave)
                    .mapToObj(part -> windows.range(part * PART, Math.min(windows.size(), (part + 1) * PART)))
                    .map(part -> new Responsibilities(part, clusters, true))
                    .toList();
            for (Responsibilities part : done) {
                logLikelihood += Arrays.stream(part.logDensities).sum();
                for (int cluster = 0; cluster < sums.size(); cluster++) {
                    sums.get(cluster).add(part.moments.get(cluster));
                }
            }
        }
        return new Step(maximise(sums, cluster -> clusters.get(cluster).parent()), logLikelihood / windows.size());
    }

    private List<Cluster> maximise(List<Moments> sums, Parents parents) {
        double heaviest = sums.stream().mapToDouble(Moments::mass).max().orElseThrow();
        int[] kept = IntStream.range(0, sums.size())
                .filter(cluster -> sums.get(cluster).mass() >= Math.min(heaviest, leastMass(parents.of(cluster))))
                .toArray();
        double total = Arrays.stream(kept)
                .mapToDouble(cluster -> sums.get(cluster).mass())
                .sum();
        return Arrays.stream(kept)
                .mapToObj(
                        cluster -> estimate(sums.get(cluster), sums.get(cluster).mass() / total, parents.of(cluster)))
                .toList();
    }

    private double leastMass(@Nullable Gaussian parent) {
        return parent == null ? leastWindows(windows.width()) : windows.width() / 4.0;
    }

    private Cluster estimate(Moments moments, double weight, @Nullable Gaussian parent) {
        DMatrixRMaj covariance = moments.covariance();
        if (parent != null) {
            double own = moments.mass() / (moments.mass() + PARENT_WEIGHT * windows.width());
            covariance = CommonOps_DDRM.add(own, covariance, 1 - own, parent.covariance(), null);
        }
        return new Cluster(weight, Gaussian.of(moments.mean(), floor.raise(covariance)), parent);
    }
}
