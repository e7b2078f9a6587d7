package org.ihp.tools.trials;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;

/** A measured log, learnt from its first 30 days with default settings; the rest as it is, and with faults put in. */
final class MeasuredTrials {
    private static final Duration WATCHED = Duration.ofDays(7);

    private final PlantModel model;
    private final ReadingLog rest;

    /** What is done to the outlet temperature. */
    enum Fault {
        /** As if half the units pumped without heating. */
        HALF_LIFT,
        /** The lift halves for ten minutes in every twenty, as if those units short-cycled. */
        CYCLING;

        double outlet(double inlet, double outlet, Duration since) {
            boolean weak = this == HALF_LIFT || since.toMinutes() % 20 < 10;
            return weak && outlet > inlet ? (inlet + outlet) / 2 : outlet;
        }
    }

    MeasuredTrials(ReadingLog log) {
        Instant learnt = log.time(0).plus(Duration.ofDays(SimulatedTrials.LEARNING_DAYS));
        if (!log.layout().heating() || log.span().to().isBefore(learnt.plus(WATCHED))) {
            throw new RefusedException("A trial takes a log of inlet and outlet temperatures over at least "
                    + (SimulatedTrials.LEARNING_DAYS + WATCHED.toDays()) + " days.");
        }
        model = SimulatedTrials.learn(log.rows(0, log.firstRowFrom(learnt)));
        rest = SimulatedTrials.from(learnt, log);
    }

    Duration length() {
        return rest.span().length();
    }

    Trial asMeasured() {
        return Trial.run(model, rest, rest.time(0));
    }

    /** A trial for each whole week in which the log itself gives no event, with the fault beginning at its start. */
    List<Trial> with(Fault fault) {
        List<Trial> trials = new ArrayList<>();
        for (Instant start = rest.time(0);
                !start.plus(WATCHED).isAfter(rest.span().to());
                start = start.plus(WATCHED)) {
            ReadingLog week = rest.within(new Period(start, start.plus(WATCHED)));
            if (week.size() > 0 && Trial.run(model, week, start).events().isEmpty()) {
                trials.add(Trial.run(model, inject(fault, week), start));
            }
        }
        return trials;
    }

    private static ReadingLog inject(Fault fault, ReadingLog week) {
        ReadingLog.Builder faulty = ReadingLog.builder(week.layout());
        for (int row = 0; row < week.size(); row++) {
            double inlet = week.value(row, PlantLayout.INLET);
            double outlet = fault.outlet(
                    inlet, week.value(row, PlantLayout.OUTLET), Duration.between(week.time(0), week.time(row)));
            faulty.add(new Reading(
                    week.time(row), List.of(inlet, outlet), week.reading(row).units()));
        }
        return faulty.build();
    }
}
