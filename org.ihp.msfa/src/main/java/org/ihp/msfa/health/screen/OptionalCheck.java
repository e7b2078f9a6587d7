package org.ihp.msfa.health.screen;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.readings.Times;
import org.ihp.msfa.health.readings.Words;

/** Blanks what cannot be believed of the optional channels, and knows which have given nothing usable for a while. */
final class OptionalCheck {
    /** No air or ground loop is outside these, in °C. An open probe often reads the end of its scale, such as -50. */
    private static final double COLDEST = -49.9;

    private static final double WARMEST = 60;

    /** Faster than the weather or the sun on a probe, in K between readings at most an hour apart. */
    private static final double OUTDOOR_JUMP = 15;

    /** A meter at rest reads a little either side of zero, in kW or l/min. */
    private static final double METER_NOISE = 0.1;

    private static final double LARGEST_METERED = 1e6;
    private static final double[] MARKERS = {32765, 32766, 32767, 32768, 65535};
    private static final Set<String> NO_MODE = Set.of("unknown", "unavailable", "nan", "32765", "32766", "32767");
    private static final int LEAST_READINGS = 6;
    private static final Role[] ROLES = Role.OPTIONAL.toArray(Role[]::new);

    private final PlantLayout layout;
    private final boolean[] present = new boolean[ROLES.length];
    private final int[] unusable = new int[ROLES.length];
    private final boolean[] impossible = new boolean[ROLES.length];
    private final int[] unknown;
    private final int patience;
    private final int day;
    private final boolean judgesJumps;
    private final Trace outdoor;

    private OptionalValues values = OptionalValues.NONE;
    private double trustedOutdoor = Double.NaN;
    private int sinceTrusted;
    private int flatWhileRunning;
    private boolean outdoorStuck;

    OptionalCheck(PlantLayout layout) {
        this.layout = layout;
        Duration interval = layout.interval();
        for (int role = 0; role < ROLES.length; role++) {
            present[role] = layout.has(ROLES[role]);
        }
        unknown = new int[layout.units().size()];
        patience = Math.max(LEAST_READINGS, Times.samples(Duration.ofHours(1), interval));
        day = Times.samples(Duration.ofDays(1), interval);
        judgesJumps = Times.hours(interval) <= 1;
        outdoor = new Trace(interval);
    }

    /**
     * @param heard whether a measurement arrived; if none did, the link is at fault and not these channels
     * @param atRest whether the plant is, in which case a ground loop may well hold still
     */
    void inspect(Reading reading, boolean heard, boolean continues, boolean atRest) {
        values = cleaned(reading.optional(), outdoor(reading.optional().outdoor(), continues, atRest));
        if (heard) {
            count(reading);
        }
    }

    /** Only the outdoor value depends on the past. Makes no new object where nothing changes. */
    static OptionalValues cleaned(OptionalValues raw, double outdoor) {
        double power = metered(raw.power());
        double flow = metered(raw.flow());
        String mode = raw.mode();
        boolean noMode = mode != null && NO_MODE.contains(mode);
        boolean same = Double.compare(outdoor, raw.outdoor()) == 0
                && Double.compare(power, raw.power()) == 0
                && Double.compare(flow, raw.flow()) == 0;
        return same && !noMode ? raw : new OptionalValues(outdoor, power, flow, noMode ? null : mode);
    }

    OptionalValues values() {
        return values;
    }

    Trace outdoor() {
        return outdoor;
    }

    /** For how many readings, the last included, a stuck outdoor channel has not moved; else 0. */
    int stuckOutdoorReadings() {
        return outdoorStuck ? outdoor.flat() + 1 : 0;
    }

    List<String> lacking() {
        List<String> sentences = new ArrayList<>();
        for (int index = 0; index < ROLES.length; index++) {
            Role role = ROLES[index];
            String name = layout.optional().getOrDefault(role, role.key());
            if (role == Role.OUTDOOR && outdoorStuck) {
                String span = Words.span(layout.interval().multipliedBy(outdoor.flat()));
                sentences.add(
                        sentence(role.key(), name, "has read " + Words.celsius(outdoor.value()) + " for " + span));
            } else if (unusable[index] >= patience) {
                sentences.add(
                        sentence(role.key(), name, impossible[index] ? "gives impossible values" : "gives no value"));
            }
        }
        for (int unit = 0; unit < unknown.length; unit++) {
            if (unknown[unit] >= patience) {
                sentences.add(sentence("on/off", layout.units().get(unit), "says neither on nor off"));
            }
        }
        return sentences;
    }

    private static String sentence(String role, String name, String what) {
        return "The " + role + " channel \"" + name + "\" " + what
                + ", so the plant is judged without it. Check its sensor, address and scale.";
    }

    private void count(Reading reading) {
        for (int role = 0; role < ROLES.length; role++) {
            if (!present[role] || values.has(ROLES[role])) {
                unusable[role] = 0;
            } else {
                unusable[role] = Math.min(patience, unusable[role] + 1);
                impossible[role] = reading.optional().has(ROLES[role]);
            }
        }
        for (int unit = 0; unit < unknown.length; unit++) {
            unknown[unit] = reading.units().get(unit) == UnitState.UNKNOWN ? Math.min(patience, unknown[unit] + 1) : 0;
        }
    }

    private double outdoor(double value, boolean continues, boolean atRest) {
        if (!continues || sinceTrusted >= JumpCheck.LONGEST_SPIKE) {
            trustedOutdoor = Double.NaN;
        }
        if (!(value >= COLDEST && value <= WARMEST)
                || (judgesJumps && Math.abs(value - trustedOutdoor) > OUTDOOR_JUMP)) {
            sinceTrusted = Math.min(JumpCheck.LONGEST_SPIKE, sinceTrusted + 1);
            return Double.NaN;
        }
        trustedOutdoor = value;
        sinceTrusted = 0;
        outdoor.add(value);
        flatWhileRunning = outdoor.flat() == 0 ? 0 : flatWhileRunning + (atRest ? 0 : 1);
        outdoorStuck = flatWhileRunning >= day && flatWhileRunning >= day * daysUntilStuck();
        return outdoorStuck ? Double.NaN : value;
    }

    /** Air moves every day. A ground loop, known by how slowly it came to its value, may hold it for weeks. */
    private int daysUntilStuck() {
        double value = outdoor.value();
        boolean likeGround =
                outdoor.hasMoved() ? outdoor.approach() > day : Trace.isRound(value) && value > 0 && value <= 20;
        return likeGround ? 30 : outdoor.isCoarse() ? 2 : 1;
    }

    private static double metered(double value) {
        if (!(value >= -METER_NOISE && value <= LARGEST_METERED)) {
            return Double.NaN;
        }
        // A marker for a broken probe keeps its digits whatever the scale.
        for (double digits = value; digits > 300 && digits < 65536; digits *= 10) {
            for (double marker : MARKERS) {
                if (Math.abs(digits - marker) < 1e-3) {
                    return Double.NaN;
                }
            }
        }
        return value < 0 ? 0 : value;
    }
}
