package org.ihp.msfa.store.format;

import java.time.Instant;
import org.ihp.msfa.api.Period;

/** A {@link Period} as it is stored. */
public record StoredPeriod(Instant from, Instant to) {
    public static StoredPeriod of(Period period) {
        return new StoredPeriod(period.from(), period.to());
    }

    public Period toPeriod() {
        return new Period(from, to);
    }
}
