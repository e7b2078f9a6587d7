package org.ihp.msfa.api;

import java.io.InputStream;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * All that a person can do to a plant, for {@link PlantMonitor#execute}. {@link Operation} gives each its public name
 * and parameters. A value past its limit throws {@link RefusedException}.
 *
 * @param <A> the answer
 */
public sealed interface Command<A> {
    /** What the audit log calls it. A repeated request is recognised by these words, so they are stored and must stay. */
    String describe();

    /** A decision about an event, answered with its new revision. */
    sealed interface OnEvent extends Command<HealthEvent> {
        String event();
    }

    /** Work that is answered with its job. */
    sealed interface OnJob extends Command<Job> {}

    /** Says that someone knows of the event. This holds until it escalates. */
    record Acknowledge(String event) implements OnEvent {
        @Override
        public String describe() {
            return "acknowledge event " + event;
        }
    }

    /** Silences an event for up to a year; {@link Duration#ZERO} ends that. */
    record Shelve(String event, Duration duration) implements OnEvent {
        public Shelve {
            if (duration.isNegative() || duration.compareTo(Duration.ofHours(Parameter.HOURS.most())) > 0) {
                throw new RefusedException("An event can be shelved for up to a year.");
            }
        }

        @Override
        public String describe() {
            return "shelve event " + event + " for " + duration;
        }
    }

    /** Keeps the event's period out of all training. */
    record MarkFault(String event) implements OnEvent {
        @Override
        public String describe() {
            return "mark event " + event + " as a fault";
        }
    }

    /** Takes {@link MarkFault} back. */
    record Unmark(String event) implements OnEvent {
        @Override
        public String describe() {
            return "take back the mark on event " + event;
        }
    }

    /** Closes the event, keeps its decline out of all training, and has the monitor check that capacity came back. */
    record Repaired(String event) implements OnEvent {
        @Override
        public String describe() {
            return "mark event " + event + " as repaired";
        }
    }

    /**
     * Learns the event's behaviour as normal, and closes the event.
     *
     * @param force whether to go on even if it looks like lost capacity; otherwise the job fails with that reason
     */
    record ConfirmEvent(String event, boolean force) implements OnJob {
        @Override
        public String describe() {
            return "confirm event " + event + (force ? " by force" : "");
        }
    }

    /** As {@link ConfirmEvent}, for any period of the history. */
    record ConfirmPeriod(Period period, boolean force) implements OnJob {
        @Override
        public String describe() {
            return "confirm " + period.from() + " to " + period.to() + (force ? " by force" : "");
        }
    }

    /**
     * Trains a new model from history, while the present one goes on.
     *
     * @param period null for the latest readings, as many as the settings ask for
     */
    record Retrain(@Nullable Period period) implements OnJob {
        @Override
        public String describe() {
            return "retrain on " + (period == null ? "the latest readings" : period.from() + " to " + period.to());
        }
    }

    /** Stops a job that has not ended. */
    record Cancel(String job) implements OnJob {
        @Override
        public String describe() {
            return "cancel " + job;
        }
    }

    /** Puts any listed version to use, and cancels the jobs that would replace it. */
    record RollBack(int version) implements Command<ModelVersion> {
        @Override
        public String describe() {
            return "roll back to model version " + version;
        }
    }

    /**
     * Stores a piece of a file for a later command. Pieces come in order; one that comes twice does no harm.
     *
     * @param upload a name that the sender has not used for another file
     * @param size of the whole file
     * @param piece is read to its end, and is not closed
     */
    record SendPiece(String upload, long size, long offset, InputStream piece) implements Command<Upload.Receipt> {
        public SendPiece {
            Upload.checkName(upload);
            if (size < 1 || size > Parameter.SIZE.most()) {
                throw new RefusedException("A file has from 1 byte to " + (Parameter.SIZE.most() >> 20) + " MB.");
            }
            if (offset < 0 || offset >= size) {
                throw new RefusedException(
                        "The piece starts at " + offset + ", outside the file's " + size + " bytes.");
            }
        }

        @Override
        public String describe() {
            return "send a piece of " + upload;
        }
    }

    /**
     * Adds readings as {@code ihp convert} or the page writes them, gzipped or not. Readings already there are kept,
     * and a file with a bad line adds nothing.
     */
    record LoadHistory(Upload file) implements OnJob {
        @Override
        public String describe() {
            return "load history";
        }
    }

    /** Checks a model file, and puts it to use as the next version. */
    record InstallModel(Upload file) implements OnJob {
        @Override
        public String describe() {
            return "install model";
        }
    }

    /** Writes the whole plant into one file. When the job is done, {@link PlantMonitor#backupPiece} gives it. */
    record BackUp() implements OnJob {
        @Override
        public String describe() {
            return "back up";
        }
    }

    /**
     * Takes over a backup's models and events, and adds its history. A bad backup changes nothing.
     *
     * @param force whether to go on although the plant has a model already
     */
    record Restore(Upload file, boolean force) implements OnJob {
        @Override
        public String describe() {
            return "restore a backup" + (force ? " by force" : "");
        }
    }
}
