package org.ihp.msfa.service.plant;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantStatus.Topic;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.TimeSource;
import org.ihp.msfa.health.Watch;
import org.ihp.msfa.health.WatchState;
import org.ihp.msfa.health.events.EventBook;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.service.polling.Poll;
import org.ihp.msfa.service.settings.MonitorSettings;
import org.ihp.msfa.store.Ledger;
import org.ihp.msfa.store.ModelFile;
import org.ihp.msfa.store.PlantBackup;
import org.ihp.msfa.store.PlantStore;
import org.ihp.msfa.store.history.History;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** All that is known of one plant. Only {@link Plant} hands it out, and only while it holds its lock. */
public final class PlantState {
    /** What a power cut may cost of the history, and how soon a full disk is tried again. */
    private static final Duration SAVE_EVERY = Duration.ofMinutes(15);

    private static final Logger LOG = LoggerFactory.getLogger(PlantState.class);

    private final String id;
    private final TimeSource time;
    private final PlantStore store;
    private final Announcer announcer;
    private final Models models;
    private final Jobs jobs;
    private final Problems problems;
    private final Handled handled;
    private final Retention retention;
    private final Miswiring miswiring;
    private final Collected collected = new Collected();
    private final Instant started;
    private MonitorSettings settings;
    private Watch watch;
    private Reception reception;
    private Duration unsaved = Duration.ZERO;
    private boolean configured;
    private boolean mustSave;
    private boolean hasSource;

    PlantState(String id, TimeSource time, PlantStore store, Announcer announcer) {
        this.id = id;
        this.time = time;
        this.store = store;
        this.announcer = announcer;
        started = time.now();
        Ledger saved = store.loadLedger();
        models = new Models(store.shelf(), saved.models());
        jobs = new Jobs(saved.orders(), job -> announcer.post(listener -> listener.jobChanged(id, job)));
        problems = new Problems(id, saved.notices());
        handled = new Handled(saved);
        settings = MonitorSettings.lastGood(saved.settings());
        int kept = saved.keptDays() > 0 || saved.settings().isEmpty() ? saved.keptDays() : settings.retentionDays();
        retention = new Retention(kept > 0 ? kept : Math.max(1, store.history().daysWith(Set.of(), started)));
        miswiring = new Miswiring(settings.layout(), saved.miswired());
        if (store.damage() != null) {
            models.adoptUnlisted(started);
        }
        ReadingLog nothing = ReadingLog.builder(settings.layout()).build();
        watch = Watch.resume(settings.layout(), null, store.loadWatch(), saved.events(), nothing);
        reception = new Reception(settings.layout(), nothing);
    }

    public String id() {
        return id;
    }

    public Instant now() {
        return time.now();
    }

    public Instant started() {
        return started;
    }

    public MonitorSettings settings() {
        return settings;
    }

    public Models models() {
        return models;
    }

    public Jobs jobs() {
        return jobs;
    }

    public Problems problems() {
        return problems;
    }

    public Handled handled() {
        return handled;
    }

    public Retention retention() {
        return retention;
    }

    public Miswiring miswiring() {
        return miswiring;
    }

    public Collected collected() {
        return collected;
    }

    public Reception reception() {
        return reception;
    }

    /** For what it says of the plant. Readings and models reach it through this class. */
    public Watch watch() {
        return watch;
    }

    public EventBook events() {
        return watch.events();
    }

    public @Nullable PlantModel model() {
        return watch.model();
    }

    /** The times whose readings no training takes in: of alarms that nobody has confirmed, and of a wrong set-up. */
    public List<Period> unfitToLearn() {
        return Stream.concat(events().unfitToLearn(now()).stream(), miswiring.periods().stream())
                .toList();
    }

    /** The times that not even a forced confirmation takes in. */
    public List<Period> neverNormal() {
        return Stream.concat(events().realFaults(now()).stream(), miswiring.periods().stream())
                .toList();
    }

    public boolean hasSource() {
        return hasSource;
    }

    public void setHasSource(boolean value) {
        hasSource = value;
    }

    /** Whether it has been given settings since the start. */
    public boolean isConfigured() {
        return configured;
    }

    /** Makes the present {@link Plant#step} a {@link Plant#change}. */
    public void saveSoon() {
        mustSave = true;
    }

    /** Takes up the history and the chosen model again if the channels have changed, or nothing has been read yet. */
    public void apply(MonitorSettings next) {
        boolean sameLayout = next.layout().equals(settings.layout());
        settings = next;
        retention.follow(next.retentionDays());
        if (!configured || !sameLayout) {
            ReadingLog recent = resume(watch.state(), events().all());
            // Other channels may be the very cure for what the last readings showed.
            miswiring.restart(next.layout(), sameLayout ? recent : recent.rows(0, 0));
            problems.set(Topic.INSTALLATION, miswiring.advice());
        }
        configured = true;
    }

    /** Gives a model the next version, and goes on with it from the next reading. */
    public PlantModel adopt(PlantModel model, @Nullable String packageName, String by, String why) {
        model.requireFit(settings.layout());
        PlantModel numbered = models.add(model, packageName, new ModelVersion.Use(now(), by, why));
        switchTo(numbered);
        return numbered;
    }

