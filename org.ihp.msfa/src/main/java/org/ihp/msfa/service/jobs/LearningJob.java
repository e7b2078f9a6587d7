package org.ihp.msfa.service.jobs;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.service.plant.Plant;
import org.ihp.msfa.service.plant.PlantState;
import org.ihp.msfa.store.Ledger;

/** Makes a model, and puts it to use together with what it means for the events. */
final class LearningJob {
    private LearningJob() {}

    static Completion run(Plant plant, Ledger.Order order, Progress progress) {
        progress.report("reading the history", 0);
        TrainingInput input = TrainingInput.of(plant);
        PlantModel learnt = input.learn(order, progress);
        return state -> isOvertaken(state, input, learnt) ? Optional.empty() : adopt(state, order, learnt);
    }

    /** Whether some of what was learnt has been found to be a fault meanwhile. */
    private static boolean isOvertaken(PlantState state, TrainingInput input, PlantModel learnt) {
        return state.unfitToLearn().stream()
                .anyMatch(fault -> fault.overlaps(learnt.provenance().data())
                        && input.faults().stream()
                                .noneMatch(known -> known.from().equals(fault.from())));
    }

    private static Optional<Completion.Result> adopt(PlantState state, Ledger.Order order, PlantModel learnt) {
        Job job = order.job();
        PlantModel model = state.adopt(learnt, null, job.by(), order.why().isEmpty() ? purpose(order) : order.why());
        if (job.kind() == Job.Kind.CONFIRM) {
            state.events()
                    .markConfirmed(requireNonNull(order.period()), order.force(), state.now(), job.by(), order.why());
        }
        return Completion.done(
                "Model version " + model.provenance().version() + " is in use." + caution(state, job, model), model);
    }

    private static String caution(PlantState state, Job job, PlantModel model) {
        return state.events().all().stream()
                .filter(event -> job.kind() == Job.Kind.TRAIN
                        && event.verdict() == HealthEvent.Verdict.NONE
                        && (event.kind() == EventKind.DEGRADATION || event.kind() == EventKind.FAULT)
                        && event.period(state.now()).overlaps(model.provenance().data()))
                .findFirst()
                .map(event -> " It has learnt the time of event " + event.id()
                        + " as normal; if that was a real fault, mark it so and retrain.")
                .orElse("");
    }

    private static String purpose(Ledger.Order order) {
        return switch (order.job().kind()) {
            case CONFIRM -> order.force() ? "a period was confirmed by force" : "a period was confirmed";
            case REFINE -> "more of the confirmed behaviour arrived";
            default -> order.job().by().isEmpty() ? "enough readings were collected" : "retraining was asked for";
        };
    }
}
