package org.ihp.msfa.health.events;

import java.time.Duration;
import java.time.Instant;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.readings.Times;
import org.ihp.msfa.health.readings.Words;
import org.jspecify.annotations.Nullable;

/** Raises and clears the no-data event: readings have stopped, or come too broken to be judged. */
public final class SilenceAlarm {
    private static final Duration PATIENCE = Duration.ofMinutes(30);
    private static final Duration RECOVERY = Duration.ofHours(1);
    private static final Duration BROKEN = Duration.ofHours(6);
    private static final int LEAST_READINGS = 3;
    private static final String ADVICE = " Check that the gateway and the PLC have power, and the link between them.";

    private final EventBook book;
    private final Duration interval;
    private final Duration patience;
    private final int recovery;
    private final int window;
    private final int longestBroken;
    private @Nullable Instant lastHeard;
    private int unbrokenRun;
    private int sinceWholeWindow;

    /** @param window how many unbroken readings it takes to judge one */
    public SilenceAlarm(EventBook book, PlantLayout layout, int window) {
        this.book = book;
        this.window = window;
        interval = layout.interval();
        patience = interval.multipliedBy(patience(layout));
        recovery = Math.max(window, recovery(layout));
        longestBroken = Math.max(4 * window, Times.samples(BROKEN, interval));
    }

    /** How many readings in a row must be bad before anyone is told. */
    public static int patience(PlantLayout layout) {
        return Math.max(LEAST_READINGS, Times.samples(PATIENCE, layout.interval()));
    }

    /** How many must be good before it is over. */
    public static int recovery(PlantLayout layout) {
        return Math.max(LEAST_READINGS, Times.samples(RECOVERY, layout.interval()));
    }

    /** Call before {@link #observe}, so that a silence is seen even if no empty reading marked it. */
    public void judge(Instant now) {
        HealthEvent event = book.open(each -> each.kind() == EventKind.NO_DATA);
        boolean silent = lastHeard != null && now.isAfter(lastHeard.plus(patience));
        if (event != null) {
            if (!silent && unbrokenRun >= recovery) {
                book.clear(event, now, "");
            }
        } else if (silent && lastHeard != null) {
            String summary =
                    "No readings arrived for " + Words.span(patience) + " or more, so the plant was not watched.";
            book.raise(
                    EventKind.NO_DATA,
                    lastHeard.plus(interval),
                    lastHeard.plus(patience).plus(interval),
                    null,
                    null,
                    summary + ADVICE);
        } else if (sinceWholeWindow >= longestBroken && book.open(each -> each.kind() == EventKind.SENSOR) == null) {
            Duration broken = interval.multipliedBy(sinceWholeWindow);
            String summary = "For " + Words.span(broken) + " there have never been " + window
                    + " whole readings in a row, which it takes to judge the plant.";
            book.raise(EventKind.NO_DATA, now.minus(broken), now, null, null, summary + ADVICE);
        }
    }

    public void forgetLastHeard() {
        lastHeard = null;
    }

    /** @param heard whether any channel gave a value */
    public void observe(Reading reading, boolean heard, boolean continues) {
        if (heard || lastHeard == null || reading.time().isBefore(lastHeard)) {
            lastHeard = reading.time();
        }
        boolean whole = heard && !reading.values().contains(Double.NaN);
        // One dead channel is that sensor's event; the link itself is judged by whether anything arrives.
        boolean sensorsBusiness = heard && book.open(each -> each.kind() == EventKind.SENSOR) != null;
        unbrokenRun = whole || sensorsBusiness ? (continues ? unbrokenRun : 0) + 1 : 0;
        sinceWholeWindow = unbrokenRun >= window ? 0 : sinceWholeWindow + 1;
    }
}
