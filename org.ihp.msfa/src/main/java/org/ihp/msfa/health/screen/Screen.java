package org.ihp.msfa.health.screen;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.readings.Times;
import org.jspecify.annotations.Nullable;

/**
 * Tells readings that can be true from those that cannot, using only the past, so that a live monitor and training
 * agree. Of a process that is not two thermometers, nothing is known but whether a value is there.
 */
public final class Screen {
    /** So many spikes within {@link #SPIKE_MEMORY} are a faulty sensor. */
    public static final int SPIKES_TO_TELL = 3;

    public static final Duration SPIKE_MEMORY = Duration.ofHours(24);

    private final Duration interval;
    private final Flaw[] flaws;
    private final OptionalCheck optional;
    private final @Nullable Thermometers thermometers;
    private @Nullable Instant previous;
    private boolean continues;

    /** @param limits one for each thermometer; none for any other process */
    public Screen(PlantLayout layout, List<SensorLimits> limits) {
        interval = layout.interval();
        flaws = new Flaw[layout.channels().size()];
        Arrays.fill(flaws, Flaw.MISSING);
        optional = new OptionalCheck(layout);
        thermometers = limits.isEmpty() ? null : new Thermometers(layout, limits, optional);
    }

    /** Returns whether every measurement can be believed. Optional and on/off channels have no say in that. */
    public boolean inspect(Reading reading) {
        continues = previous != null && Times.follows(previous, reading.time(), interval);
        previous = reading.time();
        boolean heard = false;
        for (int channel = 0; channel < flaws.length; channel++) {
            double value = reading.values().get(channel);
            heard |= !Double.isNaN(value);
            flaws[channel] = Double.isFinite(value) ? Flaw.NONE : Flaw.MISSING;
        }
        optional.inspect(reading, heard, continues, thermometers != null && thermometers.isAtRest());
        if (thermometers != null) {
            thermometers.inspect(reading, continues, flaws);
        }
        for (Flaw flaw : flaws) {
            if (flaw != Flaw.NONE) {
                return false;
            }
        }
        return true;
    }

    /** Whether the last reading came one interval after the one before it. */
    public boolean continues() {
        return continues;
    }

    public Flaw flaw(int channel) {
        return flaws[channel];
    }

    /** The last reading's optional values, with those blanked that cannot be believed. */
    public OptionalValues optional() {
        return optional.values();
    }

    /** A sentence for each optional or on/off channel that has given nothing usable for an hour and six readings. */
    public List<String> lacking() {
        return optional.lacking();
    }

    /** Whether the last reading ended a spike. */
    public boolean spiked(int channel) {
        return thermometers != null && thermometers.spiked(channel);
    }

    /** For how many readings, the last included, a stuck channel has not moved; 0 if none is stuck. */
    public int stuckReadings() {
        int readings = 0;
        for (int channel = 0; channel < flaws.length; channel++) {
            if (thermometers != null && flaws[channel] == Flaw.STUCK) {
                readings = Math.max(readings, thermometers.flatReadings(channel) + 1);
            }
        }
        return readings;
    }

    /** Whether both thermometers are stuck together, which points to the PLC rather than to them. */
    public boolean isFrozen() {
        return thermometers != null && thermometers.isFrozen();
    }

    /** For how many readings neither thermometer has moved. */
    public int frozenReadings() {
        return thermometers == null
                ? 0
                : Math.min(thermometers.flatReadings(PlantLayout.INLET), thermometers.flatReadings(PlantLayout.OUTLET));
    }

    /** Whether the latest readings are stuck, or will turn out to be if they go on as they are. */
    public boolean isInDoubt() {
        return thermometers != null && (thermometers.isInDoubt() || stuckReadings() > 0);
    }

    /** Says that a thermometer was at fault before this screen began. If it has not moved since, it is stuck until it does. */
    public void presumeStuck(int channel) {
        if (thermometers != null) {
            thermometers.presumeStuck(channel);
        }
    }

    int stuckOutdoorReadings() {
        return optional.stuckOutdoorReadings();
    }
}
