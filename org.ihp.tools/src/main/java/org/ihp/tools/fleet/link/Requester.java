package org.ihp.tools.fleet.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.kura.message.KuraPayload;
import org.eclipse.kura.message.KuraResponsePayload;
import org.ihp.tools.mqtt.PayloadCodec;

/** Kura's request protocol. Any number of requests can be under way, each with a timeout of its own. */
public final class Requester {
    private static final int OK = 200;
    private static final int NOT_FOUND = 404;
    private static final long BETWEEN_REQUESTS_NANOS = 2_000_000;
    private static final long EARLY_REPEAT_MILLIS = 3000;
    private static final int SLOW_LINK_BYTES_A_SECOND = 10_000;

    private final Broker broker;
    private final Map<String, CompletableFuture<KuraPayload>> waiting = new ConcurrentHashMap<>();

    private long nextTurn = System.nanoTime();

    private Requester(Broker broker) {
        this.broker = broker;
    }

    public static Requester on(Broker broker) {
        Requester requester = new Requester(broker);
        broker.subscribe(broker.topics().control(broker.topics().client(), "+/REPLY/+"), requester::receive);
        return requester;
    }

    /** The gateway's good reply, or a {@link GatewayException}. It completes on a thread that must not be kept waiting. */
    public CompletableFuture<KuraPayload> send(String gateway, GatewayRequest request) {
        String id = UUID.randomUUID().toString();
        String topic = broker.topics().control(gateway, request.route());
        byte[] payload = encode(request, id);
        CompletableFuture<KuraPayload> reply = new CompletableFuture<>();
        waiting.put(id, reply);
        long start = waitForTurn();
        long timeout = broker.timeout().toMillis()
                + (request.body().size() + request.replyBytes()) / SLOW_LINK_BYTES_A_SECOND * 1000L;
        Runnable attempt = () -> {
            if (!reply.isDone()) {
                broker.publish(topic, payload);
            }
        };
        after(start, attempt);
        if (request.repeatable()) {
            // Kura replies at QoS 0, so a message can be lost; most likely when many replies crowd the broker.
            after(start + timeout / 2, attempt);
            if (waiting.size() > 1) {
                after(start + Math.min(timeout / 4, EARLY_REPEAT_MILLIS), attempt);
            }
        }
        after(start + timeout, () -> reply.completeExceptionally(silence(timeout)));
        return reply.whenComplete((payloadBack, failure) -> waiting.remove(id));
    }

    /** Waits for the reply. */
    public KuraPayload ask(String gateway, GatewayRequest request) {
        return await(send(gateway, request));
    }

    /** Waits for what {@link #send} returned. */
    public static KuraPayload await(CompletableFuture<KuraPayload> reply) {
        try {
            return reply.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof GatewayException failure ? failure : e;
        }
    }

    /** The milliseconds until a request may go. A broker drops replies that come faster than it can pass them on. */
    private synchronized long waitForTurn() {
        long now = System.nanoTime();
        long wait = Math.max(0, nextTurn - now);
        nextTurn = now + wait + BETWEEN_REQUESTS_NANOS;
        return wait / 1_000_000;
    }

    private static void after(long millis, Runnable task) {
        CompletableFuture.delayedExecutor(millis, MILLISECONDS, Runnable::run).execute(task);
    }

    private GatewayException silence(long millis) {
        String seconds = BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString();
        return GatewayException.silent(
                broker.isConnected()
                        ? "No answer in " + seconds + " s: offline, on another account, or without IHP Health."
                        : "No answer: this computer has lost its connection to the broker.");
    }

    private byte[] encode(GatewayRequest request, String id) {
        KuraPayload payload = new KuraPayload();
        request.metrics().forEach(payload::addMetric);
        payload.addMetric("request.id", id);
        payload.addMetric("requester.client.id", broker.topics().client());
        if (!request.body().isEmpty()) {
            payload.setBody(request.body().toByteArray());
        }
        return PayloadCodec.encode(payload, false);
    }

    private void receive(String topic, byte[] bytes) {
        CompletableFuture<KuraPayload> reply = waiting.get(topic.substring(topic.lastIndexOf('/') + 1));
        if (reply == null) {
            return;
        }
        try {
            KuraPayload payload = PayloadCodec.decode(bytes);
            Object code = payload.getMetric(KuraResponsePayload.METRIC_RESPONSE_CODE);
            if (Integer.valueOf(OK).equals(code)) {
                reply.complete(payload);
            } else if (Integer.valueOf(NOT_FOUND).equals(code)) {
                reply.completeExceptionally(GatewayException.unknownResource(refusal(payload)));
            } else {
                reply.completeExceptionally(new GatewayException(refusal(payload)));
            }
        } catch (IOException e) {
            reply.completeExceptionally(new GatewayException("The reply is not in Kura's protobuf encoding."));
        }
    }

    private static String refusal(KuraPayload payload) {
        if (payload.getMetric(KuraResponsePayload.METRIC_EXCEPTION_MSG) instanceof String message) {
            return message;
        }
        byte[] body = payload.getBody();
        return "The gateway answered with code " + payload.getMetric(KuraResponsePayload.METRIC_RESPONSE_CODE)
                + (body == null ? "; its log says why." : ": " + new String(body, UTF_8));
    }
}
