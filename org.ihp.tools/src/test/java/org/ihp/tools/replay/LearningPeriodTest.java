package org.ihp.tools.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LearningPeriodTest {
    private static final PlantLayout HOURLY = PlantLayout.ofHeating("inlet", "outlet", List.of(), Duration.ofHours(1));

    @ParameterizedTest
    @CsvSource({"400, 30", "37, 30", "36, 18", "10, 5", "4, 3"})
    void itLearnsThirtyDaysOrHalfOfAShortLog(int days, int learnt) {
        assertThat(LearningPeriod.end(hours(0, days, 45).toList(), HOURLY)).isEqualTo(day(learnt));
    }

    @Test
    void daysWithoutReadingsDoNotCount() {
        List<Reading> log = Stream.of(hours(0, 1, 45), hours(1, 20, Double.NaN), hours(100, 200, 45))
                .flatMap(part -> part)
                .toList();

        assertThat(LearningPeriod.end(log, HOURLY)).isEqualTo(day(129));
    }

    private static Stream<Reading> hours(int fromDay, int toDay, double outlet) {
        return IntStream.range(24 * fromDay, 24 * toDay)
                .mapToObj(hour -> new Reading(Instant.ofEpochSecond(3600L * hour), List.of(40.0, outlet), List.of()));
    }

    private static Instant day(int number) {
        return Instant.EPOCH.plus(Duration.ofDays(number));
    }
}
