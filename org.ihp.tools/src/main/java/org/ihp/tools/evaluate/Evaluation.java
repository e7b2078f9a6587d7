package org.ihp.tools.evaluate;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.learning.Learner;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.model.PlainMixture;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.model.TrainingSettings;
import org.ihp.msfa.model.patterns.Margins;
import org.jspecify.annotations.Nullable;

/** Gives every method the same samples, lag, held-out data and rule for its limits, and measures each. */
final class Evaluation {
    private static final List<String> SUBSPACE_STATISTICS = List.of("T2", "SPE");

    private final ReadingLog learnt;
    private final ReadingLog rest;
    private final @Nullable Instant fault;
    private final Instant healthyTo;
    private final TrainingSettings settings;
    private final Progress progress;

    /** @throws RefusedException unless the times divide the log */
    Evaluation(ReadingLog log, Instant trainTo, @Nullable Instant fault, TrainingSettings settings, Progress progress) {
        int split = log.firstRowFrom(trainTo);
        String span = "the log runs from " + log.time(0) + " to " + log.time(log.size() - 1) + ".";
        if (split == 0 || split == log.size()) {
            throw new RefusedException(
                    "--train-to " + trainTo + " leaves nothing to " + (split == 0 ? "learn" : "judge") + ": " + span);
        }
        if (fault != null && fault.isBefore(trainTo)) {
            throw new RefusedException("--fault-at must not be before --train-to, or the fault is learnt as normal.");
        }
        if (fault != null && log.firstRowFrom(fault) == log.size()) {
            throw new RefusedException("--fault-at " + fault + " is after the last reading: " + span);
        }
        learnt = log.rows(0, split);
        rest = log.rows(split, log.size());
        this.fault = fault;
        healthyTo = fault == null ? log.span().to() : fault;
        this.settings = settings;
        this.progress = progress;
    }

    Comparison compare() {
        PlantModel model = Learner.train(learnt, settings, part(0, 0.5));
        int lag = model.msfa().lag();
        progress.report("judging", 0.5);
        Judgement msfa = new Judgement(model, rest);
        if (msfa.samples.size() == 0) {
            throw new RefusedException("Nothing after --train-to can be judged: that takes " + (lag + 1)
                    + " believable readings in a row.");
        }
        List<Performance> statistics = new ArrayList<>(msfa.performance("MSFA", healthyTo));
        PlantModel single = Learner.train(learnt, settings.withLag(lag).withPatterns(1), part(0.6, 0.7));
        statistics.addAll(new Judgement(single, rest).performance("SFA", healthyTo));

        progress.report("fitting the baselines", 0.8);
        Samples known = new Judgement(model, learnt).samples;
        int split = known.countBefore(learnt.time(Learner.trainingRows(learnt)));
        Samples training = known.range(0, split);
        Samples heldOut = known.range(split, known.size());
        double[] resolutions = new double[known.channels()];
        Arrays.setAll(resolutions, model.msfa()::resolution);
        statistics.addAll(measure("DPCA", Subspace.dpca(training, resolutions), training, heldOut, msfa.samples));
        statistics.addAll(measure("CVA", Subspace.cva(training, resolutions), training, heldOut, msfa.samples));
        int patterns = model.msfa().patternCount();
        int[] plain = PlainMixture.fit(training.series(), 0, patterns, settings.seed())
                .assign(msfa.samples.series());
        int healthy = msfa.samples.countBefore(healthyTo);
        return new Comparison(
                lag,
                patterns,
                healthy,
                msfa.samples.size() - healthy,
                fault,
                statistics,
                switchesPerDay(msfa.patterns, msfa.samples),
                switchesPerDay(plain, msfa.samples),
                events(msfa, healthy),
                model.provenance().warnings());
    }

    private List<Performance> measure(
            String method, Subspace subspace, Samples training, Samples heldOut, Samples judged) {
        double[][] fitted = subspace.statistics(training);
        double[][] unseen = subspace.statistics(heldOut);
        double[][] values = subspace.statistics(judged);
        List<Performance> both = new ArrayList<>();
        for (int index = 0; index < values.length; index++) {
            double[] own = values[index];
            double limit = Math.max(
                    exceededBy(Margins.SIGNIFICANCE, fitted[index]),
                    settings.limits() == TrainingSettings.Limits.PAPER
                            ? 0
                            : exceededBy(Margins.HELD_OUT_EXCEEDANCE, unseen[index]));
            both.add(Performance.of(
                    method,
                    SUBSPACE_STATISTICS.get(index),
                    judged,
                    judged.countBefore(healthyTo),
                    sample -> own[sample] > limit));
        }
        return both;
    }

    private Comparison.Events events(Judgement msfa, int healthy) {
        List<HealthEvent> after = msfa.events.stream()
                .filter(event -> !event.raised().isBefore(healthyTo))
                .toList();
        int before = msfa.events.size() - after.size();
        return new Comparison.Events(
                before,
                Performance.ratio(before * msfa.samples.in(Performance.MONTH), healthy),
                after.isEmpty() ? null : after.get(0));
    }

    private Progress part(double from, double to) {
        return (stage, fraction) -> progress.report(stage, from + fraction * (to - from));
    }

    private static double exceededBy(double share, double[] values) {
        return Arrays.stream(values)
                .sorted()
                .skip((int) ((1 - share) * values.length))
                .findFirst()
                .orElse(0);
    }

    private static double switchesPerDay(int[] patterns, Samples samples) {
        long switches = IntStream.range(0, samples.size())
                .filter(sample -> samples.continues(sample) && patterns[sample] != patterns[sample - 1])
                .count();
        return switches * samples.in(Duration.ofDays(1)) / samples.size();
    }
}
