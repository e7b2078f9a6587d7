package org.ihp.msfa.store.history;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.UnitState;
import org.jspecify.annotations.Nullable;

/** One day's samples in time order and in one layout, gathered in the order in which they were stored. */
final class DayOfSamples {
    private final PlantLayout layout;
    private final NavigableMap<Instant, Sample> samples = new TreeMap<>();
    private boolean overlapping;

    DayOfSamples(PlantLayout layout) {
        this.layout = layout;
    }

    /** A clock that was set back gives some times twice. The first reading of each stands. */
    void add(PlantLayout stored, Sample sample) {
        if (!stored.fits(layout)) {
            return;
        }
        Sample rival = near(sample.time());
        if (rival != null && hasValues(rival)) {
            overlapping = true;
        } else if (overlapping) {
            // This one seems to follow the last that stands, and does not: leaving it out makes that a gap.
            overlapping = false;
        } else {
            if (rival != null) {
                samples.remove(rival.time());
            }
            samples.put(sample.time(), inLayout(stored, sample));
        }
    }

    boolean hasValuesNear(Instant time) {
        Sample sample = near(time);
        return sample != null && hasValues(sample);
    }

    List<Sample> inOrder() {
        return List.copyOf(samples.values());
    }

    private @Nullable Sample near(Instant time) {
        Duration half = layout.interval().dividedBy(2);
        Map.Entry<Instant, Sample> next = samples.higherEntry(time.minus(half));
        return next != null && next.getKey().isBefore(time.plus(half)) ? next.getValue() : null;
    }

    private static boolean hasValues(Sample sample) {
        return !sample.reading().values().stream().allMatch(value -> value.isNaN());
    }

    private Sample inLayout(PlantLayout stored, Sample sample) {
        if (stored.units().equals(layout.units()) && stored.optional().equals(layout.optional())) {
            return sample;
        }
        List<UnitState> units = layout.units().stream()
                .map(stored.units()::indexOf)
                .map(place ->
                        place < 0 ? UnitState.UNKNOWN : sample.reading().units().get(place))
                .toList();
        OptionalValues all = sample.reading().optional();
        OptionalValues optional = new OptionalValues(
                layout.has(Role.OUTDOOR) ? all.outdoor() : Double.NaN,
                layout.has(Role.POWER) ? all.power() : Double.NaN,
                layout.has(Role.FLOW) ? all.flow() : Double.NaN,
                layout.has(Role.MODE) ? all.mode() : null);
        return new Sample(
                new Reading(sample.time(), sample.reading().values(), units, optional),
                sample.assessment(),
                sample.modelVersion(),
                sample.gauges());
    }
}
