package org.ihp.msfa.health.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.msfa.api.UnitState.OFF;
import static org.ihp.msfa.api.UnitState.ON;
import static org.ihp.msfa.health.screen.MadeUpCircuit.DAY;
import static org.ihp.msfa.health.screen.MadeUpCircuit.HOUR;
import static org.ihp.msfa.health.screen.MadeUpCircuit.inlet;
import static org.ihp.msfa.health.screen.MadeUpCircuit.outlet;
import static org.ihp.msfa.health.screen.MadeUpCircuit.with;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ihp.msfa.api.InstallationFinding;
import org.ihp.msfa.api.InstallationFinding.Field;
import org.ihp.msfa.api.InstantCheck;
import org.ihp.msfa.api.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstallationCheckTest {
    private final MadeUpCircuit circuit = MadeUpCircuit.fine();
    private InstallationCheck check = new InstallationCheck(circuit.layout("hp"));

    @ParameterizedTest
    @CsvSource({
        "469,512,in out,SCALE,46.9",
        "4690,51,in,SCALE,46.9",
        "4.6,5.1,in out,SCALE,46 °C",
        "46,5.1,out,SCALE,51 °C",
        "4.6,51,in,SCALE,46 °C",
        "120,70,in out,SCALE,12 °C",
        "1.2,0.7,in out,SCALE,12 °C",
        "0,0,in out,ADDRESS,address",
        "46,3276.7,out,ADDRESS,probe",
        "-3271.6,NaN,in,ADDRESS,data type",
        "46,1e300,out,ADDRESS,billion",
        "51,46,in,CHANNEL,swapped",
        "46.3,46.3,in,ADDRESS,same address"
    })
    void onePollNamesTheField(double inlet, double outlet, String channels, Field field, String words) {
        List<InstallationFinding> findings =
                InstantCheck.of(circuit.layout(), with(circuit.run(1).get(0), inlet, outlet));
        assertThat(findings).extracting(InstallationFinding::channel).containsExactly(channels.split(" "));
        assertThat(findings).allMatch(each -> each.field() == field);
        assertThat(findings.get(0).message()).contains(words);
    }

    @ParameterizedTest
    @CsvSource({"46,51", "12,7", "9,4", "23,18", "-2,-6", "70,125", "8,60", "18.2,18.4", "NaN,NaN"})
    void heatersChillersAndRestPassOnePoll(double inlet, double outlet) {
        assertThat(InstantCheck.of(circuit.layout(), with(circuit.run(1).get(0), inlet, outlet)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"10,too high", "0.1,too low", "0,unused register"})
    void aWrongScaleBlocksLearningFromItsFirstReadingUntilItIsPutRight(double factor, String words) {
        quietly(circuit.run(HOUR));
        List<Reading> wrong = circuit.run(5, each -> with(each, factor * inlet(each), factor * outlet(each)));
        wrong.forEach(check::accept);
        assertThat(check.findings()).hasSize(2).allMatch(each -> each.message().contains(words));
        assertThat(check.blockedSince()).isEqualTo(wrong.get(0).time());
        circuit.run(2).forEach(check::accept);
        quietly(circuit.run(HOUR));
    }

    @Test
    void swappedThermometersAreFoundInTheFirstHours() {
        assertBlocks(3, each -> with(each, outlet(each), inlet(each)), "in", "swapped");
    }

    @Test
    void oneRegisterReadTwiceIsFoundEvenWithoutOnOffChannels() {
        check = new InstallationCheck(circuit.layout());
        assertBlocks(3, each -> with(with(each), inlet(each), inlet(each)), "in", "same address");
    }

    @Test
    void aChannelThatIsAlwaysOffOrAlwaysOnIsFound() {
        assertBlocks(6, each -> with(each, OFF), "hp", "never changes");
        check = new InstallationCheck(circuit.layout("hp"));
        assertBlocks(6, each -> with(each, ON), "hp", "never changes");
    }

    @Test
    void aChannelOfSomethingElseIsFoundBesideATrueOne() {
        check = new InstallationCheck(circuit.layout("hp", "lamp"));
        UnaryOperator<Reading> lamp =
                each -> with(each, each.units().get(0), each.time().getEpochSecond() / 2_700 % 2 == 0 ? ON : OFF);
        assertBlocks(12, lamp, "lamp", "no bearing");
    }

    @Test
    void aUnitThatWaitsForItsWeeklyTurnIsNoMistake() {
        check = new InstallationCheck(circuit.layout("lead", "standby"));
        quietly(circuit.run(7 * DAY, each -> with(each, each.units().get(0), OFF)));
        quietly(circuit.run(DAY, each -> with(each, OFF, each.units().get(0))));
    }

    @Test
    void aChillerIsNotSwapped() {
        quietly(circuit.run(DAY, each -> with(each, 60 - inlet(each), 60 - outlet(each))));
    }

    @Test
    void aUnitThatDiesLaterAndWaterThatGoesColdAreThePlantsBusiness() {
        quietly(circuit.run(3 * DAY));
        circuit.output = 0;
        double[] chill = {0};
        quietly(circuit.run(2 * DAY, each -> {
            chill[0] = Math.min(14, chill[0] + 0.01);
            return with(each, inlet(each) - chill[0], outlet(each) - chill[0]);
        }));
    }

    @Test
    void anOutletPipeThatCoolsFasterAtRestIsNotSwapped() {
        double[] minutes = {0};
        quietly(circuit.run(DAY, each -> {
            minutes[0]++;
            return with(with(each, OFF), 26 + 24 * Math.exp(-minutes[0] / 400), 26 + 24 * Math.exp(-minutes[0] / 60));
        }));
    }

    private void quietly(List<Reading> readings) {
        for (Reading reading : readings) {
            check.accept(reading);
            assertThat(check.findings()).as("at %s", reading).isEmpty();
        }
        assertThat(check.blocksLearning()).isFalse();
    }

    private void assertBlocks(int hours, UnaryOperator<Reading> mistake, String channel, String words) {
        circuit.run(hours * HOUR, mistake).forEach(check::accept);
        assertThat(check.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.channel()).isEqualTo(channel);
            assertThat(finding.message()).contains(words);
            assertThat(finding.blocksLearning()).isTrue();
        });
        assertThat(check.blocksLearning()).isTrue();
    }
}
