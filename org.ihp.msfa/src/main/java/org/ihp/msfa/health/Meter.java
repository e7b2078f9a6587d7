package org.ihp.msfa.health;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Index;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.SampleStatus;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.indices.Assessor;
import org.ihp.msfa.health.readings.Times;
import org.ihp.msfa.health.screen.ScreenedLog;
import org.ihp.msfa.model.MsfaModel;
import org.jspecify.annotations.Nullable;

/** Sorts believed readings into hourly tallies, and keeps those of the last day. */
final class Meter {

    private final PlantLayout layout;
    private final long hourMillis;
    private final @Nullable LiftCurve curve;
    private final Stretch stretch;
    private final @Nullable SwingCounter swings;
    private final @Nullable Ripple ripple;
    private final Turns turns;
    private final Deque<Tally> hours = new ArrayDeque<>();
    private final int[] restedHours;
    private Tally current;
    private int idleHours;
    private long currentHour = Long.MIN_VALUE;
    private List<UnitState> lastStates = List.of();

    Meter(PlantLayout layout, @Nullable LiftCurve curve) {
        this(layout, curve, turn -> {});
    }

    Meter(PlantLayout layout, @Nullable LiftCurve curve, Consumer<Turn> turnBegun) {
        turns = new Turns(layout, turnBegun);
        this.layout = layout;
        this.curve = curve;
        restedHours = new int[layout.units().size()];
        hourMillis = hour(layout).toMillis();
        stretch = new Stretch(layout.interval());
        swings = curve == null ? null : new SwingCounter(curve, layout.interval());
        ripple = curve == null ? null : new Ripple(curve, layout.interval());
        current = emptyTally();
    }

    /** An hour, or one interval where that is longer. */
    static Duration hour(PlantLayout layout) {
        return Times.longer(Duration.ofHours(1), layout.interval());
    }

    /** Call before each reading, believed or not. Returns whether an hour with believed readings has just ended. */
    boolean advanceTo(Instant time) {
        long hour = Math.floorDiv(time.toEpochMilli(), hourMillis);
        if (hour == currentHour) {
            return false;
        }
        boolean measured = current.readings > 0;
        if (measured) {
            idleHours = current.heating > 0 ? 0 : idleHours + 1;
            UnitTally units = current.units;
            Arrays.setAll(
                    restedHours, unit -> units.running(unit) > 0 || units.known(unit) == 0 ? 0 : restedHours[unit] + 1);
        }
        // A clock that is set back ends the hour, and takes nothing from the day's evidence.
        boolean skipped = currentHour != Long.MIN_VALUE && hour > currentHour;
        long ended = skipped ? Math.min(hour - currentHour, Span.DAY.hours() + 1L) : 1;
        for (int i = 0; i < ended; i++) {
            hours.addFirst(current);
            current = emptyTally();
        }
        while (hours.size() > Span.DAY.hours()) {
            hours.removeLast();
        }
        currentHour = hour;
        return measured && ended == 1;
    }

    void add(Reading reading, boolean continues, @Nullable Assessment assessment) {
        current.readings++;
        current.inletSum += Stretch.inlet(reading);
        current.units.noteStates(continues ? lastStates : reading.units(), reading.units());
        lastStates = reading.units();
        if (assessment != null) {
            addAssessment(assessment);
        }
        if (curve != null && swings != null && ripple != null) {
            current.swings += swings.add(Stretch.lift(reading), continues) ? 1 : 0;
            turns.add(reading.units(), Stretch.lift(reading) / curve.expected(Stretch.inlet(reading)) - 1, continues);
            if (stretch.add(reading, continues)) {
                addStretch(curve);
                ripple.add(stretch, current);
            }
        }
    }

    /** Drops the evidence of the hours that hold the last so many readings. */
    void forget(int readings) {
        int affected = Math.min(hours.size(), 1 + readings / Times.samples(hour(layout), layout.interval()));
        for (int i = 0; i < affected; i++) {
            hours.removeFirst();
        }
        for (int i = 0; i < affected; i++) {
            hours.addFirst(emptyTally());
        }
        current = emptyTally();
        turns.forget(readings);
        idleHours = Math.max(0, idleHours - affected);
    }

    List<Turn> turnsNewestFirst() {
        return turns.newestFirst();
    }

    /** How many measured hours have passed since one with heating. */
    int idleHours() {
        return idleHours;
    }

    /** How many measured hours in a row a unit has been off. */
    int restedHours(int unit) {
        return restedHours[unit];
    }

    Tally lastHour() {
        return hours.getFirst();
    }

    /** The mean inlet temperature of the hour that has just ended. */
    double lastHourLevel() {
        return lastHour().inletSum / lastHour().readings;
    }

    /** The sum of the last whole hours. */
    Tally last(Span span) {
        Tally sum = emptyTally();
        hours.stream().limit(span.hours()).forEach(sum::add);
        return sum;
    }

    /** Meters a whole log, and calls back at the end of each hour with the time. */
    void run(ScreenedLog log, @Nullable MsfaModel model, Consumer<Instant> hourEnded) {
        Assessor assessor =
                model == null ? null : new Assessor(model, log.layout().interval());
        log.forEach((reading, continues) -> {
            if (advanceTo(reading.time())) {
                hourEnded.accept(reading.time());
            }
            add(reading, continues, assessor == null ? null : assessor.assess(reading));
        });
        if (current.readings > 0) {
            Instant end = Instant.ofEpochMilli((currentHour + 1) * hourMillis);
            advanceTo(end);
            hourEnded.accept(end);
        }
    }

    private void addAssessment(Assessment assessment) {
        SampleStatus status = assessment.status();
        current.scored++;
        current.unfamiliar += Arrays.stream(Index.values()).anyMatch(assessment::exceeds) ? 1 : 0;
        current.restless += status == SampleStatus.DEGRADATION || status == SampleStatus.FAULT ? 1 : 0;
        current.faulty += status == SampleStatus.FAULT ? 1 : 0;
    }

    private void addStretch(LiftCurve normal) {
        double expected = normal.expected(stretch.inlet());
        double surplus = stretch.lift() / expected - 1;
        if (normal.isHeating(stretch)) {
            current.heating++;
            current.expectedSum += expected;
            current.surpluses.add(surplus);
            current.rateSum += stretch.rate();
            current.warmestHeated = Math.max(current.warmestHeated, stretch.inlet());
        } else if (normal.isResting(stretch)) {
            current.resting++;
            current.restingLiftSum += stretch.lift();
        }
        List<UnitState> states = stretch.middle().units();
        if (states.contains(UnitState.ON) && stretch.unitsHold()) {
            current.units.noteLift(states, surplus);
        }
    }

    private Tally emptyTally() {
        return new Tally(layout.units().size());
    }
}
