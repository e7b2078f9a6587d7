package org.ihp.msfa.service.commands;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Command;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Upload;
import org.ihp.msfa.health.events.EventBook;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.service.jobs.JobRunner;
import org.ihp.msfa.service.jobs.TrainingInput;
import org.ihp.msfa.service.plant.Audit;
import org.ihp.msfa.service.plant.Plant;
import org.ihp.msfa.service.plant.PlantState;
import org.ihp.msfa.store.Ledger;

/** Carries out each {@link Command} once, and audits it. */
public final class CommandRunner {
    private static final Duration LONGEST_CONFIRMED = Duration.ofDays(30);

    private final Plant plant;
    private final JobRunner jobs;

    public CommandRunner(Plant plant, JobRunner jobs) {
        this.plant = plant;
        this.jobs = jobs;
    }

    /** A repeated request gets the present state of what the first one made. */
    @SuppressWarnings("unchecked") // Each branch of answer gives what its kind of command declares.
    public <A> A execute(Command<A> command, ChangeRequest request) {
        if (command instanceof Command.SendPiece piece) {
            return (A) plant.transfers().receive(piece);
        }
        String key = request.id() + " " + command.describe();
        Function<PlantState, Optional<String>> earlier = state -> Optional.ofNullable(
                request.id() == null ? null : state.handled().outcomeOf(key));
        try {
            Optional<String> known = plant.look(earlier);
            Function<PlantState, String> change = known.isPresent() ? state -> known.get() : prepare(command, request);
            return (A) plant.change(state ->
                    answer(state, command, earlier.apply(state).orElseGet(() -> {
                        String outcome = change.apply(state);
                        Audit.success(plant.id(), command.describe(), request);
                        if (request.id() != null) {
                            state.handled().note(key, outcome);
                        }
                        return outcome;
                    })));
        } catch (RefusedException e) {
            Audit.failure(plant.id(), command.describe(), request, e);
            throw e;
        }
    }

    /** What confirming an event would learn. One that has been open for long is confirmed by its latest weeks. */
    public static Period confirmablePeriod(PlantState state, String eventId) {
        HealthEvent event = state.events().get(eventId);
        if (!event.kind().isHealth()) {
            throw new RefusedException(
                    "Event " + eventId
                            + " is about the readings, not the plant, so there is nothing to learn. Mend the sensor or the link.");
        }
        if (event.verdict() == HealthEvent.Verdict.REAL_FAULT || event.verdict() == HealthEvent.Verdict.REPAIRED) {
            throw new RefusedException("Event " + eventId + " is marked as a real fault, and is never learnt.");
        }
        Period period = event.period(state.now());
        return period.length().compareTo(LONGEST_CONFIRMED) > 0
                ? new Period(period.to().minus(LONGEST_CONFIRMED), period.to())
                : period;
    }

    private static Object answer(PlantState state, Command<?> command, String outcome) {
        if (command instanceof Command.OnEvent) {
            return state.events().get(outcome);
        }
        return command instanceof Command.OnJob
                ? state.jobs().get(outcome)
                : state.models().get(Integer.parseInt(outcome));
    }

    /** Does what takes long, without the lock. The rest gives the id of the event, job or version that answers. */
    private Function<PlantState, String> prepare(Command<?> command, ChangeRequest request) {
        if (command instanceof Command.OnEvent decision) {
            return state -> decide(state, decision, request).id();
        }
        if (command instanceof Command.RollBack back) {
            return state -> rollBack(state, back.version(), request);
        }
        if (command instanceof Command.LoadHistory load) {
            return onFile(Job.Kind.LOAD_HISTORY, load.file(), false, request);
        }
        if (command instanceof Command.InstallModel install) {
            return onFile(Job.Kind.INSTALL_MODEL, install.file(), false, request);
        }
        if (command instanceof Command.Restore restore) {
            return onFile(Job.Kind.RESTORE, restore.file(), restore.force(), request);
        }
        return state -> order(state, command, request).id();
    }

    private Function<PlantState, String> onFile(Job.Kind kind, Upload file, boolean force, ChangeRequest request) {
        return file instanceof Upload.Attached attached
                ? jobs.workOn(kind, attached, force, request).andThen(Job::id)
                : state -> jobs.order(state, kind, (Upload.Sent) file, force, request)
                        .id();
    }

