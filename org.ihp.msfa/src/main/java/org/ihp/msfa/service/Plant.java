package org.ihp.msfa.service;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.PlantStatus.Topic;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.TimeSource;
import org.ihp.msfa.health.PlantModel;
import org.ihp.msfa.health.Watch;
import org.ihp.msfa.health.events.EventBook;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.store.Ledger;
import org.ihp.msfa.store.PlantStore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One plant's state. Everything that reads it goes through {@link #look}, and everything that alters it through {@link
 * #change}, which saves it whole before anyone is told.
 */
final class Plant {
    /** What a power cut may cost of the history, and how soon a full disk is tried again. */
    private static final Duration SAVE_EVERY = Duration.ofMinutes(15);

    private static final Logger LOG = LoggerFactory.getLogger(Plant.class);

    final String id;
    final TimeSource time;
    final PlantStore store;
    final Announcer announcer = new Announcer();
    final Models models;
    final Jobs jobs;
    final Problems problems;
    final Memory memory;
    final Stock stock = new Stock();
    final Instant started;

    private MonitorSettings settings;
    private Watch watch;
    private @Nullable Sample latest;
    private @Nullable Instant lastData;
    private @Nullable List<Object> announced;
    private Duration unsaved = Duration.ZERO;
    private boolean mustSave;
    private boolean hasSource;
    private boolean closed;

    Plant(String id, TimeSource time, Path folder) {
        this.id = id;
        this.time = time;
        started = time.now();
        store = new PlantStore(folder);
        Ledger saved = store.loadLedger();
        models = new Models(store.shelf(), saved.models());
        jobs = new Jobs(saved.orders(), job -> announcer.post(listener -> listener.jobChanged(id, job)));
        problems = new Problems(id, saved.notices());
        memory = new Memory(saved);
        settings = lastGood(saved);
        if (store.damage() != null) {
            models.adoptUnlisted(started);
        }
        watch = Watch.resume(
                settings.layout(),
                null,
                store.loadWatch(),
                saved.events(),
                ReadingLog.builder(settings.layout()).build());
    }

    synchronized <T extends @Nullable Object> T look(Supplier<T> question) {
        return question.get();
    }

    /** Whatever the edit did before it threw is saved too. */
    <T extends @Nullable Object> T change(Supplier<T> edit) {
        return step(() -> {
            mustSave = true;
            return edit.get();
        });
    }

    /** Like {@link #change}, but it writes only when that is due or an event has changed. */
    <T extends @Nullable Object> T step(Supplier<T> edit) {
        try {
            synchronized (this) {
                if (closed) {
                    throw new RefusedException("The monitor has stopped. Try again when it is back.");
                }
                try {
                    return edit.get();
                } finally {
                    settle();
                }
            }
        } finally {
            if (!Thread.holdsLock(this)) {
                announcer.tell();
            }
        }
    }

    /** Makes the present {@link #step} a {@link #change}. */
    void saveSoon() {
        mustSave = true;
    }

    synchronized void saveNow() {
        if (!closed) {
            save();
        }
    }

    synchronized void close() {
        saveNow();
        closed = true;
    }

    synchronized boolean isClosed() {
        return closed;
    }

    synchronized MonitorSettings settings() {
        return settings;
    }

    EventBook events() {
        return watch.events();
    }

    @Nullable
    PlantModel model() {
        return watch.model();
    }

    @Nullable
    Sample latest() {
        return latest;
    }

    @Nullable
    Instant lastData() {
        return lastData;
    }

    boolean hasSource() {
        return hasSource;
    }

    void setHasSource(boolean value) {
        hasSource = value;
    }

    /** Takes up the history and the chosen model again if the channels have changed, or nothing has been read yet. */
    void apply(MonitorSettings next, boolean first) {
        boolean sameLayout = next.layout().equals(settings.layout());
        settings = next;
        if (first || !sameLayout) {
            ReadingLog recent = recent();
            watch = Watch.resume(next.layout(), usableModel(), watch.state(), events().all(), recent);
            watch.clearEventsOfRemovedChannels(time.now());
            latest = null;
            lastData = IntStream.range(0, recent.size())
                    .mapToObj(recent::reading)
                    .filter(Plant::isWhole)
                    .map(Reading::time)
                    .reduce((earlier, later) -> later)
                    .orElse(null);
        }
    }

    /** Goes on with a model that {@link #models} already has in use, from the next reading. */
    void switchTo(PlantModel model) {
        watch.switchModel(model, recent());
        problems.set(Topic.MODEL, null);
        List<String> warnings = model.provenance().warnings();
        problems.set(Topic.TRAINING, warnings.isEmpty() ? null : String.join(" ", warnings));
    }

