package org.ihp.msfa.store.format;

import java.util.List;
import org.ihp.msfa.api.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Provenance} as it is stored.
 *
 * @param provisional absent unless true, as always in format 1
 */
public record StoredProvenance(
        int version,
        @Nullable Integer parent,
        Provenance.Origin origin,
        StoredPeriod data,
        int samples,
        String settings,
        String patternChoice,
        List<StoredPeriod> confirmed,
        List<String> warnings,
        @Nullable Boolean provisional) {
    public static StoredProvenance of(Provenance provenance) {
        return new StoredProvenance(
                provenance.version(),
                provenance.parent(),
                provenance.origin(),
                StoredPeriod.of(provenance.data()),
                provenance.samples(),
                provenance.settings(),
                provenance.patternChoice(),
                provenance.confirmed().stream().map(StoredPeriod::of).toList(),
                provenance.warnings(),
                provenance.provisional() ? true : null);
    }

    public Provenance toProvenance() {
        return new Provenance(
                version,
                parent,
                origin,
                data.toPeriod(),
                samples,
                settings,
                patternChoice,
                confirmed.stream().map(StoredPeriod::toPeriod).toList(),
                warnings,
                provisional != null && provisional);
    }
}
