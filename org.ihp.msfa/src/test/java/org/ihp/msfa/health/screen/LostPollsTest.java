package org.ihp.msfa.health.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.msfa.health.screen.MadeUpCircuit.DAY;
import static org.ihp.msfa.health.screen.MadeUpCircuit.HOUR;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LostPollsTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {1, 15, 60})
    void losingThreePollsInAHundredRaisesNothing(int interval) {
        MadeUpCircuit circuit = new MadeUpCircuit(1, interval, 0.1, false);
        Screening screening = Screening.learntFrom(circuit.layout(), circuit.run(3 * DAY));
        screening.feed(circuit.run(5_000 * interval, losing(0.03)));
        screening.feed(circuit.run(5_000 * interval).stream()
                .filter(reading -> random.nextDouble() >= 0.03)
                .toList());
        assertThat(screening.events()).isEmpty();
    }

    @Test
    void losingHalfIsOneEventThatClearsOnALinkThatStillLosesAFew() {
        MadeUpCircuit circuit = MadeUpCircuit.fine();
        Screening screening = Screening.learntFrom(circuit.layout(), circuit.run(DAY));
        screening.feed(circuit.run(DAY, losing(0.5))).feed(circuit.run(6 * HOUR, losing(0.03)));
        assertThat(screening.events()).singleElement().satisfies(event -> {
            assertThat(event.kind()).isEqualTo(EventKind.NO_DATA);
            assertThat(event.summary()).contains("more than a quarter");
            assertThat(event.isOpen()).isFalse();
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSilenceIsToldAfterHalfAnHourWhetherOrNotEmptyRowsMarkIt(boolean marked) {
        MadeUpCircuit circuit = MadeUpCircuit.fine();
        Screening screening = Screening.learntFrom(circuit.layout(), circuit.run(DAY));
        List<Reading> silence = circuit.run(8 * HOUR, losing(1));
        screening.feed(marked ? silence : List.of()).feed(circuit.run(2 * HOUR, losing(0.03)));
        assertThat(screening.events()).singleElement().satisfies(event -> {
            assertThat(event.raised()).isEqualTo(silence.get(0).time().plus(Duration.ofMinutes(30)));
            assertThat(event.isOpen()).isFalse();
        });
    }

    @Test
    void aLostPollIsNoProofThatAFrozenPlcWorksAgain() {
        MadeUpCircuit circuit = MadeUpCircuit.fine();
        Screening screening = Screening.learntFrom(circuit.layout(), circuit.run(DAY));
        UnaryOperator<Reading> frozen = reading -> losing(0.03).apply(MadeUpCircuit.with(reading, 46.2, 50.1));
        Screening after = screening.feed(circuit.run(DAY, frozen)).restarted(List.of());
        assertThat(after.feed(circuit.run(DAY, frozen)).events())
                .singleElement()
                .matches(event -> event.isOpen());
    }

    private UnaryOperator<Reading> losing(double share) {
        return reading -> random.nextDouble() < share ? MadeUpCircuit.with(reading, Double.NaN, Double.NaN) : reading;
    }
}
