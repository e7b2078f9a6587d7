package org.ihp.msfa.health.events;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Situation;
import org.jspecify.annotations.Nullable;

/**
 * Raises, rewords, escalates and clears the health events, once an hour. Each cause and unit is a problem of its own
 * with an event of its own, unless another problem accounts for it.
 */
public final class HealthAlarms {
    private static final Duration WORDS_STAND = Duration.ofHours(6);

    /** Odd behaviour that is older than this is not what today's loss began as. */
    private static final Duration SAME_PROBLEM = Duration.ofDays(14);

    /** An event is mending once it has been quiet for so many hours. */
    private static final int MENDING_HOURS = 3;

    /** An event that no indicator has spoken on through so many hours of running can no longer be checked. */
    private static final int FORGOTTEN_HOURS = 60 * 24;

    private final EventBook book;

    public HealthAlarms(EventBook book) {
        this.book = book;
    }

    /** @param now when a person is told, which may be later than the hour that is judged */
    public void judge(List<Finding> findings, Situation situation, Instant now) {
        Map<Problem, Finding> strongest = new LinkedHashMap<>();
        for (Finding finding : findings) {
            strongest.merge(
                    Problem.of(finding), finding, (one, other) -> other.strength() > one.strength() ? other : one);
        }
        Counters counters = situation.counters();
        Habits habits = new Habits(situation);
        for (Finding finding : strongest.values()) {
            boolean known = find(Problem.of(finding)) != null;
            boolean habitual = habits.excuses(Problem.of(finding), finding, known);
            if (finding.isEnough() && !known && !habitual && !isAccountedFor(finding, strongest.values())) {
                open(finding, strongest, now);
                counters.set(Problem.of(finding).counter("figure"), finding.figure());
                counters.set(Problem.of(finding).counter("quiet"), 0);
            }
        }
        for (HealthEvent event : book.open()) {
            if (event.kind().isHealth()) {
                Problem problem = Problem.of(event);
                Finding finding = strongest.get(problem);
                double unheard = finding != null
                        ? 0
                        : counters.get(problem.counter("unheard"), 0)
                                + (situation.hour().running() > 0 ? 1 : 0);
                counters.set(problem.counter("unheard"), unheard);
                if (finding != null) {
                    follow(event, finding, situation, habits, now);
                } else if (unheard > FORGOTTEN_HOURS
                        || (event.unit() != null && !situation.layout().units().contains(event.unit()))) {
                    book.clear(event, now, "it can no longer be checked");
                }
            }
        }
    }

    private void follow(HealthEvent event, Finding finding, Situation situation, Habits habits, Instant now) {
        Problem problem = Problem.of(event);
        Counters counters = situation.counters();
        if (finding.strength() >= Finding.QUIET) {
            counters.set(problem.counter("quiet"), 0);
            boolean moved = Math.abs(finding.figure()
                                    - counters.get(problem.counter("figure"), Double.POSITIVE_INFINITY))
                            >= 1
                    && Duration.between(event.latestStep().time(), now).abs().compareTo(WORDS_STAND) >= 0;
            boolean worse = finding.isEnough() && finding.kind().compareTo(event.kind()) > 0;
            if (worse || moved || event.recovering()) {
                counters.set(problem.counter("figure"), finding.figure());
                book.reword(event, worse ? finding.kind() : event.kind(), finding, now);
            }
            return;
        }
        boolean stillOff = problem.cause() == HealthEvent.Cause.STOPPED
                && !situation.hour().delivered();
        if (stillOff && event.verdict() == HealthEvent.Verdict.REAL_FAULT) {
            return;
        }
        double quiet = counters.add(problem.counter("quiet"), situation.hourLength());
        if (quiet >= finding.quietHours()) {
            habits.passed(problem, event);
            book.clear(
                    event,
                    now,
                    stillOff && !event.recovering() && finding.quietHours() == 1 ? "no heat is called for" : "");
        } else if (quiet >= MENDING_HOURS
                && finding.quietHours() <= Finding.DAY
                && !event.recovering()
                && finding.isAlarm()) {
            book.markRecovering(event, now);
        }
    }

