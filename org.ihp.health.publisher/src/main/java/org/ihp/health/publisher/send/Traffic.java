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
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.ihp.health.publisher.message.TopicLevel;
import org.ihp.health.publisher.outbox.Outbox;
import org.ihp.health.publisher.outbox.OutboxFile;
import org.ihp.health.publisher.outbox.StateFolder;
import org.ihp.health.publisher.readings.ReadingFeed;
import org.ihp.health.publisher.time.Countdown;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Sample;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Every plant that has been heard of, and the saving of what they have waiting. */
final class Traffic {
    private static final Logger LOG = LoggerFactory.getLogger(Traffic.class);
    private static final String BOOKMARKS = "readings";
    private static final int BOOKMARKS_FORMAT = 1;

    private static final Duration AFTER_FAILED_WRITE = Duration.ofMinutes(1);

    private final StateFolder folder;
    private final NavigableMap<String, PlantTraffic> byId = new TreeMap<>();
    private final Countdown nextBookmarks = new Countdown(ReadingFeed.BETWEEN_BOOKMARKS);
    private final Countdown nextWrite = new Countdown(Duration.ZERO);
    private final Countdown damageShown = new Countdown(Duration.ofDays(1));
    private final Countdown logPause = new Countdown(Duration.ZERO);
    private final Set<String> bookmarked = new HashSet<>();
    private JsonObject savedBookmarks = new JsonObject();

    Traffic(StateFolder folder) {
        this.folder = folder;
        OutboxFile.readAll(folder).forEach(outbox -> byId.put(outbox.plant(), new PlantTraffic(outbox)));
        folder.readEach(
                BOOKMARKS,
                BOOKMARKS_FORMAT,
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

    /** One plant's monitor may be stopping or broken; the others must not suffer. Failed work counts as false. */
    boolean guarded(PlantTraffic plant, BooleanSupplier work) {
        try {
            return work.getAsBoolean();
        } catch (RuntimeException | Error e) {
            if (logPause.isOver()) {
                logPause.restart(Duration.ofHours(1));
                LOG.warn("Cannot publish for plant {}; trying again later", TopicLevel.encode(plant.id()), e);
            }
            return false;
        }
    }

    boolean anyOutbox(Predicate<Outbox> test) {
        return all().stream().map(PlantTraffic::outbox).anyMatch(test);
    }

    void saveWhatIsDue(Duration step) {
        List.of(nextBookmarks, nextWrite, damageShown, logPause).forEach(countdown -> countdown.advance(step));
        if (damageShown.isOver()) {
            folder.forgetDamage();
        }
        if (nextWrite.isOver()) {
            save(nextBookmarks.isOver());
            nextWrite.restart(folder.isFailing() ? AFTER_FAILED_WRITE : Duration.ZERO);
        }
    }

    void save(boolean withBookmarks) {
        byId.values().forEach(plant -> plant.outbox().saveIfChanged(folder));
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
        if ((file.equals(savedBookmarks) && !folder.isFailing())
                || folder.write(BOOKMARKS, BOOKMARKS_FORMAT, file.deepCopy())) {
            savedBookmarks = file;
            nextBookmarks.restart(ReadingFeed.BETWEEN_BOOKMARKS);
        }
    }

    List<String> storageProblems() {
        return folder.problems();
    }
}
