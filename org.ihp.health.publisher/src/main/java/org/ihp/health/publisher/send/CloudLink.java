package org.ihp.health.publisher.send;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.cloudconnection.CloudConnectionManager;
import org.eclipse.kura.cloudconnection.listener.CloudConnectionListener;
import org.eclipse.kura.cloudconnection.listener.CloudDeliveryListener;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.jspecify.annotations.Nullable;

/**
 * Hands messages to a cloud publisher a few at a time, and finds out what became of each.
 *
 * <p>Kura confirms a message of QoS 1 or 2. One of QoS 0 counts as delivered once the connection has outlived it by
 * more than Kura needs to notice a dead link. Kura's threads call the listener methods; all else belongs to one thread.
 */
final class CloudLink implements CloudConnectionListener, CloudDeliveryListener {
    private static final Duration DEAD_LINK_NOTICED = Duration.ofMinutes(2);

    /** How long a confirmation is awaited, where nothing is held up meanwhile. */
    static final Duration USUAL_PATIENCE = Duration.ofMinutes(5);

    private static final Duration LONGEST_PATIENCE = Duration.ofHours(12);
    private static final Duration PAUSE_AFTER_REFUSAL = Duration.ofSeconds(15);
    private static final int MOST_REMEMBERED = 4096;

    /** Told exactly once what became of a message that Kura took. */
    interface Receipt {
        void settle(boolean delivered);
    }

    private record Sent(@Nullable String id, Duration at, Receipt receipt) {}

    private final Outlet outlet;
    private final Duration leastPatience;
    private final Runnable wake;
    private final Queue<String> confirmations = new LinkedBlockingQueue<>(MOST_REMEMBERED);
    private final AtomicBoolean dropped = new AtomicBoolean();
    private final List<Sent> unsettled = new ArrayList<>();
    private final Countdown pause = new Countdown(Duration.ZERO);
    private volatile boolean heardOfLoss;
    private boolean connected;
    private boolean confirming = true;
    private Duration connectedTime = Duration.ZERO;
    private Duration patience;
    private @Nullable String refusal;

    CloudLink(Outlet outlet, Duration leastPatience, Runnable wake) {
        this.outlet = outlet;
        this.leastPatience = leastPatience;
        this.patience = leastPatience;
        this.wake = wake;
    }

    void open() {
        outlet.publisher().registerCloudConnectionListener(this);
        outlet.publisher().registerCloudDeliveryListener(this);
    }

    /** Stops listening. What is still unconfirmed counts as lost, since no news of it can come. */
    void close() {
        takeConfirmations();
        settle(sent -> true, false);
        outlet.publisher().unregisterCloudDeliveryListener(this);
        outlet.publisher().unregisterCloudConnectionListener(this);
    }

    /** Takes in the news from Kura, and settles the messages whose fate is now known. */
    void update(Duration step) {
        boolean wasConnected = connected;
        CloudConnectionManager connection = outlet.connection();
        connected = connection == null ? !heardOfLoss : connection.isConnected();
        pause.advance(step);
        takeConfirmations();
        if (dropped.getAndSet(false) || (wasConnected && !connected)) {
            settle(sent -> sent.id() == null, false);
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

    /** Whether fewer than {@code window} of our messages await Kura's confirmation, on a connection that is up. */
    boolean hasRoom(int window) {
        return connected
                && pause.isOver()
                && unsettled.size() < MOST_REMEMBERED
                && unsettled.stream().filter(sent -> sent.id() != null).count() < window;
    }

    /** Hands a message over, or settles it as lost at once. */
    void send(KuraMessage message, Receipt receipt) {
        try {
            String id = outlet.publisher().publish(message);
            unsettled.add(new Sent(id, connectedTime, receipt));
            confirming = id != null;
            refusal = null;
        } catch (KuraException | RuntimeException e) {
            refusal = e.getMessage() == null ? e.toString() : e.getMessage();
            pause.restart(PAUSE_AFTER_REFUSAL);
            receipt.settle(false);
        }
    }

    Outlet outlet() {
        return outlet;
    }

    boolean isConnected() {
        return connected;
    }

    /** False when the publisher has shown itself to be of QoS 0. */
    boolean isConfirming() {
        return confirming;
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
        dropped.set(true);
        wake.run();
    }

    @Override
    public void onDisconnected() {
        onConnectionLost();
    }
}
