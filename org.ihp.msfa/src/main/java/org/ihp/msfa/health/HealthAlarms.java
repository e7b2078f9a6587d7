package org.ihp.msfa.health;

import java.time.Duration;
import java.time.Instant;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.events.EventBook;
import org.jspecify.annotations.Nullable;

/** Raises, escalates and clears the health events, once an hour. One problem is one event. */
final class HealthAlarms {
    /** An open event is worded anew when its evidence has grown this many times. */
    private static final double GROWTH = 2;

    private static final Duration RETURN = Duration.ofDays(14);

    /** A new pattern older than this, with capacity normal until today, is not what today's loss began as. */
    private static final Duration SAME_PROBLEM = Duration.ofDays(2);

    /** Of two weak units, now one and now the other looks worse; an event does not follow each change. */
    private static final Duration NAME_STANDS = Duration.ofDays(2);

    private final EventBook book;
    private final Duration hour;
    private Track capacity;
    private Track pattern;

    HealthAlarms(EventBook book, PlantLayout layout, Track capacity, Track pattern) {
        this.book = book;
        this.hour = Meter.hour(layout);
        this.capacity = capacity;
        this.pattern = pattern;
    }

    Track track(Concern concern) {
        return concern == Concern.CAPACITY ? capacity : pattern;
    }

    @Nullable
    HealthEvent open(Concern concern) {
        return book.open(event -> concern.covers(event.kind()));
    }

    void judge(Examination examination, Instant now) {
        capacity = judge(Concern.CAPACITY, examination, now);
        pattern = judge(Concern.PATTERN, examination, now);
    }

    private Track judge(Concern concern, Examination examination, Instant now) {
        double strength = examination.strength(concern);
        HealthEvent event = open(concern);
        // Where the lead rotates daily or weekly, a dead unit is off duty for days without being mended.
        boolean offDuty = event != null && examination.hasRested(event.unit());
        Track track = track(concern).after(strength, examination.canClear(concern) && !offDuty);
        Finding finding = examination.finding(concern).orElse(null);
        if (finding == null) {
            boolean slight =
                    event != null && event.kind() == EventKind.DEGRADATION && track.reportedStrength() < GROWTH;
            if (event != null
                    && track.quietHours() >= concern.quietHoursToClear(slight || hasReturned(concern, event))) {
                book.clear(event, now, "");
            }
            return track;
        }
        if (event == null && concern == Concern.PATTERN && open(Concern.CAPACITY) != null) {
            // Lost capacity makes the plant look unfamiliar too; that is no second problem.
            return track;
        }
        if (event == null && concern == Concern.CAPACITY) {
            event = patternThatTurnedOutWorse(track, now);
        }
        if (event == null) {
            Instant began = now.minus(hour.multipliedBy(Math.max(finding.span().hours(), track.suspectHours())));
            book.raise(finding.kind(), began, now, finding.unit(), null, finding.summary());
        } else if (isNews(event, finding, now, strength > GROWTH * track.reportedStrength())) {
            book.reword(event, finding.kind(), finding.unit(), finding.summary(), now);
        } else {
            return track;
        }
        return track.reported(strength);
    }

    private static boolean isNews(HealthEvent event, Finding finding, Instant now, boolean grown) {
        int worse = finding.kind().compareTo(event.kind());
        boolean namesUnit = finding.unit() != null && !finding.unit().equals(event.unit());
        boolean believable = event.unit() == null
                || (worse == 0 && now.isAfter(event.latestStep().time().plus(NAME_STANDS)));
        boolean keepsUnit = event.unit() == null || event.unit().equals(finding.unit());
        return worse > 0 || (namesUnit && believable) || (grown && worse == 0 && keepsUnit);
    }

    private @Nullable HealthEvent patternThatTurnedOutWorse(Track track, Instant now) {
        HealthEvent event = open(Concern.PATTERN);
        if (event == null) {
            return null;
        }
        Instant suspectSince = now.minus(hour.multipliedBy(track.suspectHours()));
        return suspectSince.isBefore(event.raised().plus(SAME_PROBLEM)) ? event : null;
    }

    private boolean hasReturned(Concern concern, HealthEvent event) {
        return book.all().stream().anyMatch(earlier -> {
            Instant cleared = earlier.cleared();
            return concern.covers(earlier.kind())
                    && earlier.verdict() == HealthEvent.Verdict.NONE
                    && cleared != null
                    && cleared.plus(RETURN).isAfter(event.raised());
        });
    }
}
