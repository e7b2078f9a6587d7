package org.ihp.health.publisher.send;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.kura.KuraErrorCode;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.KuraStoreCapacityReachedException;
import org.eclipse.kura.cloudconnection.CloudConnectionManager;
import org.eclipse.kura.cloudconnection.listener.CloudConnectionListener;
import org.eclipse.kura.cloudconnection.listener.CloudDeliveryListener;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.eclipse.kura.cloudconnection.publisher.CloudPublisher;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.health.publisher.cloud.ConnectionTraits;
import org.ihp.health.publisher.cloud.Outlet;

/**
 * Kura's connection as shipped: a store of 1,000 in memory, which sends a message a second while connected, and is rid of
 * the delivered ones every 900 s.
 */
final class FakeKura implements CloudConnectionManager {
    private record Queued(KuraPayload payload, String id, int second) {}

    final List<KuraPayload> arrived = new ArrayList<>();
    int longestQueue;
    int refusals;
    boolean full;

    /** The link is dead, but Kura has not noticed: what it sends is lost. */
    boolean swallowing;

    /** What it sends arrives, but it overlooks the broker's acknowledgement. */
    boolean missingAcknowledgements;

    /** How long other applications' messages keep each of ours in the queue. */
    int secondsInQueue;

    /** As a raw.mqtt connection does. */
    boolean needingBodies;

    /** It hangs up after an idle minute, and connects for any message that it is given while offline. */
    boolean scheduled;

    int wakings;

    private int delivered;
    private int lastBusy;
    private final Deque<Queued> queue = new ArrayDeque<>();
    private final Set<CloudDeliveryListener> deliveries = new LinkedHashSet<>();
    private final Set<CloudConnectionListener> connections = new LinkedHashSet<>();
    private boolean connected = true;
    private int lastId;
    private int second;

    @Override
    public boolean isConnected() {
        return connected;
    }

    void setConnected(boolean up) {
        connected = up;
        swallowing = false;
        connections.forEach(
                up ? CloudConnectionListener::onConnectionEstablished : CloudConnectionListener::onConnectionLost);
    }

    void restart() {
        queue.clear();
        delivered = 0;
        deliveries.clear();
        connections.clear();
    }

    int listeners() {
        return deliveries.size() + connections.size();
    }

    void passOneSecond() {
        second++;
        delivered = second % 900 == 0 ? Math.min(delivered, 60) : delivered;
        if (scheduled && !connected && !queue.isEmpty()) {
            wakings++;
            setConnected(true);
        } else if (scheduled && connected && queue.isEmpty() && second - lastBusy > 60) {
            connected = false;
            connections.forEach(CloudConnectionListener::onDisconnected);
        }
        boolean due = !queue.isEmpty() && second - queue.getFirst().second() >= secondsInQueue;
        Queued next = connected && due ? queue.poll() : null;
        if (next != null && !swallowing) {
            arrived.add(next.payload());
            delivered++;
            lastBusy = second;
            if (next.id() != null && !missingAcknowledgements) {
                deliveries.forEach(listener -> listener.onMessageConfirmed(next.id()));
            }
        }
    }

    Outlet outlet(int qos) {
        return outlet(qos, Map.of(), Map.of());
    }

    Outlet outlet(int qos, Map<String, ?> publisherSettings, Map<String, ?> dataServiceSettings) {
        return new Outlet(new Publisher(qos), this, ConnectionTraits.of(publisherSettings, dataServiceSettings));
    }

    private final class Publisher implements CloudPublisher {
        private final int qos;

        Publisher(int qos) {
            this.qos = qos;
        }

        @Override
        public String publish(KuraMessage message) throws KuraException {
            if (needingBodies && message.getPayload().getBody() == null) {
                throw new KuraException(KuraErrorCode.BAD_REQUEST, "missing message body");
            }
            if (full || queue.size() + delivered >= 1000) {
                refusals++;
                throw new KuraStoreCapacityReachedException("Store capacity exceeded");
            }
            queue.add(new Queued(message.getPayload(), qos == 0 ? null : Integer.toString(++lastId), second));
            longestQueue = Math.max(longestQueue, queue.size());
            return queue.getLast().id();
        }

        @Override
        public void registerCloudConnectionListener(CloudConnectionListener listener) {
            connections.add(listener);
        }

        @Override
        public void unregisterCloudConnectionListener(CloudConnectionListener listener) {
            connections.remove(listener);
        }

        @Override
        public void registerCloudDeliveryListener(CloudDeliveryListener listener) {
            deliveries.add(listener);
        }

        @Override
        public void unregisterCloudDeliveryListener(CloudDeliveryListener listener) {
            deliveries.remove(listener);
        }
    }
}
