package org.ihp.msfa.service.plant;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.PlantStatus;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What is wrong with the monitor itself. A problem is logged when it begins and when it ends, not while it lasts. */
public final class Problems {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    /** The others are found again after a restart. */
    private static final Set<PlantStatus.Topic> LASTING =
            Set.of(PlantStatus.Topic.ACTION, PlantStatus.Topic.TRAINING, PlantStatus.Topic.PACKAGE);

    private final String plant;
    private final Map<PlantStatus.Topic, String> messages = new EnumMap<>(PlantStatus.Topic.class);

    Problems(String plant, List<PlantStatus.Problem> saved) {
        this.plant = Audit.oneLine(plant);
        saved.forEach(problem -> messages.put(problem.topic(), problem.message()));
    }

    /** Null ends the problem. */
    public void set(PlantStatus.Topic topic, @Nullable String message) {
        String before = message == null ? messages.remove(topic) : messages.put(topic, message);
        // A poor link fails and recovers all day; if it matters, it becomes an event.
        if (topic == PlantStatus.Topic.DATA || Objects.equals(before, message)) {
            return;
        }
        // Their words quote the latest values.
        if ((topic == PlantStatus.Topic.INSTALLATION || topic == PlantStatus.Topic.CHANNEL)
                && before != null
                && message != null) {
            return;
        }
        if (message == null) {
            LOG.info("Plant {}: the {} problem is over", plant, Fields.key(topic));
        } else {
            LOG.warn("Plant {}: {}", plant, Audit.oneLine(message));
        }
    }

    public @Nullable String get(PlantStatus.Topic topic) {
        return messages.get(topic);
    }

    public List<PlantStatus.Problem> all() {
        return messages.entrySet().stream()
                .map(entry -> new PlantStatus.Problem(entry.getKey(), entry.getValue()))
                .toList();
    }

    List<PlantStatus.Problem> toSave() {
        return all().stream()
                .filter(problem -> LASTING.contains(problem.topic()))
                .toList();
    }
}
