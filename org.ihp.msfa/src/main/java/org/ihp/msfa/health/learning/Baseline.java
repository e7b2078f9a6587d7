package org.ihp.msfa.health.learning;

import java.util.List;
import org.ihp.msfa.health.evidence.Reference;
import org.ihp.msfa.health.indices.IndexNorms;
import org.ihp.msfa.health.screen.SensorLimits;

/**
 * All that a model knows beside its patterns.
 *
 * @param sensors one for each thermometer; none for another process
 * @param presumed whether it was worked out from a model of the first release, and should be learnt from history
 */
public record Baseline(List<SensorLimits> sensors, Reference reference, IndexNorms indices, boolean presumed) {
    public Baseline {
        sensors = List.copyOf(sensors);
    }
}
