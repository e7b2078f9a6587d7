package org.ihp.msfa.service.jobs;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.service.plant.Plant;
import org.ihp.msfa.service.plant.PlantState;
import org.ihp.msfa.store.Ledger;
import org.ihp.msfa.store.history.History;

/** Makes a model, and puts it to use together with what it means for the events. */
final class LearningJob {
    private LearningJob() {}

    static Completion run(Plant plant, Ledger.Order order, Progress progress) {
        progress.report("reading the history", 0);
        TrainingInput input = TrainingInput.of(plant);
        PlantModel learnt = input.learn(order, progress);
        return state ->
                isOvertaken(state, input, order.job().kind(), learnt) ? Optional.empty() : adopt(state, order, learnt);
    }

    /** Whether some of what was learnt has been found to be a fault meanwhile. */
    private static boolean isOvertaken(PlantState state, TrainingInput input, Job.Kind kind, PlantModel learnt) {
        return (kind == Job.Kind.CONFIRM ? state.neverNormal() : state.unfitToLearn())
                .stream()
                        .anyMatch(fault -> fault.overlaps(learnt.provenance().data())
                                && input.leftOutOf(kind).stream()
                                        .noneMatch(known -> known.from().equals(fault.from())));
    }

    private static Optional<Completion.Result> adopt(PlantState state, Ledger.Order order, PlantModel learnt) {
        Job job = order.job();
        PlantModel model =
                state.adopt(learnt, null, job.by(), order.why().isEmpty() ? purpose(order, learnt) : order.why());
        if (job.kind() == Job.Kind.CONFIRM) {
            state.events()
                    .markConfirmed(requireNonNull(order.period()), order.force(), state.now(), job.by(), order.why());
        }
        return Completion.done(
                "Model version " + model.provenance().version() + " is in use." + remark(state, job, model), model);
    }

    private static String remark(PlantState state, Job job, PlantModel model) {
        Period data = model.provenance().data();
        if (job.kind() == Job.Kind.UPGRADE) {
            return " It has the same patterns, and measures capacity against the days from "
                    + History.dayOf(data.from()) + " to "
                    + History.dayOf(data.to().minusMillis(1)) + ".";
        }
        boolean leftOut = job.kind() == Job.Kind.TRAIN
                && state.events().unfitToLearn(state.now()).stream()
                        .anyMatch(alarm -> alarm.overlaps(data) || alarm.contains(state.now()));
        return (model.provenance().provisional() ? " It is provisional." : "")
                + (leftOut ? " The times of alarms were left out." : "");
    }

    private static String purpose(Ledger.Order order, PlantModel learnt) {
        return switch (order.job().kind()) {
            case CONFIRM -> order.force() ? "a period was confirmed by force" : "a period was confirmed";
            case REFINE -> "more of the confirmed behaviour arrived";
            case UPGRADE -> "a new release or a new channel was learnt from the history";
            default ->
                !order.job().by().isEmpty()
                        ? "retraining was asked for"
                        : learnt.provenance().provisional()
                                ? "enough readings for a provisional model were collected"
                                : "enough readings were collected";
        };
    }
}
