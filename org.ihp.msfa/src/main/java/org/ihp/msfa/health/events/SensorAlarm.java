package org.ihp.msfa.health.events;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.readings.Times;
import org.ihp.msfa.health.readings.Words;
import org.ihp.msfa.health.screen.Flaw;
import org.ihp.msfa.health.screen.Screen;

/** Raises and clears the sensor event of one channel. A single bad reading is dropped without a word. */
public final class SensorAlarm {
    private static final int GLITCHES = 3;
    private static final Duration GLITCH_MEMORY = Duration.ofHours(24);

    private final EventBook book;
    private final PlantLayout layout;
    private final int channel;
    private final String name;
    private final int patience;
    private final int recovery;
    private final int memory;

    /** When the last few glitches were, counted in readings so that a clock jump changes nothing. */
    private final Deque<Long> glitches = new ArrayDeque<>();

    private long readings;
    private int badRun;
    private int goodRun;
    private double lastValue = Double.NaN;
    private int stillRun;
    private double glitchValue;

    public SensorAlarm(EventBook book, PlantLayout layout, int channel) {
        this.book = book;
        this.layout = layout;
        this.channel = channel;
        name = layout.channels().get(channel);
        patience = SilenceAlarm.patience(layout);
        recovery = SilenceAlarm.recovery(layout);
        memory = Times.samples(GLITCH_MEMORY, layout.interval());
    }

    /** Follows a reading in which some channel gave a value. */
    public void observe(Reading reading, Screen screen) {
        Flaw flaw = screen.flaw(channel);
        double value = reading.values().get(channel);
        readings++;
        if (screen.spiked(channel) || (flaw == Flaw.OUT_OF_RANGE && badRun == 0)) {
            glitches.addLast(readings);
            glitchValue = flaw == Flaw.OUT_OF_RANGE ? value : lastValue;
        }
        while (glitches.size() > GLITCHES || (!glitches.isEmpty() && glitches.getFirst() <= readings - memory)) {
            glitches.removeFirst();
        }
        badRun = flaw == Flaw.NONE ? 0 : badRun + 1;
        if (badRun >= patience) {
            glitches.clear();
        }
        // A reading that has not moved is no proof that a stuck sensor works again.
        stillRun = value == lastValue ? stillRun + 1 : 0;
        goodRun = flaw != Flaw.NONE ? 0 : goodRun + (goodRun > 0 || stillRun == 0 ? 1 : 0);
        lastValue = value;
    }

    public void judge(Instant now, Screen screen) {
        HealthEvent event = book.open(each -> each.kind() == EventKind.SENSOR && name.equals(each.channel()));
        if (event != null) {
            if (goodRun >= recovery && glitches.isEmpty()) {
                book.clear(event, now, "");
            }
        } else if (screen.flaw(channel) == Flaw.STUCK && stillRun >= patience) {
            raise(
                    now,
                    stillRun,
                    "has read " + value(lastValue) + " without moving for " + span(stillRun)
                            + ", which it never did while it worked. Check the sensor, its wiring, and that the PLC still updates it.");
        } else if (badRun >= patience && screen.flaw(channel) == Flaw.OUT_OF_RANGE) {
            raise(
                    now,
                    badRun,
                    "has read an impossible " + value(lastValue) + " for " + span(badRun)
                            + ". Check for an open or shorted probe, then the register's type and scale.");
        } else if (badRun >= patience && screen.flaw(channel) == Flaw.MISSING) {
            raise(
                    now,
                    badRun,
                    "has given no reading for " + span(badRun) + ". Check the probe, its wiring and its channel.");
        } else if (glitches.size() == GLITCHES) {
            long since = readings - glitches.getFirst();
            raise(
                    now,
                    since,
                    "has spiked " + GLITCHES + " times in " + span(since + 1) + ", last to " + value(glitchValue)
                            + ". Check for a loose terminal, or a sensor cable that runs beside power cables.");
        }
    }

    private void raise(Instant now, long sinceReadings, String what) {
        Instant began = now.minus(layout.interval().multipliedBy(sinceReadings));
        book.raise(EventKind.SENSOR, began, now, null, name, "The sensor \"" + name + "\" " + what);
    }

    private String span(long count) {
        return Words.span(layout.interval().multipliedBy(count));
    }

    private static String value(double value) {
        return Math.abs(value) < 1e6 ? Words.celsius(value) : "value";
    }
}
