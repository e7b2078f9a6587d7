package org.ihp.msfa.service.plant;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.ihp.msfa.health.readings.ReadingLog;
import org.jspecify.annotations.Nullable;

/** How much there is to learn the next model from. */
public final class Collected {
    private int count;
    private int postponed;
    private @Nullable Instant first;

    /** Counts afresh, and ends any postponement. */
    public void reset(ReadingLog learnable) {
        count = learnable.size();
        first = count == 0 ? null : learnable.time(0);
        postponed = 0;
    }

    public void add(Instant reading) {
        count++;
        postponed = Math.max(0, postponed - 1);
        first = requireNonNullElse(first, reading);
    }

    /** A training that failed would fail again on the same readings. */
    public void postpone(int readings) {
        postponed = readings;
    }

    public boolean isPostponed() {
        return postponed > 0;
    }

    public int count() {
        return count;
    }

    public Instant since(Instant otherwise) {
        return requireNonNullElse(first, otherwise);
    }
}
