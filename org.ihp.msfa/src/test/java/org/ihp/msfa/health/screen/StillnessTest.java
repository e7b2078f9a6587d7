package org.ihp.msfa.health.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.msfa.health.screen.MadeUpCircuit.DAY;
import static org.ihp.msfa.health.screen.MadeUpCircuit.HOUR;
import static org.ihp.msfa.health.screen.MadeUpCircuit.inlet;
import static org.ihp.msfa.health.screen.MadeUpCircuit.outlet;
import static org.ihp.msfa.health.screen.MadeUpCircuit.with;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StillnessTest {
    @ParameterizedTest
    @CsvSource({"1,0.1,false", "5,0.5,false", "15,1,false", "60,0.1,true", "60,1,true"})
    void aFreezeAtAnyMomentOfTheCycleIsOneEventThatClears(int interval, double step, boolean means) {
        for (int moment = 0; moment < 8; moment++) {
            MadeUpCircuit circuit = new MadeUpCircuit(moment, interval, step, means);
            List<Reading> before = circuit.run(3 * DAY + 17 * moment * interval);
            Screening screening = Screening.learntFrom(circuit.layout(), before);
            UnaryOperator<Reading> frozen = frozenAt(before);
            screening.feed(circuit.run(8 * HOUR, frozen));
            assertThat(screening.screen.isInDoubt()).isTrue();
            screening.feed(circuit.run(20 * HOUR, frozen));
            assertThat(screening.believed).isFalse();
            assertThat(screening.feed(circuit.run(DAY)).events())
                    .singleElement()
                    .satisfies(event -> {
                        assertThat(event.summary()).contains("frozen", "\"in\"", "\"out\"");
                        assertThat(event.isOpen()).isFalse();
                    });
        }
    }

    @ParameterizedTest
    @CsvSource({
        "5,0.1,false,0",
        "5,0.1,false,1",
        "5,0.5,false,0",
        "15,1,false,0",
        "15,1,false,0.3",
        "15,1,false,2",
        "60,1,true,0",
        "60,1,true,0.4",
        "60,0.5,true,0.2",
        "60,0.1,true,0",
        "15,1,true,0.3"
    })
    void aSummerOffIsNoSensorEventEvenAcrossARestart(int interval, double step, boolean means, double roomSwing) {
        MadeUpCircuit circuit = new MadeUpCircuit(3, interval, step, means);
        circuit.roomSwing = roomSwing;
        Screening screening = Screening.learntFrom(circuit.layout("hp"), circuit.run(10 * DAY));
        circuit.enabled = false;
        screening.feed(circuit.run(30 * DAY));
        Screening after = screening.restarted(circuit.run(3 * DAY)).feed(circuit.run(30 * DAY));
        circuit.enabled = true;
        assertThat(after.feed(circuit.run(2 * DAY)).events()).isEmpty();
        assertThat(screening.disbelieved + after.disbelieved).isZero();
    }

    @Test
    void aSummerOffInALogOfChangesOnlyIsNoSensorEvent() {
        MadeUpCircuit circuit = new MadeUpCircuit(4, 5, 0.1, false);
        circuit.roomSwing = 0.2;
        double[] held = {0, 0};
        UnaryOperator<Reading> changesOnly = reading -> {
            for (int channel = 0; channel < 2; channel++) {
                double value = reading.values().get(channel);
                held[channel] = Math.abs(value - held[channel]) >= 0.5 ? value : held[channel];
            }
            return with(reading, held[0], held[1]);
        };
        Screening screening = Screening.learntFrom(circuit.layout(), circuit.run(10 * DAY, changesOnly));
        circuit.enabled = false;
        assertThat(screening.feed(circuit.run(60 * DAY, changesOnly)).events()).isEmpty();
    }

    @Test
    void aFreezeOfRestingWaterIsFoundWhenTheWeatherStopsWithIt() {
        MadeUpCircuit circuit = new MadeUpCircuit(5, 15, 1, false);
        PlantLayout layout = circuit.layout().withOptional(Map.of(Role.OUTDOOR, "air"));
        Screening screening = Screening.learntFrom(layout, circuit.run(5 * DAY, StillnessTest::withWeather));
        circuit.enabled = false;
        List<Reading> summer = circuit.run(10 * DAY, StillnessTest::withWeather);
        assertThat(screening.feed(summer).events()).isEmpty();
        Reading last = summer.get(summer.size() - 1);
        screening.feed(
                circuit.run(3 * DAY, each -> new Reading(each.time(), last.values(), List.of(), last.optional())));
        assertThat(screening.events())
                .singleElement()
                .matches(event -> event.summary().contains("frozen"));
    }

    @Test
    void unitsThatGoOnSwitchingGiveAFreezeAwaySooner() {
        MadeUpCircuit circuit = MadeUpCircuit.fine();
        List<Reading> before = circuit.run(3 * DAY);
        List<Reading> frozen = circuit.run(5 * HOUR, frozenAt(before));
        assertThat(Screening.learntFrom(circuit.layout(), before).feed(frozen).events())
                .isEmpty();
        assertThat(Screening.learntFrom(circuit.layout("hp"), before)
                        .feed(frozen)
                        .events())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3 * DAY})
    void aRestartKeepsAFreezeOpenAndUnbelievedUntilTheValuesMove(int remembered) {
        MadeUpCircuit circuit = MadeUpCircuit.fine();
        Screening screening = Screening.learntFrom(circuit.layout(), circuit.run(3 * DAY));
        // Values that, with nothing known of how they came, could be a plant at rest.
        UnaryOperator<Reading> frozen = reading -> with(reading, 24, 24);
        assertThat(screening
                        .feed(circuit.run(DAY, reading -> with(reading, 44.1, 47.3)))
                        .events())
                .hasSize(1);
        Screening after = screening.restarted(circuit.run(remembered, frozen)).feed(circuit.run(DAY, frozen));
        assertThat(after.events()).singleElement().matches(event -> event.isOpen());
        assertThat(after.believed).isFalse();
        assertThat(after.feed(circuit.run(2 * HOUR)).events()).singleElement().matches(event -> !event.isOpen());
    }

    @ParameterizedTest
    @CsvSource({"1,0.1,0,4", "1,0.1,1,4", "5,0.5,1,16", "5,1,0,30", "5,1,1,16"})
    void oneStuckThermometerIsNamed(int interval, double step, int channel, int hours) {
        MadeUpCircuit circuit = new MadeUpCircuit(6, interval, step, false);
        Screening screening = Screening.learntFrom(circuit.layout("hp"), circuit.run(3 * DAY));
        screening.feed(circuit.run(
                hours * HOUR, each -> channel == 0 ? with(each, 48, outlet(each)) : with(each, inlet(each), 50)));
        assertThat(screening.events())
                .singleElement()
                .matches(event -> event.channel().equals(channel == 0 ? "in" : "out"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3276.7, -999, Double.NaN, Double.POSITIVE_INFINITY, 85, 0})
    void anOpenProbeIsOneEventWithinTheHourAndNeverBelieved(double value) {
        MadeUpCircuit circuit = MadeUpCircuit.fine();
        Screening screening = Screening.learntFrom(circuit.layout(), circuit.run(3 * DAY));
        screening.feed(circuit.run(HOUR, reading -> with(reading, inlet(reading), value)));
        assertThat(screening.events()).hasSize(1);
        assertThat(screening.disbelieved).isEqualTo(HOUR);
        screening.feed(circuit.run(DAY, reading -> with(reading, inlet(reading), value)));
        assertThat(screening.feed(circuit.run(2 * DAY)).events())
                .singleElement()
                .matches(event -> !event.isOpen());
    }

    @Test
    void aCoarseOutletThatIsRegulatedThroughAColdSpellIsNotStuck() {
        MadeUpCircuit circuit = new MadeUpCircuit(7, 5, 1, false);
        Screening screening = Screening.learntFrom(circuit.layout(), circuit.run(5 * DAY));
        screening.feed(circuit.run(2 * DAY, reading -> with(reading, inlet(reading), 54)));
        assertThat(screening.disbelieved).isZero();
    }

    @Test
    void hindsightDropsAFreezeFromItsStart() {
        MadeUpCircuit circuit = MadeUpCircuit.fine();
        List<Reading> readings = new ArrayList<>(circuit.run(5 * DAY));
        readings.addAll(circuit.run(DAY, frozenAt(readings)));
        List<SensorLimits> limits =
                List.of(new SensorLimits(10, Duration.ofHours(1)), new SensorLimits(10, Duration.ofHours(1)));
        ScreenedLog log = new ScreenedLog(Screening.log(circuit.layout(), readings), limits);
        assertThat(log.believedRows()).isBetween(5 * DAY - 5, 5 * DAY);
    }

    private static UnaryOperator<Reading> frozenAt(List<Reading> before) {
        Reading last = before.get(before.size() - 1);
        return reading -> with(reading, inlet(last), outlet(last));
    }

    private static Reading withWeather(Reading reading) {
        double air = Math.rint(15 + 5 * Math.sin(2 * Math.PI * reading.time().getEpochSecond() / 86_400));
        OptionalValues optional = new OptionalValues(air, Double.NaN, Double.NaN, null);
        return new Reading(reading.time(), reading.values(), reading.units(), optional);
    }
}
