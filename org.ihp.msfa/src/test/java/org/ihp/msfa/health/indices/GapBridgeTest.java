package org.ihp.msfa.health.indices;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ihp.msfa.api.Reading;
import org.junit.jupiter.api.Test;

class GapBridgeTest {
    private static final double GAP = -1;

    @Test
    void upToThreeLostPollsAreFilledInAlongAStraightLine() {
        assertThat(bridged(IntStream.of(0, 2, 6))).containsExactly(GAP, 0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
    }

    @Test
    void aLongerSilenceOrAClockSetBackIsAGap() {
        assertThat(bridged(IntStream.of(0, 5, 4))).containsExactly(GAP, 0.0, GAP, 5.0, GAP, 4.0);
    }

    @Test
    void losingThreePollsInAHundredBreaksNoWindow() {
        Random random = new Random(1);
        List<Double> rows = bridged(IntStream.range(0, 10_000).filter(minute -> random.nextDouble() >= 0.03));

        assertThat(rows).hasSize(10_001).containsOnlyOnce(GAP);
    }

    @Test
    void aLinkThatLosesEveryOtherPollIsNotMadeWhole() {
        List<Double> rows = bridged(IntStream.range(0, 1000).map(poll -> 2 * poll));

        assertThat(rows.size() - Collections.frequency(rows, GAP)).isLessThan(1400);
    }

    /** Each reading's value is its minute. */
    private static List<Double> bridged(IntStream minutes) {
        List<Double> rows = new ArrayList<>();
        GapBridge bridge = new GapBridge(1, Duration.ofMinutes(1), new GapBridge.Rows() {
            @Override
            public void add(double[] row) {
                rows.add(row[0]);
            }

            @Override
            public void gap() {
                rows.add(GAP);
            }
        });
        minutes.forEach(minute ->
                bridge.take(new Reading(Instant.ofEpochSecond(60L * minute), List.of((double) minute), List.of())));
        return rows;
    }
}
