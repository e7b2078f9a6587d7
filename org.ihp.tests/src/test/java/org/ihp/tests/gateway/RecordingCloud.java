package org.ihp.tests.gateway;

import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.KuraStoreCapacityReachedException;
import org.eclipse.kura.cloudconnection.listener.CloudConnectionListener;
import org.eclipse.kura.cloudconnection.listener.CloudDeliveryListener;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.eclipse.kura.cloudconnection.publisher.CloudPublisher;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.tools.host.Cloud;

/** A cloud connection that hands each message to the test. It can be down, or refuse messages as a full Kura does. */
final class RecordingCloud implements Cloud {
    volatile boolean connected = true;
    volatile boolean full;
    volatile boolean confirming = true;

    private final Consumer<KuraPayload> delivered;
    private final AtomicLong sent = new AtomicLong();

    RecordingCloud(Consumer<KuraPayload> delivered) {
        this.delivered = delivered;
    }

    @Override
    public boolean isConnected() {
        return connected;
    }

    @Override
    public CloudPublisher publisher(String topic, int qos) {
        Set<CloudDeliveryListener> listeners = new CopyOnWriteArraySet<>();
        return new CloudPublisher() {
            @Override
            public String publish(KuraMessage message) throws KuraException {
                if (full) {
                    throw new KuraStoreCapacityReachedException("the store is full");
                }
                String id = Long.toString(sent.incrementAndGet());
                if (connected) {
                    delivered.accept(message.getPayload());
                }
                if (connected && confirming) {
                    listeners.forEach(listener -> listener.onMessageConfirmed(id));
                }
                return id;
            }

            @Override
            public void registerCloudDeliveryListener(CloudDeliveryListener listener) {
                listeners.add(listener);
            }

            @Override
            public void unregisterCloudDeliveryListener(CloudDeliveryListener listener) {
                listeners.remove(listener);
            }

            @Override
            public void registerCloudConnectionListener(CloudConnectionListener listener) {
                // The publisher also asks isConnected.
            }

            @Override
            public void unregisterCloudConnectionListener(CloudConnectionListener listener) {
                // None is kept.
            }
        };
    }
}
