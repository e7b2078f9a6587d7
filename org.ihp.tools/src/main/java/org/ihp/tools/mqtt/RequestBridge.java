package org.ihp.tools.mqtt;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.eclipse.kura.cloudconnection.request.RequestHandler;
import org.eclipse.kura.cloudconnection.request.RequestHandlerContext;
import org.eclipse.kura.cloudconnection.request.RequestHandlerRegistry;
import org.eclipse.kura.message.KuraPayload;
import org.eclipse.kura.message.KuraResponsePayload;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A gateway's end of Kura's request protocol, on a connection of its own to a {@link LoopbackBroker}. */
public final class RequestBridge implements RequestHandlerRegistry, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RequestBridge.class);

    private final Map<String, RequestHandler> handlers = new ConcurrentHashMap<>();
    private final LoopbackClient client;
    private final String control;
    private final boolean gzip;

    /** @param gzip whether to compress what it sends, as Kura does by default */
    public RequestBridge(String broker, String account, String gateway, boolean gzip) throws IOException {
        this.gzip = gzip;
        control = "$EDC/" + account + "/";
        client = LoopbackClient.connect(broker, gateway + "-requests");
        String own = control + gateway + "/";
        client.subscribe(
                own + "#", (topic, bytes) -> receive(topic.substring(Math.min(own.length(), topic.length())), bytes));
    }

    @Override
    public void registerRequestHandler(String id, RequestHandler handler) {
        handlers.put(id, handler);
    }

    @Override
    public void unregister(String id) {
        handlers.remove(id);
    }

    /** At QoS 0, as Kura sends replies and notifications. */
    public void publish(String topic, KuraPayload payload) {
        try {
            client.publish(topic, PayloadCodec.encode(payload, gzip), 0);
        } catch (MqttException e) {
            LOG.warn("A message to {} was not sent", topic, e);
        }
    }

    /** Nothing may be thrown from here, or Paho drops the connection. */
    private void receive(String route, byte[] bytes) {
        List<String> levels = List.of(route.split("/", -1));
        RequestHandler handler = handlers.get(levels.get(0));
        if (handler == null || levels.size() < 2) {
            return;
        }
        try {
            KuraPayload payload = PayloadCodec.decode(bytes);
            if (payload.getMetric("requester.client.id") instanceof String requester
                    && payload.getMetric("request.id") instanceof String id) {
                KuraMessage reply = answer(
                        handler,
                        levels.get(1),
                        new KuraMessage(payload, Map.of("args", levels.subList(2, levels.size()))));
                if (reply != null) {
                    publish(control + requester + "/" + levels.get(0) + "/REPLY/" + id, reply.getPayload());
                }
            }
        } catch (IOException | KuraException | RuntimeException e) {
            LOG.warn("A request was not answered: {}", e.toString());
        }
    }

    private static @Nullable KuraMessage answer(RequestHandler handler, String verb, KuraMessage request)
            throws KuraException {
        RequestHandlerContext context = new RequestHandlerContext(null, Map.of());
        return switch (verb) {
            case "GET" -> handler.doGet(context, request);
            case "PUT" -> handler.doPut(context, request);
            case "POST" -> handler.doPost(context, request);
            case "DEL" -> handler.doDel(context, request);
            case "EXEC" -> handler.doExec(context, request);
            default -> new KuraMessage(new KuraResponsePayload(400));
        };
    }

    @Override
    public void close() throws IOException {
        client.close();
    }
}
