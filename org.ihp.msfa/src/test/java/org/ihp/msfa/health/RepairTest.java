package org.ihp.msfa.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.health.events.EventBook;
import org.ihp.msfa.health.learning.Learner;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.model.Progress;
import org.junit.jupiter.api.Test;

class RepairTest {
    private final Watching watching = new Watching().hours(30);

    @Test
    void aRepairClosesTheEventAndSaysThatCapacityCameBack() {
        Instant declining = watching.plant.time;
        for (int day = 0; day < 12; day++) {
            watching.plant.capacity[0] -= 0.04;
            watching.hours(24);
        }
        watching.plant.capacity[0] = 1;
        Instant mended = watching.plant.time;
        assertThat(watching.watch
                        .repair(watching.onlyEvent().id(), mended, "technician", "")
                        .isOpen())
                .isFalse();
        assertThat(watching.watch.standing().condition()).isEqualTo(PlantStatus.Condition.RECOVERING);

        assertThat(watching.hours(48).onlyEvent().summary())
                .startsWith("After the repair east gives")
                .contains("has come back");
        assertThat(watching.watch.standing().condition()).isEqualTo(PlantStatus.Condition.HEALTHY);
        assertThat(watching.watch.events().unfitToLearn(watching.plant.time))
                .singleElement()
                .matches(unfit -> unfit.contains(declining.plus(Duration.ofDays(2)))
                        && unfit.to().equals(mended));
    }

    @Test
    void aRepairThatDidNotHelpSaysSoAndIsRaisedAgain() {
        watching.plant.capacity[0] = 0.5;
        String id = watching.hours(48).onlyEvent().id();
        watching.watch.repair(id, watching.plant.time, "technician", "");
        watching.hours(48);
        assertThat(watching.watch.events().get(id).summary()).contains("has not come back");
        assertThat(watching.watch.events().open()).extracting(HealthEvent::unit).containsExactly("east");
    }

    @Test
    void aMarkAsARealFaultCanBeTakenBackButARepairCannot() {
        watching.plant.capacity[0] = 0;
        String id = watching.hours(24).onlyEvent().id();
        EventBook book = watching.watch.events();
        Instant now = watching.plant.time;
        book.markAsFault(id, now, "technician", "");
        assertThat(book.unmark(id, now, "technician", "").verdict()).isEqualTo(HealthEvent.Verdict.NONE);
        assertThat(book.realFaults(now)).isEmpty();
        watching.watch.repair(id, now, "technician", "");
        assertThatThrownBy(() -> book.unmark(id, now, "technician", "")).hasMessageContaining("repaired");
    }

    @Test
    void aFewHoursDoNotReplaceAGoodModel() {
        PlantModel brief = Learner.train(new SmallPlant(1).days(1), SmallPlant.QUICK, Progress.NONE);
        assertThatThrownBy(() -> Learner.requireNoWorse(SmallPlant.model(), brief))
                .hasMessageContaining("stays in use");
    }
}
