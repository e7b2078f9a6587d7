package org.ihp.msfa.store.model;

import java.util.List;
import org.ihp.msfa.health.indices.IndexEvidence;

/** {@link IndexEvidence.State} in format 2. The names of the components are the stored format. */
record StoredIndexEvidence(
        StoredIndexNorms norms,
        List<Double> levels,
        double weight,
        double unfamiliar,
        List<Double> outdoor,
        List<Double> onProbation,
        int probationHours,
        int suspectHours,
        int idleHours,
        double peak,
        double caution) {
    static StoredIndexEvidence of(IndexEvidence.State state) {
        return new StoredIndexEvidence(
                StoredIndexNorms.of(state.norms()),
                state.levels(),
                state.weight(),
                state.unfamiliar(),
                state.outdoor(),
                state.onProbation(),
                state.probationHours(),
                state.suspectHours(),
                state.idleHours(),
                state.peak(),
                state.caution());
    }

    IndexEvidence.State toState() {
        return new IndexEvidence.State(
                norms.toNorms(),
                levels,
                weight,
                unfamiliar,
                outdoor,
                onProbation,
                probationHours,
                suspectHours,
                idleHours,
                peak,
                caution);
    }
}
