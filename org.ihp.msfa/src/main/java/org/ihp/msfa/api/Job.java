package org.ihp.msfa.api;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Long work of one plant. A job that has been accepted is taken up again after a restart.
 *
 * @param id unique in its plant; letters, digits and hyphens
 * @param progress from 0 to 1
 * @param message what it is doing, or how it ended, for a technician
 * @param by who asked for it; empty for the monitor itself
 * @param modelVersion the version that it made
 */
public record Job(
        String id,
        Kind kind,
        State state,
        double progress,
        String message,
        String by,
        Instant requested,
        @Nullable Instant finished,
        @Nullable Integer modelVersion) {

    /** What a job does. */
    public enum Kind {
        TRAIN,
        CONFIRM,
        /** Learns more of a confirmed behaviour. */
        REFINE,
        LOAD_HISTORY,
        /** Checks a model that came in a package or an upload, and switches to it. */
        INSTALL_MODEL,
        /** Learns from the history what the model in use lacks for this release, or for a new channel. */
        UPGRADE,
        BACKUP,
        RESTORE
    }

    /** How far a job has come. The last three are final. */
    public enum State {
        QUEUED,
        RUNNING,
        DONE,
        /** Refused or broken off, with the plant's model as it was. */
        FAILED,
        CANCELLED
    }

    public boolean isFinished() {
        return finished != null;
    }
}
