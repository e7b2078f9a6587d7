package org.ihp.health.publisher;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.ihp.msfa.api.TimeSource;

/** Time that passes only when told to, with a clock that can be set wrong. */
public final class FakeTime implements TimeSource {
    public static final Instant START = Instant.parse("2026-03-01T00:00:00Z");

    private record Task(Duration due, long order, Runnable work) {}

    private final NavigableSet<Task> tasks =
            new TreeSet<>(Comparator.comparing(Task::due).thenComparingLong(Task::order));
    private Duration passed = Duration.ZERO;
    private Instant origin = START;
    private long scheduled;

    @Override
    public synchronized Instant now() {
        return origin.plus(passed);
    }

    @Override
    public synchronized Timer schedule(Duration delay, Runnable work) {
        Task task = new Task(passed.plus(delay), scheduled++, work);
        tasks.add(task);
        return () -> cancel(task);
    }

    private synchronized void cancel(Task task) {
        tasks.remove(task);
    }

    public void shiftClock(Duration by) {
        origin = origin.plus(by);
    }

    public void advance(Duration by) {
        Duration end = passed.plus(by);
        for (Task task = nextUntil(end); task != null; task = nextUntil(end)) {
            task.work().run();
        }
    }

    private synchronized Task nextUntil(Duration end) {
        Task task = tasks.isEmpty() || tasks.first().due().compareTo(end) > 0 ? null : tasks.pollFirst();
        passed = task == null ? end : task.due();
        return task;
    }

    /** As a power cut does. */
    public synchronized void dropTasks() {
        tasks.clear();
    }

    public int waiting() {
        return tasks.size();
    }
}
