package org.ihp.tools.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.UnitState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimulationTest {
    private static final int DAY = 1440;

    @Test
    void aSeedGivesOneLogAndAnotherSeedAnother() {
        assertThat(run(Scenario.HEALTHY, 1, 2)).isEqualTo(run(Scenario.HEALTHY, 1, 2));
        assertThat(run(Scenario.HEALTHY, 1, 2)).isNotEqualTo(run(Scenario.HEALTHY, 2, 2));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "HEALTHY")
    void aScenarioChangesNothingBeforeItBegins(Scenario scenario) {
        List<Reading> healthy = run(Scenario.HEALTHY, 3, 3);
        List<Reading> changed = run(scenario, 3, 3);

        assertThat(changed.subList(0, DAY)).isEqualTo(healthy.subList(0, DAY));
        assertThat(changed.equals(healthy)).isFalse();
    }

    @Test
    void theHealthyPlantCyclesBetweenItsSetPointsAndSharesTheWork() {
        List<Reading> log = run(Scenario.HEALTHY, 1, 20);

        for (int row = 1; row < log.size(); row++) {
            if (running(log.get(row)) != running(log.get(row - 1))) {
                double inlet = log.get(row - 1).values().get(0);
                assertThat(inlet).isCloseTo(running(log.get(row)) ? 46 : 52, within(0.5));
            }
        }
        List<Long> minutesOn = List.of(0, 1, 2, 3, 4).stream()
                .map(unit -> log.stream().filter(on(unit)).count())
                .toList();
        assertThat(minutesOn).allSatisfy(minutes -> assertThat(minutes).isBetween(5_500L, 7_500L));
        assertThat(lift(log, SimulationTest::running)).isCloseTo(5, within(0.4));
    }

    @Test
    void aDeadUnitDilutesTheLiftOnlyWhileItIsCalled() {
        List<Reading> log = run(Scenario.DEAD_UNIT, 1, 6).subList(DAY, 6 * DAY);

        assertThat(lift(log, on(3))).isBetween(2.5, 3.8);
        assertThat(lift(log, on(3).negate().and(SimulationTest::running))).isCloseTo(5, within(0.4));
    }

    @Test
    void halvedFlowRaisesTheLiftAndMoreDemandDoesNot() {
        assertThat(lift(run(Scenario.LOW_FLOW, 1, 32).subList(29 * DAY, 32 * DAY), on(1)))
                .isGreaterThan(5.7);
        assertThat(lift(run(Scenario.MORE_DEMAND, 1, 6), SimulationTest::running))
                .isCloseTo(5, within(0.4));
    }

    @Test
    void anUnknownScenarioIsRefusedWithTheChoices() {
        assertThatThrownBy(() -> Scenario.named("dead")).hasMessageContaining("dead-unit");
    }

    private static List<Reading> run(Scenario scenario, long seed, int days) {
        List<Reading> readings = new ArrayList<>();
        Simulation.ofDays(scenario, seed, 1, days).forEach(SimulatedPlant.EVERY_ROLE, readings::add);
        return readings;
    }

    private static Predicate<Reading> on(int unit) {
        return reading -> reading.units().get(unit) == UnitState.ON;
    }

    private static boolean running(Reading reading) {
        return reading.units().contains(UnitState.ON);
    }

    private static double lift(List<Reading> log, Predicate<Reading> when) {
        return log.stream()
                .filter(when)
                .mapToDouble(
                        reading -> reading.values().get(1) - reading.values().get(0))
                .average()
                .orElseThrow();
    }
}
