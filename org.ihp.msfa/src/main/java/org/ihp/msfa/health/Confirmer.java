package org.ihp.msfa.health;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ihp.msfa.api.ConfirmationPreview;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.readings.ReadingLog;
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
    private final Tally whole;
    private @Nullable Finding loss;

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
        whole = new Tally(readings.layout().units().size());
        Meter meter = new Meter(readings.layout(), model.baseline().curve());
        meter.run(log, model.msfa(), time -> {
            whole.add(meter.lastHour());
            new Examination(log.layout(), model.baseline(), meter, 0)
                    .finding(Concern.CAPACITY)
                    .filter(finding -> loss == null || finding.strength() > loss.strength())
                    .ifPresent(finding -> loss = finding);
        });
    }

    /** @throws RefusedException if the period holds too little, which force does not help */
    public static ConfirmationPreview preview(PlantModel model, ReadingLog log, Period period) {
        Confirmer confirmer = new Confirmer(model, log, period);
        Tally whole = confirmer.whole;
        double unfamiliar = whole.scored == 0 ? 0 : (double) whole.unfamiliar / whole.scored;
        return new ConfirmationPreview(
                confirmer.period, whole.readings, unfamiliar, confirmer.changes(unfamiliar), confirmer.objection());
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
                () -> Trainer.extend(model.msfa(), confirmer.log.series(), progress), List.of(confirmer.log));
        Baseline baseline = new BaselineLearner(
                        List.of(confirmer.log), msfa, model.baseline().curve())
                .widen(model.baseline(), objection != null);
        Provenance old = model.provenance();
        List<String> warnings = new ArrayList<>(old.warnings());
        if (confirmer.loss != null) {
            warnings.add("A period that looked like lost capacity was confirmed by force: " + confirmer.loss.summary());
        }
        List<Period> confirmed = Stream.concat(old.confirmed().stream(), Stream.of(confirmer.period))
                .toList();
        return new PlantModel(
                model.layout(),
                msfa,
                baseline,
                confirmer.provenance(Provenance.Origin.CONFIRMED, msfa, confirmed, warnings));
    }

    /**
     * Learns the period that {@link Watch.Outcome#refinement()} offered. Only the patterns change: what counts as lost
     * capacity moves by a person's word alone.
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
                () -> Trainer.refine(model.msfa(), confirmer.log.series(), progress), List.of(confirmer.log));
        return new PlantModel(
                model.layout(),
                msfa,
                model.baseline(),
                confirmer.provenance(Provenance.Origin.REFINED, msfa, old.confirmed(), old.warnings()));
    }

    private Provenance provenance(
            Provenance.Origin origin, MsfaModel msfa, List<Period> confirmed, List<String> warnings) {
        Provenance old = model.provenance();
        return new Provenance(
                old.version() + 1,
                old.version(),
                origin,
                period,
                log.believedRows(),
                old.settings(),
                msfa.patternChoice(),
                confirmed,
                warnings);
    }

    private @Nullable String objection() {
        if (loss == null) {
            return null;
        }
        return "This period looks like " + (log.layout().heating() ? "lost capacity" : "a fault")
                + ", not a new pattern. " + loss.summary()
                + " Learning it would hide the problem; force the confirmation only if this is meant to stay.";
    }

    private List<String> changes(double unfamiliar) {
        List<String> changes = new ArrayList<>();
        changes.add(Words.percent(unfamiliar) + " of this period fits none of the "
                + model.msfa().patternCount()
                + " learnt patterns. It would be learnt beside them, as a new version that can be rolled back.");
        Evidence evidence = new Evidence(log.layout(), model.baseline(), Span.HOURS, whole, 0);
        if (Math.abs(evidence.value(Measure.LEVEL) - evidence.normal(Measure.LEVEL)) >= 0.5) {
            changes.add("An inlet around " + Words.celsius(evidence.value(Measure.LEVEL))
                    + " would be normal, as well as " + Words.celsius(evidence.normal(Measure.LEVEL)) + ".");
        }
        if (!Double.isNaN(evidence.normal(Measure.LIFT))) {
            changes.add("Water gains " + Words.kelvin(evidence.kelvin(evidence.value(Measure.LIFT)))
                    + " through the units in this period, against "
                    + Words.kelvin(evidence.kelvin(evidence.normal(Measure.LIFT))) + " normally.");
        } else if (log.layout().heating()) {
            changes.add("Too little heating was seen to tell whether capacity is lost.");
        }
        if (period.length().compareTo(ADVISED) < 0) {
            changes.add("The period is shorter than a day, so it may not show all of the new behaviour.");
        }
        return changes;
    }
}
