package org.ihp.msfa.health.screen;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.readings.Times;
import org.jspecify.annotations.Nullable;

/**
 * Tells readings that can be true from those that cannot, using only the past, so that a live monitor and training
 * agree. Of a process that is not two thermometers, nothing is known but whether a value is there.
 */
public final class Screen {
    /** A jump that holds for more readings than this is real. */
    static final int LONGEST_SPIKE = 3;

    /** A rise of one thermometer within an hour, in K, that the other cannot sit through if it works. */
    private static final double CLEAR_RISE = 2;

    /** Movement within the hour before both stopped, in K, that an idle plant would not have. */
    private static final double LIVELY_RANGE = 0.5;

    private static final int LIVELY_CHANGES = 3;
    private static final Duration LEAST_FREEZE = Duration.ofHours(3);
    private static final Duration SHORT_GAP = Duration.ofMinutes(30);

    private final PlantLayout layout;
    private final Flaw[] flaws;
    private final List<Thermometer> thermometers;
    private @Nullable Instant previous;
    private @Nullable Instant lastWhole;
    private boolean continues;
    private boolean stoppedAbruptly;

    /** @param limits one for each thermometer; none for any other process */
    public Screen(PlantLayout layout, List<SensorLimits> limits) {
        this.layout = layout;
        this.flaws = new Flaw[layout.channels().size()];
        Arrays.fill(flaws, Flaw.MISSING);
        this.thermometers = limits.stream()
                .map(each -> new Thermometer(each, layout.interval()))
                .toList();
    }

    /** Returns whether every channel can be believed. */
    public boolean inspect(Reading reading) {
        continues = previous != null && Times.follows(previous, reading.time(), layout.interval());
        previous = reading.time();
        if (!reading.values().contains(Double.NaN)) {
            if (lastWhole != null && !continuesAfter(lastWhole, reading.time())) {
                thermometers.forEach(Thermometer::forgetLastHour);
            }
            lastWhole = reading.time();
        }
        for (int channel = 0; channel < flaws.length; channel++) {
            double value = reading.values().get(channel);
            if (thermometers.isEmpty()) {
                flaws[channel] = Double.isFinite(value) ? Flaw.NONE : Flaw.MISSING;
            } else {
                flaws[channel] = thermometers.get(channel).read(value, continues);
            }
        }
        if (!thermometers.isEmpty()) {
            findStuck(thermometers.get(PlantLayout.INLET), thermometers.get(PlantLayout.OUTLET));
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

    /** Whether the last reading ended a spike. */
    public boolean spiked(int channel) {
        return !thermometers.isEmpty() && thermometers.get(channel).spiked();
    }

    /** For how many readings, the last included, a stuck channel has not moved; 0 if none is stuck. */
    public int stuckReadings() {
        int readings = 0;
        for (int channel = 0; channel < thermometers.size(); channel++) {
            if (flaws[channel] == Flaw.STUCK) {
                readings = Math.max(readings, thermometers.get(channel).flatReadings() + 1);
            }
        }
        return readings;
    }

    /** Whether the latest readings will turn out to be stuck if they go on as they are. */
    public boolean isInDoubt() {
        boolean freezing = stoppedAbruptly && thermometers.stream().allMatch(Thermometer::isFlatForLong);
        return freezing || thermometers.stream().anyMatch(Thermometer::mayBeStuck);
    }

    /** A PLC that hangs often misses a few polls first, so a short gap does not hide that the plant was moving. */
    private boolean continuesAfter(Instant before, Instant now) {
        return Duration.between(before, now).abs().compareTo(layout.interval().plus(SHORT_GAP)) <= 0;
    }

    private void findStuck(Thermometer inlet, Thermometer outlet) {
        int bothFlat = Math.min(inlet.flatReadings(), outlet.flatReadings());
        if (bothFlat == 1) {
            stoppedAbruptly =
                    inlet.wasLively(LIVELY_RANGE, LIVELY_CHANGES) || outlet.wasLively(LIVELY_RANGE, LIVELY_CHANGES);
        }
        boolean frozen = stoppedAbruptly && bothFlat >= Times.samples(LEAST_FREEZE, layout.interval());
        frozen = frozen && inlet.isFlatTooLong() && outlet.isFlatTooLong();
        for (int channel = 0; channel < flaws.length; channel++) {
            Thermometer own = thermometers.get(channel);
            if (own.flatReadings() > 0 && thermometers.get(1 - channel).riseWithin(own.flatReadings()) >= CLEAR_RISE) {
                own.noteOtherRose();
            }
            if (flaws[channel] == Flaw.NONE && (frozen || own.isStuck())) {
                flaws[channel] = Flaw.STUCK;
            }
        }
    }
}
