package org.ihp.msfa.model.mixture;

import java.util.List;
import org.ihp.msfa.model.algebra.Gaussian;

/** EM's E-step (Eq. 6) over a range of windows, with the sums that the M-step needs. */
public final class Responsibilities {
    /** A window this much less likely, as a logarithm, under one cluster than under another adds nothing to it. */
    private static final double NEGLIGIBLE = -11;

    /** One for each cluster; none if only the likelihood was asked for. */
    final List<Moments> moments;

    /** The log density of each window. */
    public final double[] logDensities;

    /** The likeliest cluster of each window. */
    public final int[] likeliest;

    private final Windows windows;
    private final double[][] logJoint;

    public Responsibilities(Windows windows, List<Cluster> clusters, boolean withMoments) {
        this.windows = windows;
        moments = withMoments ? emptyMoments(clusters) : List.of();
        logDensities = new double[windows.size()];
        likeliest = new int[windows.size()];
        logJoint = new double[clusters.size()][DistanceKernel.BLOCK];
        DistanceKernel kernel = new DistanceKernel(windows.width());
        for (int from = 0; from < windows.size(); from += DistanceKernel.BLOCK) {
            int count = Math.min(DistanceKernel.BLOCK, windows.size() - from);
            kernel.load(windows, from, count);
            for (int cluster = 0; cluster < clusters.size(); cluster++) {
                Gaussian shape = clusters.get(cluster).shape();
                double peak = StrictMath.log(clusters.get(cluster).weight()) + shape.logPeak;
                float[] distances = kernel.distances(shape);
                for (int index = 0; index < count; index++) {
                    logJoint[cluster][index] = peak - 0.5 * Math.min(Float.MAX_VALUE, distances[index]);
                }
            }
            share(from, count);
        }
        moments.forEach(Moments::flush);
    }

    static List<Moments> emptyMoments(List<Cluster> clusters) {
        return clusters.stream()
                .map(cluster -> new Moments(cluster.shape().mean))
                .toList();
    }

    private void share(int from, int count) {
        double[] odds = new double[logJoint.length];
        for (int index = 0; index < count; index++) {
            int best = 0;
            for (int cluster = 1; cluster < odds.length; cluster++) {
                best = logJoint[cluster][index] > logJoint[best][index] ? cluster : best;
            }
            double total = 0;
            for (int cluster = 0; cluster < odds.length; cluster++) {
                double behind = logJoint[cluster][index] - logJoint[best][index];
                odds[cluster] = behind < NEGLIGIBLE ? 0 : behind == 0 ? 1 : StrictMath.exp(behind);
                total += odds[cluster];
            }
            likeliest[from + index] = best;
            logDensities[from + index] = logJoint[best][index] + (total == 1 ? 0 : StrictMath.log(total));
            for (int cluster = 0; cluster < moments.size(); cluster++) {
                if (odds[cluster] > 0) {
                    moments.get(cluster).add(windows.values, windows.start(from + index), odds[cluster] / total);
                }
            }
        }
    }
}
