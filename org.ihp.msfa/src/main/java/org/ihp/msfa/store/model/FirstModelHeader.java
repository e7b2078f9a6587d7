package org.ihp.msfa.store.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.health.evidence.Norm;
import org.ihp.msfa.health.evidence.Reference;
import org.ihp.msfa.health.expectation.Expectation;
import org.ihp.msfa.health.expectation.ExpectationLearner;
import org.ihp.msfa.health.expectation.Frame;
import org.ihp.msfa.health.expectation.Quantity;
import org.ihp.msfa.health.indices.IndexNorms;
import org.ihp.msfa.health.learning.Baseline;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.operation.RunSigns;
import org.ihp.msfa.health.readings.Times;
import org.ihp.msfa.health.screen.SensorLimits;
import org.ihp.msfa.model.MsfaModel;
import org.ihp.msfa.store.format.StoredLayout;
import org.ihp.msfa.store.format.StoredProvenance;
import org.jspecify.annotations.Nullable;

/**
 * The JSON header of a model file in format 1, as far as it is still used. It knew the lift as a straight line of the
 * inlet temperature, and each unit's share of it; that becomes an expectation which has not seen the weather.
 */
public record FirstModelHeader(StoredLayout layout, FirstBaseline baseline, StoredProvenance provenance) {
    record FirstBaseline(
            List<StoredSensor> sensors,
            @Nullable FirstCurve curve,
            List<FirstUnit> units,
            List<FirstNorm> norms,
            int longestIdleHours,
            double coldestHour) {}

    record FirstCurve(double noise, double lift, double inlet, double slope) {}

    record FirstUnit(String name, double surplus) {}

    record FirstNorm(String measure, String span, double lowest, double highest, double tolerance) {}

    public PlantModel toModel(MsfaModel msfa) {
        PlantLayout plant = layout.toLayout();
        Provenance origin = provenance.toProvenance();
        // A confirmed version names only its own period, so its days are not those of the training.
        double days = origin.confirmed().isEmpty()
                ? origin.samples() * Times.hours(plant.interval()) / 24
                : Reference.TRUSTED_DAYS;
        FirstCurve curve = baseline.curve;
        Reference reference = curve == null
                ? new Reference(RunSigns.NONE, List.of(), Map.of(), days)
                : reference(plant, curve, origin, days);
        List<SensorLimits> sensors =
                baseline.sensors.stream().map(StoredSensor::toLimits).toList();
        return new PlantModel(
                plant, msfa, new Baseline(sensors, reference, IndexNorms.presumed(), true), origin, Map.of());
    }

    private Reference reference(PlantLayout plant, FirstCurve curve, Provenance origin, double days) {
        List<String> names = baseline.units.stream().map(FirstUnit::name).toList();
        Frame frame = new Frame(
                Quantity.LIFT, names, Double.NaN, curve.inlet, curve.lift, Double.NaN, Double.NaN, Double.NaN);
        // Its tolerances were four standard deviations.
        double scatter = daily("LIFT").map(norm -> norm.tolerance / 4).orElse(0.05);
        Expectation lift = ExpectationLearner.presume(
                frame,
                curve.slope / curve.lift,
                baseline.units.stream().mapToDouble(FirstUnit::surplus).toArray(),
                scatter,
                origin.data().to().toEpochMilli());
        Map<String, Norm> norms = new TreeMap<>();
        norms.put("idle", Norm.at(baseline.longestIdleHours));
        norms.put("water", Norm.at(Math.min(baseline.coldestHour, curve.inlet)));
        daily("LIFT_SCATTER")
                .ifPresent(norm ->
                        norms.put("uneven", new Norm(0, 2 * norm.highest, 2 * norm.highest + norm.tolerance, 0)));
        daily("SWINGS").ifPresent(norm -> norms.put("cycles", Norm.at(6 * norm.highest)));
        daily("PEAK")
                .ifPresent(norm -> norms.put(
                        "peak", new Norm(norm.lowest - 1, norm.lowest, norm.highest + 1, norm.tolerance / 4)));
        daily("RESTING_LIFT").ifPresent(norm -> {
            norms.put(
                    "offset",
                    new Norm(
                            norm.lowest - norm.tolerance,
                            norm.lowest,
                            norm.highest + norm.tolerance,
                            norm.tolerance / 4));
            norms.put("offset-spread", Norm.at(norm.tolerance / 2));
        });
        return new Reference(RunSigns.presumed(curve.lift, curve.noise, plant.interval()), List.of(lift), norms, days);
    }

    private Optional<FirstNorm> daily(String measure) {
        return baseline.norms.stream()
                .filter(norm -> norm.measure.equals(measure) && norm.span.equals("DAY"))
                .findFirst();
    }
}
