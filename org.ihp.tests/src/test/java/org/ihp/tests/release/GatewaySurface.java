package org.ihp.tests.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;
import static org.ihp.tests.release.Surface.Part.MESSAGES;
import static org.ihp.tests.release.Surface.Part.ROUTES;

import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.eclipse.kura.cloudconnection.request.RequestHandler;
import org.eclipse.kura.cloudconnection.request.RequestHandlerContext;
import org.eclipse.kura.cloudconnection.request.RequestHandlerRegistry;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.tools.host.Gateway;
import org.ihp.tools.host.Installation;
import org.ihp.tools.host.LoopbackPlc;
import org.ihp.tools.host.SimulatedTime;
import org.ihp.tools.mqtt.LoopbackBroker;
import org.ihp.tools.mqtt.RequestBridge;

/** The topics, metrics, request routes and fleet tables that a plant's life on the built bundles brings forth. */
final class GatewaySurface implements RequestHandlerRegistry {
    private static final String PLANT = "twin";
    private static final String BROKER_ACCOUNT = "acme";
    private static final Map<String, String> PERIOD = Map.of("from", "2025-03-08", "to", "2025-03-10");

    private final Surface surface;
    private final Gateway gateway;
    private final SimulatedTime time;
    private final TwinPlant plant = new TwinPlant();
    private final ListeningCloud cloud = new ListeningCloud(this::heard);
    private final Map<String, RequestHandler> handlers = new ConcurrentHashMap<>();
    private int requests;

    private GatewaySurface(Surface surface, Gateway gateway, SimulatedTime time) {
        this.surface = surface;
        this.gateway = gateway;
        this.time = time;
    }

    static void addTo(Surface surface, Path home) throws Exception {
        SimulatedTime time = new SimulatedTime(TwinPlant.START);
        try (Gateway gateway = Gateway.boot(home, time)) {
            new GatewaySurface(surface, gateway, time).live();
        }
    }

    @Override
    public void registerRequestHandler(String id, RequestHandler handler) {
        handlers.put(id, handler);
    }

    @Override
    public void unregister(String id) {
        handlers.remove(id);
    }

    private void live() throws Exception {
        try (LoopbackPlc plc = LoopbackPlc.start(() -> plant.at(time.trueTime()))) {
            Installation installation = new Installation(gateway);
            installation.publishTo(cloud, 1);
            gateway.register(RequestHandlerRegistry.class, this, Map.of());
            Gateway.BUNDLES.forEach(gateway::start);
            installation.connect(PLANT, TwinPlant.LAYOUT, plc.port());
            Map<String, Object> settings =
                    Map.of("training.days", 5.0, "validation.days", 2.0, "lag", 4, "patterns", 2);
            installation.monitor(PLANT, TwinPlant.LAYOUT, settings);
            hours(9 * 24);
            cloud.connected = false;
            hours(3);
            cloud.connected = true;
            PlantLayout process = new PlantLayout(List.of("a", "b"), List.of(), TwinPlant.INTERVAL, false);
            installation.connect("process", process, plc.port());
            installation.monitor("process", process, Map.of());
            plant.westIsDead = true;
            hours(24);
            plant.outletIsOpen = true;
            hours(2);
            Map<String, Object> rejected = new HashMap<>(settings);
            rejected.put("retention.days", -1);
            installation.monitor(PLANT, TwinPlant.LAYOUT, rejected);
            plant.outletIsOpen = false;
            hours(3);
            askEverything();
            hours(1);
            listTheFleet();
        }
    }

    private void askEverything() throws KuraException {
        String event = monitor().events().stream()
                .filter(each -> each.kind().isHealth())
                .map(HealthEvent::id)
                .findFirst()
                .orElseThrow();
        Map<String, String> forced = new HashMap<>(PERIOD);
        forced.put("force", "true");
        ask("GET /events/ID/preview", event, Map.of());
        ask("GET /preview", "", PERIOD);
        ask("EXEC /events/ID/acknowledge", event, Map.of());
        ask("EXEC /events/ID/shelve", event, Map.of("hours", "2"));
        hours(1);
        for (String route : List.of("GET", "GET /", "GET /events", "GET /patterns")) {
            ask(route, "", Map.of());
        }
        ask("EXEC /confirm", "", forced);
        ask("EXEC /events/ID/confirm", event, Map.of("force", "true"));
        ask("EXEC /events/ID/fault", event, Map.of());
        ask("GET /events/ID", event, Map.of());
        ask("EXEC /retrain", "", Map.of("from", "2025-03-01", "to", "2025-03-09"));
        ask("POST /history", "", Map.of());
        String job = monitor().jobs().get(0).id();
        ask("GET /jobs/ID", job, Map.of());
        ask("EXEC /jobs/ID/cancel", job, Map.of());
        ask("GET /jobs", "", Map.of());
        ask("GET /models", "", Map.of());
        ask("GET /models/ID/file", "1", Map.of());
        ask("EXEC /models/ID/rollback", "1", Map.of());
        ask("GET /history", "", Map.of("from", "2025-03-09", "to", "2025-03-10", "limit", "50"));
        ask("GET /events/ID/nothing", event, Map.of());
    }

