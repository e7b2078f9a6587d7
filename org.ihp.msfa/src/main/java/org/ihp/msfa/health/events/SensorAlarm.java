package org.ihp.msfa.health.events;

import java.time.Instant;
import java.util.Arrays;
import java.util.function.Predicate;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.readings.Times;
import org.ihp.msfa.health.readings.Words;
import org.ihp.msfa.health.screen.Flaw;
import org.ihp.msfa.health.screen.Screen;

/**
 * Raises and clears the sensor event of one channel. A single bad reading is dropped without a word. A frozen PLC is
 * one problem, so only the inlet's alarm tells of it.
 */
public final class SensorAlarm {
    private static final long LONG_AGO = Long.MIN_VALUE / 2;

    private final EventBook book;
    private final PlantLayout layout;
    private final int channel;
    private final String name;
    private final Predicate<HealthEvent> own;
    private final int patience;
    private final int recovery;
    private final int memory;

    /** When the last few glitches were, oldest first, counted in readings so that a clock jump changes nothing. */
    private final long[] glitches = new long[Screen.SPIKES_TO_TELL];

    private long readings;
    private int badRun;
    private int goodRun;
    private double lastValue = Double.NaN;
    private double lastGiven = Double.NaN;
    private double otherValue = Double.NaN;
    private int stillRun;
    private double glitchValue;

    /** A value that has not moved is no proof that a stuck sensor works. After a restart, it may have been stuck. */
    private boolean mustMove;

    /** Spares a search of the book for each reading. */
    private boolean mayBeOpen = true;

    public SensorAlarm(EventBook book, PlantLayout layout, int channel) {
        this.book = book;
        this.layout = layout;
        this.channel = channel;
        String channelName = layout.channels().get(channel);
        name = channelName;
        own = each -> each.kind() == EventKind.SENSOR && channelName.equals(each.channel());
        patience = SilenceAlarm.patience(layout);
        recovery = SilenceAlarm.recovery(layout);
        memory = Times.samples(Screen.SPIKE_MEMORY, layout.interval());
        mustMove = layout.heating();
        Arrays.fill(glitches, LONG_AGO);
    }

    /** Follows a reading in which some channel gave a value. */
    public void observe(Reading reading, Screen screen) {
        Flaw flaw = screen.flaw(channel);
        double value = reading.values().get(channel);
        readings++;
        if (screen.spiked(channel) || (flaw == Flaw.OUT_OF_RANGE && badRun == 0)) {
            System.arraycopy(glitches, 1, glitches, 0, glitches.length - 1);
            glitches[glitches.length - 1] = readings;
            glitchValue = flaw == Flaw.OUT_OF_RANGE ? value : lastValue;
        }
        badRun = flaw == Flaw.NONE ? 0 : badRun + 1;
        if (badRun >= patience) {
            Arrays.fill(glitches, LONG_AGO);
        }
        if (flaw == Flaw.MISSING || flaw == Flaw.OUT_OF_RANGE) {
            mustMove &= badRun < patience || stillRun >= patience;
        } else {
            boolean moved = value != lastGiven && !Double.isNaN(lastGiven);
            stillRun = value == lastGiven ? stillRun + 1 : 0;
            mustMove = flaw == Flaw.STUCK || (mustMove && !moved);
            lastGiven = value;
        }
        if (flaw == Flaw.NONE && !mustMove) {
            goodRun = Math.min(recovery, goodRun + 1);
        } else if (flaw != Flaw.MISSING || badRun > 2) {
            goodRun = 0;
        }
        if (!Double.isNaN(value)) {
            lastValue = value;
        }
        if (screen.isFrozen()) {
            otherValue = reading.values().get(1 - channel);
        }
    }

    public void judge(Instant now, Screen screen) {
        HealthEvent event = mayBeOpen ? book.open(own) : null;
        mayBeOpen = event != null;
        if (event == null) {
            raiseIfDue(now, screen);
        } else if (mustMove) {
            screen.presumeStuck(channel);
        } else if (goodRun >= recovery && glitches[glitches.length - 1] <= readings - memory) {
            book.clear(event, now, "");
        }
    }

    private void raiseIfDue(Instant now, Screen screen) {
        Flaw flaw = screen.flaw(channel);
        if (flaw == Flaw.STUCK && screen.isFrozen()) {
            raiseFrozen(now, screen.frozenReadings());
        } else if (flaw == Flaw.STUCK && stillRun >= patience) {
            raise(
                    now,
                    stillRun,
                    "has read " + value(lastValue) + " without moving for " + span(stillRun)
                            + ", which it never did while it worked. Check the sensor, its wiring, and that the PLC still updates it.");
        } else if (badRun >= patience && flaw == Flaw.OUT_OF_RANGE) {
            raise(
                    now,
                    badRun,
                    "has read an impossible " + value(lastValue) + " for " + span(badRun)
                            + ". Check for an open or shorted probe, then the register's type and scale.");
        } else if (badRun >= patience && flaw == Flaw.MISSING) {
            raise(
                    now,
                    badRun,
                    "has given no reading for " + span(badRun) + ". Check the probe, its wiring and its channel.");
        } else if (glitches[0] > readings - memory) {
            long since = readings - glitches[0];
            raise(
                    now,
                    since,
                    "has spiked " + glitches.length + " times in " + span(since + 1) + ", last to " + value(glitchValue)
                            + ". Check for a loose terminal, or a sensor cable that runs beside power cables.");
        }
    }

    private void raiseFrozen(Instant now, int frozen) {
        if (channel == PlantLayout.INLET && !Double.isNaN(otherValue)) {
            open(
                    now,
                    frozen,
                    "The readings are frozen: \"" + name + "\" has read " + value(lastValue) + " and \""
                            + layout.channels().get(PlantLayout.OUTLET) + "\" " + value(otherValue)
                            + " without moving for " + span(frozen)
                            + ". Check that the PLC is running and still updates these sensors.");
        }
    }

    private void raise(Instant now, long sinceReadings, String what) {
        open(now, sinceReadings, "The sensor \"" + name + "\" " + what);
    }

    private void open(Instant now, long sinceReadings, String summary) {
        Instant began = now.minus(layout.interval().multipliedBy(sinceReadings));
        book.raise(EventKind.SENSOR, began, now, null, name, summary);
        mayBeOpen = true;
        goodRun = 0;
    }

    private String span(long count) {
        return Words.span(layout.interval().multipliedBy(count));
    }

    private static String value(double value) {
        return Math.abs(value) < 1e6 ? Words.celsius(value) : "value";
    }
}
