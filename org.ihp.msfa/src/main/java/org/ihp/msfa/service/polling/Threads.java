package org.ihp.msfa.service.polling;

import java.util.concurrent.ThreadFactory;

/** Threads that never keep Kura from stopping. */
public final class Threads {
    private Threads() {}

    @SuppressWarnings("ThreadPriorityCheck") // A hint only; nothing depends on it.
    public static ThreadFactory named(String name, int priority) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            thread.setPriority(priority);
            return thread;
        };
    }
}
