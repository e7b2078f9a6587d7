package org.ihp.tools.demo;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.ihp.msfa.api.Delivery;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.tools.host.SimulatedTime;

/** The demo's webhook. A server answers in real time, so fast time has to wait for it. */
final class DemoWebhook {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);
    private static final long PAUSE_NANOS = Duration.ofMillis(2).toNanos();

    private final Delivery delivery;
    private final SimulatedTime time;

    DemoWebhook(Delivery delivery, SimulatedTime time) {
        this.delivery = delivery;
        this.time = time;
    }

    /** Why messages do not reach it; empty if they do, or if there is none. */
    Optional<String> failure(String plant) {
        return delivery.problems(plant).stream()
                .filter(problem -> problem.topic() == PlantStatus.Topic.WEBHOOK)
                .map(PlantStatus.Problem::message)
                .findFirst();
    }

    void awaitPosts() {
        long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
        while (delivery.isPosting() && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(PAUSE_NANOS);
            time.advance(Duration.ZERO);
        }
    }
}