    Watch.Outcome take(Instant slot, Poll poll, boolean clockWasSet) {
        PlantLayout layout = settings.layout();
        if (clockWasSet) {
            watch.clockWasSet();
        }
        Reading reading = poll.reading(slot, layout);
        Watch.Outcome outcome = watch.accept(reading);
        PlantModel model = model();
        Sample sample = new Sample(
                reading,
                outcome.assessment(),
                model == null ? 0 : model.provenance().version(),
                outcome.gauges());
        latest = sample;
        lastData = isWhole(reading) ? slot : lastData;
        problems.set(Topic.DATA, poll.lack(layout));
        unsaved = unsaved.plus(layout.interval());
        mustSave |= store.history().add(layout, sample) || unsaved.compareTo(SAVE_EVERY) >= 0;
        announcer.post(listener -> listener.sampled(id, layout, sample));
        announce(outcome.events());
        return outcome;
    }

    static boolean isWhole(Reading reading) {
        return !reading.values().contains(Double.NaN);
    }

    /** Tells listeners of the status if more than its progress has changed. */
    void announce(PlantStatus status) {
        List<Object> gist = List.of(
                status.name(),
                status.phase(),
                status.condition(),
                Optional.ofNullable(status.modelVersion()),
                status.layout(),
                status.problems().stream()
                        .map(problem -> problem.topic() == Topic.DATA ? "" : problem.message())
                        .toList());
        if (!gist.equals(announced)) {
            announced = gist;
            announcer.post(listener -> listener.statusChanged(status));
        }
    }

    private void announce(List<HealthEvent> revisions) {
        for (HealthEvent event : revisions) {
            mustSave = true;
            LOG.info(
                    "Plant {}: {} event {} {}",
                    Audit.oneLine(id),
                    event.kind().key(),
                    event.id(),
                    Fields.key(event.latestStep().action()));
            announcer.post(listener -> listener.eventChanged(id, event));
        }
    }

    private void settle() {
        announce(events().takeChanges());
        if (mustSave) {
            save();
        }
        announce(StatusReport.of(this));
    }

    private void save() {
        Ledger ledger = new Ledger(
                settings.entries().values(),
                memory.formActions(),
                events().all(),
                models.all(),
                jobs.toSave(),
                memory.packages(),
                memory.requests(),
                problems.toSave());
        store.save(ledger, watch.state(), settings.retentionDays(), time.now());
        mustSave = false;
        unsaved = Duration.ZERO;
        String failure = store.writeFailure();
        if (failure != null) {
            problems.set(
                    Topic.STORAGE,
                    "The disk cannot be written (" + failure
                            + "). The plant is still watched, but a restart would lose what is new. Free some space or replace the card; saving resumes by itself.");
        } else {
            boolean news = store.damage() != null && time.now().isBefore(started.plus(Duration.ofDays(1)));
            problems.set(
                    Topic.STORAGE,
                    news
                            ? "The file " + store.damage()
                                    + ", so the last whole state was loaded. Check the latest events and the model version."
                            : null);
        }
    }

    private ReadingLog recent() {
        Instant now = time.now();
        Instant end = now.plus(settings.layout().interval().dividedBy(2));
        return store.history().readings(settings.layout(), new Period(now.minus(Watch.MEMORY), end), Integer.MAX_VALUE);
    }

    /** The chosen version or, if its file is damaged, the newest other one that is whole. */
    private @Nullable PlantModel usableModel() {
        ModelVersion chosen = models.active();
        problems.set(Topic.MODEL, null);
        if (chosen == null) {
            return null;
        }
        String trouble;
        try {
            PlantModel model = models.load(chosen.number());
            model.requireFit(settings.layout());
            return model;
        } catch (RefusedException e) {
            trouble = "Model version " + chosen.number() + " cannot be used. " + e.getMessage();
        }
        List<ModelVersion> others = new ArrayList<>(models.all());
        Collections.reverse(others);
        for (ModelVersion other : others) {
            try {
                if (other.layout().fits(settings.layout())) {
                    PlantModel model = models.load(other.number());
                    models.mark(
                            other.number(),
                            new ModelVersion.Use(time.now(), "", "version " + chosen.number() + " could not be used"));
                    problems.set(
                            Topic.MODEL,
                            trouble + " Version " + other.number() + ", the last whole one that fits, is in use.");
                    return model;
                }
            } catch (RefusedException damaged) {
                LOG.debug("Model version {} is damaged", other.number(), damaged);
            }
        }
        problems.set(Topic.MODEL, trouble + " The plant is being learnt anew.");
        return null;
    }

    private static MonitorSettings lastGood(Ledger saved) {
        try {
            return MonitorSettings.parse(saved.settings());
        } catch (RefusedException e) {
            return MonitorSettings.parse(Map.of());
        }
    }
}
