package org.ihp.msfa.service;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Command;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantStatus.Topic;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.Watch;
import org.ihp.msfa.service.commands.CommandRunner;
import org.ihp.msfa.service.commands.FormActions;
import org.ihp.msfa.service.commands.ModelPackage;
import org.ihp.msfa.service.jobs.JobRunner;
import org.ihp.msfa.service.plant.Plant;
import org.ihp.msfa.service.plant.PlantState;
import org.ihp.msfa.service.polling.AssetSource;
import org.ihp.msfa.service.polling.PlantAssets;
import org.ihp.msfa.service.polling.Poll;
import org.ihp.msfa.service.polling.Poller;
import org.ihp.msfa.service.polling.WireInbox;
import org.ihp.msfa.service.settings.MonitorSettings;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a plant going: takes its settings, polls it, and hands it what arrives. It knows nothing of OSGi. */
final class RunningPlant {
    private static final ChangeRequest AUTOMATIC =
            new ChangeRequest("confirm.automatic", "the weather explains it, and capacity is normal");
    private static final Logger LOG = LoggerFactory.getLogger(RunningPlant.class);

    private final Plant plant;
    private final JobRunner jobs;
    private final CommandRunner commands;
    private final PlantAssets assets;
    private final WireInbox wires = new WireInbox();

    // These two are touched only by functions that run inside the plant's lock.
    private final Map<String, ModelPackage> earlyPackages = new LinkedHashMap<>();
    private @Nullable Poller poller;

    RunningPlant(Plant plant, Executor queue, AssetSource source) {
        this.plant = plant;
        assets = new PlantAssets(source);
        jobs = new JobRunner(plant, queue);
        commands = new CommandRunner(plant, jobs);
    }

    Plant plant() {
        return plant;
    }

    CommandRunner commands() {
        return commands;
    }

    /** Bad settings leave the last good ones in force, also after a restart. */
    void configure(Map<String, ?> properties) {
        plant.edit(state -> {
            MonitorSettings next = state.settings();
            try {
                next = MonitorSettings.parse(properties);
                state.problems().set(Topic.SETTINGS, null);
            } catch (RefusedException e) {
                state.problems()
                        .set(
                                Topic.SETTINGS,
                                "The settings were rejected, and the last good ones apply: " + e.getMessage());
            }
            if (!state.isConfigured() || !next.equals(state.settings())) {
                apply(state, next);
            }
        });
    }

    void offer(ModelPackage offer) {
        unlessStopped(() -> plant.edit(state -> {
            // Until then its channels and interval are not known, and a good model might be rejected.
            if (state.hasSource()) {
                offer.installIn(state);
                jobs.plan().review(state);
            } else {
                earlyPackages.put(offer.name(), offer);
            }
        }));
    }

    /** Takes a record from a wire graph. An asset in the settings goes before it. */
    void feed(Map<String, Object> record) {
        wires.put(record, plant.settings().layout(), plant.time().now());
        if (!wires.isConnected()) {
            wired();
        }
    }

    /** Says that a wire graph is connected, so that its silence counts from now. */
    void wired() {
        wires.connect();
        unlessStopped(() -> plant.edit(state -> {
            followSource(state);
            jobs.plan().review(state);
        }));
    }

    void stop() {
        plant.close();
        plant.look(state -> stopPolling());
    }

    private void apply(PlantState state, MonitorSettings next) {
        PlantLayout before = state.settings().layout();
        if (!next.layout().fits(before)) {
            state.jobs().cancelLearning("The channels or the interval were changed.", state.now());
        }
        if (!next.layout().interval().equals(before.interval())) {
            stopPolling();
        }
        if (!state.isConfigured()) {
            jobs.resume(state);
        }
        state.apply(next);
        followSource(state);
        FormActions.apply(state, commands);
        jobs.plan().review(state);
    }

    private void followSource(PlantState state) {
        state.setHasSource(state.settings().assetFilter() != null || wires.isConnected());
        if (!state.hasSource()) {
            List.of(Topic.DATA, Topic.CHANNEL, Topic.DRIVER)
                    .forEach(topic -> state.problems().set(topic, null));
            stopPolling();
            return;
        }
        if (poller == null) {
            poller = new Poller(plant.time(), state.settings().layout().interval(), this::poll, this::receive);
            poller.start();
        }
        earlyPackages.values().forEach(offer -> offer.installIn(state));
        earlyPackages.clear();
    }

    /** Returns whether it was polling. */
    private boolean stopPolling() {
        Poller stopping = poller;
        poller = null;
        if (stopping != null) {
            stopping.stop();
        }
        return stopping != null;
    }

    private Poll poll() {
        MonitorSettings settings = plant.settings();
        String filter = settings.assetFilter();
        return filter == null
                ? wires.read(settings.layout(), plant.time().now())
                : assets.read(filter, settings.layout());
    }

    private void receive(Instant slot, Poll poll, boolean clockWasSet) {
        unlessStopped(() -> plant.step(state -> {
            Watch.Outcome outcome = state.take(slot, poll, clockWasSet);
            jobs.plan()
                    .afterPoll(state, requireNonNull(state.reception().latest()).reading(), outcome);
            String explained = outcome.explained();
            if (explained != null && state.settings().confirmsByItself()) {
                confirmByItself(state, explained);
            }
            return outcome;
        }));
    }

    private void confirmByItself(PlantState state, String event) {
        if (state.jobs().learning().isEmpty()) {
            commands.execute(new Command.ConfirmEvent(event, false), AUTOMATIC);
        }
    }

    private void unlessStopped(Runnable work) {
        try {
            work.run();
        } catch (RefusedException e) {
            if (!plant.isClosed()) {
                throw e;
            }
            LOG.debug("The monitor stopped meanwhile", e);
        }
    }
}
