package org.ihp.health.publisher.cloud;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.KuraStoreException;
import org.eclipse.kura.cloudconnection.CloudConnectionManager;
import org.eclipse.kura.cloudconnection.listener.CloudConnectionListener;
import org.eclipse.kura.cloudconnection.listener.CloudDeliveryListener;
import org.ihp.health.publisher.message.Message;
import org.ihp.health.publisher.time.Countdown;
import org.jspecify.annotations.Nullable;

/**
 * Hands messages to a cloud publisher a few at a time, and finds out what became of each.
 *
 * <p>Kura confirms a message of QoS 1 or 2. Any other counts as delivered once the connection has outlived it by more
 * than Kura needs to notice a dead link, or has gone to sleep on its schedule. Kura's threads call the listener methods;
 * all else belongs to one thread.
 */
public final class CloudLink implements CloudConnectionListener, CloudDeliveryListener {
    /** How long a confirmation is awaited, where nobody waits for the message. */
    public static final Duration USUAL_PATIENCE = Duration.ofMinutes(5);

    private static final Duration DEAD_LINK_NOTICED = Duration.ofMinutes(2);
    private static final Duration LONGEST_PATIENCE = Duration.ofHours(12);
    private static final Duration PAUSE_AFTER_REFUSAL = Duration.ofSeconds(15);

    /** Kura hangs up after a minute without a message, which live readings would put off for ever. */
    private static final Duration SCHEDULED_VISIT = Duration.ofSeconds(45);

    /** The most messages in Kura's queue that are not yet overdue. */
    private static final int WINDOW = 10;

    private static final int MOST_UNCONFIRMED = 100;
    private static final int MOST_REMEMBERED = 4096;

    /** Told exactly once what became of a message. */
    public interface Receipt {
        void settle(boolean delivered);
    }

    /**
     * @param id null if no confirmation can come
     * @param at on the clock of {@link #connectedTime}
     * @param offline whether the connection was down when Kura took it
     */
    private record Sent(@Nullable String id, Duration at, boolean offline, Receipt receipt) {}

    private final Outlet outlet;
    private final ConnectionTraits traits;
    private final Duration leastPatience;
    private final Runnable wake;
    private final PayloadShapes shapes = new PayloadShapes();
    private final Queue<String> confirmations = new LinkedBlockingQueue<>(MOST_REMEMBERED);
    private final AtomicBoolean broke = new AtomicBoolean();
    private final AtomicBoolean hungUp = new AtomicBoolean();
    private final List<Sent> unsettled = new ArrayList<>();
    private final Countdown pause = new Countdown(Duration.ZERO);

    private volatile boolean heardOfLoss;
    private boolean connected;
    private boolean atQos0;
    private boolean needsBody;
    private Duration connectedTime = Duration.ZERO;

    /** How long the connection has been up, or down. */
    private Duration unchangedTime = Duration.ZERO;

    private Duration patience;
    private @Nullable String refusal;

    /** @param wake called when there is news for {@link #update} */
    public CloudLink(Outlet outlet, Duration leastPatience, Runnable wake) {
        this.outlet = outlet;
        this.leastPatience = leastPatience;
        this.wake = wake;
        traits = outlet.traits();
        patience = leastPatience;
        needsBody = traits.type() == ConnectionTraits.Type.RAW_MQTT;
    }

    public void open() {
        outlet.publisher().registerCloudConnectionListener(this);
        outlet.publisher().registerCloudDeliveryListener(this);
    }

    /** Stops listening. What is still unconfirmed counts as lost, since no news of it can come. */
    public void close() {
        takeConfirmations();
        settle(sent -> true, false);
        outlet.publisher().unregisterCloudDeliveryListener(this);
        outlet.publisher().unregisterCloudConnectionListener(this);
    }

    /** Takes in the news from Kura, and settles the messages whose fate is now known. */
    public void update(Duration step) {
        boolean wasConnected = connected;
        boolean lost = broke.getAndSet(false);
        boolean ended = hungUp.getAndSet(false);
        CloudConnectionManager connection = outlet.connection();
        connected = connection == null ? !heardOfLoss : connection.isConnected();
        unchangedTime = connected == wasConnected && !ended ? unchangedTime.plus(step) : Duration.ZERO;
        pause.advance(step);
        takeConfirmations();
        if (lost || ended || (wasConnected && !connected && !traits.isScheduled())) {
            settle(sent -> sent.id() == null, !lost && traits.isScheduled());
        }
        if (wasConnected && connected) {
            connectedTime = connectedTime.plus(step);
        }
        settle(sent -> sent.id() == null && isOlder(sent, DEAD_LINK_NOTICED), true);
        // Kura may have dropped these or may still hold them, so each round of copies waits twice as long.
        if (settle(sent -> sent.id() != null && isOlder(sent, patience), false)
                && patience.compareTo(LONGEST_PATIENCE) < 0) {
            patience = patience.multipliedBy(2);
        }
    }

