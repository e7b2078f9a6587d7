package org.ihp.msfa.health.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.msfa.health.screen.MadeUpCircuit.DAY;
import static org.ihp.msfa.health.screen.MadeUpCircuit.HOUR;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.UnitState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionalChannelsTest {
    private static final DoubleUnaryOperator AIR = days -> Math.round(80 + 50 * Math.sin(2 * Math.PI * days)) / 10.0;

    private final MadeUpCircuit circuit = new MadeUpCircuit(1, 5, 0.1, false);
    private final PlantLayout layout = circuit.layout("hp")
            .withOptional(Map.of(Role.OUTDOOR, "air", Role.POWER, "meter", Role.FLOW, "litres", Role.MODE, "duty"));
    private final Screening screening = Screening.learntFrom(layout, circuit.run(3 * DAY, outdoor(AIR)));

    @ParameterizedTest
    @CsvSource({
        "OUTDOOR,air,3276.7,2,20,1", "OUTDOOR,air,85,2,20,1", "OUTDOOR,air,-50,2,20,1", "OUTDOOR,air,NaN,2,20,1",
        "POWER,meter,8,-3,20,1", "POWER,meter,8,327.67,20,1", "FLOW,litres,8,2,6553.5,1", "FLOW,litres,8,2,Infinity,1",
        "MODE,duty,8,2,20,unavailable"
    })
    void aFailedChannelIsBlankedAndNamedAndCostsNoReading(
            Role role, String name, double air, double power, double flow, String mode) {
        UnaryOperator<Reading> failed = each -> with(each, new OptionalValues(air, power, flow, mode));
        screening.feed(circuit.run(10, failed));
        assertThat(Role.OPTIONAL)
                .filteredOn(each -> !screening.screen.optional().has(each))
                .containsExactly(role);
        assertThat(screening.screen.lacking()).isEmpty();
        assertThat(screening.feed(circuit.run(HOUR, failed)).screen.lacking())
                .singleElement()
                .asString()
                .contains(role.key(), name);
        assertThat(screening.feed(circuit.run(5, outdoor(AIR))).screen.lacking())
                .isEmpty();
        assertThat(screening.disbelieved).isZero();
        assertThat(screening.events()).isEmpty();
    }

    @Test
    void anOnOffChannelThatSaysNothingIsNamed() {
        screening.feed(circuit.run(HOUR, each -> MadeUpCircuit.with(outdoor(AIR).apply(each), UnitState.UNKNOWN)));
        assertThat(screening.screen.lacking()).singleElement().asString().contains("\"hp\"");
    }

    @Test
    void aSilentLinkIsNotBlamedOnTheOptionalChannels() {
        screening.feed(circuit.run(DAY, each -> MadeUpCircuit.with(each, Double.NaN, Double.NaN)));
        assertThat(screening.screen.lacking()).isEmpty();
    }

    @Test
    void airThatHoldsOneValueIsBlankedAndInHindsightFromItsStart() {
        List<Reading> readings = new ArrayList<>(circuit.run(DAY, outdoor(AIR)));
        readings.addAll(circuit.run(2 * DAY, outdoor(days -> 7.3)));
        assertThat(screening.feed(readings).screen.optional().outdoor()).isNaN();
        assertThat(screening.screen.lacking()).singleElement().asString().contains("7.3 °C", "48 hours");
        List<OptionalValues> handedOn = new ArrayList<>();
        new ScreenedLog(Screening.log(layout, readings), SensorLimits.unlearnt(layout))
                .forEach((reading, continues) -> handedOn.add(reading.optional()));
        assertThat(handedOn).hasSize(3 * DAY / 5).allMatch(each -> each.has(Role.POWER));
        assertThat(handedOn).filteredOn(each -> each.has(Role.OUTDOOR)).hasSize(DAY / 5);
    }

    @Test
    void aGroundLoopThatMovesOneStepInAWeekIsBelieved() {
        UnaryOperator<Reading> ground = outdoor(days -> Math.rint(8 + 3 * Math.sin(days / 20)));
        Screening slow = Screening.learntFrom(layout, circuit.run(3 * DAY, ground));
        for (int day = 0; day < 40; day++) {
            assertThat(slow.feed(circuit.run(DAY, ground)).screen.lacking()).isEmpty();
        }
    }

    private static UnaryOperator<Reading> outdoor(DoubleUnaryOperator byDay) {
        return each -> with(
                each, new OptionalValues(byDay.applyAsDouble(each.time().getEpochSecond() / 86_400.0), 2, 20, "1"));
    }

    private static Reading with(Reading reading, OptionalValues optional) {
        return new Reading(reading.time(), reading.values(), reading.units(), optional);
    }
}
