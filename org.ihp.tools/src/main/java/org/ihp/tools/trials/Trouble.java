package org.ihp.tools.trials;

import java.time.Duration;
import java.time.Instant;
import org.ihp.tools.simulator.Fault;

/** What goes wrong with a site in the winter after it has learnt an October, and how soon that must be found. */
enum Trouble {
    DEAD_UNIT("a unit dies while its pump runs", 1, 7),
    NO_START("a unit and its pump do not start", 1, 7),
    WEAK_UNIT("a unit loses 60% over 28 days", 14, 28),
    ALL_WEAK("all lose 30% over 28 days", 14, 28),
    SLOW_WEAR("all lose 20% over 150 days", 110, 150),
    PLANT_STOPS("the whole plant stops", 1, 7),
    IMMERSION("an immersion heater takes over", 1, 7),
    NO_CIRCULATION("circulation stops", 1, 7),
    FROZEN_PLC("the PLC freezes", 1, 7);

    private final String words;
    private final int targetDays;
    private final int watchedDays;

    Trouble(String words, int targetDays, int watchedDays) {
        this.words = words;
        this.targetDays = targetDays;
        this.watchedDays = watchedDays;
    }

    String words() {
        return words;
    }

    Duration watched() {
        return Duration.ofDays(watchedDays);
    }

    /** The slow loss begins early enough for its 110th day to lie in the heating season. */
    Instant begins() {
        return Instant.parse(this == SLOW_WEAR ? "2025-12-01T00:00:00Z" : "2026-01-12T00:00:00Z");
    }

    /** Whether it is there at once, and so is timed from the next call of the unit, or of any unit. */
    boolean isSudden() {
        return targetDays == 1;
    }

    boolean isOfOneUnit() {
        return this == DEAD_UNIT || this == NO_START || this == WEAK_UNIT;
    }

    int targetDays(Fitting fitting) {
        return isSudden() && fitting == Fitting.THERMOMETERS ? 2 : targetDays;
    }

    Fault fault(int unit) {
        return switch (this) {
            case DEAD_UNIT -> Fault.dies(unit);
            case NO_START -> Fault.doesNotStart(unit);
            case WEAK_UNIT -> Fault.loses(unit, 0.6, watched());
            case ALL_WEAK -> Fault.loses(Fault.ALL, 0.3, watched());
            case SLOW_WEAR -> Fault.loses(Fault.ALL, 0.2, watched());
            case PLANT_STOPS -> Fault.plantStops();
            case IMMERSION -> Fault.immersionTakesOver();
            case NO_CIRCULATION -> Fault.circulationStops();
            case FROZEN_PLC -> Fault.plcFreezes();
        };
    }

    /** Hours until the right kind of event. */
    double hoursToFind(Trial trial) {
        return this == FROZEN_PLC ? trial.measuringHours() : trial.alarmHours();
    }
}
