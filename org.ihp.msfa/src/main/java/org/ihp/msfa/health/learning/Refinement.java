package org.ihp.msfa.health.learning;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Norm;
import org.ihp.msfa.health.evidence.RecentHours;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.expectation.Tracker;
import org.ihp.msfa.health.operation.Hour;
import org.jspecify.annotations.Nullable;

/** Decides when the last day may be learnt without asking a person. */
public final class Refinement {
    /** A confirmation speaks for the days that follow it, not for ever. */
    private static final Duration REACH = Duration.ofDays(14);

    /** With fewer unfamiliar samples than this, there is nothing left to learn. */
    private static final double WORTH_LEARNING = 0.04;

    /** A new pattern must have lasted this long before the weather is held to explain it. */
    private static final Duration SETTLED = Duration.ofDays(3);

    private static final double NORMAL_CAPACITY = 0.92;

    private Refinement() {}

    /**
     * The whole of the confirmed behaviour so far, if the last day is more of it. Ask once a day.
     *
     * @param unfamiliar the share of the day's samples that exceeded an index
     */
    public static @Nullable Period due(Provenance provenance, List<Finding> physical, double unfamiliar, Instant now) {
        if (provenance.confirmed().isEmpty()) {
            return null;
        }
        Period confirmed = provenance.confirmed().get(provenance.confirmed().size() - 1);
        boolean unseen =
                !now.minus(Duration.ofHours(12)).isBefore(provenance.data().to());
        boolean same = physical.stream()
                .allMatch(finding ->
                        finding.strength() < Finding.QUIET || finding.cause() == HealthEvent.Cause.WEATHER_OR_WEAR);
        return unseen
                        && same
                        && unfamiliar > WORTH_LEARNING
                        && !now.isAfter(confirmed.to().plus(REACH))
                ? new Period(confirmed.from(), now)
                : null;
    }

    /** Whether an open event is a new pattern in weather unlike the learnt, with every unit's capacity normal. */
    public static boolean weatherExplains(HealthEvent event, Situation now) {
        Norm learnt = now.norm(Counters.OUTDOOR);
        Tracker tracker = now.capacity();
        if (event.kind() != EventKind.NEW_PATTERN
                || event.cause() != HealthEvent.Cause.BEHAVIOUR
                || event.verdict() != HealthEvent.Verdict.NONE
                || learnt == null
                || tracker == null
                || tracker.isBlind()
                || now.hoursUnseen(null) > Finding.DAY
                || event.began().plus(SETTLED).isAfter(now.time())) {
            return false;
        }
        double outdoor = now.recent().mean(RecentHours.KEPT, Hour::outdoor);
        return Math.abs(outdoor - learnt.usual()) > Math.max(3, learnt.deviation())
                && IntStream.range(0, Long.bitCount(tracker.all()))
                        .allMatch(unit -> tracker.level(1L << unit).value() >= NORMAL_CAPACITY);
    }
}
