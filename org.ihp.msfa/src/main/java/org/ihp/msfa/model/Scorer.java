package org.ihp.msfa.model;

import org.ihp.msfa.model.patterns.Inference;
import org.ihp.msfa.model.patterns.OperatingPattern;

/** Applies a model to rows as they come (Eqs. 15 to 19). The indices are numbered ss, sr, ds, dr. Not thread-safe. */
public final class Scorer {
    /** Keeps a score finite. */
    private static final double LEAST_TAIL = 1e-300;

    private final Scaling scaling;
    private final Inference inference;
    private final double[] window;
    private final double[] scores = new double[OperatingPattern.STATISTICS];
    private int filled;
    private int unscored;
    private int pattern;

    Scorer(MsfaModel model) {
        scaling = model.scaling;
        inference = new Inference(model.patterns);
        window = new double[model.channels() * (model.lag() + 1)];
    }

    /** Takes the next row of finite values. Returns whether a whole window has come, so that it was scored. */
    public boolean push(double[] row) {
        add(row);
        return evaluate();
    }

    /** Takes the next row without scoring it. */
    public void add(double[] row) {
        Series.requireFiniteRow(row, scaling.channels());
        System.arraycopy(window, 0, window, row.length, window.length - row.length);
        for (int channel = 0; channel < row.length; channel++) {
            window[channel] = scaling.scale(row[channel], channel);
        }
        filled = Math.min(window.length, filled + row.length);
        unscored = Math.min(2, unscored + 1);
    }

    /** Scores the last row, and returns true, if a whole window has come. */
    public boolean evaluate() {
        if (filled < window.length) {
            return false;
        }
        pattern = inference.take(window, 0, unscored == 1);
        unscored = 0;
        double[] tails = inference.tails();
        for (int index = 0; index < scores.length; index++) {
            scores[index] = tails[index] >= 1 ? 0 : -Math.log10(tails[index] > LEAST_TAIL ? tails[index] : LEAST_TAIL);
        }
        return true;
    }

    /** Says that the next row does not follow the last. */
    public void reset() {
        filled = 0;
    }

    /** The likeliest pattern of the last scored row. */
    public int pattern() {
        return pattern;
    }

    /** -log10(1 - BIP), from 0 to 300; the limit is 2. */
    public double score(int index) {
        return scores[index];
    }
}
