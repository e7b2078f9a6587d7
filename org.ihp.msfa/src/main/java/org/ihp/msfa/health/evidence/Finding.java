package org.ihp.msfa.health.evidence;

import java.time.Instant;
import java.util.function.Supplier;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.jspecify.annotations.Nullable;

/**
 * How strongly the evidence shows one problem.
 *
 * @param unit the on/off channel that accounts for it, if one does
 * @param strength 1 is just enough for an event, and under {@link #QUIET} there is nothing
 * @param began when the evidence starts
 * @param figure the main figure of its words, scaled so that a change of 1 is worth new words
 * @param indirect whether it is a sign that a harmless habit of the plant could give too
 * @param quietHours for how long it must stay quiet before its event clears
 */
public record Finding(
        HealthEvent.Cause cause,
        @Nullable String unit,
        EventKind kind,
        double strength,
        Instant began,
        double figure,
        int quietHours,
        Supplier<String> words,
        boolean indirect) {
    public static final double QUIET = 0.6;
    public static final int DAY = 24;

    public Finding {
        strength = Double.isNaN(strength) ? 0 : strength;
    }

    public Finding(
            HealthEvent.Cause cause,
            @Nullable String unit,
            EventKind kind,
            double strength,
            Instant began,
            double figure,
            int quietHours,
            Supplier<String> words) {
        this(cause, unit, kind, strength, began, figure, quietHours, words, false);
    }

    public Finding indirectIf(boolean condition) {
        return new Finding(cause, unit, kind, strength, began, figure, quietHours, words, condition);
    }

    public boolean isEnough() {
        return strength >= 1;
    }

    public boolean isAlarm() {
        return kind != EventKind.NEW_PATTERN;
    }

    public String summary() {
        return words.get();
    }
}
