package org.ihp.tools.demo;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.UnitHealth;
import org.ihp.msfa.health.events.EventBook;
import org.ihp.tools.page.DemoControls;
import org.ihp.tools.simulator.Scenario;

/** Decides how fast the demo's time runs and what happens when, and says so. */
final class Story {
    private static final Duration HEALTHY = Duration.ofDays(21);

    /** By then the decline is clear, and the unit has not yet failed. */
    private static final Duration FOULING = Duration.ofDays(20);

    private final DemoGateway gateway;
    private final PrintWriter err;
    private volatile boolean stopped;

    Story(DemoGateway gateway, PrintWriter err) {
        this.gateway = gateway;
        this.err = err;
    }

    void stop() {
        stopped = true;
    }

    void learn(double days) {
        say(String.format(Locale.ROOT, "The monitor learns from %.0f days of readings.", days));
        runUntil(() -> status().modelVersion() != null);
        if (status().provisional()) {
            say("A provisional model already watches for gross faults.");
            runUntil(() -> !status().provisional());
        }
        if (!stopped && status().modelVersion() == null) {
            throw new RefusedException("The log ended before the plant was learnt. "
                    + status().problems().stream()
                            .map(PlantStatus.Problem::message)
                            .collect(Collectors.joining(" ")));
        }
        say("It has learnt " + gateway.monitor().patterns().size() + " operating patterns.");
    }

    /** Everything that it says of the outcome is read from the monitor. */
    void foulUnit(DemoControls controls) {
        Instant learnt = gateway.now();
        say("Winter comes. Colder air lowers every unit's output, which is no fault.");
        runFor(HEALTHY);
        say("Warnings in these " + HEALTHY.toDays() + " healthy days: "
                + warningsSince(learnt).count() + ". " + capacities());

        controls.apply(Scenario.WEAK_UNIT.label());
        Instant begun = gateway.now();
        say("Now one unit fouls. " + Scenario.WEAK_UNIT.description() + ", from " + dateOf(begun) + ".");
        runFor(FOULING);
        say(warningsSince(begun)
                .min(Comparator.naturalOrder())
                .map(first -> "The first warning came on day "
                        + (Duration.between(begun, first).toDays() + 1) + ".")
                .orElse("No warning has come in " + FOULING.toDays() + " days."));
        say(capacities());
    }

    void playToEnd() {
        runUntil(() -> false);
        say("The log has ended. Events: " + gateway.monitor().events().size() + ".");
    }

    /** Goes on slowly enough to watch, until it is stopped. */
    void linger(int minutesASecond) {
        while (!stopped) {
            long next = System.nanoTime() + Duration.ofSeconds(1).toNanos();
            runFor(Duration.ofMinutes(minutesASecond));
            LockSupport.parkNanos(next - System.nanoTime());
        }
    }

    void say(String text) {
        if (!stopped) {
            err.println("-- " + text);
        }
    }

    private PlantStatus status() {
        return gateway.monitor().status();
    }

    private Stream<Instant> warningsSince(Instant time) {
        return gateway.monitor().events().stream()
                .filter(EventBook::isAlarm)
                .map(HealthEvent::raised)
                .filter(time::isBefore);
    }

    private String capacities() {
        HealthReport health = status().health();
        return health == null
                ? "Capacity cannot be judged."
                : health.units().stream().map(Story::capacity).collect(Collectors.joining(", ", "Capacity: ", "."));
    }

    private static String capacity(UnitHealth unit) {
        UnitHealth.Capacity capacity = unit.capacity();
        UnitHealth.Outlook outlook = unit.outlook();
        return unit.unit()
                + (capacity == null ? " unknown" : " " + Math.round(100 * capacity.share()) + "%")
                + (outlook == null ? "" : " (will have lost 60% by " + outlook.failsBy() + ")");
    }

    private static LocalDate dateOf(Instant time) {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }

    private void runFor(Duration length) {
        Instant end = gateway.now().plus(length);
        runUntil(() -> !gateway.now().isBefore(end));
    }

    private void runUntil(BooleanSupplier done) {
        while (!stopped && gateway.hasReadings() && !done.getAsBoolean()) {
            gateway.step();
        }
        gateway.awaitMessages();
    }
}