    /** Whether the connection is up and can be given a message. One that is long unconfirmed holds up no other. */
    public boolean hasRoom() {
        if (!connected || !pause.isOver() || unsettled.size() >= MOST_REMEMBERED) {
            return false;
        }
        List<Sent> unconfirmed =
                unsettled.stream().filter(sent -> sent.id() != null).toList();
        List<Sent> recent = unconfirmed.stream()
                .filter(sent -> !isOlder(sent, leastPatience))
                .toList();
        return unconfirmed.size() < MOST_UNCONFIRMED
                && recent.size() < WINDOW
                && recent.stream().noneMatch(Sent::offline);
    }

    /** Whether one message, handed over although the connection is down, may make Kura connect before its schedule. */
    public boolean canBeWoken() {
        boolean wakes = traits.schedule() == ConnectionTraits.Schedule.WAKES
                || traits.schedule() == ConnectionTraits.Schedule.UNKNOWN;
        return wakes && !connected && pause.isOver() && unsettled.stream().noneMatch(Sent::offline);
    }

    /** Whether a scheduled connection has been up for long enough, and should be left to hang up. */
    public boolean wantsToSleep() {
        return traits.isScheduled() && unchangedTime.compareTo(SCHEDULED_VISIT) > 0;
    }

    /** Hands a message over, or settles it as lost at once. */
    public void send(Message message, Receipt receipt) {
        boolean taken = false;
        try {
            String id = publish(
                    traits.type() == ConnectionTraits.Type.SPARKPLUG ? shapes.withEveryMetric(message) : message);
            unsettled.add(new Sent(traits.confirms() ? id : null, connectedTime, !connected, receipt));
            taken = true;
            atQos0 = id == null;
            refusal = null;
        } catch (KuraException | RuntimeException e) {
            refusal = e.getMessage() == null ? e.toString() : e.getMessage();
        } finally {
            if (!taken) {
                pause.restart(PAUSE_AFTER_REFUSAL);
                receipt.settle(false);
            }
        }
    }

    /** A connection of a type that we do not know may also want a body, and shows that only by refusing. */
    private @Nullable String publish(Message message) throws KuraException {
        if (!needsBody) {
            try {
                return outlet.publisher().publish(message.toKura());
            } catch (KuraException e) {
                if (e instanceof KuraStoreException || !message.body().isEmpty()) {
                    throw e;
                }
            }
        }
        String id =
                outlet.publisher().publish(PayloadShapes.withJsonBody(message).toKura());
        needsBody = true;
        return id;
    }

    public Outlet outlet() {
        return outlet;
    }

    public boolean isConnected() {
        return connected;
    }

    /** Zero while the connection is up. */
    Duration downTime() {
        return connected ? Duration.ZERO : unchangedTime;
    }

    /** Whether the publisher has shown itself to be of QoS 0. */
    boolean isAtQos0() {
        return atQos0;
    }

    /** Whether a quarter of an hour of copies has gone by on a live connection with no message confirmed. */
    boolean isStalled() {
        return patience.compareTo(USUAL_PATIENCE.multipliedBy(2)) > 0;
    }

    /** Why Kura refused the last message, or null if it took it. */
    @Nullable
    String refusal() {
        return refusal;
    }

    private void takeConfirmations() {
        while (!confirmations.isEmpty()) {
            String id = confirmations.remove();
            Predicate<Sent> confirmed = sent -> id.equals(sent.id());
            unsettled.stream().filter(confirmed).forEach(this::fitPatienceTo);
            settle(confirmed, true);
        }
    }

    /** A queue that other applications keep long must not be given a copy of every message. */
    private void fitPatienceTo(Sent confirmed) {
        Duration ample = connectedTime.minus(confirmed.at()).multipliedBy(2);
        patience = Collections.max(List.of(leastPatience, Collections.min(List.of(ample, USUAL_PATIENCE))));
    }

    private boolean isOlder(Sent sent, Duration age) {
        return connectedTime.minus(sent.at()).compareTo(age) >= 0;
    }

    private boolean settle(Predicate<Sent> which, boolean delivered) {
        List<Sent> settled = unsettled.stream().filter(which).toList();
        unsettled.removeIf(which);
        settled.forEach(sent -> sent.receipt().settle(delivered));
        return !settled.isEmpty();
    }

    @Override
    public void onMessageConfirmed(String messageId) {
        // Other applications' confirmations come here too. One that finds no room costs only a second copy.
        if (confirmations.offer(messageId)) {
            wake.run();
        }
    }

    @Override
    public void onConnectionEstablished() {
        heardOfLoss = false;
        wake.run();
    }

    @Override
    public void onConnectionLost() {
        heardOfLoss = true;
        broke.set(true);
        wake.run();
    }

    @Override
    public void onDisconnected() {
        heardOfLoss = true;
        hungUp.set(true);
        wake.run();
    }
}
