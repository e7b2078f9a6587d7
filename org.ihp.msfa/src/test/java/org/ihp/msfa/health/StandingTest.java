package org.ihp.msfa.health;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.PlantStatus.Condition;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.learning.Confirmer;
import org.ihp.msfa.health.readings.ReadingLog;
import org.junit.jupiter.api.Test;

/** The plant is never called healthy without evidence, and one problem never hides another. */
class StandingTest {
    private static final List<UnitState> ALL_OFF = List.of(UnitState.OFF, UnitState.OFF, UnitState.OFF);

    @Test
    void itIsHealthyOnlyOnceAnHourHasBeenJudged() {
        Watching watching = new Watching();
        assertThat(watching.watch.standing().condition()).isEqualTo(Condition.CANNOT_JUDGE);
        assertThat(watching.hours(8).watch.standing().condition()).isEqualTo(Condition.HEALTHY);
    }

    @Test
    void afterARestartItCannotJudgeUntilAReadingArrives() {
        SmallPlant plant = new SmallPlant(2);
        ReadingLog recent = plant.days(2);
        Watch watch = Watch.resume(SmallPlant.LAYOUT, SmallPlant.model(), WatchState.FRESH, List.of(), recent);
        assertThat(watch.standing().condition()).isEqualTo(Condition.CANNOT_JUDGE);
        watch.accept(plant.next());
        assertThat(watch.standing().condition()).isEqualTo(Condition.HEALTHY);
    }

    @Test
    void healthySinceDoesNotReachBackOverLostReadings() {
        Watching watching =
                new Watching().hours(30).minutes(20, reading -> SmallPlant.with(reading, Double.NaN, Double.NaN));
        assertThat(watching.watch.standing().condition()).isEqualTo(Condition.CANNOT_JUDGE);
        Instant back = watching.plant.time;
        assertThat(watching.hours(3).watch.standing()).satisfies(standing -> {
            assertThat(standing.condition()).isEqualTo(Condition.HEALTHY);
            assertThat(standing.since()).isAfterOrEqualTo(back);
        });
    }

    @Test
    void aPlantThatStopsBesideAnOpenFaultIsANewFault() {
        Watching watching = new Watching().hours(30);
        watching.plant.capacity[2] = 0;
        HealthEvent dead = watching.hours(48).onlyEvent();
        Arrays.fill(watching.plant.capacity, 0);
        watching.minutes(18 * 60, reading -> new Reading(reading.time(), reading.values(), ALL_OFF));
        assertThat(watching.events()).hasSize(2).allMatch(event -> event.kind() == EventKind.FAULT && event.isOpen());
        assertThat(watching.events().get(0).unit()).isEqualTo(dead.unit());
        assertThat(watching.events().get(1).cause()).isEqualTo(HealthEvent.Cause.STOPPED);
    }

    @Test
    void aSecondUnitThatFailsIsAnEventOfItsOwn() {
        Watching watching = new Watching().hours(30);
        watching.plant.capacity[2] = 0.3;
        watching.hours(72).plant.capacity[0] = 0.3;
        assertThat(watching.hours(72).events()).extracting(HealthEvent::unit).containsExactly("west", "east");
    }

    @Test
    void anImmersionHeaterThatTakesOverIsAFaultAndCannotBeConfirmed() {
        Watching watching = new Watching().hours(30);
        ReadingLog hot = watching.plant.days(
                2,
                reading -> new Reading(
                        reading.time(),
                        List.of(reading.values().get(0), reading.values().get(0)),
                        ALL_OFF));
        hot.forEach(watching.watch::accept);
        assertThat(watching.onlyEvent().kind()).isEqualTo(EventKind.FAULT);
        assertThat(watching.onlyEvent().summary()).contains("immersion heater");
        assertThat(Confirmer.preview(SmallPlant.model(), hot, hot.span()).objection())
                .contains("immersion heater");
    }

    @Test
    void aMendingPlantSaysThatItIsRecovering() {
        Watching watching = new Watching().hours(30);
        watching.plant.capacity[1] = 0;
        assertThat(watching.hours(48).watch.standing().condition()).isEqualTo(Condition.FAULT);
        watching.plant.capacity[1] = 1;
        assertThat(watching.hours(18).watch.standing().condition()).isEqualTo(Condition.RECOVERING);
        assertThat(watching.hours(48).watch.standing().condition()).isEqualTo(Condition.HEALTHY);
    }
}
