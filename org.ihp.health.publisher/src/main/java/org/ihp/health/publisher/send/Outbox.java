package org.ihp.health.publisher.send;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import org.ihp.health.publisher.message.Message;
import org.ihp.health.publisher.message.MessageJson;
import org.ihp.health.publisher.message.Messages;
import org.ihp.health.publisher.message.TopicLevel;
import org.ihp.msfa.api.HealthEvent;
import org.jspecify.annotations.Nullable;

/** One plant's event messages, kept in order and on disk until each is known to be delivered. */
final class Outbox {
    static final String FILE_PREFIX = "events-";
    static final int CAPACITY = 500;

    /** Twice the cleared events that a monitor lists. */
    private static final int MOST_REMEMBERED = 400;

    private static final int LONGEST_FILE_NAME = 100;

    private final String plant;
    private final List<Message> waiting = new ArrayList<>();

    /** The latest revision of each event that has been taken in, sent or not. */
    private final Map<String, Integer> taken = new LinkedHashMap<>();

    private @Nullable Message underWay;
    private int dropped;
    private boolean unsaved;

    Outbox(String plant) {
        this.plant = plant;
    }

    String plant() {
        return plant;
    }

    int size() {
        return waiting.size();
    }

    /** How many events were given up since the outbox was last empty. */
    int dropped() {
        return dropped;
    }

    void add(HealthEvent event) {
        if (event.revision() <= taken.getOrDefault(event.id(), 0)) {
            return;
        }
        taken.put(event.id(), event.revision());
        // A mere change of wording is of no interest once there is a later revision.
        waiting.removeIf(old ->
                id(old).equals(event.id()) && "updated".equals(old.metrics().get("action")));
        waiting.add(Messages.event(plant, event));
        if (waiting.size() > CAPACITY) {
            waiting.remove(leastNeeded());
        }
        unsaved = true;
    }

    /** A revision that a later one replaces; failing that, the oldest event that has cleared. */
    private int leastNeeded() {
        Set<String> later = new HashSet<>();
        int replaced = -1;
        int cleared = 0;
        for (int i = waiting.size() - 1; i >= 0; i--) {
            replaced = later.add(id(waiting.get(i))) ? replaced : i;
            cleared = waiting.get(i).metrics().containsKey("cleared") ? i : cleared;
        }
        if (replaced >= 0) {
            return replaced;
        }
        dropped++;
        return cleared;
    }

    /** Takes in whatever happened while nobody listened. */
    void catchUp(List<HealthEvent> newestFirst) {
        Set<String> listed = new HashSet<>();
        for (int i = newestFirst.size() - 1; i >= 0; i--) {
            HealthEvent event = newestFirst.get(i);
            listed.add(event.id());
            // A monitor that restarted without its disk is back at an earlier revision, and will reuse the numbers.
            if (event.revision() < taken.getOrDefault(event.id(), 0)) {
                taken.remove(event.id());
            }
            add(event);
        }
        if (taken.size() > MOST_REMEMBERED) {
            unsaved |= taken.keySet().retainAll(listed);
        }
    }

    /** One at a time, so that an event's clearing cannot overtake its raising. */
    boolean sendNext(CloudLink link) {
        if (underWay != null || waiting.isEmpty()) {
            return false;
        }
        Message message = waiting.get(0);
        underWay = message;
        link.send(message.toKura(), delivered -> {
            underWay = null;
            if (delivered) {
                unsaved |= waiting.remove(message);
                dropped = waiting.isEmpty() ? 0 : dropped;
            }
        });
        return true;
    }

    void saveIfChanged(StateFolder shelf) {
        if (!unsaved) {
            return;
        }
        JsonObject revisions = new JsonObject();
        taken.forEach(revisions::addProperty);
        JsonArray messages = new JsonArray();
        for (Message message : waiting) {
            JsonObject stored = new JsonObject();
            stored.addProperty("time", message.time().toString());
            stored.add("metrics", com.google.gson.JsonParser.parseString(MessageJson.of(message.metrics())));
            messages.add(stored);
        }
        JsonObject file = new JsonObject();
        file.addProperty("plant", plant);
        file.add("taken", revisions);
        file.add("waiting", messages);
        unsaved = !shelf.write(fileName(), file);
    }

    /** Throws if the content is not what {@link #saveIfChanged} writes. */
    static Outbox read(JsonObject file) {
        Outbox outbox = new Outbox(file.get("plant").getAsString());
        file.getAsJsonObject("taken")
                .entrySet()
                .forEach(entry ->
                        outbox.taken.put(entry.getKey(), entry.getValue().getAsInt()));
        for (JsonElement element : file.getAsJsonArray("waiting")) {
            JsonObject stored = element.getAsJsonObject();
            Map<String, Object> metrics = new LinkedHashMap<>();
            stored.getAsJsonObject("metrics")
                    .entrySet()
                    .forEach(entry ->
                            metrics.put(entry.getKey(), metric(entry.getValue().getAsJsonPrimitive())));
            Instant time = Instant.ofEpochMilli(
                    Instant.parse(stored.get("time").getAsString()).toEpochMilli());
            outbox.waiting.add(new Message(outbox.plant, "event", time, metrics, ""));
        }
        return outbox;
    }

    private static Object metric(JsonPrimitive value) {
        if (value.isBoolean()) {
            return value.getAsBoolean();
        }
        return value.isNumber() ? (Object) value.getAsInt() : value.getAsString();
    }

    private static String id(Message message) {
        return String.valueOf(message.metrics().get("id"));
    }

    /** The checksum keeps apart names that are cut short, or differ only in case. */
    private String fileName() {
        String name = TopicLevel.encode(plant);
        CRC32 checksum = new CRC32();
        checksum.update(plant.getBytes(UTF_8));
        return FILE_PREFIX + name.substring(0, Math.min(name.length(), LONGEST_FILE_NAME)) + "-"
                + Long.toHexString(checksum.getValue());
    }
}
