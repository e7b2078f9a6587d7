package org.ihp.tools.simulator.physics;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.UnitState;
import org.ihp.tools.simulator.site.Instruments;
import org.ihp.tools.simulator.site.Site;
import org.jspecify.annotations.Nullable;

/** The probes and meters as the PLC reports them: with noise, in steps, and with whatever ails them. */
public final class Sensors {
    /** 0x7FFF in a register that holds tenths of a degree. */
    private static final double OPEN_CIRCUIT = 3276.7;

    /** The time constant of the outdoor probe in its housing, in minutes. */
    private static final double OUTDOOR_LAG = 12;

    private final Instruments instruments;
    private final boolean onLoop;
    private final Random random;
    private final Random meters;
    private final int[] minutesOn;
    private int minutes;
    private double inlet;
    private double outlet;
    private double outdoor;
    private double power;
    private double flow;
    private String mode = Task.OFF.mode();
    private double outdoorProbe = Double.NaN;
    private double lastOutlet = Double.NaN;
    private @Nullable Reading last;

    Sensors(Site site, Random random, Random meters) {
        instruments = site.instruments();
        onLoop = site.measuresGroundLoop();
        this.random = random;
        this.meters = meters;
        minutesOn = new int[site.units()];
    }

    void see(Machinery plant, Conditions now) {
        if (!instruments.means()) {
            forget();
        }
        double felt = onLoop ? plant.source() : plant.air() + instruments.sunOnProbe() * plant.sun();
        outdoorProbe = Double.isNaN(outdoorProbe) ? felt : outdoorProbe + (felt - outdoorProbe) / OUTDOOR_LAG;
        minutes++;
        inlet += plant.pipes().inlet();
        outlet += plant.pipes().outlet() + instruments.mismatch() + now.outletOffset;
        outdoor += outdoorProbe;
        power += plant.power();
        flow += plant.flow();
        if (minutes <= 1 + instruments.minutes() / 2) {
            mode = plant.mode();
        }
        for (int unit = 0; unit < minutesOn.length; unit++) {
            minutesOn[unit] += (instruments.showsCompressor() ? plant.compressing(unit) : plant.calls(unit)) ? 1 : 0;
        }
    }

    /**
     * Every channel, at the last minute or as the mean since the last reading. In a mean, a unit is on if it was for
     * half of the time, and the mode is that of the middle minute.
     */
    public Reading read(Instant time, Conditions now) {
        double inletRead = measure(inlet / minutes, now);
        double outletRead = measure(outlet / minutes, now);
        if (!now.outletStuck || Double.isNaN(lastOutlet)) {
            lastOutlet = outletRead;
        }
        UnitState[] states = new UnitState[minutesOn.length];
        Arrays.setAll(states, unit -> 2 * minutesOn[unit] >= minutes ? UnitState.ON : UnitState.OFF);
        OptionalValues optional = new OptionalValues(
                now.outdoorLost ? Double.NaN : inSteps(outdoor / minutes, Math.max(0.1, instruments.step())),
                inSteps(power / minutes * meterError(), 0.01),
                inSteps(flow / minutes * meterError(), 0.1),
                mode);
        forget();
        if (now.silent) {
            return new Reading(
                    time, List.of(Double.NaN, Double.NaN), Collections.nCopies(states.length, UnitState.UNKNOWN));
        }
        last = now.frozen && last != null
                ? new Reading(time, last.values(), last.units(), last.optional())
                : new Reading(
                        time,
                        List.of(inletRead, now.outletOpen ? OPEN_CIRCUIT : lastOutlet),
                        List.of(states),
                        optional);
        return last;
    }

    private void forget() {
        minutes = 0;
        inlet = 0;
        outlet = 0;
        outdoor = 0;
        power = 0;
        flow = 0;
        Arrays.fill(minutesOn, 0);
    }

    private double meterError() {
        return 1 + 0.04 * (meters.nextFloat() - 0.5) / Math.sqrt(minutes);
    }

    private double measure(double temperature, Conditions now) {
        double value = temperature + instruments.noise() * random.nextGaussian() / Math.sqrt(minutes);
        if (now.spikes && random.nextInt(50) == 0) {
            value += (random.nextBoolean() ? 1 : -1) * (10 + 20 * random.nextDouble());
        }
        return inSteps(value, instruments.step());
    }

    /** Dividing gives the double that prints as 49.3, where multiplying by 0.1 would not. */
    private static double inSteps(double value, double step) {
        double perUnit = Math.rint(1 / step);
        return Math.round(value * perUnit) / perUnit;
    }
}
