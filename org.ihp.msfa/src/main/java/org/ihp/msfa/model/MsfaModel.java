package org.ihp.msfa.model;

import java.util.List;
import org.ihp.msfa.model.algebra.Gaussian;
import org.ihp.msfa.model.patterns.OperatingPattern;

/** A mixture of operating patterns, each with its slow features and limits. Immutable. Patterns count from 0. */
public final class MsfaModel {
    final Scaling scaling;
    final List<OperatingPattern> patterns;

    /** How many patterns were there before the last confirmation. */
    final int settled;

    private final TrainingSettings.Limits limits;
    private final String patternChoice;

    MsfaModel(
            Scaling scaling,
            List<OperatingPattern> patterns,
            int settled,
            TrainingSettings.Limits limits,
            String patternChoice) {
        this.scaling = scaling;
        this.patterns = List.copyOf(patterns);
        this.settled = settled;
        this.limits = limits;
        this.patternChoice = patternChoice;
    }

    public int channels() {
        return scaling.channels();
    }

    /** The paper's h. A sample is scored once h more have come before it without a gap. */
    public int lag() {
        return patterns.get(0).shape().mean.length / channels() - 1;
    }

    public int patternCount() {
        return patterns.size();
    }

    /** The paper's π. */
    public double weight(int pattern) {
        return patterns.get(pattern).weight();
    }

    /** The paper's P. */
    public int slowFeatures(int pattern) {
        return patterns.get(pattern).features().count();
    }

    /** How unsettled the pattern is: the log of its windows' spread in a typical direction, in the channels' spreads. */
    public double breadth(int pattern) {
        Gaussian shape = patterns.get(pattern).shape();
        return -shape.logPeak / shape.mean.length;
    }

    /** For each channel, the pattern's mean window in the channel's own units, oldest first. */
    public double[][] trajectory(int pattern) {
        double[] mean = patterns.get(pattern).shape().mean;
        double[][] trajectory = new double[channels()][lag() + 1];
        for (int index = 0; index < mean.length; index++) {
            int channel = index % channels();
            trajectory[channel][lag() - index / channels()] =
                    scaling.means[channel] + scaling.spreads[channel] * mean[index];
        }
        return trajectory;
    }

    /** The step in which a channel's sensor was seen to move. */
    public double resolution(int channel) {
        return scaling.steps[channel];
    }

    public TrainingSettings.Limits limits() {
        return limits;
    }

    /** How the number of patterns came about, in words. */
    public String patternChoice() {
        return patternChoice;
    }

    public Scorer scorer() {
        return new Scorer(this);
    }
}
