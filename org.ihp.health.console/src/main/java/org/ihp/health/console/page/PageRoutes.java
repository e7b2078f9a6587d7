package org.ihp.health.console.page;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ihp.msfa.api.Delivery;
import org.ihp.msfa.api.NotFoundException;
import org.ihp.msfa.api.Operation;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.RefusedException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Answers the page's requests. Each {@link Operation} is at {@code /api/NAME}. Reading is by GET; all else is by POST,
 * and needs the permission and the token.
 */
public final class PageRoutes {
    public static final String TOKEN_HEADER = "X-XSRF-Token";

    private static final Logger LOG = LoggerFactory.getLogger(PageRoutes.class);
    private static final String SETUP = "/api/setup/";
    private static final int MOST_POINTS = 4000;

    /** What one method does at one path. */
    public interface Route {
        PageReply answer(FormFields parameters, Viewer viewer);
    }

    private final Supplier<List<PlantMonitor>> plants;
    private final Map<String, Route> reads = new HashMap<>();
    private final Map<String, Route> changes = new HashMap<>();
    private @Nullable SetupRoutes setup;
    private Supplier<List<Delivery>> deliveries = List::of;

    public PageRoutes(Supplier<List<PlantMonitor>> plants) {
        this.plants = plants;
        for (Operation operation : Operation.ALL) {
            (operation.effect() == Operation.Effect.READS ? reads : changes)
                    .put("/api/" + operation.name(), (given, viewer) -> perform(operation, given, viewer));
        }
        get("/api/preview", (given, viewer) -> perform(forEventOrPeriod("preview", given), given, viewer));
        post("/api/confirm", (given, viewer) -> perform(forEventOrPeriod("confirm", given), given, viewer));
        post("/api/send-test", this::sendTest);

        get("/", (given, viewer) -> Page.live());
        get("/api/plants", (given, viewer) -> PageReply.json(overview(viewer)));
        get("/api/plant", (given, viewer) -> PageReply.json(Views.state(plant(given))));
        get("/api/details", (given, viewer) -> PageReply.json(Views.details(plant(given))));
        get("/api/days", (given, viewer) -> PageReply.json(Views.health(plant(given))));
        get(
                "/api/chart",
                (given, viewer) -> PageReply.json(
                        Views.chart(plant(given), given.arguments().period(), given.number("points", 1, MOST_POINTS))));

        // Here the history is a CSV file, in place of the operation's pages of JSON.
        get("/api/history", (given, viewer) -> Downloads.history(plant(given), given.arguments()));
        get("/api/model", (given, viewer) -> Downloads.model(plant(given), given.arguments()));
        get("/api/backup-file", (given, viewer) -> Downloads.backup(plant(given), given.arguments()));
    }

    /** Adds a route, before the first request. */
    public void get(String path, Route route) {
        reads.put(path, route);
    }

    /** Adds a route that is guarded like any other change, before the first request. */
    public void post(String path, Route route) {
        changes.put(path, route);
    }

    /** Lets the page add plants; before the first request. */
    public void offerSetup(SetupRoutes routes) {
        setup = routes;
    }

    /** Lets the page try the webhook; before the first request. */
    public void deliverWith(Supplier<List<Delivery>> services) {
        deliveries = services;
    }

    public PageReply answer(PageRequest request, Viewer viewer) throws IOException {
        try {
            return route(request, viewer);
        } catch (NotFoundException e) {
            return PageReply.error(404, String.valueOf(e.getMessage()));
        } catch (RefusedException e) {
            return PageReply.error(400, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            LOG.error("The page's request for {} failed", request.path(), e);
            return PageReply.error(500, "The monitor could not answer. Its log has the cause.");
        }
    }

    private PageReply route(PageRequest request, Viewer viewer) throws IOException {
        boolean changing = request.method().equals("POST");
        boolean settingUp = request.path().startsWith(SETUP);
        Route route = settingUp
                ? setupRoute(request.path().substring(SETUP.length()), changing)
                : (changing ? changes : reads).get(request.path());
        if (route == null || !(changing || request.method().equals("GET"))) {
            return reads.containsKey(request.path()) || changes.containsKey(request.path())
                    ? PageReply.error(405, "Read with GET, and make changes with POST.")
                    : PageReply.error(404, "There is no such page.");
        }
        // A link may lead to the page, but no other site may set the monitor to work.
        if (!request.path().equals("/")
                && request.header().apply("Sec-Fetch-Site").endsWith("-site")) {
            return PageReply.error(PageReply.FORBIDDEN, "Requests from other sites are refused.");
        }
        if (settingUp && !maySetUp(viewer)) {
            return PageReply.error(
                    PageReply.FORBIDDEN, "Adding a plant needs the permission to change Kura's configuration.");
        }
        if (!changing) {
            return route.answer(new FormFields(request.query()), viewer);
        }
        if (!viewer.hasToken(request.header().apply(TOKEN_HEADER))) {
            return PageReply.error(
                    PageReply.FORBIDDEN, "The request lacks this session's token. Reload the page and try again.");
        }
        if (!settingUp && !viewer.mayChange()) {
            return PageReply.error(
                    PageReply.FORBIDDEN,
                    "Changes need the permission ihp.operate. An administrator grants it under Identities.");
        }
        return route.answer(FormFields.read(request), viewer);
    }

    private @Nullable Route setupRoute(String name, boolean changing) {
        SetupRoutes routes = setup;
        if (routes == null) {
            return null;
        }
        return (given, viewer) -> changing ? routes.change(name, given, viewer) : routes.read(name, given, viewer);
    }

    private boolean maySetUp(Viewer viewer) {
        return setup != null && setup.permits(viewer);
    }

    private Map<String, Object> overview(Viewer viewer) {
        Map<String, Object> overview = new HashMap<>(Views.overview(plants.get(), viewer));
        overview.put("may_set_up", maySetUp(viewer));
        overview.put("can_send_test", !deliveries.get().isEmpty());
        return overview;
    }

    private PageReply perform(Operation operation, FormFields given, Viewer viewer) {
        PlantMonitor plant = plant(given);
        Object answer = operation.perform(plant, given.arguments(), () -> given.change(viewer));
        return answer instanceof byte[] file
                ? Downloads.bytes(plant.id() + "-" + operation.name(), "bin", file)
                : PageReply.json(answer);
    }

    private static Operation forEventOrPeriod(String verb, FormFields given) {
        return Operation.named(verb + (given.has("event") ? "-event" : "-period"));
    }

    private PageReply sendTest(FormFields given, Viewer viewer) {
        Delivery delivery = deliveries.get().stream()
                .findFirst()
                .orElseThrow(
                        () -> new RefusedException("The health publisher is not running, so nothing can be sent."));
        return PageReply.json(Map.of("message", delivery.sendTest(plant(given).id(), given.change(viewer))));
    }

    private PlantMonitor plant(FormFields given) {
        String id = given.text("plant");
        return plants.get().stream()
                .filter(plant -> plant.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new NotFoundException("There is no plant '" + id + "'."));
    }
}
