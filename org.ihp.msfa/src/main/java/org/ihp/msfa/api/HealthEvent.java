package org.ihp.msfa.api;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One problem, from when it was raised until it cleared.
 *
 * @param id unique in its plant, and the same whenever the same readings are judged; letters, digits and hyphens
 * @param revision 1 when raised, and one more with each change
 * @param kind the worst that it has reached
 * @param began when the evidence for it starts
 * @param raised when the monitor spoke
 * @param unit the on/off channel of the heat pump that accounts for it, if one does
 * @param channel the measurement that a sensor event is about
 * @param summary what was seen and what to check, for a technician
 * @param steps what has happened to it, oldest first; the first and the latest are always kept
 * @param cause what a health event is about; null for the other kinds, and for events of the first release
 * @param recovering whether it is still open but the plant is mending
 */
public record HealthEvent(
        String id,
        int revision,
        EventKind kind,
        Instant began,
        Instant raised,
        @Nullable Instant cleared,
        @Nullable String unit,
        @Nullable String channel,
        String summary,
        boolean acknowledged,
        @Nullable Instant shelvedUntil,
        Verdict verdict,
        List<Step> steps,
        @Nullable Cause cause,
        boolean recovering) {

    public HealthEvent {
        steps = List.copyOf(steps);
    }

    /** An event with no stated cause, which is not recovering. */
    public HealthEvent(
            String id,
            int revision,
            EventKind kind,
            Instant began,
            Instant raised,
            @Nullable Instant cleared,
            @Nullable String unit,
            @Nullable String channel,
            String summary,
            boolean acknowledged,
            @Nullable Instant shelvedUntil,
            Verdict verdict,
            List<Step> steps) {
        this(
                id,
                revision,
                kind,
                began,
                raised,
                cleared,
                unit,
                channel,
                summary,
                acknowledged,
                shelvedUntil,
                verdict,
                steps,
                null,
                false);
    }

    /** The problems that a plant can have. Each, with the unit that it names, is an event of its own. */
    public enum Cause {
        /** Less heat than a healthy plant gives in the same conditions. */
        CAPACITY,
        /** The plant should be heating and is not. */
        STOPPED,
        /** A unit no longer takes its turn. */
        STANDSTILL,
        /** Starting and stopping too often. */
        CYCLING,
        /** Too little water through the units. */
        FLOW,
        /** The thermometers have drifted apart. */
        THERMOMETER,
        /** A slow loss in all units that an outdoor thermometer would explain or convict. */
        WEATHER_OR_WEAR,
        /** The temperatures move in a way that was not learnt. */
        BEHAVIOUR,
        /** The plant runs at other temperatures than it did. */
        LEVEL
    }

    /** What a person has decided about an event. */
    public enum Verdict {
        NONE,
        /** Its behaviour is normal, and was learnt. */
        CONFIRMED,
        /** Its period is kept out of all training. */
        REAL_FAULT,
        /** It was mended; its period is kept out of all training too. */
        REPAIRED
    }

    /** What can happen to an event. */
    public enum Action {
        RAISED,
        ESCALATED,
        UPDATED,
        CLEARED,
        ACKNOWLEDGED,
        SHELVED,
        UNSHELVED,
        CONFIRMED,
        MARKED_AS_FAULT,
        /** The mark as a real fault was taken back. */
        UNMARKED,
        REPAIRED
    }

    /**
     * One change to an event.
     *
     * @param by who made it; empty for the monitor itself
     */
    public record Step(Instant time, Action action, String by, String note) {}

    public boolean isOpen() {
        return cleared == null;
    }

    public boolean isShelvedAt(Instant time) {
        return shelvedUntil != null && time.isBefore(shelvedUntil);
    }

    /** The change that made this revision. */
    public Step latestStep() {
        return steps.get(steps.size() - 1);
    }

    /** The time that it covers; up to {@code now} while it is open. */
    public Period period(Instant now) {
        Instant end = cleared == null ? now : cleared;
        return new Period(began, end.isBefore(began) ? began : end);
    }
}
