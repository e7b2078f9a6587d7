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
    private boolean miswired;

    LearningPlan(Plant plant, JobRunner jobs) {
        this.plant = plant;
        this.jobs = jobs;
    }

    /** Counts what is stored, and starts the first training if that is enough. */
    public void review(PlantState state) {
        if (state.model() == null) {
            state.collected().reset(TrainingInput.of(plant).latest());
            if (isDue(state)) {
                jobs.order(state, Job.Kind.TRAIN, (Period) null, false, BY_ITSELF);
            }
        }
    }

    public void afterPoll(PlantState state, Reading reading, Watch.Outcome outcome) {
        boolean miswiredBefore = miswired;
        miswired = state.miswiring().since() != null;
        if (miswired) {
            // The readings that showed the mistake were counted before it was certain.
            if (!miswiredBefore) {
                review(state);
            }
        } else if (state.model() == null) {
            state.collected().add(reading);
            // The tally also holds readings that a full disk has since lost.
            if (isDue(state)) {
                review(state);
            }
        } else if (outcome.refinement() != null && state.jobs().unfinished().isEmpty()) {
            jobs.order(state, Job.Kind.REFINE, outcome.refinement(), false, BY_ITSELF);
        }
    }

    /** @param failure null if the job was cancelled */
    void ended(PlantState state, Job job, @Nullable String failure) {
        if (job.kind() != Job.Kind.TRAIN) {
            return;
        }
        state.collected().postpone(Math.max(1, state.settings().readingsToLearn() / 30));
        if (failure != null) {
            state.problems()
                    .set(
                            PlantStatus.Topic.TRAINING,
                            "Training failed. " + failure
                                    + (state.model() == null
                                            ? " It is tried again when more readings have come."
                                            : ""));
        }
    }

    private static boolean isDue(PlantState state) {
        return state.collected().isEnough(state.settings().readingsToLearn())
                && state.jobs().unfinished().isEmpty();
    }
}
