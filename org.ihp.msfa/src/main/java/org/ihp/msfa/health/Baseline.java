package org.ihp.msfa.health;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.screen.SensorLimits;
import org.jspecify.annotations.Nullable;

/**
 * The plant's normal behaviour in physical terms, which is what tells lost capacity from a harmless change.
 *
 * @param sensors one for each thermometer; none for another process
 * @param curve null if no heating was seen
 * @param units the units that had on/off channels while the plant was learnt
 * @param stages the stages of a run that those channels showed; a file may leave them out
 * @param longestIdleHours the longest time without heating
 * @param coldestHour the lowest hourly mean of the inlet, in °C
 */
public record Baseline(
        List<SensorLimits> sensors,
        @Nullable LiftCurve curve,
        List<UnitNorm> units,
        @Nullable List<StageNorm> stages,
        List<Norm> norms,
        int longestIdleHours,
        double coldestHour) {

    public Baseline {
        sensors = List.copyOf(sensors);
        units = List.copyOf(units);
        stages = stages == null ? List.of() : List.copyOf(stages);
        norms = List.copyOf(norms);
    }

    Optional<Norm> norm(Measure measure, Span span) {
        return norms.stream()
                .filter(norm -> norm.measure() == measure && norm.span() == span)
                .findFirst();
    }

    /** A unit's normal surplus of lift; 0 for one that was not learnt. */
    double unitSurplus(String name) {
        return unit(name).map(UnitNorm::surplus).orElse(0.0);
    }

    /** In the layout's order. */
    double[] unitSurpluses(PlantLayout layout) {
        return layout.units().stream().mapToDouble(this::unitSurplus).toArray();
    }

    Optional<StageNorm> stage(Stage stage) {
        return Stream.ofNullable(stages)
                .flatMap(List::stream)
                .filter(norm -> norm.stage().equals(stage))
                .findFirst()
                .or(() -> stage.isSettled() ? Optional.of(StageNorm.presumed(stage)) : Optional.empty());
    }

    Optional<UnitNorm> unit(String name) {
        return units.stream().filter(unit -> unit.name().equals(name)).findFirst();
    }
}
