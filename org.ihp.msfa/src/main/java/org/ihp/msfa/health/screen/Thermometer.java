package org.ihp.msfa.health.screen;

import java.time.Duration;
import org.ihp.msfa.health.readings.Times;

/** The recent past of one temperature channel, as far as {@link Screen} needs it. */
final class Thermometer {
    /** A reading that jumps and then holds exactly still for this many more is a sensor's fallback value. */
    private static final int FALLBACK_READINGS = Screen.LONGEST_SPIKE;

    private static final int MOST_REMEMBERED = 360;
    private static final int EARLY_DOUBT = 6;

    private final double largestStep;
    private final int longestFlat;
    private final double[] lastHour;
    private int remembered;
    private int unbroken;
    private int newest;
    private double lastValue = Double.NaN;
    private double trusted = Double.NaN;
    private int sinceTrusted;
    private int flatReadings;
    private boolean flatSinceJump;
    private boolean otherRose;
    private boolean away;
    private boolean spiked;

    Thermometer(SensorLimits limits, Duration interval) {
        Duration flat = limits.longestFlat();
        largestStep = limits.largestStep();
        longestFlat = flat == null ? Integer.MAX_VALUE : Times.samples(flat, interval);
        lastHour = new double[Math.max(4, Math.min(MOST_REMEMBERED, Times.samples(Duration.ofHours(1), interval)))];
    }

    Flaw read(double value, boolean continues) {
        spiked = false;
        if (!continues || sinceTrusted > Screen.LONGEST_SPIKE) {
            trusted = Double.NaN;
            unbroken = 0;
        }
        if (!SensorLimits.inRange(value)) {
            sinceTrusted++;
            return Double.isNaN(value) ? Flaw.MISSING : Flaw.OUT_OF_RANGE;
        }
        boolean jumped = Math.abs(value - trusted) > largestStep;
        if (value == lastValue) {
            flatReadings++;
        } else {
            flatReadings = 0;
            flatSinceJump = jumped;
            otherRose = false;
        }
        lastValue = value;
        if (jumped && sinceTrusted < Screen.LONGEST_SPIKE) {
            sinceTrusted++;
            away = true;
            return Flaw.JUMPED;
        }
        spiked = away && Math.abs(value - trusted) <= largestStep;
        away = false;
        trusted = value;
        sinceTrusted = 0;
        newest = (newest + 1) % lastHour.length;
        lastHour[newest] = value;
        remembered = Math.min(remembered + 1, lastHour.length);
        unbroken = Math.min(unbroken + 1, remembered);
        return Flaw.NONE;
    }

    void forgetLastHour() {
        remembered = 0;
        unbroken = 0;
    }

    boolean spiked() {
        return spiked;
    }

    /** How many readings in a row have equalled the one before. */
    int flatReadings() {
        return flatReadings;
    }

    boolean isFlatTooLong() {
        return flatReadings > longestFlat;
    }

    /** Whether it has held still for a good part of the time after which it may be called stuck. */
    boolean isFlatForLong() {
        return flatReadings > longestFlat / EARLY_DOUBT;
    }

    boolean mayBeStuck() {
        return otherRose && isFlatForLong();
    }

    void noteOtherRose() {
        otherRose = true;
    }

    boolean isStuck() {
        boolean fallback = flatSinceJump && flatReadings >= FALLBACK_READINGS && longestFlat < Integer.MAX_VALUE;
        return fallback || (otherRose && isFlatTooLong());
    }

    /** How far the reading is above its lowest of the last so many readings, an hour's at most. */
    double riseWithin(int readings) {
        double rise = 0;
        for (int age = 1; age <= readings && age < unbroken; age++) {
            rise = Math.max(rise, ago(0) - ago(age));
        }
        return rise;
    }

    /** Whether the last hour held at least so many changes, and reached so far from the present reading. */
    boolean wasLively(double range, int changes) {
        double farthest = 0;
        int changed = 0;
        for (int age = 1; age < remembered; age++) {
            farthest = Math.max(farthest, Math.abs(ago(age) - ago(0)));
            changed += ago(age) == ago(age - 1) ? 0 : 1;
        }
        return farthest >= range && changed >= changes;
    }

    private double ago(int age) {
        return lastHour[Math.floorMod(newest - age, lastHour.length)];
    }
}
