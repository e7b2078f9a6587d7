package org.ihp.msfa.model;

import java.util.Arrays;
import java.util.List;
import org.ihp.msfa.model.mixture.Cluster;
import org.ihp.msfa.model.mixture.Clustering;
import org.ihp.msfa.model.mixture.Effort;
import org.ihp.msfa.model.mixture.Em;
import org.ihp.msfa.model.mixture.NoiseFloor;
import org.ihp.msfa.model.mixture.Responsibilities;
import org.ihp.msfa.model.mixture.Windows;

/** The clustering alone, without slow features: a baseline, and what the benchmarks time. */
public final class PlainMixture {
    private final Scaling scaling;
    private final int rows;
    private final Em em;
    private final List<Cluster> clusters;

    private PlainMixture(Scaling scaling, int rows, Em em, List<Cluster> clusters) {
        this.scaling = scaling;
        this.rows = rows;
        this.em = em;
        this.clusters = clusters;
    }

    /** @param lag 0 clusters single rows */
    public static PlainMixture fit(Series series, int lag, int patterns, long seed) {
        ModelLimits.check(series.channels(), Math.max(1, lag), patterns);
        Trainer.requireWindows("training", series, lag, Em.leastWindows(series.channels() * (lag + 1)));
        Scaling scaling = Scaling.of(series);
        Windows windows = scaling.windows(series, lag + 1);
        NoiseFloor floor = NoiseFloor.ofRounding(scaling.stepsInSpreads(), windows.width());
        Effort effort = Trainer.effort(1, Progress.NONE);
        List<Cluster> clusters =
                Trainer.solving(() -> new Clustering(windows, floor, patterns, seed, effort).fit(patterns));
        return new PlainMixture(scaling, lag + 1, new Em(windows, floor, effort), clusters);
    }

    /** The mean log density of the fitted windows in the channels' own units, by one whole iteration of EM. */
    public double logLikelihood() {
        Em.Step step = em.step(clusters);
        return step.logLikelihood()
                - rows * Arrays.stream(scaling.spreads).map(StrictMath::log).sum();
    }

    /** The same mixture with the doubt about each sensor's level that a model's patterns have. */
    public PlainMixture widened() {
        NoiseFloor floor = NoiseFloor.ofRoundingAndLevel(scaling.stepsInSpreads(), rows * scaling.channels());
        return new PlainMixture(
                scaling, rows, em, clusters.stream().map(floor::raise).toList());
    }

    /** The likeliest cluster of each window of a series. */
    public int[] assign(Series series) {
        return new Responsibilities(scaling.windows(series, rows), clusters, false).likeliest;
    }
}
