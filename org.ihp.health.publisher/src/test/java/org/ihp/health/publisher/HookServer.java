package org.ihp.health.publisher;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.health.publisher.message.MessageJson;

/** A webhook on loopback that keeps what it is sent, and answers as it is told. */
public final class HookServer implements AutoCloseable {
    public record Received(String path, com.sun.net.httpserver.Headers headers, String body) {}

    public final List<Received> received = new CopyOnWriteArrayList<>();
    public final Map<String, String> answerHeaders = new ConcurrentHashMap<>();
    public volatile Function<String, Integer> status = body -> 200;

    private final HttpServer server;

    public HookServer() throws IOException {
        this(HttpServer.create());
    }

    public HookServer(HttpServer unbound) throws IOException {
        server = unbound;
        server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            received.add(new Received(exchange.getRequestURI().toString(), exchange.getRequestHeaders(), body));
            answerHeaders.forEach(exchange.getResponseHeaders()::add);
            exchange.sendResponseHeaders(status.apply(body), -1);
            exchange.close();
        });
        server.start();
    }

    public String url() {
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort() + "/secret-path";
    }

    /** Some fields of each JSON body, with spaces between. */
    public List<String> fields(String... names) {
        return received.stream()
                .map(post -> MessageJson.parse(post.body()))
                .map(body -> Stream.of(names)
                        .map(name -> body.get(name).getAsString())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
