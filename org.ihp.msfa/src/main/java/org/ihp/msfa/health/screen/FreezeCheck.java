package org.ihp.msfa.health.screen;

import java.time.Duration;
import org.ihp.msfa.health.readings.Times;

/**
 * Finds a PLC that repeats both temperatures. Only water that has settled at the temperature of the room stays the
 * same for days, so any other stillness is a freeze once it has lasted, and so is one that other channels contradict.
 */
final class FreezeCheck {
    /** Water between these, in °C, may be at the temperature of its surroundings. */
    private static final double COLDEST_ROOM = 1;

    private static final double WARMEST_ROOM = 35;
    private static final double USUAL_ROOM = 25;

    /** How far apart two thermometers may read, in K, with the plant at rest, and once the water has settled. */
    private static final double RESTING_LIFT = 2;

    private static final double SETTLED_LIFT = 0.5;
    private static final double COARSE_SETTLED_LIFT = 5;

    /** Water that settles spends at least this share of its rest on the last of its way; a freeze cuts that short. */
    private static final double SLOWING = 0.2;

    /** A change outdoors, in K, that is more than flicker. */
    private static final double WEATHER = 2;

    private static final int STARTS_AND_STOPS = 4;
    private static final int MARGIN = 3;
    private static final int LEAST_READINGS = 3;
    private static final int NEVER = Integer.MAX_VALUE;

    private final Trace inlet;
    private final Trace outlet;
    private final Trace outdoor;
    private final Controls controls;
    private final int longestFlat;
    private final double hour;
    private final double fading;

    private int flat;
    private int switches;
    private boolean othersAlive;
    private long rested;
    private boolean stillBefore;
    private boolean settled;
    private double longestLately;
    private double coldestAtRest = Double.NaN;
    private double warmestAtRest = Double.NaN;
    private boolean warmedAtRest;
    private boolean cooledAtRest;
    private boolean frozen;
    private boolean doubtful;

    /** @param longestFlat in readings: the lesser of what the two thermometers do while they work */
    FreezeCheck(Trace inlet, Trace outlet, Trace outdoor, Controls controls, int longestFlat, Duration interval) {
        this.inlet = inlet;
        this.outlet = outlet;
        this.outdoor = outdoor;
        this.controls = controls;
        this.longestFlat = longestFlat;
        hour = 1 / Times.hours(interval);
        fading = 1 - 1.0 / Times.samples(Duration.ofDays(10), interval);
    }

    /** Follows a reading that both traces have taken. */
    void update() {
        followWeather();
        int now = Math.min(inlet.flat(), outlet.flat());
        if (now == 0) {
            moved();
            return;
        }
        if (flat == 0) {
            settled = hasSettled();
        }
        flat = now;
        switches += controls.switched() ? 1 : 0;
        othersAlive |= controls.isAlive();
        double limit = limit();
        frozen |= flat >= Math.max(2 * LEAST_READINGS, limit);
        double usual = Math.max(2 * longestLately, hour * (isCoarse() ? 6 : isRoomWarm() ? 2 : 0.25));
        doubtful = limit < NEVER && flat >= Math.max(LEAST_READINGS, Math.min(usual, limit / 4));
    }

    boolean isFrozen() {
        return frozen;
    }

    boolean isInDoubt() {
        return doubtful;
    }

    /** Whether the water is about as warm as a room, with no lift. */
    boolean isAtRest() {
        return rested > 0 && isRoomWarm();
    }

    private void moved() {
        if (!frozen && !isAtRest()) {
            longestLately = Math.max(fading * longestLately, flat);
        }
        boolean resting = lift() <= RESTING_LIFT || (settled && flat >= 6 * hour && lift() <= COARSE_SETTLED_LIFT);
        stillBefore = resting && (stillBefore || (settled && !frozen && flat >= 6 * hour));
        rested = resting ? rested + flat + 1 : 0;
        flat = 0;
        switches = 0;
        othersAlive = false;
        frozen = false;
        doubtful = false;
    }

    private boolean hasSettled() {
        if (controls.drawsPower() || !isRoomWarm() || lift() > (isCoarse() ? COARSE_SETTLED_LIFT : RESTING_LIFT)) {
            return false;
        }
        long approach = Math.min(inlet.approach(), outlet.approach());
        boolean slowed = approach >= SLOWING * rested;
        if (!isCoarse()) {
            boolean gently = inlet.crept() && outlet.crept() && approach >= hour / 2;
            return stillBefore || (slowed && gently && lift() <= SETTLED_LIFT);
        }
        boolean cold = Math.max(inlet.value(), outlet.value()) <= USUAL_ROOM;
        if (lift() > RESTING_LIFT) {
            // Thermometers in different rooms, unless the water came here quickly, as a running plant's does.
            return stillBefore || (cold && approach >= 6 * hour);
        }
        boolean cooledDown = slowed && approach <= rested && lift() < RESTING_LIFT;
        return stillBefore || cooledDown || cold || rested >= 6 * hour;
    }

    /** After how many readings this stillness is a freeze. */
    private double limit() {
        boolean coarse = isCoarse();
        if (weatherStoppedToo()) {
            return 24 * hour;
        }
        // Without a lift, calls that change nothing may be a dead unit's.
        if (switches >= STARTS_AND_STOPS && (controls.hasPower() || (!settled && lift() > RESTING_LIFT))) {
            return hour * (coarse ? 8 : 3);
        }
        if (settled) {
            return NEVER;
        }
        double least = hour * (coarse ? (othersAlive || isAtRest() ? 72 : 24) : isAtRest() ? 24 : 8);
        return Math.max(longestFlat, Math.max(least, MARGIN * Math.min(least, longestLately)));
    }

    /** Air warms and cools while the plant rests; a ground loop only recovers, and may then be as still as the water. */
    private void followWeather() {
        double now = outdoor.value();
        boolean restart = rested + flat < hour || Double.isNaN(coldestAtRest);
        coldestAtRest = restart ? now : Math.min(coldestAtRest, now);
        warmestAtRest = restart ? now : Math.max(warmestAtRest, now);
        warmedAtRest |= now - coldestAtRest >= WEATHER;
        cooledAtRest |= warmestAtRest - now >= WEATHER;
    }

    private boolean weatherStoppedToo() {
        boolean coarse = outdoor.isCoarse();
        boolean lively = outdoor.approach() <= 24 * hour && (!coarse || (warmedAtRest && cooledAtRest));
        boolean stoppedBefore = outdoor.flat() > flat + 12 * hour;
        return lively && !stoppedBefore && outdoor.flat() >= (coarse ? 48 : 24) * hour;
    }

    private boolean isCoarse() {
        return inlet.isCoarse() && outlet.isCoarse();
    }

    private boolean isRoomWarm() {
        return Math.min(inlet.value(), outlet.value()) >= COLDEST_ROOM
                && Math.max(inlet.value(), outlet.value()) <= WARMEST_ROOM;
    }

    private double lift() {
        return Math.abs(outlet.value() - inlet.value());
    }
}
