package org.ihp.tools.fleet.link;

import com.google.protobuf.ByteString;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.health.publisher.message.TopicLevel;
import org.ihp.health.publisher.request.Requests;
import org.jspecify.annotations.Nullable;

/**
 * A request to one of a gateway's applications.
 *
 * @param route the topic's last levels, such as {@code IHP-V1/GET/plants}
 * @param body empty if there is none
 * @param repeatable whether it may be sent again when the answer is slow
 * @param replyBytes how large the reply may be, where that is more than a slow link carries in a moment
 */
public record GatewayRequest(
        String route, Map<String, Object> metrics, ByteString body, boolean repeatable, int replyBytes) {
    public GatewayRequest {
        metrics = Map.copyOf(metrics);
    }

    /** A request to IHP Health, whose requests do no harm when repeated. */
    public static GatewayRequest ihp(String verb, String... resource) {
        String levels = Stream.of(resource).map(TopicLevel::encode).collect(Collectors.joining("/"));
        return new GatewayRequest(Requests.APP_ID + "/" + verb + "/" + levels, Map.of(), ByteString.EMPTY, true, 0);
    }

    /** A null value adds nothing. */
    public GatewayRequest with(String metric, @Nullable Object value) {
        if (value == null) {
            return this;
        }
        Map<String, Object> more = new HashMap<>(metrics);
        more.put(metric, value instanceof Instant ? value.toString() : value);
        return new GatewayRequest(route, more, body, repeatable, replyBytes);
    }

    public GatewayRequest expecting(int bytes) {
        return new GatewayRequest(route, metrics, body, repeatable, bytes);
    }

    /** A body may take long to send, so it is never sent a second time behind itself. */
    public GatewayRequest withBody(byte[] bytes) {
        return new GatewayRequest(route, metrics, ByteString.copyFrom(bytes), false, replyBytes);
    }
}