    /** @param route a verb, then a resource below the plant, or nothing for the list of plants */
    private void ask(String route, String id, Map<String, String> given) throws KuraException {
        String[] words = route.split(" ", 2);
        String resource = words.length == 1 ? "plants" : ("plants/PLANT" + words[1]).replaceFirst("/$", "");
        Map<String, String> parameters = new TreeMap<>(given);
        if (!words[0].equals("GET")) {
            parameters.putAll(Map.of("by", "ops", "why", "a trial", "change_id", "change" + requests));
        }
        KuraPayload payload = new KuraPayload();
        parameters.forEach(payload::addMetric);
        payload.addMetric("request.id", "request" + requests++);
        payload.addMetric("requester.client.id", "client");
        if (words[0].equals("POST")) {
            payload.setBody("timestamp,inlet,outlet,east,west\n2025-02-28T00:00:00Z,45,50,1,0\n".getBytes(UTF_8));
        }
        List<String> levels =
                List.of(resource.replace("ID", id).replace("PLANT", PLANT).split("/"));
        KuraPayload reply = send(words[0], new KuraMessage(payload, Map.of("args", levels)));
        String line = "IHP-V1 " + words[0] + " " + resource;
        surface.add(ROUTES, line + " with " + parameters.keySet() + " gives " + reply.getMetric("response.code"));
        reply.metrics().keySet().forEach(metric -> surface.add(ROUTES, line + " metric " + metric));
        if (!resource.endsWith("/file")) {
            surface.addFields(ROUTES, line + " field ", JsonParser.parseString(new String(reply.getBody(), UTF_8)));
        }
        awaitJobs();
    }

    private KuraPayload send(String verb, KuraMessage request) throws KuraException {
        RequestHandler handler = handlers.get("IHP-V1");
        RequestHandlerContext context = new RequestHandlerContext(null, Map.of());
        KuraMessage reply =
                switch (verb) {
                    case "GET" -> handler.doGet(context, request);
                    case "POST" -> handler.doPost(context, request);
                    default -> handler.doExec(context, request);
                };
        return reply.getPayload();
    }

    private void listTheFleet() throws Exception {
        try (LoopbackBroker broker = LoopbackBroker.start();
                RequestBridge bridge = new RequestBridge(broker.uri(), BROKER_ACCOUNT, "gw", false)) {
            handlers.forEach(bridge::registerRequestHandler);
            for (String command : List.of("status", "events", "jobs", "models", "history")) {
                List<String> words = new ArrayList<>(List.of("fleet", command));
                words.addAll(command.equals("status") ? List.of("--gateways", "gw") : List.of("gw/" + PLANT));
                words.addAll(command.equals("history") ? List.of("--from", "2025-03-11") : List.of("--format", "csv"));
                words.addAll(List.of("--broker", broker.uri(), "--account", BROKER_ACCOUNT));
                surface.addColumns("fleet " + command, CommandSurface.ihp(words.toArray()));
            }
        }
    }

    private void heard(String topic, KuraPayload payload) {
        String general = topic.replaceFirst("/[^/]*/", "/PLANT/");
        synchronized (surface) {
            surface.add(MESSAGES, general);
            payload.metrics()
                    .forEach((name, value) -> surface.add(
                            MESSAGES,
                            general + " metric " + name + " as "
                                    + value.getClass().getSimpleName()));
            if (topic.endsWith("/batch")) {
                String body = new String(payload.getBody(), UTF_8);
                surface.addFields(MESSAGES, general + " body field ", JsonParser.parseString(body));
            }
        }
    }

    private void hours(int hours) {
        for (int hour = 0; hour < hours; hour++) {
            time.advance(Duration.ofHours(1));
            awaitJobs();
        }
    }

    private void awaitJobs() {
        if (isWorking()) {
            await().atMost(Duration.ofMinutes(5)).until(() -> !isWorking());
        }
    }

    private boolean isWorking() {
        return !monitor().jobs().stream().allMatch(Job::isFinished);
    }

    private PlantMonitor monitor() {
        return gateway.service(PlantMonitor.class, PLANT);
    }
}
