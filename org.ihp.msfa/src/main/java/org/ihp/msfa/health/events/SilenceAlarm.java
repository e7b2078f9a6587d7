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

/** Raises and clears the no-data event: readings have stopped, or so many are lost that the rest cannot be judged. */
public final class SilenceAlarm {
    private static final Duration PATIENCE = Duration.ofMinutes(30);
    private static final Duration RECOVERY = Duration.ofHours(1);
    private static final Duration BROKEN = Duration.ofHours(3);

    /** A link that loses 3% of its polls at random loses this many in a row less than once in 1,000 years of minutes. */
    private static final int LEAST_LOST = 6;

    private static final int LEAST_GOOD = 3;

    /** A lost poll cancels this many good ones, so the backlog grows once a quarter are lost. */
    private static final int LOSS_WEIGHT = 3;

    private static final String ADVICE = " Check that the gateway and the PLC have power, and the link between them.";

    private final EventBook book;
    private final Duration interval;
    private final long intervalMillis;
    private final int patience;
    private final int recovery;
    private final int largestBacklog;
    private @Nullable Instant lastHeard;
    private @Nullable Instant lossesBegan;
    private long lastPoll;
    private double backlog;
    private int heardRun;

    /** Spares a search of the book for each reading. */
    private boolean mayBeOpen = true;

    /** @param window how many readings it takes to judge one */
    public SilenceAlarm(EventBook book, PlantLayout layout, int window) {
        this.book = book;
        interval = layout.interval();
        intervalMillis = interval.toMillis();
        patience = patience(layout);
        recovery = Math.max(window, recovery(layout));
        largestBacklog = Math.max(2 * LOSS_WEIGHT * patience, Times.samples(BROKEN, interval));
    }

    /** How many readings in a row must be bad before anyone is told. */
    public static int patience(PlantLayout layout) {
        return Math.max(LEAST_LOST, Times.samples(PATIENCE, layout.interval()));
    }

    /** How many must be good before it is over. */
    public static int recovery(PlantLayout layout) {
        return Math.max(LEAST_GOOD, Times.samples(RECOVERY, layout.interval()));
    }

    /** Call before {@link #observe}, so that a silence is seen even if no empty reading marked it. */
    public void judge(Instant now) {
        HealthEvent event = mayBeOpen ? book.open(each -> each.kind() == EventKind.NO_DATA) : null;
        mayBeOpen = event != null;
        boolean silent = isSilentAt(now);
        if (event != null) {
            if (!silent && heardRun >= recovery && backlog == 0) {
                book.clear(event, now, "");
            }
        } else if (silent && lastHeard != null) {
            Duration span = interval.multipliedBy(patience);
            Instant began = lastHeard.plus(interval);
            String summary = "No readings arrived for " + Words.span(span) + " or more, so the plant was not watched.";
            raise(began, began.plus(span), summary);
        } else if (backlog >= largestBacklog && lossesBegan != null) {
            String span = Words.span(Duration.between(lossesBegan, now));
            raise(lossesBegan, now, "For " + span + ", more than a quarter of the readings have been lost.");
        }
    }

    public void forgetLastHeard() {
        lastHeard = null;
        backlog = 0;
    }

    /** @param heard whether any channel gave a value */
    public void observe(Reading reading, boolean heard, boolean continues) {
        Instant now = reading.time();
        if (isSilentAt(now)) {
            // A silence is told as such, and its end starts afresh.
            heardRun = 0;
            backlog = 0;
        } else {
            long absent = continues || lastHeard == null ? 0 : (now.toEpochMilli() - lastPoll) / intervalMillis - 1;
            double lost = heard ? lostShare(reading) : 1;
            if (backlog == 0 || (lossesBegan != null && now.isBefore(lossesBegan))) {
                lossesBegan = now;
            }
            backlog += LOSS_WEIGHT * (Math.max(0, absent) + lost) - (1 - lost);
            backlog = Math.max(0, Math.min(largestBacklog, backlog));
            heardRun = Math.min(recovery, heardRun + (heard ? 1 : 0));
        }
        lastPoll = now.toEpochMilli();
        if (heard || lastHeard == null || now.isBefore(lastHeard)) {
            lastHeard = now;
        }
    }

    /** One dead channel is that sensor's event; the link itself is then judged by whether anything arrives. */
    private double lostShare(Reading reading) {
        int channels = reading.values().size();
        int lost = 0;
        for (int channel = 0; channel < channels; channel++) {
            lost += Double.isNaN(reading.values().get(channel)) ? 1 : 0;
        }
        return lost == 0 || book.open(each -> each.kind() == EventKind.SENSOR) != null ? 0 : (double) lost / channels;
    }

    private boolean isSilentAt(Instant now) {
        return lastHeard != null && now.toEpochMilli() - lastHeard.toEpochMilli() > patience * intervalMillis;
    }

    private void raise(Instant began, Instant now, String summary) {
        book.raise(EventKind.NO_DATA, began, now, null, null, summary + ADVICE);
        mayBeOpen = true;
        heardRun = 0;
    }
}
