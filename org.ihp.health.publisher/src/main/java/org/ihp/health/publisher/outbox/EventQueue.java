package org.ihp.health.publisher.outbox;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.ihp.health.publisher.message.Message;
import org.jspecify.annotations.Nullable;

/**
 * One plant's event messages for one receiver, in order. Several may be under way at once. When one has to be sent
 * again, so are the later ones of its event, so that the last copy to arrive is always the latest.
 */
public final class EventQueue {
    public static final int CAPACITY = 1000;

    private static final int MOST_SAVES_OF_A_BACKLOG = 20;

    private final List<Entry> entries = new ArrayList<>();
    private boolean dropped;
    private boolean changed;
    private int deliveredUnsaved;

    private static final class Entry {
        final Message message;
        final String event;

        /** Null while it waits for its turn. */
        @Nullable
        Attempt attempt;

        boolean delivered;

        Entry(Message message) {
            this.message = message;
            event = message.text("id");
        }

        void reset() {
            attempt = null;
            delivered = false;
        }
    }

    /** One try at delivering a message. */
    public final class Attempt {
        private final Entry entry;

        private Attempt(Entry entry) {
            this.entry = entry;
        }

        public Message message() {
            return entry.message;
        }

        public void settle(boolean delivered) {
            if (!equals(entry.attempt)) {
                return;
            }
            if (delivered) {
                entry.delivered = true;
                removeDelivered();
            } else {
                entry.reset();
            }
        }

        /** Lets other events go first, since the receiver objects to this one. */
        public void stepAside() {
            entries.sort(Comparator.comparing(each -> each.event.equals(entry.event)));
        }
    }

    /** The messages whose delivery is not yet certain. */
    public int size() {
        return entries.size();
    }

    /** Whether events were given up since the queue was last empty. */
    public boolean hasDropped() {
        return dropped;
    }

    /** Whether a raise or an escalation is among the messages. */
    public boolean holdsAlarm() {
        return entries.stream().anyMatch(entry -> entry.message.isAlarm());
    }

    /** Whether a raise or an escalation has yet to be handed over. */
    public boolean hasUnsentAlarm() {
        return entries.stream().anyMatch(entry -> entry.attempt == null && entry.message.isAlarm());
    }

    /** Starts on the first message that waits, if there is one. */
    public @Nullable Attempt next() {
        return next(event -> true);
    }

    /** @param due whether an event, by its id, may be told now */
    @Nullable
    Attempt next(Predicate<String> due) {
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.attempt == null && due.test(entry.event)) {
                entries.stream()
                        .skip(i + 1L)
                        .filter(later -> later.event.equals(entry.event))
                        .forEach(Entry::reset);
                Attempt attempt = new Attempt(entry);
                entry.attempt = attempt;
                return attempt;
            }
        }
        return null;
    }

    void add(Message message) {
        Entry entry = new Entry(message);
        // A mere change of wording is of no interest once there is a later revision.
        entries.removeIf(old ->
                old.event.equals(entry.event) && old.message.text("action").equals("updated"));
        entries.add(entry);
        if (entries.size() > CAPACITY) {
            makeRoom();
        }
        changed = true;
    }

    void removeEvents(Predicate<String> which) {
        changed |= entries.removeIf(entry -> which.test(entry.event));
        dropped &= !entries.isEmpty();
    }

    List<Message> messages() {
        return entries.stream().map(entry -> entry.message).toList();
    }

    /** Whether the queue is due to be saved. A long backlog is not written anew for each message that leaves it. */
    boolean takeChange() {
        boolean due = changed || (deliveredUnsaved > 0 && deliveredUnsaved >= entries.size() / MOST_SAVES_OF_A_BACKLOG);
        if (due) {
            changed = false;
            deliveredUnsaved = 0;
        }
        return due;
    }

    /** A delivered message stays while an earlier one of its event may still have to be repeated. */
    private void removeDelivered() {
        Set<String> uncertain = new HashSet<>();
        List<Entry> kept = new ArrayList<>();
        for (Entry entry : entries) {
            if (!entry.delivered || uncertain.contains(entry.event)) {
                uncertain.add(entry.event);
                kept.add(entry);
            }
        }
        deliveredUnsaved += entries.size() - kept.size();
        entries.clear();
        entries.addAll(kept);
        dropped &= !entries.isEmpty();
    }

    /** Gives up a revision that is no alarm and has been replaced; failing that, the oldest event that has cleared. */
    private void makeRoom() {
        Set<String> later = new HashSet<>();
        int replaced = -1;
        int cleared = 0;
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            replaced = later.add(entry.event) || entry.message.isAlarm() ? replaced : i;
            cleared = entry.message.metrics().containsKey("cleared") ? i : cleared;
        }
        if (replaced >= 0) {
            entries.remove(replaced);
        } else {
            dropped = true;
            removeEvents(entries.get(cleared).event::equals);
        }
    }
}
