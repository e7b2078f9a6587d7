package org.ihp.msfa.model;

import java.util.Comparator;
import java.util.List;
import org.ihp.msfa.model.algebra.Gaussian;
import org.ihp.msfa.model.mixture.Cluster;
import org.ihp.msfa.model.mixture.Clustering;
import org.ihp.msfa.model.mixture.Effort;
import org.ihp.msfa.model.mixture.Em;
import org.ihp.msfa.model.mixture.NoiseFloor;
import org.ihp.msfa.model.mixture.Windows;
import org.ihp.msfa.model.patterns.Calibration;
import org.ihp.msfa.model.patterns.OperatingPattern;
import org.ihp.msfa.model.patterns.PatternSearch;

/** One run of Algorithm 1, on data that is long enough for the lag. */
final class Training {
    private final Series series;
    private final int lag;
    private final TrainingSettings settings;
    private final Progress progress;
    private final Effort effort;
    private final Scaling scaling;
    private final Windows windows;
    private final Windows heldOut;
    private final LevelDoubt doubt;

    Training(Series series, Series validation, int lag, TrainingSettings settings, Progress progress) {
        this.series = series;
        this.lag = lag;
        this.settings = settings;
        this.progress = progress;
        effort = Trainer.effort(settings.threads(), progress);
        scaling = Scaling.of(series);
        windows = scaling.windows(series, lag + 1);
        heldOut = scaling.windows(validation, lag + 1);
        doubt = new LevelDoubt(scaling, List.of(series, validation));
    }

    MsfaModel model() {
        int order = Lag.estimable(series, lag);
        PatternSearch.Choice choice = order < lag ? continued(order) : clustered();
        progress.report("setting limits", 0.9);
        List<OperatingPattern> patterns = patterns(choice);
        if (settings.limits() == TrainingSettings.Limits.CALIBRATED) {
            patterns = Calibration.widen(patterns, Calibration.widening(patterns, 0, heldOut, effort));
        }
        return new MsfaModel(scaling, patterns, patterns.size(), settings.limits(), choice.reason());
    }

    private List<OperatingPattern> patterns(PatternSearch.Choice choice) {
        NoiseFloor floor = NoiseFloor.ofRoundingAndLevel(scaling.stepsInSpreads(), windows.width());
        List<OperatingPattern> patterns = choice.clusters().stream()
                .sorted(Comparator.comparingDouble(Cluster::weight).reversed())
                .map(cluster -> OperatingPattern.of(doubt.widen(floor.raise(cluster)), scaling.channels()))
                .toList();
        return Calibration.estimate(patterns, windows, settings.limits() == TrainingSettings.Limits.PAPER, effort);
    }

    private PatternSearch.Choice clustered() {
        NoiseFloor floor = NoiseFloor.ofRounding(scaling.stepsInSpreads(), windows.width());
        int asked = settings.patterns().orElse(0);
        Clustering clustering = new Clustering(windows, floor, asked, settings.seed(), effort);
        if (asked > 0) {
            progress.report("fitting patterns", 0.1);
            List<Cluster> clusters = clustering.fit(asked);
            String fewer = clusters.size() < asked ? ", but the data bears no more than " + clusters.size() : "";
            return new PatternSearch.Choice(clusters, asked + (asked == 1 ? " was" : " were") + " asked for" + fewer);
        }
        PatternSearch.Choice choice = new PatternSearch(clustering, heldOut, effort)
                .choose(
                        ModelLimits.mostPatterns(windows.width()),
                        done -> progress.report("finding patterns", done / 2));
        progress.report("fitting patterns", 0.5);
        List<Cluster> clusters = clustering.improved(choice.clusters());
        int dropped = choice.clusters().size() - clusters.size();
        return new PatternSearch.Choice(
                clusters, choice.reason() + (dropped == 0 ? "" : "; " + dropped + " too small to keep"));
    }

    /** One pattern, for a log too short to estimate whole windows from: that of shorter ones, continued. */
    private PatternSearch.Choice continued(int order) {
        Windows shorter = scaling.windows(series, order + 1);
        Em em = new Em(shorter, NoiseFloor.ofRoundingAndLevel(scaling.stepsInSpreads(), shorter.width()), effort);
        Gaussian shape = em.whole().get(0).shape().continued(scaling.channels(), windows.width());
        return new PatternSearch.Choice(
                List.of(new Cluster(1, shape, null)),
                "the data bears no more than 1, estimated from runs of " + (order + 1) + " readings");
    }
}
