package org.ihp.msfa.api;

import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The monitor of one plant; a service for each, with {@code kura.service.pid} equal to {@link #id()}. It may be called
 * from any thread. A request that cannot be carried out throws {@link RefusedException}, which is a {@link
 * NotFoundException} if it names something unknown. Every change is audited, and saved before it returns; while the disk cannot be
 * written it holds in memory, and the status says so.
 */
@ProviderType
public interface PlantMonitor {
    /** The most that {@link #loadHistory} takes. */
    int MAX_HISTORY_BYTES = 256 << 20;

    String id();

    PlantStatus status();

    /** The latest revision of every open event and of the last 200 cleared ones, the last raised first. */
    List<HealthEvent> events();

    HealthEvent event(String eventId);

    /** From the first stored sample to just after the last, or null if there is none. */
    @Nullable
    Period historySpan();

    /**
     * The first samples of a period, those not yet on disk included.
     *
     * @param limit from 1 to {@link HistoryPage#MAX_SAMPLES}
     */
    HistoryPage history(Period period, int limit);

    /** The patterns of the model in use; none without a model. */
    List<PatternShape> patterns();

    /** A report for each day of the period that was judged, oldest first; today's is as of the last hour. */
    default List<HealthReport> health(Period period) {
        return List.of();
    }

    /** What a healthy plant gives at each outdoor temperature, as learnt so far. */
    default OutputCurve outputCurve() {
        return OutputCurve.NONE;
    }

    /**
     * Part of the file that a {@link Command.BackUp} job has made. Only the latest is kept, for a day.
     *
     * @return fewer bytes than asked for only at the file's end
     */
    default byte[] backupPiece(String jobId, long offset, int length) {
        throw new NotFoundException("This monitor makes no backups.");
    }

    /** The one way to change a plant. The methods below that take a {@link ChangeRequest} are short for it. */
    default <A> A execute(Command<A> command, ChangeRequest request) {
        throw new RefusedException("This monitor cannot " + command.describe() + ".");
    }

    HealthEvent acknowledge(String eventId, ChangeRequest request);

    /** Silences an event for up to a year; {@link Duration#ZERO} ends that. */
    HealthEvent shelve(String eventId, Duration duration, ChangeRequest request);

    /** Keeps the event's period out of all training from now on. */
    HealthEvent markAsFault(String eventId, ChangeRequest request);

    /** What {@link #confirmEvent} would do. It scores the whole period, which can take a second or two. */
    ConfirmationPreview previewEvent(String eventId);

    ConfirmationPreview previewPeriod(Period period);

    /**
     * Learns the event's behaviour as normal, and closes the event.
     *
     * @param force whether to go on even if it looks like lost capacity; otherwise the job fails with that reason
     */
    Job confirmEvent(String eventId, boolean force, ChangeRequest request);

    Job confirmPeriod(Period period, boolean force, ChangeRequest request);

    /**
     * Trains a new model from history, while the present one goes on.
     *
     * @param period null for the latest readings, as many as the settings ask for
     */
    Job retrain(@Nullable Period period, ChangeRequest request);

    /**
     * Adds readings to the history, as {@code ihp convert} prints them. The stream is read to its end before this
     * returns, and is not closed. Readings already there are kept, and a file with a bad line adds nothing.
     */
    Job loadHistory(InputStream csv, ChangeRequest request);

    /** Unfinished jobs and the last 20 finished ones, the last requested first. */
    List<Job> jobs();

    Job job(String jobId);

    Job cancel(String jobId, ChangeRequest request);

    /** The newest first. */
    List<ModelVersion> models();

    /** The model file, as {@code ihp} reads it. */
    byte[] modelBytes(int version);

    /** Puts any listed version to use, and cancels the jobs that would replace it. */
    ModelVersion rollBack(int version, ChangeRequest request);
}
