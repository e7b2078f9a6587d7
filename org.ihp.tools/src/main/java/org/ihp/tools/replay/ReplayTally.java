package org.ihp.tools.replay;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Index;
import org.jspecify.annotations.Nullable;

/** Counts what passes in a replay. */
final class ReplayTally {
    private static final Index[] INDICES = Index.values();

    private final long[] exceeding = new long[INDICES.length];
    private long readings;
    private long scored;

    void add(@Nullable Assessment assessment) {
        readings++;
        if (assessment != null) {
            scored++;
            for (int place = 0; place < INDICES.length; place++) {
                exceeding[place] += assessment.exceeds(INDICES[place]) ? 1 : 0;
            }
        }
    }

    long readings() {
        return readings;
    }

    long scored() {
        return scored;
    }

    /** For each index by its key, the share of scored readings above its limit; empty if none was scored. */
    Map<String, Double> aboveLimit() {
        Map<String, Double> shares = new LinkedHashMap<>();
        for (int place = 0; place < INDICES.length && scored > 0; place++) {
            shares.put(INDICES[place].key(), (double) exceeding[place] / scored);
        }
        return shares;
    }
}
