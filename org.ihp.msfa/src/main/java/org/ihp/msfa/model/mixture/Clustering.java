package org.ihp.msfa.model.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ihp.msfa.model.algebra.Matrices;

/**
 * Fits the mixture to all training windows. In so many dimensions EM stays close to where it starts, so a few starts
 * run some steps each, and only the likeliest goes on.
 */
public final class Clustering {
    private static final int TRIAL_STEPS = 5;
    private static final int SAMPLED_STEPS = 10;
    private static final int FINAL_STEPS = 2;

    /** The windows of a trial's step, for each value in a window. */
    private static final int SAMPLE_PER_VALUE = 48;

    private static final int LEAST_SAMPLE = 4096;

    /** K-means looks at so many principal axes; the rest is mostly noise. */
    private static final int AXES = 12;

    /** Each axis is weighted by its variance to this power: the lower, the more shape counts beside level. */
    private static final double[] POWERS = {0, -0.125, -0.25};

    private final Em em;
    private final Windows sample;
    private final Em onSample;
    private final Growth growth;
    private final List<Cluster> whole;
    private final long seed;
    private final Effort effort;

    /** @param count how many clusters are wanted; 0 if that is still to be chosen */
    public Clustering(Windows windows, NoiseFloor floor, int count, long seed, Effort effort) {
        this.seed = seed;
        this.effort = effort;
        int size = Math.max(LEAST_SAMPLE, Math.max(SAMPLE_PER_VALUE, 8 * count) * windows.width());
        sample = windows.thinned(size - size % DistanceKernel.BLOCK, 0);
        em = new Em(windows, floor, effort);
        onSample = new Em(sample, floor, effort);
        growth = new Growth(em, sample.size(), floor, seed);
        whole = onSample.whole();
    }

    public Windows sample() {
        return sample;
    }

    /** The one cluster that holds all of the sample. */
    public List<Cluster> whole() {
        return whole;
    }

    /** Roughly fitted, with one cluster more; empty if the windows do not bear another. */
    public Optional<List<Cluster>> grown(List<Cluster> clusters) {
        return growth.next(clusters);
    }

    /** Fits so many clusters, or as many as the windows bear. */
    public List<Cluster> fit(int count) {
        List<Em.Step> trials = fromKMeans(count);
        if (trials.isEmpty()) {
            List<Cluster> clusters = whole;
            while (clusters.size() < count) {
                Optional<List<Cluster>> more = grown(clusters);
                if (more.isEmpty()) {
                    break;
                }
                clusters = more.get();
            }
            trials.add(trial(clusters));
        }
        return finished(trials);
    }

    /** Fits as many clusters as these, starting from them unless another start is better. */
    public List<Cluster> improved(List<Cluster> clusters) {
        List<Em.Step> trials = fromKMeans(clusters.size());
        trials.add(trial(clusters));
        return finished(trials);
    }

    private Em.Step trial(List<Cluster> start) {
        return em.fitOnSamples(start, start.size() == 1 ? 1 : TRIAL_STEPS, sample.size());
    }

    private List<Cluster> finished(List<Em.Step> trials) {
        List<Cluster> best = Collections.max(trials, Comparator.comparingDouble(Em.Step::logLikelihood))
                .clusters();
        if (best.size() > 1) {
            best = em.fitOnSamples(best, SAMPLED_STEPS, 2 * sample.size()).clusters();
        }
        return em.fit(best, FINAL_STEPS).clusters();
    }

    /** Only trials that keep all their clusters. */
    private List<Em.Step> fromKMeans(int count) {
        List<Em.Step> trials = new ArrayList<>();
        if (count == 1) {
            return trials;
        }
        List<Matrices.Axis> axes = Matrices.axes(whole.get(0).shape().covariance());
        List<Matrices.Axis> longest = axes.subList(Math.max(0, axes.size() - AXES), axes.size());
        Random random = new Random(seed);
        for (double power : POWERS) {
            int[] groups = KMeans.group(project(sample, longest, power), count, random, effort);
            List<Cluster> start = onSample.grouped(groups, count);
            if (start.size() == count) {
                trials.add(trial(start));
            }
        }
        trials.removeIf(trial -> trial.clusters().size() < count);
        return trials;
    }

    private static double[][] project(Windows windows, List<Matrices.Axis> axes, double power) {
        double[] factors = axes.stream()
                .mapToDouble(axis -> StrictMath.pow(axis.value(), power))
                .toArray();
        double[][] points = new double[windows.size()][factors.length];
        for (int window = 0; window < points.length; window++) {
            int start = windows.start(window);
            double[] values = Arrays.copyOfRange(windows.values, start, start + windows.width());
            for (int axis = 0; axis < factors.length; axis++) {
                points[window][axis] =
                        factors[axis] * Matrices.dot(axes.get(axis).direction().data, values);
            }
        }
        return points;
    }
}
