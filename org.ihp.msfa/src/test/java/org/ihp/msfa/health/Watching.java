package org.ihp.msfa.health;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.learning.PlantModel;

/** A watch on a {@link SmallPlant}, with what it has said. */
final class Watching {
    final SmallPlant plant = new SmallPlant(2);
    final Watch watch;
    final List<Watch.Outcome> outcomes = new ArrayList<>();

    Watching(PlantModel model) {
        watch = Watch.start(SmallPlant.LAYOUT, model);
    }

    Watching() {
        this(SmallPlant.model());
    }

    Watching hours(int hours) {
        return minutes(60 * hours, UnaryOperator.identity());
    }

    Watching minutes(int minutes, UnaryOperator<Reading> sensors) {
        for (int minute = 0; minute < minutes; minute++) {
            outcomes.add(watch.accept(sensors.apply(plant.next())));
        }
        return this;
    }

    List<HealthEvent> events() {
        return watch.events().all();
    }

    HealthEvent onlyEvent() {
        assertThat(events()).hasSize(1);
        return events().get(0);
    }

    Watch.Outcome last() {
        return outcomes.get(outcomes.size() - 1);
    }
}
