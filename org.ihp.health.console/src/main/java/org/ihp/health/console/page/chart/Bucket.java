package org.ihp.health.console.page.chart;

import java.util.Arrays;
import java.util.List;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Index;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.UnitState;

/** What is kept of the samples that share a row of a chart. */
final class Bucket {
    private static final Index[] INDICES = Index.values();
    private static final int[] NO_PATTERNS = {};

    final long millis;

    /** The number of the first sample's mode, or 0. Over many rows, each mode then shows as often as it held. */
    final int mode;

    final Extent[] columns;
    final double[] peaks = new double[INDICES.length];
    final int[] above = new int[INDICES.length];
    int scored;
    int modelVersion;

    private final int[] on;
    private final int[] known;

    /** Samples by their pattern's number. */
    private int[] patterns = NO_PATTERNS;

    Bucket(long millis, int mode, int columnCount, int units) {
        this.millis = millis;
        this.mode = mode;
        columns = new Extent[columnCount];
        Arrays.setAll(columns, column -> new Extent());
        on = new int[units];
        known = new int[units];
    }

    /** Takes in all of a sample but its values. */
    void add(Sample sample) {
        List<UnitState> units = sample.reading().units();
        for (int unit = 0; unit < on.length; unit++) {
            on[unit] += units.get(unit) == UnitState.ON ? 1 : 0;
            known[unit] += units.get(unit) == UnitState.UNKNOWN ? 0 : 1;
        }
        Assessment assessment = sample.assessment();
        if (assessment == null) {
            return;
        }
        for (int at = 0; at < INDICES.length; at++) {
            peaks[at] = Math.max(peaks[at], assessment.score(INDICES[at]));
            above[at] += assessment.exceeds(INDICES[at]) ? 1 : 0;
        }
        scored++;
        expectPatterns(sample.modelVersion(), assessment.pattern() + 1);
        patterns[assessment.pattern()]++;
    }

    /** Takes in the bucket that follows this one. */
    void absorb(Bucket next) {
        for (int column = 0; column < columns.length; column++) {
            columns[column].absorb(next.columns[column]);
        }
        Arrays.setAll(on, unit -> on[unit] + next.on[unit]);
        Arrays.setAll(known, unit -> known[unit] + next.known[unit]);
        if (next.scored == 0) {
            return;
        }
        Arrays.setAll(peaks, at -> Math.max(peaks[at], next.peaks[at]));
        Arrays.setAll(above, at -> above[at] + next.above[at]);
        scored += next.scored;
        expectPatterns(next.modelVersion, next.patterns.length);
        for (int number = 0; number < next.patterns.length; number++) {
            patterns[number] += next.patterns[number];
        }
    }

    /** The part of the time that a unit ran; NaN if that is not known. */
    double running(int unit) {
        return (double) on[unit] / known[unit];
    }

    /** The most frequent pattern, or 0. */
    int pattern() {
        int most = 0;
        for (int number = 1; number < patterns.length; number++) {
            most = patterns[number] > patterns[most] ? number : most;
        }
        return most;
    }

    private void expectPatterns(int version, int numbers) {
        if (version != modelVersion) {
            // Another model may number its patterns differently.
            Arrays.fill(patterns, 0);
            modelVersion = version;
        }
        if (numbers > patterns.length) {
            patterns = Arrays.copyOf(patterns, numbers);
        }
    }
}
