package org.ihp.msfa.health.screen;

import static org.ihp.msfa.api.PlantLayout.INLET;
import static org.ihp.msfa.api.PlantLayout.OUTLET;

import java.time.Duration;
import java.util.List;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;

/** The inlet and outlet of a heating plant, each checked against the other and against the remaining channels. */
final class Thermometers {
    private final Controls controls;
    private final OptionalCheck optional;
    private final LiftRange lifts;
    private final Trace[] traces = new Trace[2];
    private final JumpCheck[] jumps = new JumpCheck[2];
    private final StuckCheck[] stuck = new StuckCheck[2];
    private final int[] longestFlat = new int[2];
    private final boolean[] knownStuck = new boolean[2];
    private final FreezeCheck freeze;

    Thermometers(PlantLayout layout, List<SensorLimits> limits, OptionalCheck optional) {
        Duration interval = layout.interval();
        this.optional = optional;
        controls = new Controls(layout);
        lifts = new LiftRange(interval);
        traces[INLET] = new Trace(interval);
        traces[OUTLET] = new Trace(interval);
        for (int channel = 0; channel < 2; channel++) {
            SensorLimits own = limits.get(channel);
            jumps[channel] = new JumpCheck(channel == OUTLET, own, interval, controls, lifts);
            stuck[channel] = new StuckCheck(channel == OUTLET, traces[channel], traces[1 - channel], own, interval);
            longestFlat[channel] = own.longestFlatReadings(interval);
        }
        int lesser = Math.min(longestFlat[INLET], longestFlat[OUTLET]);
        freeze = new FreezeCheck(traces[INLET], traces[OUTLET], optional.outdoor(), controls, lesser, interval);
    }

    /** Fills in the flaw of each thermometer. */
    void inspect(Reading reading, boolean continues, Flaw[] flaws) {
        controls.add(reading.units(), optional.values());
        double inlet = take(reading, INLET, flaws);
        double outlet = take(reading, OUTLET, flaws);
        if (!jumps[INLET].accepts(inlet, outlet, continues) && flaws[INLET] == Flaw.NONE) {
            flaws[INLET] = Flaw.JUMPED;
        }
        if (!jumps[OUTLET].accepts(outlet, inlet, continues) && flaws[OUTLET] == Flaw.NONE) {
            flaws[OUTLET] = Flaw.JUMPED;
        }
        if (!Double.isNaN(inlet + outlet)) {
            freeze.update();
        }
        if (!Double.isNaN(inlet)) {
            findStuck(INLET, flaws);
        }
        if (!Double.isNaN(outlet)) {
            findStuck(OUTLET, flaws);
        }
        if (flaws[INLET] == Flaw.NONE && flaws[OUTLET] == Flaw.NONE) {
            lifts.add(outlet - inlet);
        }
    }

    boolean spiked(int channel) {
        return jumps[channel].spiked();
    }

    int flatReadings(int channel) {
        return traces[channel].flat();
    }

    boolean isFrozen() {
        return freeze.isFrozen();
    }

    boolean isAtRest() {
        return freeze.isAtRest();
    }

    boolean isInDoubt() {
        return freeze.isInDoubt() || isInDoubt(INLET) || isInDoubt(OUTLET);
    }

    void presumeStuck(int channel) {
        knownStuck[channel] = !traces[channel].hasMoved();
    }

    private boolean isInDoubt(int channel) {
        return stuck[channel].isInDoubt() || jumps[channel].isStranded() || knownStuck[channel];
    }

    /** NaN for a value that cannot be true. */
    private double take(Reading reading, int channel, Flaw[] flaws) {
        double value = reading.values().get(channel);
        if (!SensorLimits.inRange(value)) {
            flaws[channel] = Double.isNaN(value) ? Flaw.MISSING : Flaw.OUT_OF_RANGE;
            return Double.NaN;
        }
        flaws[channel] = Flaw.NONE;
        traces[channel].add(value);
        return value;
    }

    private void findStuck(int channel, Flaw[] flaws) {
        Trace trace = traces[channel];
        stuck[channel].update(controls.switched());
        knownStuck[channel] &= !trace.hasMoved();
        boolean stranded = jumps[channel].isStranded()
                && (JumpCheck.isFallback(trace.value()) || trace.flat() > longestFlat[channel]);
        if (stranded || knownStuck[channel] || stuck[channel].isStuck() || freeze.isFrozen()) {
            flaws[channel] = Flaw.STUCK;
        }
    }
}
