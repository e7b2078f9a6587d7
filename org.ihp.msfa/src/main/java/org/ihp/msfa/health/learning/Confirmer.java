package org.ihp.msfa.health.learning;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.ConfirmationPreview;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Norm;
import org.ihp.msfa.health.evidence.Reference;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.evidence.indicator.Indicators;
import org.ihp.msfa.health.indices.Assessor;
import org.ihp.msfa.health.indices.BridgedSeries;
import org.ihp.msfa.health.indices.IndexEvidence;
import org.ihp.msfa.health.indices.IndexNorms;
import org.ihp.msfa.health.indices.IndexVerdict;
import org.ihp.msfa.health.operation.Hour;
import org.ihp.msfa.health.operation.OperationMeter;
import org.ihp.msfa.health.readings.Mean;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.health.readings.Statistics;
import org.ihp.msfa.health.readings.Words;
import org.ihp.msfa.health.screen.ScreenedLog;
import org.ihp.msfa.model.MsfaModel;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.model.Trainer;
import org.jspecify.annotations.Nullable;

/**
 * Learns a period that a person has confirmed as normal. The logs may reach beyond the period; leave out the periods
 * of real faults first ({@link ReadingLog#without}).
 */
public final class Confirmer {
    /** Less than this cannot show whether capacity is lost. */
    private static final Duration SHORTEST = Duration.ofHours(6);

    private static final Duration ADVISED = Duration.ofHours(20);

    private final PlantModel model;
    private final ScreenedLog log;
    private final Period period;
    private final Situation situation;
    private final Map<String, DoubleStream.Builder> measures = new TreeMap<>();
    private final Mean unfamiliar = new Mean();
    private @Nullable Finding loss;
    private String lossInWords = "";
    private String change = "";

    private Confirmer(PlantModel model, ReadingLog readings, Period asked) {
        model.requireFit(readings.layout());
        ReadingLog within = readings.within(asked);
        this.model = model;
        log = new ScreenedLog(within, model.baseline().sensors());
        Duration usable = readings.layout().interval().multipliedBy(log.believedRows());
        if (usable.compareTo(SHORTEST) < 0) {
            throw new RefusedException("The period holds " + Words.span(usable) + " of usable readings, and it takes "
                    + Words.span(SHORTEST) + ". Confirm a day or more of the new behaviour.");
        }
        period = within.span();
        Reference reference = model.baseline().reference();
        situation = new Situation(log.layout(), reference, reference.expectations(), new Counters(Map.of()));
        examine(reference);
    }

    /** @throws RefusedException if the period holds too little, which force does not help */
    public static ConfirmationPreview preview(PlantModel model, ReadingLog log, Period period) {
        Confirmer confirmer = new Confirmer(model, log, period);
        double unfamiliar = confirmer.unfamiliar.count() == 0 ? 0 : confirmer.unfamiliar.value();
        return new ConfirmationPreview(
                confirmer.period,
                confirmer.log.believedRows(),
                unfamiliar,
                confirmer.changes(unfamiliar),
                confirmer.objection());
    }

    /**
     * Gives the next version, which knows the period's patterns beside the old ones.
     *
     * @throws RefusedException if the period holds too little or, unless forced, looks like lost capacity
     */
    public static PlantModel confirm(
            PlantModel model, ReadingLog log, Period period, boolean force, Progress progress) {
        Confirmer confirmer = new Confirmer(model, log, period);
        String objection = confirmer.objection();
        if (objection != null && !force) {
            throw new RefusedException(objection);
        }
        MsfaModel msfa = Learner.refusing(
                () -> Trainer.extend(model.msfa(), BridgedSeries.of(confirmer.log), progress), List.of(confirmer.log));
        Provenance old = model.provenance();
        List<String> warnings = new ArrayList<>(old.warnings());
        if (objection != null) {
            warnings.add("A period that looked like lost capacity was confirmed by force: " + confirmer.lossInWords);
        }
        List<Period> confirmed = Stream.concat(old.confirmed().stream(), Stream.of(confirmer.period))
                .toList();
        return confirmer.next(Provenance.Origin.CONFIRMED, msfa, confirmer.widened(force), confirmed, warnings);
    }

    /**
     * Learns more of the behaviour that was last confirmed. Only the patterns change: what counts as lost capacity
     * moves by a person's word alone.
     *
     * @throws RefusedException if the period turns out unfit; the present model then simply stays
     */
    public static PlantModel refine(PlantModel model, ReadingLog log, Period period, Progress progress) {
        Confirmer confirmer = new Confirmer(model, log, period);
        String objection = confirmer.objection();
        if (objection != null) {
            throw new RefusedException(objection);
        }
        Provenance old = model.provenance();
        if (confirmer.log.believedRows() <= old.samples()) {
            throw new RefusedException("The period holds no more readings than the model was confirmed with.");
        }
        MsfaModel msfa = Learner.refusing(
                () -> Trainer.refine(model.msfa(), BridgedSeries.of(confirmer.log), progress), List.of(confirmer.log));
        return confirmer.next(
                Provenance.Origin.REFINED, msfa, model.baseline().reference(), old.confirmed(), old.warnings());
    }

