package org.ihp.msfa.health;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.learning.Learner;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.model.Progress;
import org.junit.jupiter.api.Test;

/** Plants that are piped or run unlike the paper's. */
class OtherPlantsTest {
    @Test
    void aDeadUnitThatIsOffDutyIsNotTakenForMended() {
        Watching watching = new Watching().hours(30);
        watching.plant.capacity[1] = 0;
        watching.hours(24);

        watching.plant.resting = 1;
        watching.plant.rotating = false;
        assertThat(watching.hours(7 * 24).onlyEvent().isOpen()).isTrue();

        watching.plant.capacity[1] = 1;
        watching.plant.rotating = true;
        assertThat(watching.hours(3 * 24).onlyEvent().isOpen()).isFalse();
    }

    @Test
    void aUnitMayRestForADayButNotForTwo() {
        Watching watching = new Watching().hours(30);
        watching.plant.resting = 1;
        watching.plant.rotating = false;
        assertThat(watching.hours(30).events()).isEmpty();

        assertThat(watching.hours(20).onlyEvent().summary()).startsWith("middle has not run");
    }

    @Test
    void newSetPointsAreNoticedByThermometersThatCoolWhileThePumpsRest() {
        SmallPlant plant = new SmallPlant(1);
        CoolingPipes pipes = new CoolingPipes();
        PlantModel model = Learner.train(plant.days(15, pipes), SmallPlant.QUICK, Progress.NONE);
        assertThat(Replay.run(model, plant.days(10, pipes), (sample, revisions) -> {})
                        .events())
                .isEmpty();

        plant.setPointShift = 2.5;

        assertThat(Replay.run(model, plant.days(3, pipes), (sample, revisions) -> {})
                        .events())
                .singleElement()
                .matches(event ->
                        event.kind() == EventKind.NEW_PATTERN && event.summary().contains("is now heated to 54."));
    }

    /** Pipes in a room whose temperature swings over the week. */
    private static final class CoolingPipes implements UnaryOperator<Reading> {
        private double chill;

        @Override
        public Reading apply(Reading reading) {
            double coldest = 15 + 10 * Math.sin(reading.time().getEpochSecond() / 100_000.0);
            chill = reading.units().contains(UnitState.ON) ? chill * 0.6 : chill + 0.02 * (coldest - chill);
            double offset = Math.round(10 * chill) / 10.0;
            return SmallPlant.with(
                    reading, reading.values().get(0) - offset, reading.values().get(1) - offset);
        }
    }
}
