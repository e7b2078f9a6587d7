package org.ihp.msfa.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.ihp.msfa.api.Gauge;
import org.ihp.msfa.api.PatternShape;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.learning.Learner;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.model.Progress;
import org.junit.jupiter.api.Test;

class LearnerTest {
    @Test
    void healthyWeeksGiveNoWarning() {
        assertThat(SmallPlant.model().provenance().warnings()).isEmpty();
        assertThat(SmallPlant.model().baseline().reference().signs().lift()).isCloseTo(5, within(0.1));
    }

    @Test
    void aFewDaysAreTooShort() {
        assertThat(warnings(new SmallPlant(1).days(4))).anyMatch(warning -> warning.contains("is provisional"));
    }

    @Test
    void aPlantThatNeverHeatsIsTooIdle() {
        ReadingLog idle = new SmallPlant(1)
                .days(
                        4,
                        reading ->
                                SmallPlant.withOutlet(reading, reading.values().get(0)));
        assertThat(warnings(idle)).anyMatch(warning -> warning.contains("too idle"));
    }

    @Test
    void aFaultInTheDataIsPointedOut() {
        SmallPlant plant = new SmallPlant(1);
        Instant dies = plant.time.plus(Duration.ofDays(5));
        ReadingLog log = plant.days(8, reading -> {
            plant.capacity[0] = reading.time().isAfter(dies) ? 0 : 1;
            return reading;
        });
        assertThat(warnings(log)).anyMatch(warning -> warning.startsWith("east was declining"));
    }

    @Test
    void impossibleAndStuckReadingsAreNotLearnt() {
        SmallPlant plant = new SmallPlant(1);
        Instant start = plant.time;
        ReadingLog log = plant.days(15, reading -> {
            long day = Duration.between(start, reading.time()).toDays();
            return day == 3 || day == 7 ? SmallPlant.withOutlet(reading, day == 3 ? -999 : 50.5) : reading;
        });
        PlantModel model = Learner.train(log, SmallPlant.QUICK, Progress.NONE);
        assertThat(model.provenance().samples()).isCloseTo(13 * SmallPlant.DAY, within(10));
        assertThat(model.baseline().reference().signs().lift()).isCloseTo(5, within(0.1));
    }

    @Test
    void readingsThatAreAllImpossibleAreRefusedWithThatCause() {
        ReadingLog open = new SmallPlant(1).days(2, reading -> SmallPlant.withOutlet(reading, 3276.7));
        assertThatThrownBy(() -> warnings(open))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("impossible");
    }

    @Test
    void patternsHaveNamesThatTellThemApart() {
        assertThat(SmallPlant.model().patterns())
                .extracting(PatternShape::name)
                .doesNotHaveDuplicates()
                .anyMatch(name -> name.startsWith("heating"));
    }

    @Test
    void gaugesShowADeadUnitBelowItsRangeAndTheOthersWithinTheirs() {
        SmallPlant plant = new SmallPlant(2);
        plant.capacity[2] = 0;
        List<Gauge> all = new ArrayList<>();
        Replay.run(SmallPlant.model(), plant.days(2), (sample, revisions) -> all.addAll(sample.gauges()));
        List<Gauge> gauges = all.stream()
                .filter(gauge -> gauge.unit() != null && gauge.time().equals(plant.time.minusSeconds(3600)))
                .toList();
        assertThat(gauges).extracting(gauge -> gauge.value() < gauge.low()).containsExactly(false, false, true);
    }

    private static List<String> warnings(ReadingLog log) {
        return Learner.train(log, SmallPlant.QUICK, Progress.NONE).provenance().warnings();
    }
}
