package org.ihp.msfa.health;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.Gauge;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.health.events.EventBook;
import org.ihp.msfa.health.events.HealthAlarms;
import org.ihp.msfa.health.events.RepairCheck;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Reference;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.evidence.indicator.Indicators;
import org.ihp.msfa.health.indices.Assessor;
import org.ihp.msfa.health.indices.IndexEvidence;
import org.ihp.msfa.health.indices.IndexVerdict;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.learning.Refinement;
import org.ihp.msfa.health.operation.Hour;
import org.ihp.msfa.health.readings.Mean;
import org.ihp.msfa.health.report.Gauges;
import org.ihp.msfa.health.report.WorkLog;
import org.ihp.msfa.health.screen.Screen;
import org.jspecify.annotations.Nullable;

/** The path of an hour under one model: weighed by the indicators, and turned into events and reports. */
final class Examiner {
    /** Hours wait while their readings may turn out to be stuck, but no longer than this. */
    private static final int LONGEST_DOUBT = 18;

    private record Waiting(Hour hour, IndexVerdict verdict) {}

    private final PlantModel model;
    private final Judges judges;
    private final EventBook book;
    private final HealthAlarms alarms;
    private final Situation situation;
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private IndexEvidence indices;
    private Mean unfamiliar = new Mean();
    private List<Finding> physical = List.of();
    private List<Gauge> gauges = List.of();
    private IndexVerdict lastVerdict = new IndexVerdict(EventKind.NEW_PATTERN, 0, 0, 0, "");

    Examiner(PlantLayout layout, PlantModel model, Judges judges, EventBook book, WatchState saved) {
        this.model = model;
        this.judges = judges;
        this.book = book;
        alarms = new HealthAlarms(book);
        Reference reference = model.baseline().reference();
        boolean goesOn = continues(model, saved);
        situation = new Situation(
                layout,
                reference,
                goesOn ? saved.expectations() : reference.expectations(),
                new Counters(goesOn ? saved.counters() : Map.of()));
        indices = new IndexEvidence(
                layout,
                model.baseline().indices(),
                goesOn && saved.modelVersion() == model.provenance().version() ? saved.indices() : null);
    }

    /** Whether a saved state was gathered under this model's training. */
    static boolean continues(PlantModel model, WatchState saved) {
        return saved.lineage() == model.baseline().reference().lineage();
    }

    void add(@Nullable Assessment assessment, boolean running) {
        if (judges != Judges.LIFT) {
            indices.add(assessment, running);
        }
        if (assessment != null) {
            unfamiliar.add(Assessor.isUnfamiliar(assessment) ? 1 : 0);
        }
    }

    /**
     * A sensor that has just stuck looks like a sick plant, so hours wait until the screen knows.
     *
     * @param now when events are raised; null for an hour that was judged before, which raises nothing
     */
    void endHour(Hour hour, Screen screen, @Nullable Instant now) {
        gauges = List.of();
        if (screen.stuckReadings() > 0
                || book.open(HealthEvent::recovering) != null
                || !RepairCheck.waiting(book, situation).isEmpty()) {
            // What the indices gathered during the trouble is no new problem.
            indices = new IndexEvidence(situation.layout(), indices.state().norms(), null);
        }
        boolean doubted = physical.stream().anyMatch(finding -> finding.isAlarm() && finding.isEnough());
        waiting.addLast(
                new Waiting(hour, judges == Judges.LIFT ? lastVerdict : indices.endHour(hour.outdoor(), !doubted)));
        if (screen.stuckReadings() > 0) {
            waiting.clear();
            situation.disbelieveRecent();
        }
        while (waiting.size() > (screen.isInDoubt() ? LONGEST_DOUBT : 0)) {
            Waiting next = waiting.removeFirst();
            examine(next.hour(), next.verdict(), now);
        }
    }

    private void examine(Hour hour, IndexVerdict verdict, @Nullable Instant now) {
        lastVerdict = verdict;
        situation.advance(hour, verdict);
        Indicators.measure(situation);
        WorkLog.measure(situation);
        gauges = Gauges.measure(situation);
        physical = judges == Judges.INDICES ? List.of() : Indicators.physical(situation);
        if (now != null) {
            List<Finding> findings = new ArrayList<>(physical);
            if (judges != Judges.LIFT) {
                findings.addAll(Indicators.statistical(situation));
            }
            alarms.judge(findings, situation, now);
            RepairCheck.follow(book, situation, now);
        }
    }

    /** Call once a day. */
    @Nullable
    Period refinement(Instant now) {
        double share = unfamiliar.value();
        unfamiliar = new Mean();
        boolean quiet =
                book.open(event -> event.kind().isHealth() && event.cause() != HealthEvent.Cause.WEATHER_OR_WEAR)
                        == null;
        return quiet ? Refinement.due(model.provenance(), physical, share, now) : null;
    }

    WatchState state(Instant asOf) {
        return new WatchState(
                asOf,
                model.baseline().reference().lineage(),
                situation.expectations(),
                situation.counters().saved(),
                model.provenance().version(),
                indices.state());
    }

    PlantModel model() {
        return model;
    }

    Situation situation() {
        return situation;
    }

    /** Of the last hour, if it was judged. */
    List<Gauge> gauges() {
        return gauges;
    }
}
