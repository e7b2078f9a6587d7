package org.ihp.msfa.api;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One unit's part of a {@link HealthReport}, or the whole plant's.
 *
 * @param unit the on/off channel's name, or {@link #ALL}
 * @param capacity null if it cannot be judged
 * @param outlook null without a clear decline
 * @param wear null until a whole day has been seen
 */
public record UnitHealth(
        String unit,
        @Nullable Capacity capacity,
        @Nullable Outlook outlook,
        @Nullable Wear wear) {
    public static final String ALL = "all";

    /** The share of its learnt output that it gives under the same conditions, with a 90% range. */
    public record Capacity(double share, double low, double high) {}

    /**
     * Where a decline leads.
     *
     * @param lossPerDay as a share of the learnt output; positive
     * @param failsBy when it will have lost 60% at this rate; the report's own date if it already has
     */
    public record Outlook(double lossPerDay, LocalDate failsBy) {}

    /** How hard it has worked in a day of the last week, beside its own past. */
    public record Wear(Work recent, Work usual) {}

    /** A day's work. {@code defrosts} is null where the readings are too far apart to show them. */
    public record Work(
            double runningHours, double starts, @Nullable Double defrosts) {}
}
