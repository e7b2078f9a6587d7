package org.ihp.msfa.service.jobs;

import java.util.Optional;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.service.plant.PlantState;
import org.jspecify.annotations.Nullable;

/** The last step of a job. It runs inside the plant's lock, so that its effect and the job's end are saved as one. */
@FunctionalInterface
interface Completion {
    /**
     * How a job ended.
     *
     * @param modelVersion the version that it put to use
     */
    record Result(String message, @Nullable Integer modelVersion) {}

    /** Empty if the plant has changed meanwhile, so that the job must start again. */
    Optional<Result> apply(PlantState state);

    static Optional<Result> done(String message) {
        return Optional.of(new Result(message, null));
    }

    static Optional<Result> done(String message, PlantModel model) {
        return Optional.of(new Result(message, model.provenance().version()));
    }
}
