package org.ihp.msfa.health;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ihp.msfa.health.readings.Statistics;

/**
 * The lift of healthy turns at one stage.
 *
 * @param surplus its mean over the expected lift, less one
 * @param deviation its standard deviation from turn to turn, which is mostly weather
 */
public record StageNorm(Stage stage, double surplus, double deviation) {
    private static final int LEAST_TURNS = 8;
    private static final double LEAST_DEVIATION = 0.04;
    private static final double PRESUMED_DEVIATION = 0.08;

    public StageNorm {
        Objects.requireNonNull(stage);
        if (!(Double.isFinite(surplus) && deviation > 0)) {
            throw new IllegalArgumentException("the normal lift at " + stage + " is not a number");
        }
    }

    /** For a settled stage that was not learnt, as when on/off channels are added later. */
    static StageNorm presumed(Stage stage) {
        return new StageNorm(stage, 0, PRESUMED_DEVIATION);
    }

    /** One for each stage that was seen often enough. */
    static List<StageNorm> learn(List<Turn> turns, double[] unitSurpluses) {
        return turns.stream().collect(Collectors.groupingBy(turn -> turn.stage)).values().stream()
                .filter(alike -> alike.size() >= LEAST_TURNS)
                .map(alike -> {
                    double[] surpluses = alike.stream()
                            .mapToDouble(turn -> turn.surplusBeyond(unitSurpluses))
                            .toArray();
                    return new StageNorm(
                            alike.get(0).stage,
                            Statistics.mean(surpluses),
                            Math.max(LEAST_DEVIATION, Statistics.standardDeviation(surpluses)));
                })
                .sorted(Comparator.comparingInt((StageNorm norm) -> norm.stage.running())
                        .thenComparingInt(norm -> norm.stage.minutes()))
                .toList();
    }
}
