package org.ihp.msfa.service.jobs;

import java.io.EOFException;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.zip.ZipException;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Upload;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.service.plant.Audit;
import org.ihp.msfa.service.plant.Plant;
import org.ihp.msfa.service.plant.PlantState;
import org.ihp.msfa.store.Ledger;
import org.ihp.msfa.store.disk.Disk;
import org.ihp.msfa.store.transfer.IncomingFile;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a plant's jobs on the shared queue, one at a time. Polling never waits for one. */
public final class JobRunner {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);

    private final Plant plant;
    private final Executor queue;
    private final LearningPlan plan;

    public JobRunner(Plant plant, Executor queue) {
        this.plant = plant;
        this.queue = queue;
        plan = new LearningPlan(plant, this);
    }

    public LearningPlan plan() {
        return plan;
    }

    public Job order(PlantState state, Job.Kind kind, @Nullable Period period, boolean force, ChangeRequest request) {
        Job job = state.jobs().add(kind, period, force, request, state.now());
        state.saveSoon();
        queue.execute(this::runNext);
        return job;
    }

    /** Orders the work on a file that has arrived in pieces. */
    public Job order(PlantState state, Job.Kind kind, Upload.Sent file, boolean force, ChangeRequest request) {
        plant.transfers().requireWhole(file);
        Job job = order(state, kind, (Period) null, force, request);
        plant.transfers().claim(file, job.id());
        return job;
    }

    /** Does the work on a file now, without the lock, and gives what is left to do inside it. */
    public Function<PlantState, Job> workOn(
            Job.Kind kind, Upload.Attached upload, boolean force, ChangeRequest request) {
        Completion completion = workOn(kind, plant.transfers().attached(upload), force, request, Progress.NONE);
        return state -> {
            Completion.Result result = completion.apply(state).orElseThrow();
            Job job = state.jobs()
                    .addFinished(kind, Job.State.DONE, result.message(), request, state.now(), result.modelVersion());
            plan.review(state);
            return job;
        };
    }

    /** Takes up the jobs that a restart broke off. */
    public void resume(PlantState state) {
        state.jobs().unfinished().forEach(order -> queue.execute(this::runNext));
    }

    public Job cancel(PlantState state, String id, String message) {
        if (state.jobs().isUnfinished(id)) {
            plan.ended(state, state.jobs().get(id), null);
        }
        return state.jobs().finish(id, Job.State.CANCELLED, message, state.now(), null);
    }

    private void runNext() {
        Ledger.Order order = plant.isClosed()
                ? null
                : plant.look(state -> state.jobs().unfinished().stream().findFirst())
                        .orElse(null);
        if (order == null) {
            return;
        }
        String id = order.job().id();
        try {
            plant.step(state -> {
                state.jobs().report(id, 0, "Starting.");
                return id;
            });
            Completion completion = work(order, following(id));
            plant.edit(state -> complete(state, id, completion));
        } catch (CancellationException e) {
            LOG.debug("{} was broken off", id, e);
        } catch (RefusedException e) {
            fail(order, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            fail(order, "The gateway ran out of memory. Take a shorter period, or give Kura a larger heap.");
        } catch (RuntimeException | Error e) {
            LOG.error("A job failed", e);
            fail(order, "An internal error stopped it: " + e);
        }
    }

    private Completion work(Ledger.Order order, Progress progress) {
        Job job = order.job();
        return switch (job.kind()) {
            case TRAIN, CONFIRM, REFINE, UPGRADE -> LearningJob.run(plant, order, progress);
            case BACKUP -> BackupJob.run(plant, job.id(), progress);
            case LOAD_HISTORY, INSTALL_MODEL, RESTORE ->
                workOn(
                        job.kind(),
                        plant.transfers().inputOf(job.id()),
                        order.force(),
                        new ChangeRequest(job.by(), order.why()),
                        progress);
        };
    }

    private Completion workOn(
            Job.Kind kind, IncomingFile upload, boolean force, ChangeRequest request, Progress progress) {
        try (IncomingFile file = upload) {
            return switch (kind) {
                case LOAD_HISTORY -> HistoryLoad.run(plant, file, progress);
                case RESTORE -> RestoreJob.run(plant, file, force, request, progress);
                default -> InstallJob.run(file, request);
            };
        } catch (ZipException | EOFException e) {
            throw new RefusedException("The file starts like gzip, but is damaged or cut short.", e);
        } catch (IOException e) {
            throw new RefusedException(
                    "The file could not be read or stored: " + Disk.reason(e) + ". Make room and try again.", e);
        }
    }

    private void complete(PlantState state, String id, Completion completion) {
        if (!state.jobs().isUnfinished(id)) {
            return;
        }
        completion
                .apply(state)
                .ifPresentOrElse(
                        result -> {
                            state.jobs()
                                    .finish(id, Job.State.DONE, result.message(), state.now(), result.modelVersion());
                            plan.review(state);
                        },
                        () -> queue.execute(this::runNext));
    }

    private Progress following(String id) {
        return new Progress() {
            @Override
            public void report(String stage, double fraction) {
                plant.look(state -> {
                    state.jobs()
                            .report(id, fraction, Character.toUpperCase(stage.charAt(0)) + stage.substring(1) + ".");
                    return id;
                });
            }

            @Override
            public boolean cancelled() {
                return plant.isClosed() || !plant.look(state -> state.jobs().isUnfinished(id));
            }
        };
    }

    /** Reports progress, and breaks the work off if it was cancelled. */
    static void advance(Progress progress, String stage, double fraction) {
        if (progress.cancelled()) {
            throw new CancellationException();
        }
        progress.report(stage, fraction);
    }

    private void fail(Ledger.Order order, String reason) {
        Job job = order.job();
        try {
            plant.edit(state -> {
                if (state.jobs().isUnfinished(job.id())) {
                    plan.ended(state, job, reason);
                    state.jobs().finish(job.id(), Job.State.FAILED, reason, state.now(), null);
                    if (job.by().equals(Audit.BY_FORM)) {
                        state.problems().set(PlantStatus.Topic.ACTION, "The event was not confirmed. " + reason);
                    }
                    if (!job.by().isEmpty()) {
                        Audit.failure(
                                plant.id(),
                                Fields.key(job.kind()) + " " + job.id(),
                                new ChangeRequest(job.by(), order.why()),
                                new RefusedException(reason));
                    }
                }
            });
        } catch (RefusedException stopped) {
            LOG.debug("{} will run again after the restart", job.id(), stopped);
        }
    }
}
