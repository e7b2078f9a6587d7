package org.ihp.msfa.store.model;

import java.util.List;
import org.ihp.msfa.health.indices.IndexNorms;

/** {@link IndexNorms} in format 2. The names of the components are the stored format. */
record StoredIndexNorms(
        List<Double> breadths,
        double hours,
        List<Double> usual,
        List<Double> covariance,
        List<Double> known,
        List<Double> outdoors) {
    static StoredIndexNorms of(IndexNorms norms) {
        return new StoredIndexNorms(
                norms.breadths(), norms.hours(), norms.usual(), norms.covariance(), norms.known(), norms.outdoors());
    }

    IndexNorms toNorms() {
        return new IndexNorms(breadths, hours, usual, covariance, known, outdoors);
    }
}
