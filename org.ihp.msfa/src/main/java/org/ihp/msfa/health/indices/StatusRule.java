package org.ihp.msfa.health.indices;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Predicate;
import org.ihp.msfa.api.Index;
import org.ihp.msfa.api.SampleStatus;

/** The paper's Table II, completed: an index counts once it has been exceeded three samples in a row. */
public final class StatusRule {
    private static final int RUN = 3;

    private final Map<Index, Integer> runs = new EnumMap<>(Index.class);

    public SampleStatus next(Predicate<Index> exceeded) {
        for (Index index : Index.values()) {
            runs.put(index, exceeded.test(index) ? Math.min(RUN, run(index) + 1) : 0);
        }
        boolean steady = run(Index.SS) == RUN || run(Index.SR) == RUN;
        int dynamicRun = Math.max(run(Index.DS), run(Index.DR));
        if (steady) {
            return dynamicRun == RUN ? SampleStatus.FAULT : SampleStatus.NEW_PATTERN;
        }
        if (dynamicRun == RUN) {
            return SampleStatus.DEGRADATION;
        }
        return dynamicRun > 0 ? SampleStatus.SWITCHING : SampleStatus.NORMAL;
    }

    public void reset() {
        runs.clear();
    }

    private int run(Index index) {
        return runs.getOrDefault(index, 0);
    }
}
