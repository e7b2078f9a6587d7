package org.ihp.tools.evaluate;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.readings.ReadingLog;

/** Made-up logs with a row a minute from the epoch. */
final class Logs {
    private Logs() {}

    static Instant minute(int row) {
        return Instant.EPOCH.plus(Duration.ofMinutes(row));
    }

    static ReadingLog of(int rows, IntFunction<List<Double>> values) {
        List<List<Double>> all = IntStream.range(0, rows).mapToObj(values).toList();
        List<String> names =
                IntStream.range(0, all.get(0).size()).mapToObj(at -> "c" + at).toList();
        ReadingLog.Builder log = ReadingLog.builder(new PlantLayout(names, List.of(), Duration.ofMinutes(1), false));
        IntStream.range(0, rows).forEach(row -> log.add(new Reading(minute(row), all.get(row), List.of())));
        return log.build();
    }
}
