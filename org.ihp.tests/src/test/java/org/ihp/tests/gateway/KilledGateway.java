package org.ihp.tests.gateway;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantListener;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.tools.host.PlantFeed;
import org.ihp.tools.simulator.Scenario;
import org.ihp.tools.simulator.SimulatedPlant;
import org.ihp.tools.simulator.Simulation;

/**
 * The process that {@link KillTest} kills. It lives through collecting, training, a confirmation and a fault from a
 * given time on, and prints each thing that it has promised to keep.
 */
final class KilledGateway implements PlantListener {
    private static final Duration STEP = Rig.FIVE_MINUTES.interval();
    private static final Instant CONFIRM_AT = day(13);
    private static final Instant END = day(23);

    /** Takes the home folder, the plant's seed and the time to start at. */
    public static void main(String[] arguments) throws IOException {
        PlantFeed feed =
                PlantFeed.of(Simulation.ofDays(Scenario.SET_POINT_THEN_DEAD_UNIT, Long.parseLong(arguments[1]), 10, 60)
                        .log());
        try (Rig rig = new Rig(
                Path.of(arguments[0]), Rig.FIVE_MINUTES, feed, Instant.parse(arguments[2]), KilledGateway::delivered)) {
            rig.boot();
            rig.gateway.register(PlantListener.class, new KilledGateway(), Map.of());
            PlantMonitor monitor = rig.monitor();
            monitor.events().forEach(event -> say("has-event", event.id(), event.revision()));
            monitor.jobs().forEach(job -> say("has-job", job.id()));
            say(
                    "booted",
                    Objects.requireNonNullElse(monitor.status().modelVersion(), 0),
                    monitor.status().problems().stream()
                            .filter(problem -> problem.topic() != PlantStatus.Topic.TRAINING)
                            .count());
            while (rig.time.now().isBefore(END) || rig.isWorking()) {
                say("time", rig.time.now());
                rig.time.advance(STEP);
                act(monitor, rig.time.now());
                if (rig.isWorking()) {
                    LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
                }
            }
            rig.time.advance(STEP);
        }
        say("ended");
    }

    private static void act(PlantMonitor monitor, Instant now) {
        if (now.isAfter(CONFIRM_AT) && monitor.jobs().stream().noneMatch(job -> job.kind() == Job.Kind.CONFIRM)) {
            say("asking");
            monitor.confirmPeriod(new Period(day(10), CONFIRM_AT), true, new ChangeRequest("ops", "", "only-once"));
        }
        monitor.status().openEvents().stream()
                .filter(event -> !event.acknowledged())
                .forEach(event -> monitor.acknowledge(event.id(), Rig.REQUEST));
    }

    @Override
    public void eventChanged(String plant, HealthEvent event) {
        say("event", event.id(), event.revision(), Fields.key(event.latestStep().action()));
    }

    @Override
    public void jobChanged(String plant, Job job) {
        say(job.kind() + "-" + job.state(), job.id(), Objects.requireNonNullElse(job.modelVersion(), 0));
    }

    private static void delivered(KuraPayload message) {
        if (message.getMetric("type").equals("event")) {
            say("delivered", message.getMetric("id"), message.getMetric("revision"), message.getMetric("action"));
        }
    }

    private static Instant day(int number) {
        return SimulatedPlant.START.plus(Duration.ofDays(number));
    }

    private static void say(Object... words) {
        // One write, so that a kill leaves no half line.
        System.out.print(Arrays.stream(words).map(String::valueOf).collect(Collectors.joining(" ", "", "\n")));
    }
}
