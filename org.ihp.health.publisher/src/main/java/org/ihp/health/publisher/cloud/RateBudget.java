package org.ihp.health.publisher.cloud;

import java.time.Duration;

/** Our share of the connection's message rate: a token bucket. */
public final class RateBudget {
    /** Polls of all plants fall due together; this many go out at once without crowding Kura's queue. */
    private static final int LARGEST_BURST = 20;

    private double tokens = LARGEST_BURST;

    /** Adds what a stretch of time earns. */
    public void refill(Duration step, int perMinute) {
        tokens = Math.min(Math.min(perMinute + 1, LARGEST_BURST), tokens + perMinute * (step.toNanos() / 60e9));
    }

    public boolean allowsOne() {
        return tokens >= 1;
    }

    public void spendOne() {
        tokens--;
    }
}
