package org.ihp.msfa.health;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.readings.Times;
import org.ihp.msfa.health.readings.Words;
import org.jspecify.annotations.Nullable;

/** Everything that the last hours and the last day show, taken at the end of an hour. */
final class Examination {
    /** How far below its coldest learnt hour unheated water must fall, in K, for the plant to have stopped. */
    private static final double COLD_MARGIN = 3;

    private static final double IDLE_MARGIN = 1.5;
    private static final Duration TELLING_RUN = Duration.ofMinutes(20);

    /** Of findings that are enough, the one that tells a technician most; the first listed among equals. */
    private static final Comparator<Finding> MOST_TELLING =
            Comparator.comparing(Finding::kind).thenComparing(finding -> finding.unit() != null);

    private final Evidence day;
    private final List<Finding> findings = new ArrayList<>();

    Examination(PlantLayout layout, Baseline baseline, Meter meter, double season) {
        day = new Evidence(layout, baseline, Span.DAY, meter.last(Span.DAY), season);
        Evidence hours = new Evidence(layout, baseline, Span.HOURS, meter.last(Span.HOURS), season);
        if (baseline.curve() != null) {
            findStop(baseline, meter);
            Culprit culprit =
                    Culprit.among(meter.turnsNewestFirst(), layout, baseline).orElse(null);
            for (Evidence evidence : List.of(day, hours)) {
                findings.addAll(new RunningFindings(evidence, culprit, meter::restedHours).all());
            }
            for (Evidence evidence : List.of(day, hours)) {
                findings.addAll(new LiftFindings(evidence, culprit).all());
            }
        }
        for (Evidence evidence : List.of(day, hours)) {
            findings.addAll(PatternFindings.of(evidence));
        }
    }

    Evidence day() {
        return day;
    }

    /** The most telling finding of a concern, if any is enough for an event. */
    Optional<Finding> finding(Concern concern) {
        return of(concern).filter(Finding::isEnough).max(MOST_TELLING);
    }

    /** The strength of a concern's strongest finding. */
    double strength(Concern concern) {
        return of(concern).mapToDouble(Finding::strength).reduce(0, Math::max);
    }

    /** Whether the day could have shown the concern, so that finding nothing means something. */
    boolean canClear(Concern concern) {
        boolean needsHeating =
                concern == Concern.CAPACITY && day.norm(Measure.LIFT).isPresent();
        return day.covers(day.tally().readings) && !(needsHeating && Double.isNaN(day.value(Measure.LIFT)));
    }

    /** Whether a unit rested nearly all day, so that finding nothing says nothing of it. */
    boolean hasRested(@Nullable String unit) {
        int place = unit == null ? -1 : day.layout().units().indexOf(unit);
        return place >= 0
                && day.covers(day.tally().units.known(place))
                && day.tally().units.running(place)
                        < Times.samples(TELLING_RUN, day.layout().interval());
    }

    private Stream<Finding> of(Concern concern) {
        return findings.stream().filter(finding -> concern.covers(finding.kind()));
    }

    private void findStop(Baseline baseline, Meter meter) {
        double level = meter.lastHourLevel();
        if (meter.idleHours() > IDLE_MARGIN * baseline.longestIdleHours() + 1
                && level < baseline.coldestHour() - COLD_MARGIN) {
            String summary = "The water has not been warmed for "
                    + Words.span(Meter.hour(day.layout()).multipliedBy(meter.idleHours())) + " and has fallen to "
                    + Words.celsius(level) + "; it was never below " + Words.celsius(baseline.coldestHour())
                    + " while the plant was learnt. Check the power supply, the controller and the pumps.";
            findings.add(new Finding(EventKind.FAULT, 1, Span.HOURS, null, summary));
        }
    }
}
