package org.ihp.tests.release;

import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.eclipse.kura.cloudconnection.listener.CloudDeliveryListener;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.eclipse.kura.cloudconnection.publisher.CloudPublisher;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.tools.host.Cloud;

/** A cloud connection that confirms each message at once, and hands it on with its topic filled in as Kura would. */
final class ListeningCloud implements Cloud {
    volatile boolean connected = true;

    private final BiConsumer<String, KuraPayload> listener;
    private final AtomicLong sent = new AtomicLong();

    ListeningCloud(BiConsumer<String, KuraPayload> listener) {
        this.listener = listener;
    }

    @Override
    public boolean isConnected() {
        return connected;
    }

    @Override
    public CloudPublisher publisher(String topic, int qos) {
        Set<CloudDeliveryListener> confirmations = new CopyOnWriteArraySet<>();
        return (CloudPublisher) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {CloudPublisher.class},
                (self, method, arguments) -> switch (method.getName()) {
                    case "publish" -> publish(topic, (KuraMessage) arguments[0], confirmations);
                    case "registerCloudDeliveryListener" -> confirmations.add((CloudDeliveryListener) arguments[0]);
                    case "hashCode" -> System.identityHashCode(self);
                    case "equals" -> self == arguments[0];
                    default -> null;
                });
    }

    private String publish(String template, KuraMessage message, Set<CloudDeliveryListener> confirmations) {
        String topic = template;
        for (Map.Entry<String, Object> property : message.getProperties().entrySet()) {
            topic = topic.replace("$" + property.getKey(), String.valueOf(property.getValue()));
        }
        listener.accept(topic, message.getPayload());
        String id = Long.toString(sent.incrementAndGet());
        confirmations.forEach(each -> each.onMessageConfirmed(id));
        return id;
    }
}
