package org.ihp.msfa.health;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.ihp.msfa.health.expectation.Expectation;
import org.ihp.msfa.health.indices.IndexEvidence.State;
import org.jspecify.annotations.Nullable;

/**
 * What a restart must not forget, beside the events. It changes once a day; the hours since are judged again from the
 * history.
 *
 * @param asOf the end of the last hour that it holds
 * @param lineage which training the expectations and counters belong to
 * @param modelVersion which model the indices' evidence belongs to
 */
public record WatchState(
        Instant asOf,
        int lineage,
        List<Expectation> expectations,
        Map<String, Double> counters,
        int modelVersion,
        @Nullable State indices) {
    public static final WatchState FRESH = new WatchState(Instant.EPOCH, 0, List.of(), Map.of(), 0, null);

    public WatchState {
        expectations = List.copyOf(expectations);
    }
}