    /** Goes on with a model that {@link #models} already has in use, from the next reading. */
    public void switchTo(PlantModel model) {
        watch.switchModel(model, recent());
        problems.set(Topic.MODEL, null);
        showWarnings(model);
    }

    /** Judges and stores a poll. */
    public Watch.Outcome take(Instant slot, Poll poll, boolean clockWasSet) {
        PlantLayout layout = settings.layout();
        if (clockWasSet) {
            watch.clockWasSet();
        }
        Reading reading = poll.reading(slot, layout, settings.onOff());
        Watch.Outcome outcome = watch.accept(reading);
        PlantModel model = model();
        Sample sample = new Sample(
                reading,
                outcome.assessment(),
                model == null ? 0 : model.provenance().version(),
                outcome.gauges());
        reception.take(sample, poll, watch.lacking(), problems);
        if (outcome.day() != null) {
            store.reports().put(outcome.day());
            mustSave = true;
        }
        miswiring.take(reading);
        problems.set(Topic.INSTALLATION, miswiring.advice());
        unsaved = unsaved.plus(layout.interval());
        mustSave |= store.history().add(layout, sample) || unsaved.compareTo(SAVE_EVERY) >= 0;
        announcer.post(listener -> listener.sampled(id, layout, sample));
        announce(outcome.events());
        return outcome;
    }

    /** For a backup. A version whose file is damaged is left out. */
    public PlantBackup.Snapshot snapshot() {
        Map<Integer, byte[]> files = new TreeMap<>();
        for (ModelVersion version : models.all()) {
            try {
                byte[] file = models.bytes(version.number());
                ModelFile.decode(file);
                files.put(version.number(), file);
            } catch (RefusedException damaged) {
                LOG.warn(
                        "Plant {}: model version {} is left out of the backup",
                        Audit.oneLine(id),
                        version.number(),
                        damaged);
            }
        }
        List<ModelVersion> whole = models.all().stream()
                .filter(version -> files.containsKey(version.number()))
                .toList();
        return new PlantBackup.Snapshot(ledger(whole), watch.state(), files);
    }

    /** Takes over a backup's models, events and evidence. Settings, jobs and what was handled stay this monitor's. */
    public void restore(PlantBackup.Snapshot backup, String by) {
        Map<String, HealthEvent> before =
                events().all().stream().collect(Collectors.toMap(HealthEvent::id, event -> event));
        models.restore(backup.ledger().models(), backup.models());
        backup.ledger().packages().forEach(handled::isNewPackage);
        backup.ledger().miswired().forEach(miswiring::note);
        List<HealthEvent> merged =
                RestoredEvents.merge(events().all(), backup.ledger().events(), now(), by);
        resume(backup.watch(), merged);
        // Whoever follows this plant must hear of what is open now, and of what no longer is.
        announce(merged.stream()
                .filter(event ->
                        before.containsKey(event.id()) ? !event.equals(before.get(event.id())) : event.isOpen())
                .toList());
        showWarnings(model());
    }

    /** Ends a step: posts the revisions of events that it made, and saves if that is due. */
    void settle() {
        announce(events().takeChanges());
        HealthReport today = watch.health();
        if (today != null && today.date().equals(History.dayOf(now()))) {
            store.reports().put(today);
        }
        if (mustSave) {
            save();
        }
    }

    void save() {
        Instant now = now();
        store.save(ledger(models.all()), watch.state(), now);
        mustSave = false;
        unsaved = Duration.ZERO;
        String failure = store.writeFailure();
        if (failure != null) {
            problems.set(
                    Topic.STORAGE,
                    "The disk cannot be written (" + failure
                            + "). The plant is still watched, but a restart would lose what is new. Free some space or replace the card; saving resumes by itself.");
        } else if (store.damage() != null && now.isBefore(started.plus(Duration.ofDays(1)))) {
            problems.set(
                    Topic.STORAGE,
                    "The file " + store.damage()
                            + ", so the last whole state was loaded. Check the latest events and the model version.");
        } else {
            problems.set(Topic.STORAGE, retention.notice(() -> store.history().daysWith(Set.of(), now)));
        }
    }

    private Ledger ledger(List<ModelVersion> versions) {
        return new Ledger(
                settings.form().given(),
                handled.formActions(),
                events().all(),
                versions,
                jobs.toSave(),
                handled.packages(),
                handled.requests(),
                problems.toSave(),
                retention.days(),
                miswiring.periods());
    }

    /** Gives the recent readings that it went through. */
    private ReadingLog resume(WatchState evidence, List<HealthEvent> events) {
        announce(events().takeChanges());
        ReadingLog recent = recent();
        watch = Watch.resume(
                settings.layout(), models.usable(settings.layout(), problems, now()), evidence, events, recent);
        watch.clearEventsOfRemovedChannels(now());
        reception = new Reception(settings.layout(), recent);
        problems.set(Topic.CHANNEL, null);
        return recent;
    }

    private void showWarnings(@Nullable PlantModel model) {
        List<String> warnings = model == null ? List.of() : model.provenance().warnings();
        problems.set(Topic.TRAINING, warnings.isEmpty() ? null : String.join(" ", warnings));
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

    private ReadingLog recent() {
        Instant now = now();
        Instant end = now.plus(settings.layout().interval().dividedBy(2));
        return store.history().readings(settings.layout(), new Period(now.minus(Watch.MEMORY), end), Integer.MAX_VALUE);
    }
}
