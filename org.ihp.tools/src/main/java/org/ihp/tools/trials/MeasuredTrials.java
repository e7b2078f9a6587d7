package org.ihp.tools.trials;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;

/** A measured log, learnt from its first 30 days with default settings; the rest as it is, and with faults put in. */
final class MeasuredTrials {
    private static final Duration WATCHED = Duration.ofDays(7);

    private final PlantModel model;
    private final ReadingLog rest;

    /** What is done to the outlet temperature. */
    enum LiftFault {
        /** As if half the units pumped without heating. */
        HALF_LIFT,
        /** The lift halves for ten minutes in every twenty, as if those units short-cycled. */
        CYCLING;

        double share(Duration since) {
            return this == HALF_LIFT || since.toMinutes() % 20 < 10 ? 0.5 : 1;
        }
    }

    MeasuredTrials(ReadingLog log) {
        Instant learnt = log.time(0).plus(Duration.ofDays(SiteTrials.LEARNING_DAYS));
        if (!log.layout().heating() || log.span().to().isBefore(learnt.plus(WATCHED))) {
            throw new RefusedException("A trial takes a log of inlet and outlet temperatures over at least "
                    + (SiteTrials.LEARNING_DAYS + WATCHED.toDays()) + " days.");
        }
        model = Trial.learn(log.rows(0, log.firstRowFrom(learnt)));
        rest = HospitalTrials.from(learnt, log);
    }

    Duration length() {
        return rest.span().length();
    }

    Trial asMeasured() {
        return Trial.run(model, rest, rest.time(0));
    }

    /** A trial for each whole week in which the log itself gives no event, with the fault beginning at its start. None if the readings are too far apart to show the fault. */
    List<Trial> with(LiftFault fault) {
        List<Trial> trials = new ArrayList<>();
        if (fault == LiftFault.CYCLING && rest.layout().interval().toMinutes() > 10) {
            return trials;
        }
        for (Instant start = rest.time(0);
                !start.plus(WATCHED).isAfter(rest.span().to());
                start = start.plus(WATCHED)) {
            ReadingLog week = rest.within(new Period(start, start.plus(WATCHED)));
            if (week.size() > 0 && Trial.run(model, week, start).events().isEmpty()) {
                trials.add(Trial.run(
                        model, scaled(week, time -> fault.share(Duration.between(week.time(0), time))), start));
            }
        }
        return trials;
    }

    /** A copy whose lift is multiplied by a factor that depends on the time. */
    static ReadingLog scaled(ReadingLog log, ToDoubleFunction<Instant> factor) {
        ReadingLog.Builder changed = ReadingLog.builder(log.layout());
        for (int row = 0; row < log.size(); row++) {
            Reading reading = log.reading(row);
            double inlet = log.value(row, PlantLayout.INLET);
            double outlet = log.value(row, PlantLayout.OUTLET);
            double share = factor.applyAsDouble(reading.time());
            double lowered = outlet > inlet && share != 1 ? inlet + share * (outlet - inlet) : outlet;
            changed.add(new Reading(reading.time(), List.of(inlet, lowered), reading.units(), reading.optional()));
        }
        return changed.build();
    }
}
