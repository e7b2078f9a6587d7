package org.ihp.msfa.api;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much the plant and each unit have left, as known on one day. What cannot be judged is null, never a guess.
 *
 * @param date the day in UTC
 * @param plant all units together, under the name {@link UnitHealth#ALL}
 * @param units one for each on/off channel, in the layout's order
 * @param reserve needs on/off channels
 * @param efficiency needs the power channel
 * @param output the day's point beside the {@link OutputCurve}; needs the outdoor channel
 */
public record HealthReport(
        LocalDate date,
        UnitHealth plant,
        List<UnitHealth> units,
        @Nullable Reserve reserve,
        @Nullable Efficiency efficiency,
        @Nullable Output output) {
    public HealthReport {
        units = List.copyOf(units);
    }

    /**
     * What the units can still carry.
     *
     * @param cover their output over the demand of the busiest hours; below 1 they fall short
     * @param couldLoseOne whether it would still be 1 without the strongest of them
     */
    public record Reserve(double cover, boolean couldLoseOne) {}

    /**
     * Heat for each unit of electricity, over the last days.
     *
     * @param share of what was learnt, under the same conditions
     * @param extraKwhPerDay the electricity that the loss costs; 0 without a clear loss
     * @param heatKw the mean heat while running; null without the flow channel
     * @param cop likewise
     */
    public record Efficiency(
            double share,
            double extraKwhPerDay,
            @Nullable Double heatKw,
            @Nullable Double cop) {}

    /** The output that was measured at the day's mean outdoor temperature, on the scale of the {@link OutputCurve}. */
    public record Output(double outdoor, double share) {}
}
