package org.ihp.tools.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadAheadTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 1023, 1024, 1025, 2048, 10_000})
    void everyReadingArrivesInOrder(int count) {
        List<Reading> source =
                IntStream.range(0, count).mapToObj(ReadAheadTest::reading).toList();
        List<Reading> arrived = new ArrayList<>();

        try (ReadAhead ahead = new ReadAhead(source)) {
            ahead.forEach(arrived::add);
        }

        assertThat(arrived).isEqualTo(source);
    }

    @Test
    void aFailureOfTheReaderReachesTheJudge() {
        Iterable<Reading> failing = () -> IntStream.range(0, 5000)
                .mapToObj(row -> {
                    if (row == 3000) {
                        throw new RefusedException("The disk is gone.");
                    }
                    return reading(row);
                })
                .iterator();

        try (ReadAhead ahead = new ReadAhead(failing)) {
            assertThatThrownBy(() -> ahead.forEach(reading -> {})).hasMessage("The disk is gone.");
        }
    }

    @Test
    void itReadsOnlyALittleAheadAndStopsWhenClosed() {
        AtomicInteger read = new AtomicInteger();

        try (ReadAhead ahead = new ReadAhead(
                () -> Stream.generate(() -> reading(read.getAndIncrement())).iterator())) {
            assertThat(ahead.iterator().next()).isEqualTo(reading(0));
        }

        assertThat(read).hasValueLessThan(10_000);
    }

    private static Reading reading(int minute) {
        return new Reading(Instant.ofEpochSecond(60L * minute), List.of(40.0, 45.0), List.of());
    }
}
