package org.ihp.msfa.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.learning.Confirmer;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.model.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfirmerTest {
    private final SmallPlant plant = new SmallPlant(4);

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aConfirmedShiftIsQuietAndTheOldPatternsAndFaultsAreStillKnown(int days) {
        plant.setPointShift = 2.5;
        ReadingLog shifted = plant.days(days);
        PlantModel confirmed = Confirmer.confirm(SmallPlant.model(), shifted, shifted.span(), false, Progress.NONE);
        assertThat(confirmed.provenance().parent()).isEqualTo(1);
        assertThat(confirmed.provenance().confirmed()).containsExactly(shifted.span());
        assertThat(confirmed.msfa().patternCount())
                .isGreaterThan(SmallPlant.model().msfa().patternCount());
        assertThat(events(confirmed, plant.days(10))).isEmpty();

        plant.capacity[0] = 0;
        assertThat(events(confirmed, plant.days(1)))
                .extracting(HealthEvent::unit)
                .containsExactly("east");
        assertThat(events(confirmed, new SmallPlant(5).days(5))).isEmpty();
    }

    @Test
    void aDeadUnitIsRefusedWithTheReasonUnlessForced() {
        plant.capacity[1] = 0;
        ReadingLog dead = plant.days(3);
        assertThat(Confirmer.preview(SmallPlant.model(), dead, dead.span()).objection())
                .contains("lost capacity", "middle");
        assertThatThrownBy(() -> Confirmer.confirm(SmallPlant.model(), dead, dead.span(), false, Progress.NONE))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("lost capacity");

        PlantModel forced = Confirmer.confirm(SmallPlant.model(), dead, dead.span(), true, Progress.NONE);
        assertThat(forced.provenance().warnings()).anyMatch(warning -> warning.contains("by force"));
        assertThat(events(forced, plant.days(5))).isEmpty();
    }

    @Test
    void anHourIsTooLittleEvenByForce() {
        ReadingLog hour = plant.days(1).rows(0, 60);
        assertThatThrownBy(() -> Confirmer.confirm(SmallPlant.model(), hour, hour.span(), true, Progress.NONE))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("60 minutes");
    }

    @Test
    void refiningLearnsMoreOfTheBehaviourButNeverLostCapacity() {
        plant.setPointShift = 2.5;
        ReadingLog shifted = plant.days(4);
        Period firstDay = shifted.rows(0, SmallPlant.DAY).span();
        PlantModel confirmed = Confirmer.confirm(SmallPlant.model(), shifted, firstDay, false, Progress.NONE);
        PlantModel refined = Confirmer.refine(confirmed, shifted, shifted.span(), Progress.NONE);
        assertThat(refined.provenance().origin()).isEqualTo(Provenance.Origin.REFINED);
        assertThat(refined.provenance().samples()).isEqualTo(shifted.size());
        assertThat(refined.baseline().reference())
                .isEqualTo(confirmed.baseline().reference());

        plant.capacity[1] = 0;
        ReadingLog dead = plant.days(5);
        assertThatThrownBy(() -> Confirmer.refine(refined, dead, dead.span(), Progress.NONE))
                .hasMessageContaining("lost capacity");
    }

    @Test
    void aModelThatWasNeverConfirmedLearnsNothingByItself() {
        plant.setPointShift = 2.5;
        assertThat(Replay.run(SmallPlant.model(), plant.days(5), (reading, outcome) -> {})
                        .model())
                .isSameAs(SmallPlant.model());
    }

    private static List<HealthEvent> events(PlantModel model, ReadingLog log) {
        return Replay.run(model, log, (reading, outcome) -> {}).events();
    }
}
