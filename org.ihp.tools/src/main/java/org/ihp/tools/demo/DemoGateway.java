package org.ihp.tools.demo;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.eclipse.kura.cloudconnection.request.RequestHandlerRegistry;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.health.console.page.PageRoutes;
import org.ihp.health.console.setup.PlantSetup;
import org.ihp.msfa.api.Delivery;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.host.Cloud;
import org.ihp.tools.host.Gateway;
import org.ihp.tools.host.HostConfiguration;
import org.ihp.tools.host.Installation;
import org.ihp.tools.host.LoopbackPlc;
import org.ihp.tools.host.MqttCloud;
import org.ihp.tools.host.SimulatedTime;
import org.ihp.tools.mqtt.LoopbackBroker;
import org.ihp.tools.mqtt.LoopbackClient;
import org.ihp.tools.mqtt.PayloadCodec;
import org.ihp.tools.mqtt.RequestBridge;
import org.slf4j.LoggerFactory;

/** A plant behind a Modbus socket, the bundles in Equinox, and an MQTT broker with one subscriber. */
public final class DemoGateway implements AutoCloseable {
    private static final String PLANT = "plant1";
    private static final long PAUSE_NANOS = Duration.ofMillis(5).toNanos();
    private static final Duration LONGEST_DELIVERY = Duration.ofSeconds(10);
    /** Moquette drops messages for a subscriber that is 64 kB behind. */
    private static final int MOST_UNDER_WAY = 50;

    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private final AtomicLong received = new AtomicLong();
    private final Subject subject;
    private final SimulatedTime time;
    private final LoopbackPlc plc;
    private final LoopbackBroker broker;
    private final MqttCloud cloud;
    private final Gateway gateway;
    private final PlantMonitor monitor;
    private final Installation installation;
    private final DemoWebhook webhook;

    /** @param subscriber gets each topic and payload that the broker delivers */
    public DemoGateway(Subject subject, Path home, BiConsumer<String, KuraPayload> subscriber) throws IOException {
        this.subject = subject;
        time = new SimulatedTime(subject.start().minus(subject.layout().interval()));
        try {
            plc = LoopbackPlc.start(() -> subject.feed().at(time.trueTime()));
            parts.push(plc);
            broker = LoopbackBroker.start();
            parts.push(broker);
            LoopbackClient client = LoopbackClient.connect(broker.uri(), "demo-subscriber");
            parts.push(client);
            client.subscribe(MqttCloud.ACCOUNT + "/#", (topic, bytes) -> {
                subscriber.accept(topic, decode(bytes));
                received.incrementAndGet();
            });
            cloud = new MqttCloud(broker.uri());
            parts.push(cloud);
            RequestBridge requests = new RequestBridge(broker.uri(), MqttCloud.ACCOUNT, MqttCloud.CLIENT, false);
            parts.push(requests);
            gateway = Gateway.boot(home, time);
            parts.push(gateway);
            gateway.register(RequestHandlerRegistry.class, requests, Map.of());
            installation = new Installation(gateway);
            monitor = install(gateway, installation, subject, cloud, plc);
            webhook = new DemoWebhook(gateway.services(Delivery.class).get(0), time);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    private static PlantMonitor install(
            Gateway gateway, Installation installation, Subject subject, Cloud cloud, LoopbackPlc plc) {
        Gateway.BUNDLES.forEach(gateway::start);
        installation.publishTo(cloud, 0);
        installation.connect(PLANT, subject.layout(), plc.port());
        installation.monitor(
                PLANT,
                subject.layout(),
                Map.of(
                        "name",
                        subject.name(),
                        "training.days",
                        subject.learning() * 2 / 3,
                        "validation.days",
                        subject.learning() / 3));
        PlantMonitor monitor = gateway.service(PlantMonitor.class, PLANT);
        if (!monitor.status().problems().isEmpty()) {
            throw new RefusedException("A gateway cannot watch this plant. "
                    + monitor.status().problems().get(0).message());
        }
        return monitor;
    }

    /** Has events of every kind posted to an address. */
    public void postTo(String url) {
        installation.setPublisher(Map.of("webhook.url", url, "webhook.kind", EventKind.NEW_PATTERN.key()));
        time.advance(Duration.ZERO);
        if (url.isBlank() || webhook.failure(PLANT).isPresent()) {
            throw new RefusedException("--webhook must be a whole address that starts with https:// or http://.");
        }
    }

    /** What goes after {@code ihp fleet COMMAND} to reach this gateway's broker. */
    public String fleetFlags() {
        return "--broker " + broker.uri() + " --account " + MqttCloud.ACCOUNT;
    }

    public PlantMonitor monitor() {
        return monitor;
    }

    /** The demo's plant, and those that were added on the page. */
    public List<PlantMonitor> monitors() {
        return gateway.services(PlantMonitor.class);
    }

    /** Gives the page what it has in Kura. Its form reaches only this PLC, since fast time would flood a real one. */
    public void equip(PageRoutes routes) {
        InetSocketAddress own = InetSocketAddress.createUnresolved(LoopbackPlc.HOST, plc.port());
        routes.offerSetup(new PlantSetup(gateway.context(), new HostConfiguration(gateway), viewer -> true, own));
        routes.deliverWith(() -> gateway.services(Delivery.class));
    }

    public Instant now() {
        return time.now();
    }

    public String plcAddress() {
        return "tcp://" + LoopbackPlc.HOST + ":" + plc.port();
    }

    public String brokerAddress() {
        return broker.uri();
    }

    public boolean hasReadings() {
        return now().plus(subject.layout().interval()).isBefore(subject.end());
    }

    /** Lets one interval pass. Time then stands still while a model is trained, or weeks would go by meanwhile. */
    public void step() {
        time.advance(subject.layout().interval());
        while (monitor.jobs().stream().anyMatch(job -> !job.isFinished())) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        awaitAllBut(MOST_UNDER_WAY);
        // A server that fails would hold up the demo at every retry.
        if (webhook.failure(PLANT).isEmpty()) {
            webhook.awaitPosts();
        }
    }

    /** Sends what is due now, and waits until the subscriber has all that was sent. */
    public void awaitMessages() {
        time.advance(Duration.ZERO);
        webhook.awaitPosts();
        awaitAllBut(0);
    }

    private void awaitAllBut(int underWay) {
        long deadline = System.nanoTime() + LONGEST_DELIVERY.toNanos();
        while (cloud.sent() - received.get() > underWay) {
            if (System.nanoTime() - deadline > 0) {
                // They are lost, and must not be waited for again at each step.
                received.set(cloud.sent());
            }
            LockSupport.parkNanos(PAUSE_NANOS / 10);
        }
    }

    private static KuraPayload decode(byte[] bytes) {
        try {
            return PayloadCodec.decode(bytes);
        } catch (IOException notKuras) {
            return new KuraPayload();
        }
    }

    @Override
    public void close() {
        while (!parts.isEmpty()) {
            try {
                parts.pop().close();
            } catch (Exception e) {
                LoggerFactory.getLogger(DemoGateway.class).warn("A part of the demo did not stop", e);
            }
        }
    }
}
