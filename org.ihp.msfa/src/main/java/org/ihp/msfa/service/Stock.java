package org.ihp.msfa.service;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.readings.ReadingLog;
import org.jspecify.annotations.Nullable;

/** How much there is to learn a first model from. */
final class Stock {
    private int count;
    private int postponed;
    private @Nullable Instant first;

    /** Counts afresh, and ends any postponement. */
    void reset(ReadingLog learnable) {
        count = learnable.size();
        first = count == 0 ? null : learnable.time(0);
        postponed = 0;
    }

    void add(Reading reading) {
        if (Plant.isWhole(reading)) {
            count++;
            postponed = Math.max(0, postponed - 1);
            first = requireNonNullElse(first, reading.time());
        }
    }

    /** A training that failed would fail again on the same readings. */
    void postpone(int readings) {
        postponed = readings;
    }

    boolean isEnough(int needed) {
        return count >= needed && postponed == 0;
    }

    int count() {
        return count;
    }

    Instant since(Instant otherwise) {
        return requireNonNullElse(first, otherwise);
    }
}
