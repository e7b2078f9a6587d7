package org.ihp.health.publisher.send;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantListener;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.TimeSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Hears from the monitors and runs the {@link CloudSender} on the clock's threads. A monitor only ever leaves a note here,
 * so neither Kura's queue nor the disk can delay a poll.
 */
public final class Dispatcher implements PlantListener, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
    private static final Duration IDLE_PAUSE = Duration.ofSeconds(30);
    private static final Duration BUSY_PAUSE = Duration.ofSeconds(1);
    private static final Duration BETWEEN_LOG_LINES = Duration.ofMinutes(10);
    private static final int MOST_NOTES = 2000;

    private final TimeSource time;
    private final Queue<Consumer<Traffic>> notes = new LinkedBlockingQueue<>(MOST_NOTES);
    private final AtomicBoolean overflowed = new AtomicBoolean();

    /** Calls for a round that none has answered yet. Whoever raises it from 0 schedules one, so rounds never queue. */
    private final AtomicInteger calls = new AtomicInteger();

    private final Traffic plants;
    private final CloudSender sender;
    private final Uptime uptime = new Uptime();
    private final Countdown logPause = new Countdown(Duration.ofMinutes(1));
    private List<String> logged = List.of();
    private TimeSource.@Nullable Timer tick;
    private volatile boolean closed;
    private volatile PublishingReport report = new PublishingReport(0, List.of());

    /** Reads what an earlier run left in the folder. Nothing is sent before the first {@link #wake}. */
    public Dispatcher(Path folder, TimeSource time, Destinations surroundings) {
        this.time = time;
        plants = new Traffic(new StateFolder(folder));
        sender = new CloudSender(surroundings, plants, this::wake);
    }

    public PublishingReport report() {
        return report;
    }

    /** Has the surroundings looked at soon. */
    public void wake() {
        if (!closed && calls.getAndIncrement() == 0) {
            time.schedule(Duration.ZERO, this::run);
        }
    }

    @Override
    public void sampled(String plant, PlantLayout layout, Sample sample) {
        note(all -> all.addReading(plant, layout, sample));
    }

    @Override
    public void eventChanged(String plant, HealthEvent event) {
        note(all -> all.get(plant).outbox().add(event));
    }

    @Override
    public void statusChanged(PlantStatus status) {
        note(all -> all.get(status.plant()).statusChanged());
    }

    private void note(Consumer<Traffic> note) {
        if (!notes.offer(note)) {
            overflowed.set(true);
        }
        wake();
    }

    private synchronized void run() {
        if (closed) {
            return;
        }
        int answered = calls.get();
        Duration step = uptime.step(time.now());
        logPause.advance(step);
        Duration pause = IDLE_PAUSE;
        try {
            takeNotes();
            pause = sender.round(step) ? BUSY_PAUSE : IDLE_PAUSE;
            report = sender.report();
            logProblems();
        } catch (RuntimeException e) {
            if (logPause.isOver()) {
                logPause.restart(BETWEEN_LOG_LINES);
                LOG.error("Publishing failed; trying again", e);
            }
        } finally {
            cancelTick();
            tick = time.schedule(pause, this::wake);
            if (calls.addAndGet(-answered) > 0) {
                time.schedule(Duration.ZERO, this::run);
            }
        }
    }

    private void takeNotes() {
        for (int i = notes.size(); i > 0; i--) {
            notes.remove().accept(plants);
        }

        if (overflowed.getAndSet(false)) {
            for (PlantTraffic plant : plants.all()) {
                plant.missedEvents();
                plant.statusChanged();
                plant.readings().missedSome();
            }
        }
    }

    private void logProblems() {
        if (logPause.isOver() && !report.problems().equals(logged)) {
            logPause.restart(BETWEEN_LOG_LINES);
            logged = report.problems();
            if (logged.isEmpty()) {
                LOG.info("Publishing has no problems any more");
            } else {
                LOG.warn("{}", String.join(" ", logged));
            }
        }
    }

    private void cancelTick() {
        if (tick != null) {
            tick.cancel();
        }
    }

    /** Saves what is still to be sent, and goes on. */
    public synchronized void saveNow() {
        if (!closed) {
            takeNotes();
            plants.save(true);
        }
    }

    /** Saves what is still to be sent. */
    @Override
    public synchronized void close() {
        closed = true;
        cancelTick();
        takeNotes();
        sender.close();
    }
}
