package org.ihp.tools.fleet.remote;

/** Pauses that grow, so that quick work is seen to end at once and slow work costs a gateway few requests. */
public final class Backoff {
    private static final long LONGEST_MILLIS = 5000;

    private long millis = 50;

    public void pause() throws InterruptedException {
        Thread.sleep(millis);
        millis = Math.min(2 * millis, LONGEST_MILLIS);
    }
}
