package org.ihp.msfa.service.plant;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.NotFoundException;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.store.Ledger;
import org.jspecify.annotations.Nullable;

/** A plant's long work, in the order in which it was asked for. */
public final class Jobs {
    private static final int MOST_FINISHED = 20;
    private static final int MOST_UNFINISHED = 10;
    private static final String WAITING = "Waiting for its turn.";

    private final Map<String, Ledger.Order> orders = new LinkedHashMap<>();
    private final Consumer<Job> changed;
    private int lastNumber;

    Jobs(List<Ledger.Order> saved, Consumer<Job> changed) {
        this.changed = changed;
        for (Ledger.Order order : saved) {
            orders.put(order.job().id(), order);
            lastNumber = Math.max(lastNumber, Integer.parseInt(order.job().id().replaceAll("\\D", "")));
        }
    }

    /** A job's progress is not worth a write: after a restart it starts again. */
    List<Ledger.Order> toSave() {
        return orders.values().stream()
                .map(order -> order.job().isFinished()
                        ? order
                        : order.with(in(order.job(), Job.State.QUEUED, 0, WAITING, null, null)))
                .toList();
    }

    /** The last requested first. */
    public List<Job> all() {
        List<Job> jobs =
                new ArrayList<>(orders.values().stream().map(Ledger.Order::job).toList());
        Collections.reverse(jobs);
        return jobs;
    }

    public List<Ledger.Order> unfinished() {
        return orders.values().stream()
                .filter(order -> !order.job().isFinished())
                .toList();
    }

    public boolean isUnfinished(String id) {
        return orders.containsKey(id) && !get(id).isFinished();
    }

    public Job get(String id) {
        return order(id).job();
    }

    /** Gives the job that is already under way for the same work, if there is one. */
    public Job add(Job.Kind kind, @Nullable Period period, boolean force, ChangeRequest request, Instant now) {
        for (Ledger.Order order : unfinished()) {
            if (isLearning(kind)
                    && order.job().kind() == kind
                    && order.force() == force
                    && Objects.equals(order.period(), period)) {
                return order.job();
            }
        }
        if (unfinished().size() >= MOST_UNFINISHED) {
            throw new RefusedException(
                    "This plant has " + MOST_UNFINISHED + " jobs waiting, which is the limit. Wait, or cancel some.");
        }
        return put(new Ledger.Order(
                new Job(nextId(), kind, Job.State.QUEUED, 0, WAITING, request.by(), now, null, null),
                period,
                force,
                request.why()));
    }

    /** Records work that needed no queue. */
    public Job addFinished(
            Job.Kind kind,
            Job.State state,
            String message,
            ChangeRequest request,
            Instant now,
            @Nullable Integer version) {
        return put(new Ledger.Order(
                new Job(nextId(), kind, state, 1, message, request.by(), now, now, version),
                null,
                false,
                request.why()));
    }

    public void report(String id, double progress, String message) {
        if (isUnfinished(id)) {
            Ledger.Order order = order(id);
            Ledger.Order running = order.with(in(order.job(), Job.State.RUNNING, progress, message, null, null));
            if (order.job().state() == Job.State.RUNNING) {
                orders.put(id, running);
            } else {
                put(running);
            }
        }
    }

    /** Does nothing to a job that has ended. */
    public Job finish(String id, Job.State state, String message, Instant now, @Nullable Integer version) {
        Ledger.Order order = order(id);
        Job job = order.job();
        return job.isFinished()
                ? job
                : put(order.with(in(job, state, state == Job.State.DONE ? 1 : job.progress(), message, now, version)));
    }

    /** Cancels the jobs that would make a model from the one in use, or replace it by training. */
    public void cancelLearning(String message, Instant now) {
        learning().forEach(job -> finish(job.id(), Job.State.CANCELLED, message, now, null));
    }

    /** The unfinished jobs that learn. */
    public List<Job> learning() {
        return unfinished().stream()
                .map(Ledger.Order::job)
                .filter(job -> isLearning(job.kind()))
                .toList();
    }

    private static boolean isLearning(Job.Kind kind) {
        return switch (kind) {
            case TRAIN, CONFIRM, REFINE, UPGRADE -> true;
            case LOAD_HISTORY, INSTALL_MODEL, BACKUP, RESTORE -> false;
        };
    }

    private Job put(Ledger.Order order) {
        orders.put(order.job().id(), order);
        List<String> finished =
                orders.keySet().stream().filter(id -> get(id).isFinished()).toList();
        finished.stream()
                .filter(id -> !id.equals(order.job().id()))
                .limit(Math.max(0, finished.size() - MOST_FINISHED))
                .forEach(orders::remove);
        changed.accept(order.job());
        return order.job();
    }

    private Ledger.Order order(String id) {
        Ledger.Order order = orders.get(id);
        if (order == null) {
            throw new NotFoundException("There is no job " + id + "; the last " + MOST_FINISHED + " are kept.");
        }
        return order;
    }

    private String nextId() {
        return "job-" + ++lastNumber;
    }

    private static Job in(
            Job job,
            Job.State state,
            double progress,
            String message,
            @Nullable Instant finished,
            @Nullable Integer version) {
        return new Job(job.id(), job.kind(), state, progress, message, job.by(), job.requested(), finished, version);
    }
}
