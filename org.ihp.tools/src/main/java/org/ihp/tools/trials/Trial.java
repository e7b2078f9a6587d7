package org.ihp.tools.trials;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Index;
import org.ihp.msfa.health.PlantModel;
import org.ihp.msfa.health.Replay;
import org.ihp.msfa.health.readings.ReadingLog;
import org.jspecify.annotations.Nullable;

/**
 * What the monitor said of one run.
 *
 * @param change when the plant changed
 * @param events the health events, without those about sensors and missing data
 * @param alarm when it first said degradation or fault, or null if it never did
 * @param worstRate the share of samples above the limit, for the index with most
 */
record Trial(
        Instant change, List<HealthEvent> events, @Nullable Instant alarm, double worstRate) {
    private static final List<Index> INDICES = List.of(Index.values());

    static Trial run(PlantModel model, ReadingLog log, Instant change) {
        long[] exceeding = new long[Index.values().length];
        long[] scored = new long[1];
        List<Instant> alarms = new ArrayList<>();
        Replay.Result result = Replay.run(model, log, (sample, revisions) -> {
            Assessment assessment = sample.assessment();
            if (assessment != null) {
                scored[0]++;
                Arrays.setAll(exceeding, place -> exceeding[place] + (assessment.exceeds(INDICES.get(place)) ? 1 : 0));
            }
            if (revisions.stream().anyMatch(event -> event.isOpen() && isAlarm(event))) {
                alarms.add(sample.time());
            }
        });
        return new Trial(
                change,
                result.events().stream()
                        .filter(event -> event.kind().isHealth())
                        .toList(),
                alarms.isEmpty() ? null : alarms.get(0),
                (double) Arrays.stream(exceeding).max().orElseThrow() / Math.max(1, scored[0]));
    }

    /** Hours from the change to the alarm; infinite without one. */
    double alarmHours() {
        return alarm == null ? Double.POSITIVE_INFINITY : hoursTo(alarm);
    }

    /** Hours from the change to the first health event of any kind; infinite without one. */
    double eventHours() {
        return events.isEmpty()
                ? Double.POSITIVE_INFINITY
                : hoursTo(events.get(0).raised());
    }

    private double hoursTo(Instant time) {
        return Duration.between(change, time).toMinutes() / 60.0;
    }

    private static boolean isAlarm(HealthEvent event) {
        return event.kind() == EventKind.DEGRADATION || event.kind() == EventKind.FAULT;
    }
}
