package org.ihp.msfa.health.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.msfa.health.screen.MadeUpCircuit.DAY;
import static org.ihp.msfa.health.screen.MadeUpCircuit.HOUR;
import static org.ihp.msfa.health.screen.MadeUpCircuit.inlet;
import static org.ihp.msfa.health.screen.MadeUpCircuit.outlet;
import static org.ihp.msfa.health.screen.MadeUpCircuit.with;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.ihp.msfa.api.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JumpsTest {
    /** The plant learnt a steady 45 to 53 °C, so each of these is far larger than any step that it has seen. */
    @ParameterizedTest
    @CsvSource({
        "a trip, 45, 45.3",
        "a defrost, 45, 33",
        "a defrost that chills the inlet, 42, 27",
        "a start that pushes out hot water, 43.8, 64",
        "hot water, 58, 68",
        "disinfection, 62, 72",
        "a pump that starts on cooled pipes, 22, 24"
    })
    void whatThePlantDoesIsBelievedHoweverBrief(String what, double inlet, double outlet) {
        MadeUpCircuit circuit = new MadeUpCircuit(1, 5, 0.1, false);
        Random noise = new Random(1);
        UnaryOperator<Reading> steady = each -> with(each, 45 + noise.nextInt(3) / 10.0, 53 + noise.nextInt(3) / 10.0);
        Screening screening = Screening.learntFrom(circuit.layout(), circuit.run(3 * DAY, steady));
        for (int time = 0; time < 12; time++) {
            screening.feed(circuit.run(5 + 5 * (time % 4), each -> with(each, inlet, outlet)));
            screening.feed(circuit.run(HOUR, steady));
        }
        assertThat(screening.events()).as(what).isEmpty();
        assertThat(screening.disbelieved).as(what).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1,0.1,0", "1,0.1,1", "5,0.5,1", "5,1,0", "15,0.1,1"})
    void spikesEitherWayAreOneEventThatClearsADayAfterTheLast(int interval, double step, int channel) {
        MadeUpCircuit circuit = new MadeUpCircuit(2, interval, step, false);
        Random random = new Random(2);
        Screening screening = Screening.learntFrom(circuit.layout("hp"), circuit.run(3 * DAY));
        screening.feed(circuit.run(2 * DAY, each -> {
            double off = random.nextInt(12) > 0 ? 0 : (random.nextBoolean() ? 1 : -1) * (15 + 20 * random.nextDouble());
            return with(each, inlet(each) + (1 - channel) * off, outlet(each) + channel * off);
        }));
        assertThat(screening.feed(circuit.run(2 * DAY)).events())
                .singleElement()
                .satisfies(event -> {
                    assertThat(event.summary()).contains("spiked");
                    assertThat(event.channel()).isEqualTo(channel == 0 ? "in" : "out");
                    assertThat(event.isOpen()).isFalse();
                });
    }

    @Test
    void interferenceOnBothThermometersIsFound() {
        MadeUpCircuit circuit = MadeUpCircuit.fine();
        Screening screening = Screening.learntFrom(circuit.layout(), circuit.run(3 * DAY));
        for (int time = 0; time < 6; time++) {
            screening.feed(circuit.run(1, each -> with(each, inlet(each) + 25, outlet(each) + 25)));
            screening.feed(circuit.run(HOUR));
        }
        assertThat(screening.events())
                .hasSize(2)
                .allMatch(event -> event.summary().contains("spiked"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 85})
    void oneGlitchIsDroppedWithoutAWord(double value) {
        MadeUpCircuit circuit = MadeUpCircuit.fine();
        Screening screening = Screening.learntFrom(circuit.layout(), circuit.run(3 * DAY));
        for (UnaryOperator<Reading> glitch : List.<UnaryOperator<Reading>>of(
                each -> with(each, inlet(each), value), each -> with(each, value, value))) {
            screening.feed(circuit.run(1, glitch)).feed(circuit.run(DAY));
        }
        assertThat(screening.disbelieved).isEqualTo(2);
        assertThat(screening.events()).isEmpty();
    }
}
