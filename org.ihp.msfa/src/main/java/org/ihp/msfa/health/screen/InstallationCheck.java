package org.ihp.msfa.health.screen;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ihp.msfa.api.InstallationFinding;
import org.ihp.msfa.api.InstantCheck;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.readings.Times;
import org.jspecify.annotations.Nullable;

/**
 * Finds mistakes in how a heating plant's channels were set up, from its readings as they come. A finding appears when
 * the mistake has lasted, and goes when it is put right. Memory does not grow. Not thread-safe.
 */
public final class InstallationCheck {
    private static final int LEAST_READINGS = 3;

    /** Longer than any defrost, in which the outlet is rightly the colder. */
    private static final Duration SWAPPED_FOR = Duration.ofMinutes(45);

    private static final Duration IDENTICAL_FOR = Duration.ofMinutes(30);
    private static final Duration IDLE_IDENTICAL_FOR = Duration.ofHours(1);
    private static final Duration TREND = Duration.ofMinutes(30);

    /** Water that is this far below its recent mean, in K, is cooling down. */
    private static final double COOLING = 0.05;

    /** Water that cools does so in smaller steps than this, in K; a wrong scale arrives at once. */
    private static final double SUDDEN = 8;

    /** Heated water has risen by this much, in K, and is this far ahead of its recent mean; a warm day is slower. */
    private static final double HEATED = 2;

    private static final double QUICKLY = 1.2;

    private final PlantLayout layout;
    private final List<Watched> watched = new ArrayList<>();
    private final Suspicion idleIdentical;
    private final UnitBearing bearing;
    private final double trendWeight;
    private final double[] mean = {Double.NaN, Double.NaN};
    private final double[] last = {Double.NaN, Double.NaN};
    private final boolean[] cooledGradually = new boolean[2];
    private double lowestWhileIdentical = Double.NaN;
    private boolean workedWhileIdentical;

    /** One mistake on one channel, with the last values that showed it. */
    private static final class Watched {
        final InstantCheck check;
        final int channel;
        final Suspicion suspicion;
        double inlet;
        double outlet;

        Watched(InstantCheck check, int channel, Suspicion suspicion) {
            this.check = check;
            this.channel = channel;
            this.suspicion = suspicion;
        }
    }

    public InstallationCheck(PlantLayout layout) {
        this.layout = layout;
        Duration interval = layout.interval();
        for (int channel = 0; channel < 2; channel++) {
            for (InstantCheck check : List.of(InstantCheck.IMPOSSIBLE, InstantCheck.TEN_TIMES_LOW, InstantCheck.ZERO)) {
                watched.add(new Watched(check, channel, new Suspicion(LEAST_READINGS, LEAST_READINGS)));
            }
        }
        int identical = readings(IDENTICAL_FOR, interval);
        watched.add(new Watched(InstantCheck.IDENTICAL, PlantLayout.INLET, new Suspicion(identical, identical)));
        watched.add(new Watched(
                InstantCheck.SWAPPED, PlantLayout.INLET, new Suspicion(readings(SWAPPED_FOR, interval), 3)));
        idleIdentical = new Suspicion(readings(IDLE_IDENTICAL_FOR, interval), Integer.MAX_VALUE);
        bearing = new UnitBearing(layout);
        trendWeight = 1.0 / Math.max(2, Times.samples(TREND, interval));
    }

    /** Takes every poll as it came, failed ones too. */
    public void accept(Reading reading) {
        if (!layout.heating()) {
            return;
        }
        double inlet = reading.values().get(PlantLayout.INLET);
        double outlet = reading.values().get(PlantLayout.OUTLET);
        boolean inletHolds = follow(PlantLayout.INLET, inlet);
        boolean holding = follow(PlantLayout.OUTLET, outlet) && inletHolds;
        boolean whole = !Double.isNaN(inlet + outlet);
        if (whole) {
            followIdentical(reading, inlet, outlet);
        }
        boolean sound = whole;
        for (int index = 0; index < watched.size(); index++) {
            Watched each = watched.get(index);
            boolean fails = each.check.fails(each.channel, inlet, outlet);
            boolean own = !Double.isNaN(each.channel == PlantLayout.INLET ? inlet : outlet);
            boolean tells =
                    switch (each.check) {
                        case IMPOSSIBLE -> own;
                        case TEN_TIMES_LOW, ZERO -> own && !(fails && cooledGradually[each.channel]);
                        case IDENTICAL -> whole && (!fails || workedWhileIdentical);
                        // Pipes that cool at rest do so at different speeds, whichever way round they are.
                        case SWAPPED -> whole && holding && (fails || outlet - inlet >= 1);
                    };
            if (tells) {
                each.suspicion.observe(fails, reading.time());
            }
            if (fails) {
                each.inlet = inlet;
                each.outlet = outlet;
            }
            sound &= !each.suspicion.holds();
        }
        if (sound && SensorLimits.inRange(inlet) && SensorLimits.inRange(outlet)) {
            bearing.add(reading, inlet, outlet, holding);
        }
    }

    /** Empty while nothing is known to be wrong. Mistakes in the thermometers come first, and hide the rest. */
    public List<InstallationFinding> findings() {
        List<InstallationFinding> findings = new ArrayList<>();
        for (Watched each : watched) {
            if (each.suspicion.holds()) {
                findings.add(each.check.finding(layout, each.channel, each.inlet, each.outlet, true));
            }
        }
        if (findings.isEmpty() && idleIdentical.holds()) {
            double value = last[PlantLayout.INLET];
            findings.add(InstantCheck.IDENTICAL.finding(layout, PlantLayout.INLET, value, value, false));
        }
        return findings.stream().anyMatch(InstallationFinding::blocksLearning)
                ? findings
                : Stream.concat(findings.stream(), bearing.findings().stream()).toList();
    }

    public boolean blocksLearning() {
        return blockedSince() != null;
    }

    /** The first reading that showed a mistake which now blocks learning; null if none does. */
    public @Nullable Instant blockedSince() {
        return Stream.concat(watched.stream().map(each -> each.suspicion), bearing.suspicions().stream())
                .map(Suspicion::since)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    /** Returns whether the temperature is holding or rising. */
    private boolean follow(int channel, double value) {
        if (!SensorLimits.inRange(value)) {
            return false;
        }
        boolean sudden = !(Math.abs(value - last[channel]) < SUDDEN);
        cooledGradually[channel] = !sudden && (cooledGradually[channel] || last[channel] >= 10);
        last[channel] = value;
        mean[channel] = Double.isNaN(mean[channel]) ? value : mean[channel] + trendWeight * (value - mean[channel]);
        return value >= mean[channel] - COOLING;
    }

    /** Two thermometers at rest may agree, but not while the water is being heated. */
    private void followIdentical(Reading reading, double inlet, double outlet) {
        boolean identical = InstantCheck.IDENTICAL.fails(PlantLayout.INLET, inlet, outlet);
        lowestWhileIdentical = !identical ? Double.NaN : lowestWhileIdentical < inlet ? lowestWhileIdentical : inlet;
        boolean heated = inlet - lowestWhileIdentical >= HEATED && inlet > mean[PlantLayout.INLET] + QUICKLY;
        boolean fine = !Trace.isRound(inlet);
        workedWhileIdentical = identical
                && (workedWhileIdentical || heated || (fine && reading.units().contains(UnitState.ON)));
        if (!identical || fine) {
            idleIdentical.observe(identical, reading.time());
        }
    }

    private static int readings(Duration span, Duration interval) {
        return Math.max(2 * LEAST_READINGS, Times.samples(span, interval));
    }
}
