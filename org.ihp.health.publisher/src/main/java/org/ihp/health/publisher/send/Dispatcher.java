package org.ihp.health.publisher.send;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.ihp.health.publisher.outbox.Outbox;
import org.ihp.health.publisher.outbox.StateFolder;
import org.ihp.health.publisher.time.Countdown;
import org.ihp.health.publisher.time.Uptime;
import org.ihp.health.publisher.webhook.WebhookSender;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Delivery;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantListener;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.TimeSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Hears from the monitors, and runs rounds of sending on the clock's threads. A monitor only ever leaves a note here, so
 * neither Kura's queue, the webhook nor the disk can delay a poll.
 */
public final class Dispatcher implements PlantListener, Delivery, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
    private static final Duration IDLE_PAUSE = Duration.ofSeconds(30);
    private static final Duration BUSY_PAUSE = Duration.ofSeconds(1);
    private static final Duration BETWEEN_LOG_LINES = Duration.ofMinutes(10);
    private static final int MOST_NOTES = 2000;

    private final TimeSource time;
    private final Destinations destinations;
    private final Queue<Runnable> notes = new LinkedBlockingQueue<>(MOST_NOTES);
    private final AtomicBoolean overflowed = new AtomicBoolean();

    /** Calls for a round that none has answered yet. Whoever raises it from 0 schedules one, so rounds never queue. */
    private final AtomicInteger calls = new AtomicInteger();

    private final Traffic traffic;
    private final CloudSender cloud;
    private final WebhookSender webhook = new WebhookSender(this::wake);
    private final Uptime uptime = new Uptime();
    private final Countdown logPause = new Countdown(Duration.ofMinutes(1));

    private List<String> logged = List.of();
    private String lastPosted = "";
    private TimeSource.@Nullable Timer tick;
    private volatile boolean closed;
    private volatile PublishingTroubles troubles = PublishingTroubles.NONE;
    private volatile int eventsWaiting;

    /** Reads what an earlier run left in the folder. Nothing is sent before the first {@link #wake}. */
    public Dispatcher(Path folder, TimeSource time, Destinations destinations) {
        this.time = time;
        this.destinations = destinations;
        traffic = new Traffic(new StateFolder(folder));
        cloud = new CloudSender(destinations, traffic, this::wake);
    }

    public PublishingReport report() {
        return new PublishingReport(eventsWaiting, troubles.all());
    }

    /** Has the destinations looked at soon. */
    public void wake() {
        if (!closed && calls.getAndIncrement() == 0) {
            time.schedule(Duration.ZERO, this::run);
        }
    }

    @Override
    public List<PlantStatus.Problem> problems(String plant) {
        return troubles.forPlantStatus();
    }

    @Override
    public String sendTest(String plant, ChangeRequest request) {
        LOG.info("{} asks for a test message to the webhook", request.by().replaceAll("\\p{Cc}", " "));
        return webhook.test(destinations.webhook(), plant, nameOf(plant), request.by(), time.now());
    }

    @Override
    public boolean isPosting() {
        return webhook.isPosting();
    }

    @Override
    public void sampled(String plant, PlantLayout layout, Sample sample) {
        note(() -> traffic.addReading(plant, layout, sample));
    }

    @Override
    public void eventChanged(String plant, HealthEvent event) {
        note(() -> traffic.get(plant).outbox().add(event, destinations.webhook()::posts, time.now()));
    }

    @Override
    public void statusChanged(PlantStatus status) {
        note(() -> traffic.get(status.plant()).statusChanged());
    }

    /** A job, such as a restore, can change events without telling of each. */
    @Override
    public void jobChanged(String plant, Job job) {
        if (job.isFinished()) {
            note(() -> traffic.get(plant).missedEvents());
        }
    }

    private void note(Runnable note) {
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
            pause = round(step);
            logProblems();
        } catch (RuntimeException | Error e) {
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

    /** Returns the time until the next. The webhook comes first, so that nothing in Kura's cloud can stop it. */
    private Duration round(Duration step) {
        takeNotes();
        updatePlants(step);
        try {
            webhook.update(step, destinations.webhook());
            List<Outbox> outboxes =
                    traffic.after(lastPosted).stream().map(PlantTraffic::outbox).toList();
            Outbox served = webhook.postNext(outboxes, this::nameOf, time.now());
            lastPosted = served == null ? lastPosted : served.plant();
            cloud.update(step);
        } finally {
            traffic.saveWhatIsDue(step);
        }
        troubles = PublishingTroubles.of(destinations, traffic, cloud, webhook);
        Duration pause = cloud.send(troubles.all()) ? BUSY_PAUSE : IDLE_PAUSE;
        eventsWaiting = traffic.all().stream()
                .mapToInt(plant -> plant.outbox().cloud().size())
                .sum();
        Duration retry = webhook.pauseLeft();
        return retry.isZero() || retry.compareTo(pause) > 0 ? pause : retry;
    }

    private void updatePlants(Duration step) {
        Map<String, PlantMonitor> monitors = Map.copyOf(destinations.monitors());
        monitors.keySet().forEach(traffic::get);
        for (PlantTraffic plant : traffic.all()) {
            traffic.guarded(plant, () -> {
                plant.advance(step, destinations.policy(), monitors.get(plant.id()));
                plant.catchUp(destinations.webhook()::posts, time.now());
                return true;
            });
        }
    }

    /** An alarm must go out even if its monitor has since stopped or broken. */
    private String nameOf(String plant) {
        PlantMonitor monitor = destinations.monitors().get(plant);
        try {
            String name = monitor == null ? "" : monitor.status().name();
            return name.isBlank() ? plant : name;
        } catch (RuntimeException | Error e) {
            return plant;
        }
    }

    private void takeNotes() {
        for (int i = notes.size(); i > 0; i--) {
            notes.remove().run();
        }
        if (overflowed.getAndSet(false)) {
            for (PlantTraffic plant : traffic.all()) {
                plant.missedEvents();
                plant.statusChanged();
                plant.readings().missedSome();
            }
        }
    }

    private void logProblems() {
        List<String> problems = troubles.all();
        if (logPause.isOver() && !problems.equals(logged)) {
            logPause.restart(BETWEEN_LOG_LINES);
            logged = problems;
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
            traffic.save(true);
        }
    }

    /** Saves what is still to be sent. */
    @Override
    public synchronized void close() {
        closed = true;
        cancelTick();
        takeNotes();
        webhook.close();
        cloud.close();
        traffic.save(true);
    }
}