    /** A problem that was first seen as odd behaviour, or without its unit, keeps that event. */
    private void open(Finding finding, Map<Problem, Finding> all, Instant now) {
        Problem unnamed = new Problem(finding.cause(), null);
        Finding ofRest = all.get(unnamed);
        HealthEvent earlier = finding.unit() != null && (ofRest == null || !ofRest.isEnough()) ? find(unnamed) : null;
        if (earlier == null && finding.cause() == HealthEvent.Cause.STOPPED) {
            HealthEvent loss = find(new Problem(HealthEvent.Cause.CAPACITY, finding.unit()));
            earlier = loss != null && loss.raised().isAfter(finding.began().minus(WORDS_STAND)) ? loss : null;
        }
        if (earlier == null && finding.cause() != HealthEvent.Cause.WEATHER_OR_WEAR) {
            HealthEvent odd = find(new Problem(HealthEvent.Cause.BEHAVIOUR, null));
            boolean same = odd != null
                    && odd.verdict() == HealthEvent.Verdict.NONE
                    && odd.raised().isAfter(now.minus(SAME_PROBLEM))
                    && odd.raised().isAfter(finding.began().minus(Duration.ofDays(2)));
            earlier = same ? odd : null;
        }
        if (earlier == null) {
            book.raise(finding.kind(), finding.cause(), finding.began(), now, finding.unit(), finding.summary());
        } else {
            book.reword(earlier, finding.kind(), finding, now);
        }
    }

    /** Whether a finding is only another face of a problem that has, or is about to get, its own event. */
    private boolean isAccountedFor(Finding finding, Collection<Finding> all) {
        for (Finding other : all) {
            boolean stands = !Problem.of(other).equals(Problem.of(finding))
                    && (other.isEnough() || (other.strength() >= Finding.QUIET && find(Problem.of(other)) != null));
            if (stands && accountsFor(other, finding)) {
                return true;
            }
        }
        HealthEvent stop = book.open(event -> event.cause() == HealthEvent.Cause.STOPPED);
        if (stop != null
                && finding.cause() == HealthEvent.Cause.CAPACITY
                && (finding.unit() == null || finding.unit().equals(stop.unit()))) {
            // The levels take some hours of running to come back after a stop.
            return true;
        }
        if (finding.cause() == HealthEvent.Cause.STANDSTILL) {
            // A unit that has failed is taken off duty.
            return find(new Problem(HealthEvent.Cause.CAPACITY, finding.unit())) != null;
        }
        // Lost capacity makes the plant look unfamiliar too, also while its unit is off duty.
        return finding.cause() == HealthEvent.Cause.BEHAVIOUR && book.open(EventBook::isAlarm) != null;
    }

    private static boolean accountsFor(Finding cause, Finding effect) {
        boolean sameUnit =
                effect.unit() == null || cause.unit() == null || effect.unit().equals(cause.unit());
        return switch (effect.cause()) {
            case BEHAVIOUR -> cause.cause() != HealthEvent.Cause.WEATHER_OR_WEAR || effect.strength() < 2;
            case LEVEL, WEATHER_OR_WEAR -> cause.isAlarm() && cause.cause() != HealthEvent.Cause.BEHAVIOUR;
            case CAPACITY, FLOW ->
                cause.cause() == HealthEvent.Cause.STOPPED
                        || (cause.cause() == HealthEvent.Cause.CYCLING && sameUnit && effect.kind() != EventKind.FAULT);
            case CYCLING -> cause.cause() == HealthEvent.Cause.CYCLING && effect.unit() == null;
            default -> false;
        };
    }

    private @Nullable HealthEvent find(Problem problem) {
        return book.open(event -> event.kind().isHealth() && Problem.of(event).equals(problem));
    }
}
