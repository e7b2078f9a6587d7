package org.ihp.msfa.service.plant;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ihp.msfa.api.Delivery;
import org.ihp.msfa.api.PlantListener;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.TimeSource;
import org.ihp.msfa.service.settings.MonitorSettings;
import org.ihp.msfa.store.PlantStore;
import org.ihp.msfa.store.history.DailyReports;
import org.ihp.msfa.store.history.History;
import org.ihp.msfa.store.transfer.Transfers;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The lock around one plant's {@link PlantState}, which is handed only to the functions given here and must not be kept.
 * A change is saved whole before anyone is told of it.
 */
public final class Plant {
    private static final Logger LOG = LoggerFactory.getLogger(Plant.class);

    private final String id;
    private final TimeSource time;
    private final PlantStore store;
    private final Announcer announcer = new Announcer();
    private final List<Delivery> deliveries = new CopyOnWriteArrayList<>();
    private final Object lock = new Object();
    private final PlantState state;
    private @Nullable List<Object> announced;
    private boolean closed;

    public Plant(String id, TimeSource time, Path folder) {
        this.id = id;
        this.time = time;
        store = new PlantStore(folder);
        state = new PlantState(id, time, store, announcer);
    }

    public String id() {
        return id;
    }

    public TimeSource time() {
        return time;
    }

    /** Needs no lock, like {@link #reports} and {@link #transfers}. */
    public History history() {
        return store.history();
    }

    public DailyReports reports() {
        return store.reports();
    }

    public Transfers transfers() {
        return store.transfers();
    }

    public MonitorSettings settings() {
        return look(PlantState::settings);
    }

    public PlantStatus status() {
        List<PlantStatus.Problem> undelivered = deliveryProblems();
        return look(locked -> StatusReport.of(locked, undelivered));
    }

    public <T extends @Nullable Object> T look(Function<PlantState, T> question) {
        synchronized (lock) {
            return question.apply(state);
        }
    }

    /** Whatever the edit did before it threw is saved too. */
    public <T extends @Nullable Object> T change(Function<PlantState, T> edit) {
        return step(locked -> {
            locked.saveSoon();
            return edit.apply(locked);
        });
    }

    /** A {@link #change} with no answer. */
    public void edit(Consumer<PlantState> edit) {
        change(locked -> {
            edit.accept(locked);
            return true;
        });
    }

    /** Like {@link #change}, but it writes only when that is due or an event has changed. */
    public <T extends @Nullable Object> T step(Function<PlantState, T> edit) {
        if (Thread.holdsLock(lock)) {
            return edit.apply(state);
        }
        List<PlantStatus.Problem> undelivered = deliveryProblems();
        try {
            synchronized (lock) {
                if (closed) {
                    throw new RefusedException("The monitor has stopped. Try again when it is back.");
                }
                try {
                    return edit.apply(state);
                } finally {
                    state.settle();
                    announce(StatusReport.of(state, undelivered));
                }
            }
        } finally {
            announcer.tell();
        }
    }

    /** Writes all that is still in memory. */
    public void saveNow() {
        synchronized (lock) {
            if (!closed) {
                state.save();
                store.saveToday();
            }
        }
    }

    public void close() {
        synchronized (lock) {
            saveNow();
            closed = true;
        }
    }

    public boolean isClosed() {
        synchronized (lock) {
            return closed;
        }
    }

    public void addListener(PlantListener listener) {
        announcer.add(listener);
    }

    public void removeListener(PlantListener listener) {
        announcer.remove(listener);
    }

    public void addDelivery(Delivery delivery) {
        deliveries.add(delivery);
    }

    public void removeDelivery(Delivery delivery) {
        deliveries.remove(delivery);
    }

    /** Asked outside the lock, since a delivery may hold a lock of its own while it calls the monitor. */
    private List<PlantStatus.Problem> deliveryProblems() {
        List<PlantStatus.Problem> problems = new ArrayList<>();
        for (Delivery delivery : deliveries) {
            try {
                problems.addAll(delivery.problems(id));
            } catch (RuntimeException | LinkageError e) {
                LOG.debug("A delivery could not say how it is doing", e);
            }
        }
        return problems;
    }

    /** Tells listeners of the status if more than its progress has changed. One lost poll is no news. */
    private void announce(PlantStatus status) {
        if (state.reception().misses() == 1 && status.condition() == PlantStatus.Condition.CANNOT_JUDGE) {
            return;
        }
        List<Object> gist = List.of(
                status.name(),
                status.phase(),
                status.condition(),
                Optional.ofNullable(status.modelVersion()),
                status.layout(),
                status.problems().stream().map(Plant::gist).toList());
        if (!gist.equals(announced)) {
            announced = gist;
            announcer.post(listener -> listener.statusChanged(status));
        }
    }

    private static Object gist(PlantStatus.Problem problem) {
        return switch (problem.topic()) {
            case DATA, CHANNEL, CLOUD, WEBHOOK, INSTALLATION -> problem.topic();
            default -> problem;
        };
    }
}
