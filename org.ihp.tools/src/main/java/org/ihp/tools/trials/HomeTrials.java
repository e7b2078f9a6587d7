package org.ihp.tools.trials;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;

/**
 * A measured heat pump that learns a January and is judged for the next year: as it is, and with a loss put into its
 * December. A log with no January before a December learns its first 30 days instead.
 */
final class HomeTrials {
    static final Duration DECLINE = Duration.ofDays(28);

    private static final double LOSS = 0.35;

    private final Period learnt;
    private final Instant december;
    private final PlantModel model;
    private final ReadingLog year;

    HomeTrials(ReadingLog log) {
        Period span = log.span();
        int firstYear = LocalDate.ofInstant(span.from(), ZoneOffset.UTC).getYear();
        int january = first(firstYear, Month.JANUARY).isBefore(span.from()) ? firstYear + 1 : firstYear;
        boolean fits = !first(january, Month.DECEMBER).plus(DECLINE).isAfter(span.to());
        learnt = fits
                ? new Period(first(january, Month.JANUARY), first(january, Month.FEBRUARY))
                : new Period(span.from(), span.from().plus(Duration.ofDays(SiteTrials.LEARNING_DAYS)));
        december = first(fits ? january : firstYear, Month.DECEMBER);
        if (!log.layout().heating()
                || december.isBefore(learnt.to())
                || december.plus(DECLINE).isAfter(span.to())) {
            throw new RefusedException(
                    "--homes takes logs of inlet and outlet temperatures with a month to learn and a December after it.");
        }
        model = Trial.learn(log.within(learnt));
        year = log.within(new Period(learnt.to(), learnt.to().plus(Duration.ofDays(365))));
    }

    LocalDate learntFrom() {
        return LocalDate.ofInstant(learnt.from(), ZoneOffset.UTC);
    }

    Trial asMeasured() {
        return Trial.run(model, year, learnt.to());
    }

    /** The lift falls in a straight line from 1 December, for the same electricity and flow. */
    Trial withLoss() {
        ReadingLog failing = MeasuredTrials.scaled(
                year.within(new Period(learnt.to(), december.plus(DECLINE))),
                time -> 1 - LOSS * Math.max(0, Duration.between(december, time).toMinutes()) / DECLINE.toMinutes());
        return Trial.run(model, failing, december);
    }

    static boolean isQuiet(Trial year) {
        return year.alarms().size() <= 1 && year.daysInAlarm() <= 14;
    }

    private static Instant first(int year, Month month) {
        return LocalDate.of(year, month, 1).atStartOfDay(ZoneOffset.UTC).toInstant();
    }
}
