package org.ihp.msfa.health.indices;

import java.util.Arrays;
import org.ihp.msfa.api.Index;
import org.ihp.msfa.api.SampleStatus;

/** The paper's Table II, completed: an index counts once it has been exceeded three samples in a row. */
final class StatusRule {
    private static final int RUN = 3;

    private final int[] runs = new int[4];

    /** Takes the four scores of the next sample. */
    SampleStatus next(double ss, double sr, double ds, double dr) {
        boolean steady = Math.max(run(0, ss), run(1, sr)) == RUN;
        int dynamicRun = Math.max(run(2, ds), run(3, dr));
        if (steady) {
            return dynamicRun == RUN ? SampleStatus.FAULT : SampleStatus.NEW_PATTERN;
        }
        if (dynamicRun == RUN) {
            return SampleStatus.DEGRADATION;
        }
        return dynamicRun > 0 ? SampleStatus.SWITCHING : SampleStatus.NORMAL;
    }

    void reset() {
        Arrays.fill(runs, 0);
    }

    private int run(int index, double score) {
        runs[index] = score > Index.SCORE_LIMIT ? Math.min(RUN, runs[index] + 1) : 0;
        return runs[index];
    }
}
