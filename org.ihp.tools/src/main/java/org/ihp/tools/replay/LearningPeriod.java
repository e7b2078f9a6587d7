package org.ihp.tools.replay;

import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;

/** Chooses how much of a log {@code check} learns. Time without readings does not count. */
final class LearningPeriod {
    private static final Duration FULL = Duration.ofDays(30);
    private static final Duration LEAST = Duration.ofDays(3);

    /** A log with less than this beyond the full period is learnt by half. */
    private static final Duration WORTH_JUDGING = Duration.ofDays(7);

    private LearningPeriod() {}

    /**
     * When learning ends and judging begins.
     *
     * @throws RefusedException if a heating plant's log leaves nothing to judge after the least that can be learnt
     */
    static Instant end(Iterable<Reading> log, PlantLayout layout) {
        long step = layout.interval().toMillis();
        long enough = FULL.plus(WORTH_JUDGING).toMillis() / step;
        long whole = whole(log).limit(enough).count();
        long least = layout.heating() ? LEAST.toMillis() / step : 1;
        if (whole <= least) {
            throw new RefusedException(String.format(
                    Locale.ROOT,
                    "The log has %.1f days of readings. 'ihp check' learns at least %s and judges what follows,"
                            + " so it needs a longer log.",
                    (double) whole * step / Duration.ofDays(1).toMillis(),
                    layout.heating() ? LEAST.toDays() + " days" : "one reading"));
        }
        long learnt = whole >= enough ? FULL.toMillis() / step : Math.max(least, whole / 2);
        return whole(log).skip(learnt).findFirst().orElseThrow().time();
    }

    private static Stream<Reading> whole(Iterable<Reading> log) {
        return StreamSupport.stream(log.spliterator(), false)
                .filter(reading -> reading.values().stream().noneMatch(value -> value.isNaN()));
    }
}
