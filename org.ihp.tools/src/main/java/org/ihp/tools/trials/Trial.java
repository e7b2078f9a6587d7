package org.ihp.tools.trials;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.Index;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.health.Judges;
import org.ihp.msfa.health.Replay;
import org.ihp.msfa.health.events.EventBook;
import org.ihp.msfa.health.learning.Learner;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.model.TrainingSettings;
import org.jspecify.annotations.Nullable;

/**
 * What the monitor said of one run. An alarm is a degradation or a fault.
 *
 * @param change when the plant changed; for a healthy run, when judging began
 * @param due when the change could first show; times are counted from here
 * @param everyEvent as each last stood, those about sensors and missing data too
 * @param alarms in the order in which they became alarms
 * @param days what was known at the end of each day
 * @param worstRate the share of samples above the limit, for the index with most
 */
record Trial(
        Instant change,
        Instant due,
        Instant end,
        List<HealthEvent> everyEvent,
        List<Alarm> alarms,
        List<HealthReport> days,
        double worstRate) {
    private static final Index[] INDICES = Index.values();

    /**
     * An event from the moment when it became an alarm.
     *
     * @param named when it first named a unit; null if it never did
     */
    record Alarm(Instant time, HealthEvent event, @Nullable Instant named) {}

    /** With default settings, on one thread, since sites are tried side by side. */
    static PlantModel learn(ReadingLog log) {
        TrainingSettings usual = TrainingSettings.defaults();
        return Learner.train(
                log,
                new TrainingSettings(usual.lag(), usual.patterns(), usual.limits(), usual.seed(), 1),
                Progress.NONE);
    }

    static Trial run(PlantModel model, ReadingLog log, Instant change) {
        return run(model, log, change, Judges.BOTH);
    }

    static Trial run(PlantModel model, ReadingLog log, Instant change, Judges judges) {
        Recorder recorder = new Recorder();
        Replay.Result result = Replay.run(model, log.layout(), log, judges, recorder);
        Map<String, HealthEvent> byId = result.events().stream().collect(Collectors.toMap(HealthEvent::id, e -> e));
        List<Alarm> alarms = new ArrayList<>();
        recorder.alarmed.forEach((id, time) ->
                alarms.add(new Alarm(time, Objects.requireNonNull(byId.get(id)), recorder.named.get(id))));
        double worst = (double) Arrays.stream(recorder.exceeding).max().orElseThrow() / Math.max(1, recorder.scored);
        return new Trial(change, change, log.span().to(), result.events(), alarms, recorder.days, worst);
    }

    /** A run that was never judged, because its plant could not be learnt. It found nothing. */
    static Trial unlearnt(Instant change) {
        return new Trial(change, change, change, List.of(), List.of(), List.of(), 0);
    }

    boolean wasLearnt() {
        return end.isAfter(change);
    }

    /** The health events. */
    List<HealthEvent> events() {
        return everyEvent.stream().filter(event -> event.kind().isHealth()).toList();
    }

    /** Those that were never alarms. */
    int otherEvents() {
        return everyEvent.size() - alarms.size();
    }

    /** How long at least one alarm was open. */
    double daysInAlarm() {
        Duration total = Duration.ZERO;
        Instant counted = Instant.MIN;
        for (Alarm alarm : alarms) {
            Instant from = alarm.time.isAfter(counted) ? alarm.time : counted;
            Instant to = Objects.requireNonNullElse(alarm.event.cleared(), end);
            if (to.isAfter(from)) {
                total = total.plus(Duration.between(from, to));
                counted = to;
            }
        }
        return total.toMinutes() / 1440.0;
    }

    /** An alarm that was open before the change did not find it. */
    List<Alarm> newAlarms() {
        return alarms.stream().filter(alarm -> !alarm.time.isBefore(change)).toList();
    }

    /** Hours to the first new alarm; infinite without one, as are the others. */
    double alarmHours() {
        return hoursToFirst(alarms.stream().map(Alarm::time));
    }

    /** Until an alarm named the unit. */
    double namedHours(String unit) {
        return hoursToFirst(newAlarms().stream()
                .filter(alarm -> unit.equals(alarm.event.unit()))
                .flatMap(alarm -> Stream.ofNullable(alarm.named)));
    }

    /** Until a health event of any kind. */
    double eventHours() {
        return Math.min(alarmHours(), hoursToFirst(events().stream().map(HealthEvent::raised)));
    }

    /** Until an event about sensors or missing data. */
    double measuringHours() {
        return hoursToFirst(
                everyEvent.stream().filter(event -> !event.kind().isHealth()).map(HealthEvent::raised));
    }

    Trial dueAt(Instant moment) {
        return new Trial(change, moment, end, everyEvent, alarms, days, worstRate);
    }

    private double hoursToFirst(Stream<Instant> times) {
        return times.filter(time -> !time.isBefore(change))
                .mapToDouble(time -> Math.max(0, Duration.between(due, time).toMinutes() / 60.0))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static final class Recorder implements Replay.Listener {
        final long[] exceeding = new long[INDICES.length];
        final Map<String, Instant> alarmed = new LinkedHashMap<>();
        final Map<String, Instant> named = new HashMap<>();
        final List<HealthReport> days = new ArrayList<>();
        long scored;

        @Override
        public void day(HealthReport report) {
            days.add(report);
        }

        @Override
        public void sample(Sample sample, List<HealthEvent> revisions) {
            Assessment assessment = sample.assessment();
            if (assessment != null) {
                scored++;
                for (int place = 0; place < INDICES.length; place++) {
                    exceeding[place] += assessment.exceeds(INDICES[place]) ? 1 : 0;
                }
            }
            for (HealthEvent event : revisions) {
                if (EventBook.isAlarm(event)) {
                    alarmed.putIfAbsent(event.id(), sample.time());
                    if (event.unit() != null) {
                        named.putIfAbsent(event.id(), sample.time());
                    }
                }
            }
        }
    }
}
