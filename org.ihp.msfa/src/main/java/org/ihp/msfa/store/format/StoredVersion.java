package org.ihp.msfa.store.format;

import java.time.Instant;
import java.util.List;
import org.ihp.msfa.api.ModelVersion;
import org.jspecify.annotations.Nullable;

/** A {@link ModelVersion} as it is stored. */
public record StoredVersion(
        int number,
        boolean active,
        @Nullable String packageName,
        StoredLayout layout,
        int patterns,
        StoredProvenance provenance,
        List<StoredUse> uses) {
    record StoredUse(Instant time, String by, String why) {}

    public static StoredVersion of(ModelVersion version) {
        return new StoredVersion(
                version.number(),
                version.active(),
                version.packageName(),
                StoredLayout.of(version.layout()),
                version.patterns(),
                StoredProvenance.of(version.provenance()),
                version.uses().stream()
                        .map(use -> new StoredUse(use.time(), use.by(), use.why()))
                        .toList());
    }

    public ModelVersion toVersion() {
        return new ModelVersion(
                number,
                active,
                packageName,
                layout.toLayout(),
                patterns,
                provenance.toProvenance(),
                uses.stream()
                        .map(use -> new ModelVersion.Use(use.time(), use.by(), use.why()))
                        .toList());
    }
}
