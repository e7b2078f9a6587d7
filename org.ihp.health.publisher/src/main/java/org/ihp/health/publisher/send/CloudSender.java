package org.ihp.health.publisher.send;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.ihp.health.publisher.cloud.CloudLink;
import org.ihp.health.publisher.cloud.LinkTroubles;
import org.ihp.health.publisher.cloud.Outlet;
import org.ihp.health.publisher.cloud.RateBudget;
import org.ihp.health.publisher.outbox.EventQueue;
import org.jspecify.annotations.Nullable;

/** Decides what goes to the cloud next: events first, then statuses, live readings and batches in turn. */
final class CloudSender {
    /** Kura can miss a fast broker's acknowledgement, and an alarm that it has lost must soon be repeated. */
    private static final Duration EVENT_PATIENCE = Duration.ofSeconds(30);

    private final Destinations destinations;
    private final Traffic traffic;
    private final Runnable wake;
    private final RateBudget budget = new RateBudget();
    private final Lane events = new Lane(PlantTraffic::sendEvent);
    private final Deque<Lane> routine = new ArrayDeque<>();

    private @Nullable CloudLink readingsLink;
    private @Nullable CloudLink eventsLink;
    private Duration alarmWait = Duration.ZERO;
    private List<String> problems = List.of();

    CloudSender(Destinations destinations, Traffic traffic, Runnable wake) {
        this.destinations = destinations;
        this.traffic = traffic;
        this.wake = wake;
        routine.add(new Lane((plant, link) -> plant.sendStatus(link, destinations.policy(), problems)));
        routine.add(new Lane((plant, link) -> plant.readings().sendLive(link)));
        routine.add(new Lane(PlantTraffic::sendBatch));
    }

    /** Takes in the news from Kura. */
    void update(Duration step) {
        boolean wasUp = readingsLink != null && readingsLink.isConnected();
        readingsLink = relink(readingsLink, destinations.readingsOutlet(), CloudLink.USUAL_PATIENCE, step);
        eventsLink = relink(eventsLink, destinations.eventsOutlet(), EVENT_PATIENCE, step);
        if (!wasUp && readingsLink != null && readingsLink.isConnected()) {
            traffic.all().forEach(plant -> plant.readings().hurry());
        }
        alarmWait = traffic.anyOutbox(outbox -> outbox.cloud().holdsAlarm()) ? alarmWait.plus(step) : Duration.ZERO;
        budget.refill(step, messagesPerMinute());
    }

    /**
     * Sends all that may be sent now.
     *
     * @param publisherProblems for the statuses
     * @return whether it stopped because the message rate allows no more
     */
    boolean send(List<String> publisherProblems) {
        if (!publisherProblems.equals(problems)) {
            problems = publisherProblems;
            traffic.all().forEach(PlantTraffic::statusChanged);
        }
        wakeConnection();
        while (budget.allowsOne() && (events.sendOne(eventsLink) || sendRoutine())) {
            budget.spendOne();
        }
        traffic.all().forEach(plant -> plant.readings().keepOnlyNewest());
        return !budget.allowsOne();
    }

    /** What keeps messages from reaching the cloud; nothing if no cloud is meant to be used. */
    List<String> faults() {
        Policy policy = destinations.policy();
        Set<String> found = new LinkedHashSet<>();
        if (eventsLink == null && policy.usesCloud()) {
            found.add("Events are not sent: choose an existing cloud publisher for them in the publisher's settings.");
        }
        if (readingsLink == null && policy.readings()) {
            found.add("Readings are not sent: the cloud publisher chosen for them does not exist.");
        }
        if (eventsLink != null) {
            found.addAll(LinkTroubles.faults(eventsLink, alarmWait));
        }
        if (readingsLink != null) {
            found.addAll(LinkTroubles.faults(readingsLink, Duration.ZERO));
        }
        if (policy.usesCloud() && traffic.anyOutbox(outbox -> outbox.cloud().hasDropped())) {
            found.add("More than " + EventQueue.CAPACITY
                    + " event messages of one plant were waiting for the cloud, so the oldest were given up.");
        }
        return List.copyOf(found);
    }

    /** What works, but could be set up better. */
    List<String> advice() {
        List<String> advice = new ArrayList<>();
        if (eventsLink != null) {
            advice.addAll(LinkTroubles.adviceForEvents(eventsLink));
        }
        if (messagesPerMinute() < destinations.policy().messagesPerMinute()) {
            advice.add("Only " + messagesPerMinute()
                    + " messages a minute are sent, since more would fill Kura's store. Lower"
                    + " messages.per.minute, or raise the store capacity and the rate limit in Kura's DataService.");
        }
        return advice;
    }

    void close() {
        readingsLink = relink(readingsLink, null, CloudLink.USUAL_PATIENCE, Duration.ZERO);
        eventsLink = relink(eventsLink, null, EVENT_PATIENCE, Duration.ZERO);
    }

    /** A full store refuses alarms too, so the setting cannot raise the rate above what Kura can take. */
    private int messagesPerMinute() {
        int rate = destinations.policy().messagesPerMinute();
        for (CloudLink link : Arrays.asList(readingsLink, eventsLink)) {
            rate = link == null ? rate : Math.min(rate, link.outlet().traits().mostPerMinute());
        }
        return rate;
    }

    /** Only an alarm is worth a connection outside the schedule. */
    private void wakeConnection() {
        CloudLink link = eventsLink;
        for (PlantTraffic plant : traffic.all()) {
            if (link != null && link.canBeWoken() && plant.outbox().cloud().hasUnsentAlarm()) {
                traffic.guarded(plant, () -> plant.sendEvent(link));
            }
        }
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

    /** One kind of message, for which the plants take turns. */
    private final class Lane {
        private final BiPredicate<PlantTraffic, CloudLink> send;
        private String lastServed = "";

        Lane(BiPredicate<PlantTraffic, CloudLink> send) {
            this.send = send;
        }

        boolean sendOne(@Nullable CloudLink link) {
            if (link == null || !link.hasRoom()) {
                return false;
            }
            for (PlantTraffic plant : traffic.after(lastServed)) {
                if (traffic.guarded(plant, () -> send.test(plant, link))) {
                    lastServed = plant.id();
                    return true;
                }
            }
            return false;
        }
    }
}