    private void examine(Reference reference) {
        PlantLayout layout = log.layout();
        OperationMeter meter = new OperationMeter(layout, reference.signs());
        Assessor assessor = new Assessor(model.msfa(), layout.interval());
        IndexEvidence indices = new IndexEvidence(layout, model.baseline().indices(), null);
        Consumer<@Nullable Hour> ended = hour -> {
            if (hour != null) {
                judge(hour, indices.endHour(hour.outdoor(), false));
            }
        };
        log.forEach((reading, continues) -> {
            ended.accept(meter.advanceTo(reading.time()));
            Assessment assessment = assessor.assess(reading);
            indices.add(assessment, meter.add(reading));
            if (assessment != null) {
                unfamiliar.add(Assessor.isUnfamiliar(assessment) ? 1 : 0);
            }
        });
        ended.accept(meter.advanceTo(period.to().plus(Hour.length(layout))));
    }

    /** On a heating plant odd behaviour is what a person may vouch for; elsewhere it is all there is to go by. */
    private void judge(Hour hour, IndexVerdict verdict) {
        situation.advance(hour, verdict);
        Indicators.measure(situation);
        ReferenceLearner.collect(situation, measures);
        for (Finding finding :
                log.layout().heating() ? Indicators.physical(situation) : Indicators.statistical(situation)) {
            if (finding.isEnough() && finding.isAlarm() && (loss == null || finding.strength() >= loss.strength())) {
                loss = finding;
                lossInWords = finding.summary();
            } else if (finding.isEnough() && finding.cause() == HealthEvent.Cause.LEVEL) {
                change = "Water heated to " + Words.celsius(situation.value("peak")) + " would be normal too.";
            }
        }
    }

    /** @param forced whether lost capacity is being accepted too */
    private Reference widened(boolean forced) {
        Reference old = model.baseline().reference();
        Map<String, Norm> norms = new TreeMap<>(old.norms());
        measures.forEach((name, each) -> {
            double[] values = each.build().toArray();
            Norm norm = norms.get(name);
            if (norm != null && (forced || Indicators.isHarmless(name))) {
                // Lost capacity comes and goes with the rotation, so its extremes are part of what is accepted.
                norms.put(
                        name,
                        norm.including(Statistics.quantile(values, 0.05)).including(Statistics.quantile(values, 0.95)));
            } else if (forced) {
                norms.put(name, Norm.of(values));
            }
        });
        return old.withNorms(norms);
    }

    private PlantModel next(
            Provenance.Origin origin,
            MsfaModel msfa,
            Reference reference,
            List<Period> confirmed,
            List<String> warnings) {
        Provenance old = model.provenance();
        Baseline before = model.baseline();
        IndexNorms indices = before.indices().renewed(List.of(log), msfa, Learner.running(reference.signs()));
        return new PlantModel(
                model.layout(),
                msfa,
                new Baseline(before.sensors(), reference, indices, before.presumed()),
                new Provenance(
                        old.version() + 1,
                        old.version(),
                        origin,
                        period,
                        log.believedRows(),
                        old.settings(),
                        msfa.patternChoice(),
                        confirmed,
                        warnings,
                        old.provisional()),
                model.reading());
    }

    private @Nullable String objection() {
        if (loss == null) {
            return null;
        }
        return "This period looks like " + (log.layout().heating() ? "lost capacity" : "a fault")
                + ", not a new pattern. " + lossInWords
                + " Learning it would hide the problem; force the confirmation only if this is meant to stay.";
    }

    private List<String> changes(double unfamiliarShare) {
        List<String> changes = new ArrayList<>();
        changes.add(Words.percent(unfamiliarShare) + " of this period fits none of the "
                + model.msfa().patternCount()
                + " learnt patterns. It would be learnt beside them, as a new version that can be rolled back.");
        if (!change.isEmpty()) {
            changes.add(change);
        }
        if (log.layout().heating()) {
            changes.add(
                    situation.capacity() == null || Double.isInfinite(situation.hoursUnseen(null))
                            ? "This period cannot show whether capacity is lost."
                            : "What counts as full capacity would stay as it is.");
        }
        if (period.length().compareTo(ADVISED) < 0) {
            changes.add("The period is shorter than a day, so it may not show all of the new behaviour.");
        }
        return changes;
    }
}
