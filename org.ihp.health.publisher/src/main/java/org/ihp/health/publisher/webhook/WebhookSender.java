package org.ihp.health.publisher.webhook;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ihp.health.publisher.message.Message;
import org.ihp.health.publisher.outbox.EventQueue;
import org.ihp.health.publisher.outbox.Outbox;
import org.ihp.health.publisher.time.Countdown;
import org.ihp.msfa.api.RefusedException;
import org.jspecify.annotations.Nullable;

/**
 * Works through the outboxes' webhook queues, one post at a time. Posts run on a thread of their own and no lock is held
 * meanwhile, so a slow server delays nothing else. {@link #test} may be called from any thread; the rest from one.
 */
public final class WebhookSender {
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);

    private record UnderWay(EventQueue.Attempt attempt, WebhookClient client, CompletableFuture<PostResult> result) {}

    private final Runnable wake;
    private final ExecutorService poster =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), work -> {
                Thread thread = new Thread(work, "ihp-webhook");
                thread.setDaemon(true);
                return thread;
            });
    private final Countdown backOff = new Countdown(Duration.ZERO);
    private final Countdown askedPause = new Countdown(Duration.ZERO);

    private WebhookSettings settings = WebhookSettings.OFF;
    private @Nullable WebhookClient client;
    private @Nullable UnderWay underWay;
    private @Nullable String failure;
    private Duration nextPause = FIRST_PAUSE;
    private int waitingBefore;

    /** @param wake called when there is news for {@link #update} */
    public WebhookSender(Runnable wake) {
        this.wake = wake;
    }

    /** Takes in the settings and the end of the last post. */
    public synchronized void update(Duration step, WebhookSettings current) {
        backOff.advance(step);
        askedPause.advance(step);
        use(current);
        takeResult();
    }

    /**
     * Starts the next post, unless one is under way or it is too early.
     *
     * @param outboxes in the order in which they are to be served
     * @param names gives what people call a plant
     * @return the outbox that was served
     */
    public synchronized @Nullable Outbox postNext(List<Outbox> outboxes, UnaryOperator<String> names, Instant now) {
        if (!settings.isOn()) {
            outboxes.forEach(Outbox::forgetPosts);
        }
        int waiting =
                outboxes.stream().mapToInt(outbox -> outbox.webhook().size()).sum();
        if (waiting > waitingBefore) {
            // A new alarm must not sit out the long pause that an old message has earned.
            backOff.shortenTo(FIRST_PAUSE);
            nextPause = FIRST_PAUSE;
        }
        waitingBefore = waiting;
        WebhookClient target = client;
        if (target == null || underWay != null || !pauseLeft().isZero()) {
            return null;
        }
        for (Outbox outbox : outboxes) {
            EventQueue.Attempt attempt = outbox.nextPost(now);
            if (attempt != null) {
                String text = WebhookText.ofEvent(names.apply(outbox.plant()), attempt.message(), now);
                start(attempt, target, () -> target.post(attempt.message(), text, now));
                return outbox;
            }
        }
        return null;
    }

    /**
     * Posts a test message at once, and waits for the answer.
     *
     * @throws RefusedException if it was not taken
     */
    public String test(WebhookSettings current, String plant, String plantName, String by, Instant now) {
        if (!current.isOn()) {
            throw new RefusedException(
                    "No webhook is set. Enter its address as webhook.url in the settings of IHP Health publisher.");
        }
        WebhookClient target = clientFor(current);
        Message message = new Message(plant, "test", now, Map.of("action", "test", "by", by), "");
        PostResult result = target.post(message, WebhookText.ofTest(plantName), now);
        noteTest(target, result);
        wake.run();
        if (result.failure() != null) {
            throw new RefusedException("The webhook did not take the test message: " + result.failure());
        }
        return "The webhook took the test message (HTTP " + result.status() + "). Check that it has arrived.";
    }

    /** Why the last post or test failed, as sentences for a technician; null if it did not. */
    public synchronized @Nullable String problem() {
        return failure == null
                ? null
                : "Messages do not reach the webhook: " + failure + " Alarms are kept and tried again.";
    }

    public synchronized boolean isPosting() {
        return underWay != null;
    }

    /** The time until the next try; zero if nothing has failed. */
    public synchronized Duration pauseLeft() {
        return Collections.max(List.of(backOff.left(), askedPause.left()));
    }

    /** A post that is still under way is broken off, and repeated after the next start. */
    public synchronized void close() {
        takeResult();
        poster.shutdownNow();
    }

    private void start(EventQueue.Attempt attempt, WebhookClient target, Supplier<PostResult> post) {
        CompletableFuture<PostResult> result = new CompletableFuture<>();
        underWay = new UnderWay(attempt, target, result);
        poster.execute(() -> {
            try {
                result.complete(post.get());
            } finally {
                result.complete(PostResult.failed("the gateway could not send."));
                wake.run();
            }
        });
    }

    private void use(WebhookSettings current) {
        if (current.equals(settings)) {
            return;
        }
        settings = current;
        client = null;
        recover();
        try {
            client = current.isOn() ? new WebhookClient(current) : null;
        } catch (RefusedException e) {
            failure = "the setting " + e.getMessage();
        }
    }

    private synchronized WebhookClient clientFor(WebhookSettings current) {
        use(current);
        if (client == null) {
            throw new RefusedException("No test message was sent: " + failure);
        }
        return client;
    }

    private synchronized void noteTest(WebhookClient target, PostResult result) {
        if (!target.equals(client)) {
            return;
        }
        if (result.failure() == null) {
            recover();
        } else {
            failure = result.failure();
        }
    }

    private void takeResult() {
        UnderWay last = underWay;
        if (last == null || !last.result().isDone()) {
            return;
        }
        underWay = null;
        PostResult result = last.result().join();
        last.attempt().settle(result.failure() == null);
        if (!last.client().equals(client)) {
            return;
        }
        if (result.failure() == null) {
            recover();
            return;
        }
        if (result.isAboutTheMessage()) {
            last.attempt().stepAside();
        }
        failure = result.failure();
        askedPause.restart(result.retryAfter());
        backOff.restart(nextPause);
        nextPause = Collections.min(List.of(nextPause.multipliedBy(2), LONGEST_PAUSE));
    }

    private void recover() {
        failure = null;
        nextPause = FIRST_PAUSE;
        backOff.restart(Duration.ZERO);
        askedPause.restart(Duration.ZERO);
    }
}
