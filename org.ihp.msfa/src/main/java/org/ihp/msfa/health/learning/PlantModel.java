package org.ihp.msfa.health.learning;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ihp.msfa.api.PatternShape;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.screen.SensorLimits;
import org.ihp.msfa.model.MsfaModel;

/**
 * Everything that has been learnt about a plant. It never changes: learning more makes a new version.
 *
 * @param reading how the log that it was learnt from was read, by flag; empty for a model made on a gateway
 */
public record PlantModel(
        PlantLayout layout, MsfaModel msfa, Baseline baseline, Provenance provenance, Map<String, String> reading) {
    public PlantModel {
        reading = Collections.unmodifiableMap(new TreeMap<>(reading));
        if (msfa.channels() != layout.channels().size()
                || baseline.sensors().size() != SensorLimits.unlearnt(layout).size()
                || (!layout.heating() && baseline.reference().signs().isKnown())) {
            throw new IllegalArgumentException("the model's parts are for different channels");
        }
    }

    /** The same model under the number that a store gives it. */
    public PlantModel withVersion(int version) {
        Provenance own = provenance;
        return new PlantModel(
                layout,
                msfa,
                baseline,
                new Provenance(
                        version,
                        own.parent(),
                        own.origin(),
                        own.data(),
                        own.samples(),
                        own.settings(),
                        own.patternChoice(),
                        own.confirmed(),
                        own.warnings(),
                        own.provisional()),
                reading);
    }

    public PlantModel withReading(Map<String, String> flags) {
        return new PlantModel(layout, msfa, baseline, provenance, flags);
    }

    public List<PatternShape> patterns() {
        return PatternShapes.of(this);
    }

    /** @throws RefusedException with the difference, unless this model can judge readings of that layout */
    public void requireFit(PlantLayout other) {
        if (!layout.fits(other)) {
            throw new RefusedException(
                    "The model is for " + describe(layout) + ", but the readings are " + describe(other) + ".");
        }
    }

    private static String describe(PlantLayout layout) {
        String channels =
                layout.heating() ? "inlet and outlet" : "the channels " + String.join(", ", layout.channels());
        return channels + " every " + layout.interval().toMillis() / 1000.0 + " s";
    }
}
