package org.ihp.msfa.health.indices;

import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.health.readings.Words;

/**
 * How the last hours differ from health, and what Table II makes of that. Each measure is 1 at its tolerance.
 *
 * @param steady the rise of the indices that say where the plant is
 * @param dynamic the rise of those that say how it moves
 * @param novelty the distance from all that the healthy plant has shown
 * @param unfamiliar the share of samples above a limit
 */
record Departure(double steady, double dynamic, double novelty, double unfamiliar) {

    /** At new levels the patterns fit badly, which lifts the dynamic indices by up to this share of the steady ones. */
    private static final double SIDE_EFFECT = 0.6;

    private static final double WORTH_TELLING = 0.05;

    double strength() {
        return Math.min(novelty, Math.max(steady, dynamic));
    }

    /**
     * The first days of the heating season can move the indices as far as a hunting valve does, so on a heating plant
     * they ask a person and leave the alarms to the lift.
     */
    EventKind kind(boolean heating) {
        if (heating || !isRestless() || Math.min(novelty, dynamic) < 1) {
            return EventKind.NEW_PATTERN;
        }
        return steady >= 1 && unfamiliar > 0.5 ? EventKind.FAULT : EventKind.DEGRADATION;
    }

    String phrase(boolean heating) {
        String seen;
        if (isRestless()) {
            seen = heating
                    ? "The water temperatures swing or jump more than usual. Look for a valve that hunts, a mixer that"
                            + " sticks, or units that start too often or in the wrong order. The start or end of the"
                            + " heating season can also cause this."
                    : "The readings swing or jump more than usual.";
        } else {
            seen = (heating ? "The water temperatures" : "The readings") + " are at unusual levels.";
        }
        return unfamiliar < WORTH_TELLING
                ? seen
                : seen + " " + Words.percent(unfamiliar) + " of the recent readings fit none of the learnt patterns.";
    }

    private boolean isRestless() {
        return dynamic > SIDE_EFFECT * steady;
    }
}
