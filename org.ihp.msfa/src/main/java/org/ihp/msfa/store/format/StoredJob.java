package org.ihp.msfa.store.format;

import java.time.Instant;
import org.ihp.msfa.api.Job;
import org.jspecify.annotations.Nullable;

/** A {@link Job} as it is stored. */
public record StoredJob(
        String id,
        Job.Kind kind,
        Job.State state,
        double progress,
        String message,
        String by,
        Instant requested,
        @Nullable Instant finished,
        @Nullable Integer modelVersion) {
    public static StoredJob of(Job job) {
        return new StoredJob(
                job.id(),
                job.kind(),
                job.state(),
                job.progress(),
                job.message(),
                job.by(),
                job.requested(),
                job.finished(),
                job.modelVersion());
    }

    public Job toJob() {
        return new Job(id, kind, state, progress, message, by, requested, finished, modelVersion);
    }
}
