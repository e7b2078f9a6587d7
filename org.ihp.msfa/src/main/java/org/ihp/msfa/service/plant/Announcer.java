package org.ihp.msfa.service.plant;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.ihp.msfa.api.PlantListener;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells listeners in order, and outside the plant's lock, so that they may hold locks of their own and call back. */
final class Announcer {
    private static final Logger LOG = LoggerFactory.getLogger(Announcer.class);

    /** A listener that hangs must not fill the heap. */
    private static final int MOST_WAITING = 2000;

    private final List<PlantListener> listeners = new CopyOnWriteArrayList<>();
    private final Set<PlantListener> failing = ConcurrentHashMap.newKeySet();
    private final Deque<Consumer<PlantListener>> waiting = new ArrayDeque<>();
    private boolean telling;

    void add(PlantListener listener) {
        listeners.add(listener);
    }

    void remove(PlantListener listener) {
        listeners.remove(listener);
        failing.remove(listener);
    }

    synchronized void post(Consumer<PlantListener> news) {
        if (waiting.size() == MOST_WAITING) {
            waiting.removeFirst();
        }
        waiting.addLast(news);
    }

    /** Returns at once if another call is already telling; that one takes what was posted. */
    void tell() {
        synchronized (this) {
            if (telling) {
                return;
            }
            telling = true;
        }
        for (Consumer<PlantListener> news = next(); news != null; news = next()) {
            for (PlantListener listener : listeners) {
                try {
                    news.accept(listener);
                } catch (Throwable e) {
                    // Whatever one listener throws, the others must hear this and all that follows.
                    if (failing.add(listener)) {
                        LOG.warn("A listener failed; its further failures are not logged", e);
                    }
                }
            }
        }
    }

    private synchronized @Nullable Consumer<PlantListener> next() {
        telling = !waiting.isEmpty();
        return waiting.pollFirst();
    }
}
