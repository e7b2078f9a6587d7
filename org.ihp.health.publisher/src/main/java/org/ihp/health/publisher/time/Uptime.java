package org.ihp.health.publisher.time;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Time that has really passed, from a clock that may jump either way but is read often. */
public final class Uptime {
    private static final Duration LONGEST_STEP = Duration.ofMinutes(1);

    private @Nullable Instant last;

    /** The time since the call before. */
    public Duration step(Instant now) {
        Duration step = last == null ? Duration.ZERO : Duration.between(last, now);
        last = now;
        if (step.isNegative()) {
            return Duration.ZERO;
        }
        return step.compareTo(LONGEST_STEP) > 0 ? LONGEST_STEP : step;
    }
}
