package org.ihp.msfa.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ihp.msfa.model.algebra.Gaussian;
import org.ihp.msfa.model.mixture.Cluster;
import org.ihp.msfa.model.mixture.Effort;
import org.ihp.msfa.model.mixture.Em;
import org.ihp.msfa.model.mixture.NoiseFloor;
import org.ihp.msfa.model.mixture.Windows;
import org.ihp.msfa.model.patterns.Calibration;
import org.ihp.msfa.model.patterns.OperatingPattern;

/**
 * Adds patterns for confirmed behaviour. A day is too little to estimate them from nothing, so they start as the
 * learnt ones moved to the new level, and the data reshapes them as far as it bears. The old patterns stay as they are.
 */
final class Extension {
    private static final int MOST_ADDED = 8;
    private static final int STEPS = 12;

    /** An odd hour in the confirmed period must not make the new limits deaf. */
    private static final double MOST_WIDENING = 1.5;

    /** The weight of the confirmed behaviour, which is usually how the plant will run from now on. */
    private static final double SHARE = 1.0 / 3;

    private final MsfaModel model;
    private final Windows windows;
    private final NoiseFloor floor;
    private final Progress progress;
    private final Effort effort;

    Extension(MsfaModel model, Series confirmed, Progress progress) {
        this.model = model;
        this.progress = progress;
        effort = Trainer.effort(1, progress);
        windows = model.scaling.windows(confirmed, model.lag() + 1);
        floor = NoiseFloor.ofRoundingAndLevel(model.scaling.stepsInSpreads(), windows.width());
        if (windows.size() < model.lag() + 3) {
            throw new TrainingException("The period has too few unbroken runs of " + (model.lag() + 1)
                    + " readings to learn from. Confirm a longer one.");
        }
    }

    MsfaModel addedTo(List<OperatingPattern> known) {
        int most = ModelLimits.mostPatterns(windows.width());
        int room = Math.min(MOST_ADDED, most / 2);
        List<OperatingPattern> old = mergedDownTo(known, most - Math.min(room, known.size()));
        int split = windows.size() - windows.size() / 3;
        progress.report("learning the new patterns", 0);
        List<OperatingPattern> trial = learn(old, windows.range(0, split), room);
        progress.report("learning the new patterns", 0.4);
        List<OperatingPattern> added = learn(old, windows, Math.min(room, most - old.size()));
        progress.report("setting limits", 0.9);
        if (model.limits() == TrainingSettings.Limits.PAPER) {
            added = Calibration.estimate(added, windows, true, effort);
        } else {
            double[] factors =
                    Calibration.widening(joined(old, trial), old.size(), windows.range(split, windows.size()), effort);
            added = Calibration.widen(
                    added,
                    Arrays.stream(factors)
                            .map(factor -> Math.min(MOST_WIDENING, factor))
                            .toArray());
        }
        String choice = added.size() + " added to " + old.size() + " by a confirmation";
        return new MsfaModel(model.scaling, joined(old, added), old.size(), model.limits(), choice);
    }

    private List<OperatingPattern> learn(List<OperatingPattern> old, Windows data, int room) {
        List<OperatingPattern> parents = old.stream()
                .sorted(Comparator.comparingDouble(OperatingPattern::weight).reversed())
                .limit(room)
                .toList();
        double total = parents.stream().mapToDouble(OperatingPattern::weight).sum();
        double[] shift = data.mean();
        for (OperatingPattern parent : parents) {
            Arrays.setAll(shift, index -> shift[index] - parent.weight() / total * parent.shape().mean[index]);
        }
        List<Cluster> start = new ArrayList<>();
        for (OperatingPattern parent : parents) {
            double[] mean = parent.shape().mean.clone();
            Arrays.setAll(mean, index -> mean[index] + shift[index % model.channels()]);
            start.add(
                    new Cluster(parent.weight() / total, new Gaussian(mean, parent.shape().whitening), parent.shape()));
        }
        return new Em(data, floor, effort)
                .fit(start, STEPS).clusters().stream()
                        .map(cluster -> parentOf(cluster, parents).reshaped(cluster, model.channels()))
                        .toList();
    }

    private static OperatingPattern parentOf(Cluster cluster, List<OperatingPattern> parents) {
        return parents.stream()
                .filter(parent -> parent.shape().equals(cluster.parent()))
                .findFirst()
                .orElseThrow();
    }

    /** A full model makes room by merging its most similar patterns, so that nothing is forgotten. */
    private List<OperatingPattern> mergedDownTo(List<OperatingPattern> known, int most) {
        List<OperatingPattern> patterns = new ArrayList<>(known);
        while (patterns.size() > most) {
            effort.checkpoint().run();
            Cluster.Pair pair = Cluster.Pair.closest(
                    patterns.stream().map(OperatingPattern::shape).toList());
            Cluster merged = patterns.get(pair.first())
                    .asCluster()
                    .mergedWith(patterns.remove(pair.second()).asCluster());
            patterns.set(pair.first(), patterns.get(pair.first()).reshaped(merged, model.channels()));
        }
        return patterns;
    }

    private static List<OperatingPattern> joined(List<OperatingPattern> old, List<OperatingPattern> added) {
        double total = old.stream().mapToDouble(OperatingPattern::weight).sum();
        return Stream.concat(
                        old.stream().map(pattern -> pattern.reweighted((1 - SHARE) / total)),
                        added.stream().map(pattern -> pattern.reweighted(SHARE)))
                .toList();
    }
}
