package org.ihp.msfa.model.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.ihp.msfa.model.algebra.Gaussian;
import org.ihp.msfa.model.mixture.Cluster;
import org.ihp.msfa.model.mixture.Clustering;
import org.ihp.msfa.model.mixture.Effort;
import org.ihp.msfa.model.mixture.Responsibilities;
import org.ihp.msfa.model.mixture.Windows;

/** Chooses the number of patterns, G, as Algorithm 1 does, and by the validation likelihood where that never stops. */
public final class PatternSearch {
    private static final int MOST = 10;
    private static final int RUN = 3;

    /** Another pattern must add this share of what all before it have added to the validation likelihood. */
    private static final double WORTHWHILE = 0.04;

    /** The share of validation windows, the least likely, whose likelihood is not let decide. */
    private static final double OUTLIERS = 0.01;

    /** Patterns with a smaller {@link Gaussian#separation} are one. */
    private static final double SIMILAR = 0.3;

    private final Clustering clustering;
    private final Windows validation;
    private final Effort effort;

    /** @param reason how their number came about, in a user's words */
    public record Choice(List<Cluster> clusters, String reason) {}

    public PatternSearch(Clustering clustering, Windows validation, Effort effort) {
        this.clustering = clustering;
        this.validation = validation;
        this.effort = effort;
    }

    /** @param done hears what share of the search is over */
    public Choice choose(int room, DoubleConsumer done) {
        Choice choice = grow(Math.min(MOST, room), done);
        List<Cluster> clusters = new ArrayList<>(choice.clusters());
        while (clusters.size() > 1) {
            Cluster.Pair pair =
                    Cluster.Pair.closest(clusters.stream().map(Cluster::shape).toList());
            if (pair.separation() >= SIMILAR) {
                break;
            }
            clusters.set(pair.first(), clusters.get(pair.first()).mergedWith(clusters.remove(pair.second())));
        }
        int merged = choice.clusters().size() - clusters.size();
        return merged == 0
                ? choice
                : new Choice(clusters, choice.reason() + "; " + merged + " merged with a similar one");
    }

    private Choice grow(int most, DoubleConsumer done) {
        List<Cluster> clusters = clustering.whole();
        List<Cluster> best = clusters;
        double start = likelihood(clusters);
        double highest = start;
        // One poor split proves little, so the search looks two past the best.
        while (clusters.size() < Math.min(most, best.size() + 2)) {
            done.accept((double) clusters.size() / most);
            Optional<List<Cluster>> more = clustering.grown(clusters);
            if (more.isEmpty()) {
                return new Choice(best, "the data bears no more than " + best.size());
            }
            clusters = more.get();
            double likelihood = likelihood(clusters);
            if (likelihood - highest > WORTHWHILE * (highest - start) * (clusters.size() - best.size())) {
                best = clusters;
                highest = likelihood;
                if (isQuiet(clusters)) {
                    return new Choice(best, "with " + best.size() + ", the check data raised no warning");
                }
            }
        }
        return new Choice(
                best,
                best.size() == most
                        ? most + " is the most that is tried"
                        : "more than " + best.size() + " did not fit the check data better");
    }

    private double likelihood(List<Cluster> clusters) {
        double[] densities =
                new Responsibilities(validation.thinned(clustering.sample().size(), 0), clusters, false).logDensities;
        Arrays.sort(densities);
        double least = densities[(int) (OUTLIERS * densities.length)];
        return Arrays.stream(densities)
                .map(density -> Math.max(least, density))
                .average()
                .orElseThrow();
    }

    private boolean isQuiet(List<Cluster> clusters) {
        List<OperatingPattern> patterns = clusters.stream()
                .map(cluster -> OperatingPattern.of(cluster, validation.channels()))
                .toList();
        Inference inference = new Inference(Calibration.estimate(patterns, clustering.sample(), true, effort));
        int[] runs = new int[OperatingPattern.STATISTICS];
        for (int window = 0; window < validation.size(); window++) {
            effort.checkpoint().run();
            inference.take(validation, window);
            double[] tails = inference.tails();
            for (int index = 0; index < runs.length; index++) {
                int before = validation.continues(window) ? runs[index] : 0;
                runs[index] = tails[index] < Margins.SIGNIFICANCE ? before + 1 : 0;
                if (runs[index] == RUN) {
                    return false;
                }
            }
        }
        return true;
    }
}
