package org.ihp.msfa.service.jobs;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.ihp.msfa.api.ConfirmationPreview;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.events.EventBook;
import org.ihp.msfa.health.learning.Confirmer;
import org.ihp.msfa.health.learning.Learner;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.service.plant.Plant;
import org.ihp.msfa.service.plant.PlantState;
import org.ihp.msfa.service.plant.Reception;
import org.ihp.msfa.service.settings.MonitorSettings;
import org.ihp.msfa.store.Ledger;
import org.ihp.msfa.store.history.History;
import org.jspecify.annotations.Nullable;

/** What a job learns from, taken while the plant was locked. The learning itself runs with no lock. */
public final class TrainingInput {

    private static final double NEARLY_ALL = 0.9;

    private final History history;
    private final MonitorSettings settings;
    private final @Nullable PlantModel model;
    private final @Nullable Goal goal;
    private final List<Period> unfit;
    private final List<Period> neverNormal;
    private final List<HealthEvent> openAlarms;
    private final List<Period> vouchedFor;
    private final Instant now;

    private TrainingInput(History history, PlantState state) {
        this.history = history;
        settings = state.settings();
        model = state.model();
        goal = Goal.of(state);
        unfit = state.unfitToLearn();
        neverNormal = state.neverNormal();
        openAlarms = state.events().open().stream().filter(EventBook::isAlarm).toList();
        vouchedFor = state.models().learntAsHealthy();
        now = state.now();
    }

    public static TrainingInput of(Plant plant) {
        return plant.look(state -> new TrainingInput(plant.history(), state));
    }

    public ConfirmationPreview preview(Period period) {
        ConfirmationPreview preview = Confirmer.preview(requireModel(), readings(period, neverNormal), period);
        return new ConfirmationPreview(
                preview.period(),
                preview.samples(),
                preview.unfamiliarShare(),
                preview.changes(),
                preview.objection() == null ? alarmIn(period) : preview.objection());
    }

    public PlantModel requireModel() {
        if (model == null) {
            throw new RefusedException("The plant has no model yet, so there is nothing to add a pattern to.");
        }
        return model;
    }

    /** The periods that a job of this kind leaves out. */
    List<Period> leftOutOf(Job.Kind kind) {
        return kind == Job.Kind.CONFIRM ? neverNormal : unfit;
    }

    /** The latest readings that count towards a goal, as many as it takes. */
    ReadingLog latestFor(Goal wanted) {
        if (wanted.kind() == Job.Kind.TRAIN) {
            return latest(settings.readingsToLearn(), wanted.from(), Reception::isWhole);
        }
        PlantModel present = requireModel();
        return latest(
                Math.max(settings.readingsToLearn(), Goal.readingsToUpgrade(present, settings)),
                wanted.from(),
                reading -> Goal.hasAllThatIsNew(present, settings.layout(), reading));
    }

    /** Whether the model is of the first release, and the history still holds the days that it was learnt from. */
    boolean holdsFirstDays() {
        return firstDays().size() > 0;
    }

    PlantModel learn(Ledger.Order order, Progress progress) {
        Period period = order.period();
        if (period == null) {
            Goal wanted = goal != null
                            && goal.kind() == order.job().kind()
                            && order.job().by().isEmpty()
                    ? goal
                    : new Goal(order.job().kind(), Instant.EPOCH);
            return wanted.kind() == Job.Kind.UPGRADE ? upgrade(wanted) : train(latestFor(wanted), order, progress);
        }
        return switch (order.job().kind()) {
            case CONFIRM -> confirm(period, order.force(), progress);
            case REFINE -> Confirmer.refine(requireModel(), readings(period, unfit), period, progress);
            default -> train(readings(period, unfit), order, progress);
        };
    }

    private PlantModel confirm(Period period, boolean force, Progress progress) {
        String objection =
                force || alarmIn(period) == null ? null : preview(period).objection();
        if (objection != null) {
            throw new RefusedException(objection);
        }
        return Confirmer.confirm(requireModel(), readings(period, neverNormal), period, force, progress);
    }

    private @Nullable String alarmIn(Period period) {
        return openAlarms.stream()
                .filter(alarm -> alarm.verdict() == HealthEvent.Verdict.NONE
                        && alarm.period(now).overlaps(period))
                .findFirst()
                .map(alarm -> "The alarm " + alarm.id() + " is open in this period. " + alarm.summary()
                        + " Learning it would hide the problem; force the confirmation only if this is meant to stay.")
                .orElse(null);
    }

    private PlantModel train(ReadingLog log, Ledger.Order order, Progress progress) {
        boolean whole = log.size() >= settings.readingsToLearn();
        int split = whole
                ? (int) ((long) log.size() * settings.trainingReadings() / settings.readingsToLearn())
                : Learner.trainingRows(log);
        ReadingLog training = log.rows(0, split);
        ReadingLog validation = log.rows(split, log.size());
        PlantModel learnt = whole || order.job().by().isEmpty()
                ? Learner.train(
                        training,
                        validation,
                        settings.training(),
                        whole ? Duration.ZERO : settings.timeToLearn(),
                        progress)
                : Learner.train(training, validation, settings.training(), progress);
        if (model != null) {
            Learner.requireNoWorse(model, learnt, settings.timeToLearn());
        }
        return learnt;
    }

    private PlantModel upgrade(Goal wanted) {
        ReadingLog firstDays = firstDays();
        try {
            if (firstDays.size() > 0) {
                return Learner.upgrade(requireModel(), firstDays);
            }
        } catch (RefusedException tooFewBelieved) {
            // The latest days may do.
        }
        ReadingLog latest = latestFor(wanted);
        if (latest.size() < NEARLY_ALL * Goal.readingsToUpgrade(requireModel(), settings)) {
            throw new RefusedException("The history holds too few healthy days to bring the model up to date.");
        }
        return Learner.upgrade(requireModel(), latest);
    }

    /** They were healthy by a person's word; the latest days may hold a loss that the old rules missed. */
    private ReadingLog firstDays() {
        if (model == null || !model.baseline().presumed() || vouchedFor.isEmpty()) {
            return ReadingLog.builder(settings.layout()).build();
        }
        Period span = new Period(
                Collections.min(vouchedFor, Comparator.comparing(Period::from)).from(),
                Collections.max(vouchedFor, Comparator.comparing(Period::to)).to());
        int least = Goal.readingsToUpgrade(model, settings);
        ReadingLog log = history.latest(
                settings.layout(),
                Math.min(settings.mostReadings(), 2 * Math.max(least, settings.readingsToLearn())),
                span,
                reading -> Reception.isWhole(reading) && isIn(vouchedFor, reading) && !isIn(unfit, reading));
        return log.size() < NEARLY_ALL * least ? log.rows(0, 0) : log;
    }

    private ReadingLog latest(int count, Instant from, Predicate<Reading> wanted) {
        Instant end = now.plus(settings.layout().interval());
        return history.latest(
                settings.layout(),
                count,
                new Period(from.isAfter(end) ? end : from, end),
                reading -> wanted.test(reading) && !isIn(unfit, reading));
    }

    private ReadingLog readings(Period period, List<Period> leftOut) {
        ReadingLog log = history.readings(settings.layout(), period, settings.mostReadings());
        return leftOut.stream().anyMatch(period::overlaps) ? log.without(leftOut) : log;
    }

    private static boolean isIn(List<Period> periods, Reading reading) {
        return periods.stream().anyMatch(period -> period.contains(reading.time()));
    }
}
