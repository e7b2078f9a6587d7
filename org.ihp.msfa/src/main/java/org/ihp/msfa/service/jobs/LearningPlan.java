package org.ihp.msfa.service.jobs;

import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.Watch;
import org.ihp.msfa.service.plant.Plant;
import org.ihp.msfa.service.plant.PlantState;
import org.jspecify.annotations.Nullable;

/** Decides when the monitor learns without being asked. It is called only inside the plant's lock. */
public final class LearningPlan {

    private static final ChangeRequest BY_ITSELF = new ChangeRequest("", "");

    private final Plant plant;
    private final JobRunner jobs;
    private @Nullable Goal goal;
    private boolean miswired;

    LearningPlan(Plant plant, JobRunner jobs) {
        this.plant = plant;
        this.jobs = jobs;
    }

    /** Counts what is stored, and starts the next learning if that is enough. Call it whenever the model changes. */
    public void review(PlantState state) {
        Goal next = Goal.of(state);
        goal = next;
        if (next != null) {
            TrainingInput input = TrainingInput.of(plant);
            state.collected().reset(input.latestFor(next));
            if (isDue(state, next) || (next.kind() == Job.Kind.UPGRADE && isIdle(state) && input.holdsFirstDays())) {
                jobs.order(state, next.kind(), (Period) null, false, BY_ITSELF);
            }
        }
    }

    public void afterPoll(PlantState state, Reading reading, Watch.Outcome outcome) {
        boolean miswiredBefore = miswired;
        miswired = state.miswiring().since() != null;
        Goal present = goal;
        if (miswired) {
            // The readings that showed the mistake were counted before it was certain.
            if (!miswiredBefore) {
                review(state);
            }
            return;
        }
        if (present != null
                && present.counts(state, reading)
                && state.unfitToLearn().stream().noneMatch(unfit -> unfit.contains(reading.time()))) {
            state.collected().add(reading.time());
            // The tally also holds readings that a full disk has since lost, or that an alarm has since reached back
            // to.
            if (isDue(state, present)) {
                review(state);
            }
        }
        if (outcome.refinement() != null && isIdle(state)) {
            jobs.order(state, Job.Kind.REFINE, outcome.refinement(), false, BY_ITSELF);
        }
    }

    /** @param failure null if the job was cancelled */
    void ended(PlantState state, Job job, @Nullable String failure) {
        if (job.kind() != Job.Kind.TRAIN && job.kind() != Job.Kind.UPGRADE) {
            return;
        }
        state.collected().postpone(Math.max(1, state.settings().readingsToLearn() / 30));
        if (failure != null) {
            boolean again = state.model() == null || job.by().isEmpty();
            state.problems()
                    .set(
                            PlantStatus.Topic.TRAINING,
                            "Training failed. " + failure
                                    + (again ? " It is tried again when more readings have come." : ""));
        }
    }

    private static boolean isDue(PlantState state, Goal goal) {
        return !state.collected().isPostponed()
                && isIdle(state)
                && goal.isMetBy(state.collected().count(), state);
    }

    private static boolean isIdle(PlantState state) {
        return state.jobs().unfinished().isEmpty();
    }
}
