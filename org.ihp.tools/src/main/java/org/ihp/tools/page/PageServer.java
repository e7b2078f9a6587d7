package org.ihp.tools.page;

import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.ihp.health.console.page.PageReply;
import org.ihp.health.console.page.PageRequest;
import org.ihp.health.console.page.PageRoutes;
import org.ihp.health.console.page.Viewer;
import org.ihp.msfa.api.NotFoundException;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.RefusedException;

/** Serves the page on loopback with no login. Other sites open in the same browser can neither read nor change anything. */
public final class PageServer implements AutoCloseable {
    private static final String ADDRESS = "127.0.0.1";
    private static final int THREADS = 4;

    /** Any port, so that a tunnel works. A site that points its own name at loopback still sends that name. */
    private static final Pattern LOCAL_HOST = Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:[0-9]+)?");

    private final Viewer viewer = new Viewer("demo", true, Viewer.newToken(), Duration.ZERO, true);
    private final HttpServer server;
    private final PageRoutes site;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS, work -> {
        Thread thread = new Thread(work, "ihp-page");
        thread.setDaemon(true);
        return thread;
    });

    private PageServer(HttpServer server, PageRoutes site) {
        this.server = server;
        this.site = site;
    }

    /**
     * Starts to serve.
     *
     * @param port 0 for any that is free
     * @throws RefusedException if the port cannot be had
     */
    public static PageServer start(int port, Supplier<List<PlantMonitor>> plants, DemoControls controls)
            throws IOException {
        return start(port, plants, controls, routes -> {});
    }

    /** Starts to serve, after {@code extension} has added to the routes. */
    public static PageServer start(
            int port, Supplier<List<PlantMonitor>> plants, DemoControls controls, Consumer<PageRoutes> extension)
            throws IOException {
        PageRoutes site = new PageRoutes(plants);
        extension.accept(site);
        site.get("/api/controls", (given, viewer) -> list(controls));
        site.post("/api/controls", (given, viewer) -> {
            String id = given.text("control");
            if (controls.list().stream().noneMatch(control -> control.id().equals(id))) {
                throw new NotFoundException("The demo has no control '" + id + "'.");
            }
            controls.apply(id);
            return list(controls);
        });
        PageServer page = new PageServer(listen(port), site);
        page.server.createContext("/", page::handle);
        page.server.setExecutor(page.threads);
        page.server.start();
        return page;
    }

    public URI uri() {
        return URI.create("http://" + ADDRESS + ":" + server.getAddress().getPort() + "/");
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }

    private static PageReply list(DemoControls controls) {
        return PageReply.json(controls.list().stream()
                .map(control -> Map.of(
                        "id",
                        control.id(),
                        "label",
                        control.label(),
                        "description",
                        control.description(),
                        "active",
                        control.active()))
                .toList());
    }

    private static HttpServer listen(int port) throws IOException {
        try {
            return HttpServer.create(new InetSocketAddress(InetAddress.getAllByName(ADDRESS)[0], port), 0);
        } catch (BindException | IllegalArgumentException e) {
            throw new RefusedException(
                    "The page cannot use port " + port + ": " + e.getMessage() + ". Choose another.", e);
        }
    }

    private void handle(HttpExchange exchange) throws IOException {
        PageRequest request = new PageRequest(
                exchange.getRequestMethod(),
                requireNonNullElse(exchange.getRequestURI().getPath(), ""),
                requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""),
                name -> requireNonNullElse(exchange.getRequestHeaders().getFirst(name), ""),
                exchange.getRequestBody());
        PageReply reply = LOCAL_HOST.matcher(request.header().apply("Host")).matches()
                ? site.answer(request, viewer)
                : PageReply.error(PageReply.FORBIDDEN, "Open this page as " + uri());
        reply.headers().forEach(exchange.getResponseHeaders()::set);
        if (request.method().equals("HEAD")) {
            exchange.sendResponseHeaders(reply.status(), -1);
        } else {
            exchange.sendResponseHeaders(reply.status(), 0);
            reply.body().writeTo(exchange.getResponseBody());
        }
        // Not closed after a failure: the server then drops the connection, and half a download does not pass for a
        // whole.
        exchange.close();
    }
}
