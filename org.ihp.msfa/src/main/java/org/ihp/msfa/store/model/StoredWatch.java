package org.ihp.msfa.store.model;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.ihp.msfa.health.WatchState;
import org.ihp.msfa.health.indices.IndexEvidence;
import org.ihp.msfa.store.format.Json;
import org.ihp.msfa.store.format.StoredFormat;
import org.jspecify.annotations.Nullable;

/** The watch's state in format 2. The names of the components are the stored format. */
public record StoredWatch(
        Instant asOf,
        int lineage,
        List<StoredExpectation> expectations,
        Map<String, Double> counters,
        int modelVersion,
        @Nullable StoredIndexEvidence indices) {
    /** Format 1 held only how many hours the old rules had been quiet, which the new ones count afresh. */
    public static final StoredFormat<WatchState> FORMAT = new StoredFormat<>(
            2,
            StoredWatch::of,
            (format, json) -> format == 1
                    ? WatchState.FRESH
                    : Json.decode(json, StoredWatch.class).toState());

    private static StoredWatch of(WatchState state) {
        IndexEvidence.State evidence = state.indices();
        return new StoredWatch(
                state.asOf(),
                state.lineage(),
                state.expectations().stream().map(StoredExpectation::of).toList(),
                state.counters(),
                state.modelVersion(),
                evidence == null ? null : StoredIndexEvidence.of(evidence));
    }

    private WatchState toState() {
        return new WatchState(
                asOf,
                lineage,
                expectations.stream().map(StoredExpectation::toExpectation).toList(),
                counters,
                modelVersion,
                indices == null ? null : indices.toState());
    }
}
