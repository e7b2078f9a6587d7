package org.ihp.health.publisher.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.eclipse.kura.cloudconnection.request.RequestHandler;
import org.eclipse.kura.cloudconnection.request.RequestHandlerContext;
import org.eclipse.kura.message.KuraPayload;
import org.eclipse.kura.message.KuraResponsePayload;
import org.ihp.health.publisher.message.MessageJson;
import org.ihp.health.publisher.message.TopicLevel;
import org.ihp.health.publisher.send.PublishingReport;
import org.ihp.msfa.api.Arguments;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.NotFoundException;
import org.ihp.msfa.api.Operation;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.RefusedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The request handler {@code IHP-V1}. It answers with the only codes that Kapua knows: 200, 400, 404 and 500. */
public final class Requests implements RequestHandler {
    public static final String APP_ID = "IHP-V1";

    private static final Logger LOG = LoggerFactory.getLogger(Requests.class);
    private static final int OK = 200;
    private static final int REFUSED = 400;
    private static final int NOT_FOUND = 404;
    private static final int FAILED = 500;
    private static final int LONGEST_ROUTE = 2000;

    private final Supplier<Map<String, PlantMonitor>> plants;
    private final BooleanSupplier changesAllowed;
    private final Supplier<PublishingReport> publishing;

    /** @param plants the running monitors, by id */
    public Requests(
            Supplier<Map<String, PlantMonitor>> plants,
            BooleanSupplier changesAllowed,
            Supplier<PublishingReport> publishing) {
        this.plants = plants;
        this.changesAllowed = changesAllowed;
        this.publishing = publishing;
    }

    @Override
    public KuraMessage doGet(RequestHandlerContext context, KuraMessage request) {
        return answer("GET", request);
    }

    @Override
    public KuraMessage doPut(RequestHandlerContext context, KuraMessage request) {
        return answer("PUT", request);
    }

    @Override
    public KuraMessage doPost(RequestHandlerContext context, KuraMessage request) {
        return answer("POST", request);
    }

    @Override
    public KuraMessage doDel(RequestHandlerContext context, KuraMessage request) {
        return answer("DEL", request);
    }

    @Override
    public KuraMessage doExec(RequestHandlerContext context, KuraMessage request) {
        return answer("EXEC", request);
    }

    /** Answers a request with any verb. It never throws, since Kura would then reply without the reason. */
    public KuraMessage answer(String verb, KuraMessage request) {
        try {
            List<String> levels = request.getProperties().get("args") instanceof List<?> args
                    ? args.stream().map(String::valueOf).toList()
                    : List.of();
            return new KuraMessage(reply(OK, carryOut(verb, levels, request.getPayload())));
        } catch (NotFoundException e) {
            return failure(NOT_FOUND, String.valueOf(e.getMessage()));
        } catch (RefusedException e) {
            return failure(REFUSED, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            LOG.error("A remote {} request failed", verb, e);
            return failure(FAILED, "The request failed on the gateway, whose log has the details: " + e);
        }
    }

    private Object carryOut(String verb, List<String> levels, KuraPayload payload) {
        if (levels.stream().mapToLong(level -> level.length() + 1).sum() > LONGEST_ROUTE) {
            throw new RefusedException("The resource is longer than the limit of " + LONGEST_ROUTE + " characters.");
        }
        if (levels.isEmpty() || !levels.get(0).equals("plants")) {
            throw unknown(levels);
        }
        Call call = new Call(verb, levels, payload);
        if (levels.size() == 1) {
            requireVerb(verb, List.of("GET"));
            call.refuseOtherThan(Set.of());
            return overview();
        }
        List<Route> fitting = Route.ALL.stream()
                .filter(route -> route.matches(levels.subList(2, levels.size())))
                .toList();
        if (fitting.isEmpty()) {
            throw unknown(levels);
        }
        List<String> verbs = fitting.stream().map(Route::verb).toList();
        requireVerb(verb, verbs);
        Route route = fitting.get(verbs.indexOf(verb));
        if (route.operation().effect() == Operation.Effect.CHANGES && !changesAllowed.getAsBoolean()) {
            throw new RefusedException("This gateway forbids remote changes (the publisher's setting remote.changes).");
        }
        call.refuseOtherThan(route.metrics());
        return call.perform(route, plant(TopicLevel.decode(levels.get(1))));
    }

    private Object overview() {
        PublishingReport report = publishing.get();
        Map<String, Object> publisher = new LinkedHashMap<>();
        publisher.put("remote_changes", changesAllowed.getAsBoolean());
        publisher.put("events_waiting", report.eventsWaiting());
        publisher.put("problems", report.problems());
        Map<String, Object> overview = new LinkedHashMap<>();
        overview.put(
                "plants",
                plants.get().values().stream()
                        .map(plant -> Fields.of(plant.status()))
                        .toList());
        overview.put("missing", report.missingPlants());
        overview.put("publisher", publisher);
        return overview;
    }

    private PlantMonitor plant(String id) {
        PlantMonitor plant = plants.get().get(id);
        if (plant == null) {
            throw new NotFoundException(
                    "This gateway has no plant " + Arguments.quote(id) + ". GET plants lists those that it has.");
        }
        return plant;
    }

    private static void requireVerb(String verb, List<String> verbs) {
        if (!verbs.contains(verb)) {
            throw new RefusedException("This resource takes " + String.join(" or ", verbs) + ", not " + verb + ".");
        }
    }

    private static NotFoundException unknown(List<String> levels) {
        return new NotFoundException(
                "There is no resource " + Arguments.quote(String.join("/", levels))
                        + ". Start with GET plants; below plants/PLANT are events, health, jobs, models, patterns and history.");
    }

    private static KuraMessage failure(int code, String message) {
        KuraPayload payload = reply(code, Map.of("error", message));
        payload.addMetric(KuraResponsePayload.METRIC_EXCEPTION_MSG, message);
        return new KuraMessage(payload);
    }

    private static KuraPayload reply(int code, Object content) {
        KuraPayload payload = new KuraResponsePayload(code);
        payload.setBody(
                content instanceof byte[] file ? file : MessageJson.of(content).getBytes(UTF_8));
        return payload;
    }
}
