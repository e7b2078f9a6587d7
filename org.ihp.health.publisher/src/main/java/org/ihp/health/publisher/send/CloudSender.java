package org.ihp.health.publisher.send;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import org.ihp.health.publisher.message.TopicLevel;
import org.ihp.msfa.api.PlantMonitor;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides what goes out next: events first, then statuses, live readings and batches in turn. Not thread-safe. */
final class CloudSender {
    private static final Logger LOG = LoggerFactory.getLogger(CloudSender.class);

    /** The most unconfirmed messages that each of the two links leaves in Kura's queue. */
    private static final int WINDOW = 10;

    /** Kura can miss a fast broker's acknowledgement, and a plant's next event waits until that is given up. */
    private static final Duration EVENT_PATIENCE = Duration.ofSeconds(30);

    private final Destinations surroundings;
    private final Traffic plants;
    private final Runnable wake;
    private final Budget budget = new Budget();
    private final Lane events = new Lane((plant, link) -> plant.outbox().sendNext(link));
    private final Deque<Lane> routine = new ArrayDeque<>();
    private final Countdown logPause = new Countdown(Duration.ZERO);
    private @Nullable CloudLink readingsLink;
    private @Nullable CloudLink eventsLink;
    private List<String> problems = List.of();

    CloudSender(Destinations surroundings, Traffic plants, Runnable wake) {
        this.surroundings = surroundings;
        this.plants = plants;
        this.wake = wake;
        routine.add(new Lane((plant, link) -> plant.sendStatus(link, surroundings.policy(), problems)));
        routine.add(new Lane((plant, link) -> plant.readings().sendLive(link)));
        routine.add(new Lane(PlantTraffic::sendBatch));
    }

    /**
     * Sends all that may be sent now.
     *
     * @param step the time since the round before
     * @return whether it stopped because the message rate allows no more
     */
    boolean round(Duration step) {
        Policy policy = surroundings.policy();
        logPause.advance(step);
        budget.refill(step, policy.messagesPerMinute());
        updateLinks(step);
        Map<String, PlantMonitor> monitors = Map.copyOf(surroundings.monitors());
        monitors.keySet().forEach(plants::get);
        for (PlantTraffic plant : plants.all()) {
            guarded(plant, () -> {
                plant.update(step, policy, monitors.get(plant.outbox().plant()));
                return true;
            });
            plant.readings().advance(step, policy.backfill());
        }
        plants.saveWhatIsDue(step);
        noteProblems(policy);
        while (budget.allowsOne() && (events.sendOne(eventsLink) || sendRoutine())) {
            budget.spendOne();
        }
        plants.all().forEach(plant -> plant.readings().keepOnlyNewest());
        return !budget.allowsOne();
    }

    PublishingReport report() {
        return new PublishingReport(
                plants.all().stream().mapToInt(plant -> plant.outbox().size()).sum(), problems);
    }

    void close() {
        readingsLink = relink(readingsLink, null, CloudLink.USUAL_PATIENCE, Duration.ZERO);
        eventsLink = relink(eventsLink, null, EVENT_PATIENCE, Duration.ZERO);
        plants.save(true);
    }

    private boolean sendRoutine() {
        for (int tried = 0; tried < routine.size(); tried++) {
            Lane lane = routine.remove();
            routine.add(lane);
            if (lane.sendOne(readingsLink)) {
                return true;
            }
        }
        return false;
    }

    private void updateLinks(Duration step) {
        boolean wasUp = readingsLink != null && readingsLink.isConnected();
        readingsLink = relink(readingsLink, surroundings.readingsOutlet(), CloudLink.USUAL_PATIENCE, step);
        eventsLink = relink(eventsLink, surroundings.eventsOutlet(), EVENT_PATIENCE, step);
        if (!wasUp && readingsLink != null && readingsLink.isConnected()) {
            plants.all().forEach(plant -> plant.readings().hurry());
        }
    }

    private @Nullable CloudLink relink(
            @Nullable CloudLink present, @Nullable Outlet outlet, Duration patience, Duration step) {
        CloudLink link = present;
        if (link != null && !link.outlet().equals(outlet)) {
            link.close();
            link = null;
        }
        if (link == null && outlet != null) {
            link = new CloudLink(outlet, patience, wake);
            link.open();
        }
        if (link != null) {
            link.update(step);
        }
        return link;
    }

    private void noteProblems(Policy policy) {
        Set<String> found = new LinkedHashSet<>(policy.problems());
        found.addAll(plants.problems());
        if (eventsLink == null) {
            found.add("Events are not sent: choose an existing cloud publisher for them in the publisher's settings.");
        } else if (!eventsLink.isConfirming()) {
            found.add(
                    "Events go out at QoS 0, so their delivery is not confirmed. Give them a cloud publisher with QoS 1.");
        }
        if (readingsLink == null && policy.readings()) {
            found.add("Readings are not sent: the cloud publisher chosen for them does not exist.");
        }
        for (CloudLink link : Arrays.asList(eventsLink, readingsLink)) {
            if (link != null && link.refusal() != null) {
                found.add("Kura refuses messages (" + link.refusal() + "). They are sent when it takes them again.");
            }
            if (link != null && link.isStalled()) {
                found.add("Kura is connected but confirms no messages. Reconnect it, and set In-flight-messages"
                        + " Congestion-timeout in its DataService to 60, so that it recovers by itself.");
            }
        }
        List<String> now = List.copyOf(found);
        if (!now.equals(problems)) {
            problems = now;
            plants.all().forEach(PlantTraffic::statusChanged);
        }
    }

    /** One plant's monitor may be stopping or broken; the others must not suffer. */
    private boolean guarded(PlantTraffic plant, BooleanSupplier work) {
        try {
            return work.getAsBoolean();
        } catch (RuntimeException e) {
            if (logPause.isOver()) {
                logPause.restart(Duration.ofHours(1));
                LOG.warn(
                        "Cannot publish for plant {}; trying again later",
                        TopicLevel.encode(plant.outbox().plant()),
                        e);
            }
            return false;
        }
    }

    /** One kind of message, for which the plants take turns. */
    private final class Lane {
        private final BiPredicate<PlantTraffic, CloudLink> send;
        private String lastServed = "";

        Lane(BiPredicate<PlantTraffic, CloudLink> send) {
            this.send = send;
        }

        boolean sendOne(@Nullable CloudLink link) {
            if (link == null || !link.hasRoom(WINDOW)) {
                return false;
            }
            for (PlantTraffic plant : plants.after(lastServed)) {
                if (guarded(plant, () -> send.test(plant, link))) {
                    lastServed = plant.outbox().plant();
                    return true;
                }
            }
            return false;
        }
    }
}
