package org.ihp.health.publisher.outbox;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.ihp.health.publisher.message.Message;
import org.ihp.health.publisher.message.Messages;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.jspecify.annotations.Nullable;

/** One plant's event messages. The cloud and the webhook each have a queue, so neither waits for the other. */
public final class Outbox {
    /** Twice the cleared events that a monitor lists. */
    private static final int MOST_REMEMBERED = 400;

    /** A restored plant brings events that ended long ago. The cloud stores them, but they must not ring a phone. */
    private static final Duration OLD_NEWS = Duration.ofDays(14);

    /**
     * The latest revision of an event that has been taken in, sent or not.
     *
     * @param kind null in what the first release stored
     */
    record Taken(
            int revision,
            @Nullable EventKind kind,
            @Nullable Instant shelvedUntil) {}

    final Map<String, Taken> taken = new LinkedHashMap<>();

    private final String plant;
    private final EventQueue cloud = new EventQueue();
    private final EventQueue webhook = new EventQueue();
    private boolean unsaved;

    public Outbox(String plant) {
        this.plant = plant;
    }

    public String plant() {
        return plant;
    }

    public EventQueue cloud() {
        return cloud;
    }

    public EventQueue webhook() {
        return webhook;
    }

    /**
     * Takes in a revision, after those before it that were missed.
     *
     * @param posted the kinds that the webhook is to be told of
     */
    public void add(HealthEvent event, Predicate<EventKind> posted, Instant now) {
        Taken before = taken.getOrDefault(event.id(), new Taken(0, null, null));
        if (event.revision() <= before.revision()) {
            return;
        }
        taken.put(event.id(), new Taken(event.revision(), event.kind(), event.shelvedUntil()));
        unsaved = true;
        Instant cleared = event.cleared();
        boolean endedShelved = cleared != null && event.isShelvedAt(cleared);
        if (endedShelved) {
            webhook.removeEvents(event.id()::equals);
        }
        boolean news = !endedShelved && (cleared == null || cleared.isAfter(now.minus(OLD_NEWS)));
        for (HealthEvent revision : MissedRevisions.upTo(event, before.revision(), before.kind())) {
            Message message = Messages.event(plant, revision);
            cloud.add(message);
            if (news && posted.test(revision.kind()) && (message.isAlarm() || MissedRevisions.closes(revision))) {
                webhook.add(message);
            }
        }
    }

    /** Takes in whatever happened while nobody listened. */
    public void catchUp(List<HealthEvent> newestFirst, Predicate<EventKind> posted, Instant now) {
        Set<String> listed = new HashSet<>();
        for (int i = newestFirst.size() - 1; i >= 0; i--) {
            HealthEvent event = newestFirst.get(i);
            listed.add(event.id());
            Taken before = taken.get(event.id());
            // A monitor that restarted without its disk is back at an earlier revision, and will reuse the numbers.
            if (before != null && event.revision() < before.revision()) {
                taken.put(event.id(), new Taken(event.revision() - 1, event.kind(), null));
            }
            add(event, posted, now);
        }
        if (taken.size() > MOST_REMEMBERED) {
            unsaved |= taken.keySet().retainAll(listed);
        }
    }

    /** Starts on the webhook's next message. Those of a shelved event wait until the shelving ends. */
    public EventQueue.@Nullable Attempt nextPost(Instant now) {
        return webhook.next(event -> {
            Taken latest = taken.get(event);
            Instant until = latest == null ? null : latest.shelvedUntil();
            return until == null || !now.isBefore(until);
        });
    }

    /** For when the webhook is switched off. */
    public void forgetPosts() {
        webhook.removeEvents(event -> true);
    }

    public void saveIfChanged(StateFolder folder) {
        unsaved |= cloud.takeChange();
        unsaved |= webhook.takeChange();
        if (unsaved) {
            unsaved = !OutboxFile.write(folder, this);
        }
    }
}
