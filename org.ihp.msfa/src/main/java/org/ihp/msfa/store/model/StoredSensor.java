package org.ihp.msfa.store.model;

import java.time.Duration;
import org.ihp.msfa.health.screen.SensorLimits;
import org.jspecify.annotations.Nullable;

/** A thermometer's limits, as every format stores them. */
record StoredSensor(double largestStep, @Nullable Duration longestFlat) {
    static StoredSensor of(SensorLimits limits) {
        return new StoredSensor(limits.largestStep(), limits.longestFlat());
    }

    SensorLimits toLimits() {
        return new SensorLimits(largestStep, longestFlat);
    }
}
