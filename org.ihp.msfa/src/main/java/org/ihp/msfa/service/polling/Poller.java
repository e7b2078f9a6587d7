package org.ihp.msfa.service.polling;

import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import org.ihp.msfa.api.TimeSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Looks at a plant once an interval, on the clock's own grid. No lock is held while the device is waited for. */
public final class Poller {
    /** A timer that is further off than this, and than one interval, was not late: the clock was set. */
    private static final Duration MOST_LATENESS = Duration.ofMinutes(1);

    private static final Logger LOG = LoggerFactory.getLogger(Poller.class);

    /** Takes each poll, failed ones too. */
    public interface Receiver {
        void receive(Instant time, Poll poll, boolean clockWasSet);
    }

    private final TimeSource time;
    private final Duration interval;
    private final Supplier<Poll> device;
    private final Receiver receiver;
    private TimeSource.@Nullable Timer timer;
    private Instant due;
    private @Nullable Instant lastSlot;
    private boolean reading;
    private boolean clockWasSet;
    private boolean stopped;

    public Poller(TimeSource time, Duration interval, Supplier<Poll> device, Receiver receiver) {
        this.time = time;
        this.interval = interval;
        this.device = device;
        this.receiver = receiver;
        due = time.now();
    }

    public synchronized void start() {
        scheduleAfter(slotAtOrBefore(time.now()));
    }

    public synchronized void stop() {
        stopped = true;
        if (timer != null) {
            timer.cancel();
        }
    }

    private void tick() {
        Instant slot;
        boolean stillReading;
        synchronized (this) {
            if (stopped) {
                return;
            }
            Instant now = time.now();
            Duration off = Duration.between(due, now).abs();
            clockWasSet |= off.compareTo(MOST_LATENESS) > 0 && off.compareTo(interval) > 0;
            slot = slotAtOrBefore(now.plus(interval.dividedBy(2)));
            scheduleAfter(slot);
            if (slot.equals(lastSlot)) {
                return;
            }
            lastSlot = slot;
            stillReading = reading;
            reading = true;
        }
        deliver(
                slot,
                stillReading
                        ? Poll.failed(
                                "The asset takes longer than one interval to answer. Check the link, or lower the driver's timeout.")
                        : read());
    }

    private Poll read() {
        try {
            return device.get();
        } finally {
            synchronized (this) {
                reading = false;
            }
        }
    }

    private void deliver(Instant slot, Poll poll) {
        boolean jumped;
        synchronized (this) {
            // An answer that comes after the next poll has begun belongs to no time that is known.
            if (stopped || !slot.equals(lastSlot)) {
                return;
            }
            jumped = clockWasSet;
            clockWasSet = false;
        }
        try {
            receiver.receive(slot, poll, jumped);
        } catch (RuntimeException e) {
            LOG.error("A reading could not be judged", e);
        }
    }

    private void scheduleAfter(Instant slot) {
        due = slot.plus(interval);
        timer = time.schedule(Duration.between(time.now(), due), this::tick);
    }

    private Instant slotAtOrBefore(Instant instant) {
        return Instant.ofEpochMilli(Math.floorDiv(instant.toEpochMilli(), interval.toMillis()) * interval.toMillis());
    }
}
