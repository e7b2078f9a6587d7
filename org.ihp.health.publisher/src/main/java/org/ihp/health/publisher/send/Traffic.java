package org.ihp.health.publisher.send;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Sample;

/** Every plant that has been heard of, and the saving of what they have waiting. */
final class Traffic {
    private static final String BOOKMARKS = "readings";

    /** A power cut makes at most this much go out twice. */
    static final Duration BETWEEN_BOOKMARKS = Duration.ofHours(1);

    private static final Duration AFTER_FAILED_WRITE = Duration.ofMinutes(1);

    private final StateFolder shelf;
    private final NavigableMap<String, PlantTraffic> byId = new TreeMap<>();
    private final Countdown nextBookmarks = new Countdown(BETWEEN_BOOKMARKS);
    private final Countdown nextWrite = new Countdown(Duration.ZERO);
    private final Countdown damageShown = new Countdown(Duration.ofDays(1));
    private final Set<String> bookmarked = new HashSet<>();
    private JsonObject savedBookmarks = new JsonObject();

    Traffic(StateFolder shelf) {
        this.shelf = shelf;
        shelf.readEach(Outbox.FILE_PREFIX, file -> {
            Outbox outbox = Outbox.read(file);
            byId.put(outbox.plant(), new PlantTraffic(outbox));
        });
        shelf.readEach(
                BOOKMARKS,
                file -> file.getAsJsonObject("plants")
                        .entrySet()
                        .forEach(entry -> get(entry.getKey())
                                .readings()
                                .restore(entry.getValue().getAsJsonObject())));
        bookmarked.addAll(byId.keySet());
    }

    PlantTraffic get(String id) {
        return byId.computeIfAbsent(id, unknown -> new PlantTraffic(new Outbox(id)));
    }

    Collection<PlantTraffic> all() {
        return byId.values();
    }

    /** Every plant, starting after the one named, so that none is served twice before another is served once. */
    List<PlantTraffic> after(String id) {
        List<PlantTraffic> order = new ArrayList<>(byId.tailMap(id, false).values());
        order.addAll(byId.headMap(id, true).values());
        return order;
    }

    void addReading(String id, PlantLayout layout, Sample sample) {
        get(id).readings().add(layout, sample);
        if (bookmarked.add(id)) {
            nextBookmarks.shortenTo(Duration.ofMinutes(1));
        }
    }

    void saveWhatIsDue(Duration step) {
        List.of(nextBookmarks, nextWrite, damageShown).forEach(countdown -> countdown.advance(step));
        if (damageShown.isOver()) {
            shelf.forgetDamage();
        }
        if (nextWrite.isOver()) {
            save(nextBookmarks.isOver());
            nextWrite.restart(shelf.isFailing() ? AFTER_FAILED_WRITE : Duration.ZERO);
        }
    }

    void save(boolean withBookmarks) {
        byId.values().forEach(plant -> plant.outbox().saveIfChanged(shelf));
        if (!withBookmarks) {
            return;
        }
        JsonObject bookmarks = new JsonObject();
        byId.forEach((id, plant) -> {
            JsonObject bookmark = plant.readings().bookmark();
            if (bookmark != null) {
                bookmarks.add(id, bookmark);
            }
        });
        JsonObject file = new JsonObject();
        file.add("plants", bookmarks);
        if ((file.equals(savedBookmarks) && !shelf.isFailing()) || shelf.write(BOOKMARKS, file.deepCopy())) {
            savedBookmarks = file;
            nextBookmarks.restart(BETWEEN_BOOKMARKS);
        }
    }

    List<String> problems() {
        List<String> problems = shelf.problems();
        if (all().stream().anyMatch(plant -> plant.outbox().dropped() > 0)) {
            problems.add("More than " + Outbox.CAPACITY
                    + " events of one plant were waiting to be sent, so the oldest were given up.");
        }
        return problems;
    }
}