    private static HealthEvent decide(PlantState state, Command.OnEvent command, ChangeRequest request) {
        EventBook events = state.events();
        Instant now = state.now();
        if (command instanceof Command.Acknowledge) {
            return events.acknowledge(command.event(), now, request.by(), request.why());
        }
        if (command instanceof Command.Shelve shelve) {
            return events.shelve(command.event(), now.plus(shelve.duration()), now, request.by(), request.why());
        }
        if (command instanceof Command.MarkFault) {
            return events.markAsFault(command.event(), now, request.by(), request.why());
        }
        if (command instanceof Command.Unmark) {
            return events.unmark(command.event(), now, request.by(), request.why());
        }
        if (command instanceof Command.Repaired) {
            return state.watch().repair(command.event(), now, request.by(), request.why());
        }
        throw new IllegalStateException("a command that nothing carries out: " + command);
    }

    private Job order(PlantState state, Command<?> command, ChangeRequest request) {
        if (command instanceof Command.ConfirmEvent confirm) {
            return confirmEvent(state, confirm, request);
        }
        if (command instanceof Command.ConfirmPeriod confirm) {
            return confirmPeriod(state, confirm.period(), confirm.force(), request);
        }
        if (command instanceof Command.Retrain retrain) {
            return jobs.order(state, Job.Kind.TRAIN, retrain.period(), false, request);
        }
        if (command instanceof Command.Cancel cancel) {
            return jobs.cancel(state, cancel.job(), "Cancelled by " + request.by() + ".");
        }
        if (command instanceof Command.BackUp) {
            return jobs.order(state, Job.Kind.BACKUP, (Period) null, false, request);
        }
        throw new IllegalStateException("a command that nothing carries out: " + command);
    }

    private Job confirmEvent(PlantState state, Command.ConfirmEvent command, ChangeRequest request) {
        Period period = confirmablePeriod(state, command.event());
        if (state.events().get(command.event()).verdict() == HealthEvent.Verdict.CONFIRMED) {
            return nothingToDo(state, "Event " + command.event() + " is already confirmed.", request);
        }
        // An open event grows, so asking twice gives two periods that are the same wish.
        for (Ledger.Order order : state.jobs().unfinished()) {
            Period waiting = order.period();
            if (order.job().kind() == Job.Kind.CONFIRM
                    && order.force() == command.force()
                    && waiting != null
                    && waiting.overlaps(period)
                    && !waiting.from().isAfter(period.from())) {
                return order.job();
            }
        }
        return confirmPeriod(state, period, command.force(), request);
    }

    private Job confirmPeriod(PlantState state, Period period, boolean force, ChangeRequest request) {
        PlantModel model = TrainingInput.of(plant).requireModel();
        Duration slack = model.layout().interval();
        boolean learnt = model.provenance().confirmed().stream()
                .anyMatch(
                        known -> isNear(known.from(), period.from(), slack) && isNear(known.to(), period.to(), slack));
        return learnt
                ? nothingToDo(state, "This period is already confirmed.", request)
                : jobs.order(state, Job.Kind.CONFIRM, period, force, request);
    }

    private static boolean isNear(Instant one, Instant other, Duration slack) {
        return Duration.between(one, other).abs().compareTo(slack) <= 0;
    }

    private String rollBack(PlantState state, int version, ChangeRequest request) {
        PlantModel model = state.models().load(version);
        model.requireFit(state.settings().layout());
        state.jobs().cancelLearning("Model version " + version + " was chosen instead.", state.now());
        if (!state.models().get(version).active() || state.model() == null) {
            state.models()
                    .mark(
                            version,
                            new ModelVersion.Use(
                                    state.now(),
                                    request.by(),
                                    request.why().isEmpty() ? "rolled back" : request.why()));
            state.switchTo(model);
            jobs.plan().review(state);
        }
        return String.valueOf(version);
    }

    private static Job nothingToDo(PlantState state, String message, ChangeRequest request) {
        return state.jobs().addFinished(Job.Kind.CONFIRM, Job.State.DONE, message, request, state.now(), null);
    }
}
