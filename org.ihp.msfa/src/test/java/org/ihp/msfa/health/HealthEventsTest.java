package org.ihp.msfa.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.learning.Learner;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.model.TrainingSettings;
import org.junit.jupiter.api.Test;

class HealthEventsTest {
    @Test
    void aHealthyPlantRaisesNothing() {
        assertThat(new Watching().hours(24 * 20).events()).isEmpty();
    }

    @Test
    void aDeadUnitIsOneFaultThatNamesItAndClearsAfterTheRepair() {
        Watching watching = new Watching().hours(30);
        Instant died = watching.plant.time;
        watching.plant.capacity[2] = 0;
        HealthEvent event = watching.hours(24 * 7).onlyEvent();
        assertThat(event.kind()).isEqualTo(EventKind.FAULT);
        assertThat(event.unit()).isEqualTo("west");
        assertThat(event.raised()).isBetween(died, died.plus(Duration.ofHours(12)));
        assertThat(event.summary()).startsWith("west gives almost no heat").contains("Check");
        assertThat(event.isOpen()).isTrue();

        watching.plant.capacity[2] = 1;
        assertThat(watching.hours(12).onlyEvent().isOpen()).isTrue();
        assertThat(watching.hours(48).onlyEvent().isOpen()).isFalse();
    }

    @Test
    void aWorseningLossEscalatesTheSameEventAndUndoesItsAcknowledgement() {
        Watching watching = new Watching().hours(30);
        watching.plant.capacity[0] = 0.7;
        HealthEvent mild = watching.hours(48).onlyEvent();
        assertThat(mild.kind()).isEqualTo(EventKind.DEGRADATION);
        watching.watch.events().acknowledge(mild.id(), watching.plant.time, "technician", "");

        watching.plant.capacity[0] = 0;
        HealthEvent worse = watching.hours(24).onlyEvent();
        assertThat(worse.id()).isEqualTo(mild.id());
        assertThat(worse.kind()).isEqualTo(EventKind.FAULT);
        assertThat(worse.acknowledged()).isFalse();
    }

    @Test
    void aPlantThatStopsAltogetherIsAFault() {
        Watching watching = new Watching().hours(30);
        Arrays.fill(watching.plant.capacity, 0);
        assertThat(watching.hours(12).onlyEvent().kind()).isEqualTo(EventKind.FAULT);
    }

    @Test
    void aShiftThatLastsForWeeksIsOneNewPattern() {
        Watching watching = new Watching().hours(30);
        watching.plant.setPointShift = 2.5;
        HealthEvent event = watching.hours(24 * 21).onlyEvent();
        assertThat(event.kind()).isEqualTo(EventKind.NEW_PATTERN);
        assertThat(event.isOpen()).isTrue();
    }

    @Test
    void aClockThatJumpsOnAndBackRaisesNoHealthEventAndBreaksTheWindow() {
        Watching watching = new Watching().hours(30);
        for (Duration jump : List.of(Duration.ofDays(3652), Duration.ofHours(-1))) {
            watching.plant.time = watching.plant.time.plus(jump);
            assertThat(watching.minutes(1, UnaryOperator.identity()).last().assessment())
                    .isNull();
            assertThat(watching.hours(30).last().assessment()).isNotNull();
        }
        assertThat(watching.events()).noneMatch(event -> event.kind().isHealth() || event.isOpen());
    }

    @Property(tries = 8, seed = "1")
    void aRestartChangesNoIndexEventOrCapacity(@ForAll @IntRange(min = 1, max = 5 * SmallPlant.DAY) int restartAt) {
        SmallPlant plant = new SmallPlant(3);
        ReadingLog.Builder readings = ReadingLog.builder(SmallPlant.LAYOUT);
        for (int minute = 0; minute < 6 * SmallPlant.DAY; minute++) {
            plant.capacity[1] = minute / SmallPlant.DAY == 1 ? 0 : 1;
            readings.add(plant.next());
        }
        ReadingLog log = readings.build();
        Watch steady = Watch.start(log.layout(), SmallPlant.model());
        IntStream.range(0, restartAt).forEach(row -> steady.accept(log.reading(row)));
        ReadingLog recent = log.rows(log.firstRowFrom(log.time(restartAt).minus(Watch.MEMORY)), restartAt);
        Watch restarted = Watch.resume(
                log.layout(),
                SmallPlant.model(),
                steady.state(),
                steady.events().all(),
                recent);
        for (int row = restartAt; row < log.size(); row++) {
            assertThat(restarted.accept(log.reading(row)).assessment())
                    .isEqualTo(steady.accept(log.reading(row)).assessment());
        }
        HealthEvent event = steady.events().all().get(0);
        assertThat(restarted.events().all()).singleElement().satisfies(own -> {
            assertThat(own)
                    .extracting(HealthEvent::kind, HealthEvent::unit, HealthEvent::isOpen)
                    .containsExactly(event.kind(), "middle", false);
            assertThat(own.raised()).isCloseTo(event.raised(), within(2, ChronoUnit.HOURS));
        });
        assertThat(restarted.health().plant().capacity().share())
                .isCloseTo(steady.health().plant().capacity().share(), within(0.01));
    }

    @Test
    void aFlatPlantIsQuietOneStepAwayAndNotFiveDegreesAway() {
        UnaryOperator<Reading> flat = reading -> SmallPlant.with(reading, 35, 35);
        PlantModel model = Learner.train(new SmallPlant(1).days(6, flat), TrainingSettings.defaults(), Progress.NONE);
        Watching watching = new Watching(model).minutes(SmallPlant.DAY, flat);
        watching.minutes(3 * SmallPlant.DAY, reading -> SmallPlant.with(reading, 35.1, 35.1));
        assertThat(watching.events()).isEmpty();
        watching.minutes(SmallPlant.DAY, reading -> SmallPlant.with(reading, 40, 40));
        assertThat(watching.onlyEvent().kind().isHealth()).isTrue();
    }
}
