package org.ihp.health.console.page;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Delivery;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.NotFoundException;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.RefusedException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers the page's requests. Reading is by GET; every change is by POST, and needs the permission and the token. */
public final class PageRoutes {
    public static final String TOKEN_HEADER = "X-XSRF-Token";

    private static final Logger LOG = LoggerFactory.getLogger(PageRoutes.class);
    private static final String SETUP = "/api/setup/";
    private static final int MOST_POINTS = 4000;

    /** What one method does at one path. */
    public interface Route {
        PageReply answer(FormFields parameters, Viewer viewer);
    }

    private interface Change {
        Object apply(PlantMonitor plant, FormFields parameters, ChangeRequest request);
    }

    private final Supplier<List<PlantMonitor>> plants;
    private final Map<String, Route> reads = new HashMap<>();
    private final Map<String, Route> changes = new HashMap<>();
    private @Nullable SetupRoutes setup;
    private Supplier<List<Delivery>> deliveries = List::of;

    public PageRoutes(Supplier<List<PlantMonitor>> plants) {
        this.plants = plants;
        get("/", (given, viewer) -> Page.live());
        get("/api/plants", (given, viewer) -> PageReply.json(overview(viewer)));
        get("/api/plant", (given, viewer) -> PageReply.json(Views.state(plant(given))));
        get("/api/health", (given, viewer) -> PageReply.json(Views.health(plant(given))));
        get("/api/details", (given, viewer) -> PageReply.json(Views.details(plant(given))));
        get(
                "/api/chart",
                (given, viewer) -> PageReply.json(
                        Views.chart(plant(given), given.period(), given.number("points", 1, MOST_POINTS))));
        get(
                "/api/preview",
                (given, viewer) -> PageReply.json(Fields.of(
                        given.has("event")
                                ? plant(given).previewEvent(given.text("event"))
                                : plant(given).previewPeriod(given.period()))));
        get("/api/history", (given, viewer) -> history(plant(given), given));
        get("/api/model", (given, viewer) -> model(plant(given), version(given)));
        change("acknowledge", (plant, given, request) -> Fields.of(plant.acknowledge(given.text("event"), request)));
        change(
                "shelve",
                (plant, given, request) -> Fields.of(plant.shelve(
                        given.text("event"), Duration.ofHours(given.number("hours", 0, Integer.MAX_VALUE)), request)));
        change("fault", (plant, given, request) -> Fields.of(plant.markAsFault(given.text("event"), request)));
        change(
                "confirm",
                (plant, given, request) -> Fields.of(
                        given.has("event")
                                ? plant.confirmEvent(given.text("event"), given.flag("force"), request)
                                : plant.confirmPeriod(given.period(), given.flag("force"), request)));
        change("retrain", (plant, given, request) -> Fields.of(plant.retrain(null, request)));
        change("cancel", (plant, given, request) -> Fields.of(plant.cancel(given.text("job"), request)));
        change("rollback", (plant, given, request) -> Fields.of(plant.rollBack(version(given), request)));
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
        return route.answer(FormFields.read(request.body()), viewer);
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

    private void change(String name, Change change) {
        post(
                "/api/" + name,
                (given, viewer) -> PageReply.json(change.apply(plant(given), given, given.change(viewer))));
    }

    private PlantMonitor plant(FormFields given) {
        String id = given.text("plant");
        return plants.get().stream()
                .filter(plant -> plant.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new NotFoundException("There is no plant '" + id + "'."));
    }

    private static int version(FormFields given) {
        return given.number("version", 1, Integer.MAX_VALUE);
    }

    private static PageReply history(PlantMonitor plant, FormFields given) {
        Period period = given.has("from") || given.has("to") ? given.period() : plant.historySpan();
        if (period == null) {
            throw new NotFoundException("This plant has no history yet.");
        }
        PagedHistory history = new PagedHistory(plant, period);
        return PageReply.download(
                plant.id() + "-history", "csv", "text/csv;charset=utf-8", out -> HistoryCsv.write(history, out));
    }

    private static PageReply model(PlantMonitor plant, int version) {
        byte[] bytes = plant.modelBytes(version);
        return PageReply.download(
                plant.id() + "-v" + version, "model", "application/octet-stream", out -> out.write(bytes));
    }
}
