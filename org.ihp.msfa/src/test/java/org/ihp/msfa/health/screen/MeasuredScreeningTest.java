package org.ihp.msfa.health.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logs that others made, read in place from {@code ../shared}. */
class MeasuredScreeningTest {
    private static final Path SHARED = Path.of("../../shared");

    @ParameterizedTest
    @CsvSource({
        "data/homes/72.csv,60,30", "data/homes/117.csv,60,30", "data/homes/228.csv,60,30", "data/homes/587.csv,60,30",
        "data/homes/615.csv,60,30", "data/homes/810.csv,60,30", "data/boilers.csv,60,30", "data/substation.csv,15,30",
        "data/heating-circuit.csv,5,30", "field-inputs/burner-trips.csv,5,14"
    })
    void noSensorEventIsRaisedAndNearlyAllIsBelieved(String file, int minutes, int learntDays) throws IOException {
        List<Reading> readings = read(file);
        int learnt = learntDays * MadeUpCircuit.DAY / minutes;
        List<Reading> rest = readings.subList(learnt, readings.size());
        Screening screening = Screening.learntFrom(layout(minutes), readings.subList(0, learnt))
                .feed(rest);
        long empty =
                rest.stream().filter(each -> each.values().contains(Double.NaN)).count();
        assertThat(screening.sensorEvents()).isEmpty();
        assertThat(screening.disbelieved - empty).isLessThanOrEqualTo(rest.size() / 500);
        assertThat(screening.doubted).isLessThanOrEqualTo(rest.size() / 100);
    }

    @ParameterizedTest
    @CsvSource({"data/heating-circuit.csv,5", "data/substation.csv,15", "data/homes/228.csv,60", "data/homes/810.csv,60"
    })
    void aFreezeOfThreeDaysIsFoundWhereverItBegins(String file, int minutes) throws IOException {
        List<Reading> readings = read(file);
        int day = MadeUpCircuit.DAY / minutes;
        Screening learnt = Screening.learntFrom(layout(minutes), readings.subList(0, 30 * day));
        for (int at = 30 * day; at + 3 * day < readings.size(); at += readings.size() / 60) {
            Reading last = readings.get(at - 1);
            List<Reading> frozen = new ArrayList<>();
            for (int row = 1; row <= 3 * day; row++) {
                Duration later = Duration.ofMinutes((long) row * minutes);
                frozen.add(new Reading(last.time().plus(later), last.values(), List.of(), last.optional()));
            }
            Screening screening = learnt.restarted(readings.subList(at - 3 * day, at));
            assertThat(screening.feed(frozen).sensorEvents())
                    .as("frozen at %s", last)
                    .hasSize(1);
        }
    }

    private static PlantLayout layout(int minutes) {
        return PlantLayout.ofHeating("inlet", "outlet", List.of(), Duration.ofMinutes(minutes))
                .withOptional(Map.of(Role.OUTDOOR, "outdoor", Role.POWER, "power", Role.FLOW, "flow"));
    }

    private static List<Reading> read(String file) throws IOException {
        assumeTrue(Files.exists(SHARED.resolve(file)), "../shared/" + file + " is absent");
        List<String> lines = Files.readAllLines(SHARED.resolve(file));
        List<String> header = List.of(lines.get(0).split(","));
        List<Reading> readings = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            OptionalValues optional = new OptionalValues(
                    number(cells, header.indexOf("outdoor")),
                    number(cells, header.indexOf("power")),
                    number(cells, header.indexOf("flow")),
                    null);
            List<Double> values = List.of(number(cells, 1), number(cells, 2));
            readings.add(new Reading(OffsetDateTime.parse(cells[0]).toInstant(), values, List.of(), optional));
        }
        return readings;
    }

    private static double number(String[] cells, int column) {
        return column < 0 || cells[column].isEmpty() ? Double.NaN : Double.parseDouble(cells[column]);
    }
}
