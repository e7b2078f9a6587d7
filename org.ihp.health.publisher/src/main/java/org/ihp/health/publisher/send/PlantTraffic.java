package org.ihp.health.publisher.send;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.ihp.health.publisher.message.Message;
import org.ihp.health.publisher.message.Messages;
import org.ihp.msfa.api.PlantMonitor;
import org.jspecify.annotations.Nullable;

/** All that is waiting to be sent about one plant. */
final class PlantTraffic {
    /** Keeps a flickering sensor from making a status message of every poll. */
    private static final Duration BETWEEN_STATUSES = Duration.ofSeconds(30);

    private static final Duration BETWEEN_CATCH_UPS = Duration.ofHours(6);
    private static final Duration AFTER_FAILURE = Duration.ofMinutes(1);

    private final Outbox outbox;
    private final ReadingFeed readings;
    private final Countdown nextStatus = new Countdown(Duration.ZERO);
    private final Countdown statusPause = new Countdown(Duration.ZERO);
    private final Countdown nextCatchUp = new Countdown(Duration.ZERO);
    private @Nullable PlantMonitor monitor;

    PlantTraffic(Outbox outbox) {
        this.outbox = outbox;
        readings = new ReadingFeed(outbox.plant());
    }

    Outbox outbox() {
        return outbox;
    }

    ReadingFeed readings() {
        return readings;
    }

    void statusChanged() {
        nextStatus.restart(Duration.ZERO);
    }

    void missedEvents() {
        nextCatchUp.restart(Duration.ZERO);
    }

    /** @param current the plant's monitor, or null while it is not running */
    void update(Duration step, Policy policy, @Nullable PlantMonitor current) {
        nextStatus.shortenTo(policy.statusEvery());
        List.of(nextStatus, statusPause, nextCatchUp).forEach(countdown -> countdown.advance(step));
        if (!Objects.equals(current, monitor)) {
            monitor = current;
            statusChanged();
            missedEvents();
        }
        if (!policy.readings()) {
            readings.forget();
        }
        if (current != null && nextCatchUp.isOver()) {
            // Stays in force if the monitor throws.
            nextCatchUp.restart(AFTER_FAILURE);
            outbox.catchUp(current.events());
            nextCatchUp.restart(BETWEEN_CATCH_UPS);
        }
    }

    boolean sendStatus(CloudLink link, Policy policy, List<String> publisherProblems) {
        if (monitor == null || !nextStatus.isOver() || !statusPause.isOver()) {
            return false;
        }
        statusPause.restart(BETWEEN_STATUSES);
        Message status = Messages.status(monitor.status(), publisherProblems);
        nextStatus.restart(policy.statusEvery());
        link.send(status.toKura(), delivered -> {
            if (!delivered) {
                statusChanged();
            }
        });
        return true;
    }

    boolean sendBatch(CloudLink link) {
        return monitor != null && readings.sendBatch(link, monitor);
    }
}
