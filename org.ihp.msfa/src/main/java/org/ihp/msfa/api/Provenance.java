package org.ihp.msfa.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a model came from.
 *
 * @param parent the version that this one extends
 * @param data the span of the readings that this version learnt from
 * @param samples how many of them were usable
 * @param settings the training settings as they were asked for, in words
 * @param patternChoice how the number of patterns was chosen
 * @param confirmed the periods that people have confirmed since the last full training, oldest first
 * @param warnings reasons to trust the model less, each a sentence
 * @param provisional whether it has seen too few days to find more than gross faults, and is replaced as data grows
 */
public record Provenance(
        int version,
        @Nullable Integer parent,
        Origin origin,
        Period data,
        int samples,
        String settings,
        String patternChoice,
        List<Period> confirmed,
        List<String> warnings,
        boolean provisional) {

    public Provenance {
        confirmed = List.copyOf(confirmed);
        warnings = List.copyOf(warnings);
    }

    /** Of a model that is not provisional. */
    public Provenance(
            int version,
            @Nullable Integer parent,
            Origin origin,
            Period data,
            int samples,
            String settings,
            String patternChoice,
            List<Period> confirmed,
            List<String> warnings) {
        this(version, parent, origin, data, samples, settings, patternChoice, confirmed, warnings, false);
    }

    /** The step that made a version. */
    public enum Origin {
        TRAINED,
        CONFIRMED,
        /** More of a confirmed behaviour arrived, and was learnt too. */
        REFINED,
        /** The patterns were kept, and what a later release or a new channel needs was learnt from the history. */
        UPGRADED
    }
}
