package org.ihp.msfa.store.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ihp.msfa.health.evidence.Norm;
import org.ihp.msfa.health.evidence.Reference;
import org.ihp.msfa.health.learning.Baseline;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.operation.RunSigns;
import org.ihp.msfa.model.MsfaModel;
import org.ihp.msfa.store.format.StoredLayout;
import org.ihp.msfa.store.format.StoredProvenance;

/** The JSON header of a model file, in format 2. The names of the components are the stored format. */
public record ModelHeader(
        StoredLayout layout,
        StoredProvenance provenance,
        Map<String, String> reading,
        List<StoredSensor> sensors,
        StoredSigns signs,
        List<StoredExpectation> expectations,
        Map<String, StoredNorm> norms,
        double days,
        StoredIndexNorms indices,
        boolean presumed) {
    record StoredSigns(double lift, boolean cools, double grain, double runningPower, double flow, int settling) {}

    record StoredNorm(double lowest, double usual, double highest, double deviation) {}

    public static ModelHeader of(PlantModel model) {
        Baseline baseline = model.baseline();
        Reference reference = baseline.reference();
        RunSigns signs = reference.signs();
        Map<String, StoredNorm> norms = new TreeMap<>();
        reference
                .norms()
                .forEach((name, norm) ->
                        norms.put(name, new StoredNorm(norm.lowest(), norm.usual(), norm.highest(), norm.deviation())));
        return new ModelHeader(
                StoredLayout.of(model.layout()),
                StoredProvenance.of(model.provenance()),
                model.reading(),
                baseline.sensors().stream().map(StoredSensor::of).toList(),
                new StoredSigns(
                        signs.lift(),
                        signs.cools(),
                        signs.grain(),
                        signs.runningPower(),
                        signs.flow(),
                        signs.settling()),
                reference.expectations().stream().map(StoredExpectation::of).toList(),
                norms,
                reference.days(),
                StoredIndexNorms.of(baseline.indices()),
                baseline.presumed());
    }

    public PlantModel toModel(MsfaModel msfa) {
        Map<String, Norm> read = new TreeMap<>();
        norms.forEach((name, norm) -> read.put(name, new Norm(norm.lowest, norm.usual, norm.highest, norm.deviation)));
        Reference reference = new Reference(
                new RunSigns(signs.lift, signs.cools, signs.grain, signs.runningPower, signs.flow, signs.settling),
                expectations.stream().map(StoredExpectation::toExpectation).toList(),
                read,
                days);
        return new PlantModel(
                layout.toLayout(),
                msfa,
                new Baseline(
                        sensors.stream().map(StoredSensor::toLimits).toList(), reference, indices.toNorms(), presumed),
                provenance.toProvenance(),
                reading);
    }
}
