package org.ihp.health.publisher.send;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.ihp.health.publisher.cloud.CloudLink;
import org.ihp.health.publisher.message.Messages;
import org.ihp.health.publisher.outbox.EventQueue;
import org.ihp.health.publisher.outbox.Outbox;
import org.ihp.health.publisher.readings.ReadingFeed;
import org.ihp.health.publisher.time.Countdown;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;
import org.jspecify.annotations.Nullable;

/** All that is waiting to be sent about one plant. */
final class PlantTraffic {
    /** Keeps a flickering sensor from making a status message of every poll. */
    private static final Duration BETWEEN_STATUSES = Duration.ofSeconds(30);

    private static final Duration BETWEEN_HEALTH_CHECKS = Duration.ofMinutes(15);
    private static final Duration BETWEEN_CATCH_UPS = Duration.ofHours(6);
    private static final Duration AFTER_FAILURE = Duration.ofMinutes(1);

    private final Outbox outbox;
    private final ReadingFeed readings;
    private final Countdown nextStatus = new Countdown(Duration.ZERO);
    private final Countdown statusPause = new Countdown(Duration.ZERO);
    private final Countdown nextHealthCheck = new Countdown(Duration.ZERO);
    private final Countdown nextCatchUp = new Countdown(Duration.ZERO);
    private @Nullable PlantMonitor monitor;
    private @Nullable LocalDate healthSent;

    PlantTraffic(Outbox outbox) {
        this.outbox = outbox;
        readings = new ReadingFeed(outbox.plant());
    }

    String id() {
        return outbox.plant();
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
    void advance(Duration step, Policy policy, @Nullable PlantMonitor current) {
        nextStatus.shortenTo(policy.statusEvery());
        List.of(nextStatus, statusPause, nextHealthCheck, nextCatchUp).forEach(countdown -> countdown.advance(step));
        if (!Objects.equals(current, monitor)) {
            monitor = current;
            statusChanged();
            missedEvents();
        }
        if (!policy.readings()) {
            readings.forget();
        }
        readings.advance(step, policy.backfill());
    }

    /** Asks the monitor, when it is time to, for what it has not told us. */
    void catchUp(Predicate<EventKind> posted, Instant now) {
        PlantMonitor current = monitor;
        if (current != null && nextCatchUp.isOver()) {
            // Stays in force if the monitor throws.
            nextCatchUp.restart(AFTER_FAILURE);
            outbox.catchUp(current.events(), posted, now);
            nextCatchUp.restart(BETWEEN_CATCH_UPS);
        }
        if (current != null && nextHealthCheck.isOver() && !nextStatus.isOver()) {
            nextHealthCheck.restart(BETWEEN_HEALTH_CHECKS);
            if (!Objects.equals(healthDate(current.status()), healthSent)) {
                statusChanged();
            }
        }
    }

    boolean sendEvent(CloudLink link) {
        EventQueue.Attempt attempt = outbox.cloud().next();
        if (attempt != null) {
            link.send(attempt.message(), attempt::settle);
        }
        return attempt != null;
    }

    boolean sendStatus(CloudLink link, Policy policy, List<String> publisherProblems) {
        if (monitor == null || !nextStatus.isOver() || !statusPause.isOver()) {
            return false;
        }
        statusPause.restart(BETWEEN_STATUSES);
        PlantStatus status = monitor.status();
        healthSent = healthDate(status);
        nextStatus.restart(policy.statusEvery());
        nextHealthCheck.restart(BETWEEN_HEALTH_CHECKS);
        link.send(Messages.status(status, publisherProblems), delivered -> {
            if (!delivered) {
                statusChanged();
            }
        });
        return true;
    }

    boolean sendBatch(CloudLink link) {
        return monitor != null && readings.sendBatch(link, monitor);
    }

    private static @Nullable LocalDate healthDate(PlantStatus status) {
        HealthReport health = status.health();
        return health == null ? null : health.date();
    }
}
