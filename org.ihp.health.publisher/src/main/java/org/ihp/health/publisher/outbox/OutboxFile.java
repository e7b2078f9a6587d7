package org.ihp.health.publisher.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.ihp.health.publisher.message.Message;
import org.ihp.health.publisher.message.TopicLevel;
import org.ihp.msfa.api.EventKind;

/** An {@link Outbox} on disk. Format 2 added the webhook's queue, the types of numbers, and each event's kind. */
public final class OutboxFile {
    private static final String PREFIX = "events-";
    private static final int FORMAT = 2;
    private static final int LONGEST_NAME = 100;

    private OutboxFile() {}

    public static List<Outbox> readAll(StateFolder folder) {
        List<Outbox> outboxes = new ArrayList<>();
        folder.readEach(PREFIX, FORMAT, file -> outboxes.add(read(file)));
        return outboxes;
    }

    /** Whether it is now on disk. */
    static boolean write(StateFolder folder, Outbox outbox) {
        JsonObject events = new JsonObject();
        outbox.taken.forEach((id, taken) -> events.add(id, stored(taken)));
        JsonObject file = new JsonObject();
        file.addProperty("plant", outbox.plant());
        file.add("taken", events);
        file.add("waiting", stored(outbox.cloud()));
        file.add("webhook", stored(outbox.webhook()));
        return folder.write(name(outbox.plant()), FORMAT, file);
    }

    private static Outbox read(JsonObject file) {
        Outbox outbox = new Outbox(file.get("plant").getAsString());
        file.getAsJsonObject("taken")
                .entrySet()
                .forEach(entry -> outbox.taken.put(entry.getKey(), taken(entry.getValue())));
        fill(outbox.cloud(), outbox.plant(), file.getAsJsonArray("waiting"));
        if (file.has("webhook")) {
            fill(outbox.webhook(), outbox.plant(), file.getAsJsonArray("webhook"));
        }
        return outbox;
    }

    private static JsonObject stored(Outbox.Taken taken) {
        JsonObject stored = new JsonObject();
        stored.addProperty("revision", taken.revision());
        EventKind kind = taken.kind();
        if (kind != null) {
            stored.addProperty("kind", kind.key());
        }
        Instant until = taken.shelvedUntil();
        if (until != null) {
            stored.addProperty("shelved_until", until.toString());
        }
        return stored;
    }

    private static Outbox.Taken taken(JsonElement element) {
        if (!(element instanceof JsonObject stored)) {
            return new Outbox.Taken(element.getAsInt(), null, null);
        }
        String kind = stored.has("kind") ? stored.get("kind").getAsString() : "";
        return new Outbox.Taken(
                stored.get("revision").getAsInt(),
                Stream.of(EventKind.values())
                        .filter(each -> each.key().equals(kind))
                        .findFirst()
                        .orElse(null),
                stored.has("shelved_until")
                        ? Instant.parse(stored.get("shelved_until").getAsString())
                        : null);
    }

    private static JsonArray stored(EventQueue queue) {
        JsonArray messages = new JsonArray();
        for (Message message : queue.messages()) {
            JsonObject metrics = new JsonObject();
            message.metrics().forEach((name, value) -> metrics.add(name, storedMetric(value)));
            JsonObject stored = new JsonObject();
            stored.addProperty("time", message.time().toString());
            stored.add("metrics", metrics);
            messages.add(stored);
        }
        return messages;
    }

    private static void fill(EventQueue queue, String plant, JsonArray messages) {
        for (JsonElement element : messages) {
            JsonObject stored = element.getAsJsonObject();
            Map<String, Object> metrics = new LinkedHashMap<>();
            stored.getAsJsonObject("metrics")
                    .entrySet()
                    .forEach(entry -> metrics.put(entry.getKey(), metric(entry.getValue())));
            // A time that Kura cannot send must fail here, where the file can still be set aside.
            Instant time = Instant.ofEpochMilli(
                    Instant.parse(stored.get("time").getAsString()).toEpochMilli());
            queue.add(new Message(plant, "event", time, metrics, ""));
        }
        queue.takeChange();
    }

    /** Kapua files a value under its type, which JSON's numbers lack. So a number is stored as {@code {"long": 7}}. */
    private static JsonElement storedMetric(Object value) {
        if (value instanceof Number number) {
            JsonObject typed = new JsonObject();
            typed.addProperty(number.getClass().getSimpleName().toLowerCase(Locale.ROOT), number);
            return typed;
        }
        return value instanceof Boolean flag ? new JsonPrimitive(flag) : new JsonPrimitive(value.toString());
    }

    private static Object metric(JsonElement stored) {
        if (stored instanceof JsonObject typed) {
            Map.Entry<String, JsonElement> number = typed.entrySet().iterator().next();
            return number(number.getKey(), number.getValue());
        }
        JsonPrimitive value = stored.getAsJsonPrimitive();
        if (value.isNumber()) {
            // Format 1, whose only number was the revision.
            return value.getAsInt();
        }
        return value.isBoolean() ? (Object) value.getAsBoolean() : value.getAsString();
    }

    private static Object number(String type, JsonElement value) {
        return switch (type) {
            case "integer" -> (Object) value.getAsInt();
            case "long" -> (Object) value.getAsLong();
            case "float" -> (Object) value.getAsFloat();
            case "double" -> (Object) value.getAsDouble();
            default -> throw new IllegalArgumentException("no metric has the type " + type);
        };
    }

    /** The checksum keeps apart names that are cut short, or differ only in case. */
    private static String name(String plant) {
        String name = TopicLevel.encode(plant);
        CRC32 checksum = new CRC32();
        checksum.update(plant.getBytes(UTF_8));
        return PREFIX + name.substring(0, Math.min(name.length(), LONGEST_NAME)) + "-"
                + Long.toHexString(checksum.getValue());
    }
}
