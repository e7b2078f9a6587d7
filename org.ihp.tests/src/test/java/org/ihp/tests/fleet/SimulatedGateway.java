package org.ihp.tests.fleet;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.eclipse.kura.cloudconnection.request.RequestHandler;
import org.eclipse.kura.cloudconnection.request.RequestHandlerContext;
import org.eclipse.kura.message.KuraPayload;
import org.eclipse.kura.message.KuraResponsePayload;
import org.ihp.health.publisher.message.Messages;
import org.ihp.health.publisher.request.Requests;
import org.ihp.health.publisher.send.PublishingReport;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.tools.mqtt.RequestBridge;

/** The real request handler and messages over a scripted plant, and the part of DEPLOY-V2 that a roll-out uses. */
final class SimulatedGateway implements RequestHandler, AutoCloseable {
    static final String ACCOUNT = "acme";

    private static final Instant NOW = Instant.parse("2026-03-01T00:00:00Z");
    private static final PlantLayout LAYOUT =
            PlantLayout.ofHeating("inlet", "outlet", List.of(), Duration.ofMinutes(1));

    /** What becomes of a package. */
    enum Fate {
        ACCEPTED,
        ACCEPTED_BUT_REPORT_LOST,
        REJECTED,
        IGNORED,
        NOT_INSTALLED,
        STUCK
    }

    /** So many of the next replies to a GET are lost on their way. */
    final AtomicInteger repliesToLose = new AtomicInteger();

    final String id;
    final RequestBridge bridge;
    volatile PlantStatus.Condition condition = PlantStatus.Condition.HEALTHY;
    volatile String name = "Boiler room";
    volatile List<String> missing = List.of();
    volatile HealthReport health;
    volatile Fate fate = Fate.ACCEPTED;
    /** The client id of each GET request. */
    final List<Object> requesters = new CopyOnWriteArrayList<>();

    volatile Duration modelTakes = Duration.ZERO;
    private final List<Job> jobs = new CopyOnWriteArrayList<>();

    SimulatedGateway(String broker, String id, boolean gzip) throws IOException {
        this.id = id;
        PlantMonitor monitor = (PlantMonitor) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {PlantMonitor.class},
                (proxy, method, args) -> switch (method.getName()) {
                    case "status" -> status();
                    case "jobs" -> List.copyOf(jobs);
                    case "models" -> List.of();
                    case "modelBytes" -> {
                        Thread.sleep(modelTakes.toMillis());
                        yield new byte[] {1, 2};
                    }
                    default -> throw new UnsupportedOperationException(method.getName());
                });
        bridge = new RequestBridge(broker, ACCOUNT, id, gzip);
        Requests requests = new Requests(
                () -> Map.of("plant1", monitor), () -> true, () -> new PublishingReport(0, List.of(), missing));
        bridge.registerRequestHandler("IHP-V1", new RequestHandler() {
            @Override
            public KuraMessage doGet(RequestHandlerContext context, KuraMessage request) {
                requesters.add(request.getPayload().getMetric("requester.client.id"));
                return repliesToLose.getAndUpdate(left -> Math.max(0, left - 1)) > 0
                        ? null
                        : requests.doGet(context, request);
            }

            /** As the first release, which takes no uploads. */
            @Override
            public KuraMessage doPut(RequestHandlerContext context, KuraMessage request) {
                return new KuraMessage(new KuraResponsePayload(404));
            }
        });
        bridge.registerRequestHandler("DEPLOY-V2", this);
    }

    private PlantStatus status() {
        return new PlantStatus(
                "plant1",
                name,
                NOW,
                PlantStatus.Phase.MONITORING,
                condition,
                NOW,
                "As scripted.",
                1,
                LAYOUT,
                1,
                null,
                NOW,
                List.of(),
                List.of(),
                health,
                false);
    }

    void raise(String eventId) {
        HealthEvent event = new HealthEvent(
                eventId,
                1,
                EventKind.FAULT,
                NOW,
                NOW,
                null,
                null,
                null,
                "No lift.",
                false,
                null,
                HealthEvent.Verdict.NONE,
                List.of(new HealthEvent.Step(NOW, HealthEvent.Action.RAISED, "", "")));
        bridge.publish(
                SimulatedGateway.ACCOUNT + "/" + id + "/IHP/plant1/event",
                Messages.event("plant1", event).toKura().getPayload());
    }

    @Override
    public KuraMessage doExec(RequestHandlerContext context, KuraMessage message) {
        KuraPayload request = message.getPayload();
        if (!downloads(request)) {
            report(request, "download", "FAILED");
        } else if (fate == Fate.NOT_INSTALLED) {
            report(request, "install", "FAILED");
        } else if (fate != Fate.STUCK) {
            boolean good = fate != Fate.REJECTED;
            if (fate != Fate.IGNORED) {
                jobs.add(
                        0,
                        new Job(
                                "j" + jobs.size(),
                                Job.Kind.INSTALL_MODEL,
                                good ? Job.State.DONE : Job.State.FAILED,
                                1,
                                good ? "In use." : "Wrong interval.",
                                "",
                                NOW,
                                NOW,
                                good ? 2 : null));
            }
            if (fate != Fate.ACCEPTED_BUT_REPORT_LOST) {
                report(request, "install", "COMPLETED");
            }
        }
        return new KuraMessage(new KuraResponsePayload(200));
    }

    private static boolean downloads(KuraPayload request) {
        try (InputStream in =
                URI.create((String) request.getMetric("dp.uri")).toURL().openStream()) {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(in.readAllBytes());
            return request.getMetric("dp.download.hash")
                    .equals("SHA-256:" + HexFormat.of().formatHex(hash));
        } catch (IOException | NoSuchAlgorithmException e) {
            return false;
        }
    }

    private void report(KuraPayload request, String step, String status) {
        KuraPayload news = new KuraPayload();
        news.addMetric("job.id", request.getMetric("job.id"));
        news.addMetric("dp." + step + ".status", status);
        bridge.publish(
                String.join(
                        "/",
                        "$EDC",
                        SimulatedGateway.ACCOUNT,
                        (String) request.getMetric("requester.client.id"),
                        "DEPLOY-V2/NOTIFY",
                        id,
                        step),
                news);
    }

    @Override
    public void close() throws IOException {
        bridge.close();
    }
}
