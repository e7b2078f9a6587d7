package org.ihp.msfa.api;

import static org.ihp.msfa.api.Parameter.EVENT;
import static org.ihp.msfa.api.Parameter.FORCE;
import static org.ihp.msfa.api.Parameter.FROM;
import static org.ihp.msfa.api.Parameter.HOURS;
import static org.ihp.msfa.api.Parameter.JOB;
import static org.ihp.msfa.api.Parameter.LENGTH;
import static org.ihp.msfa.api.Parameter.LIMIT;
import static org.ihp.msfa.api.Parameter.OFFSET;
import static org.ihp.msfa.api.Parameter.SIZE;
import static org.ihp.msfa.api.Parameter.TO;
import static org.ihp.msfa.api.Parameter.UPLOAD;
import static org.ihp.msfa.api.Parameter.VERSION;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The one table of what can be asked of a plant: each question and {@link Command} with its name and parameters. Remote
 * requests, the page and the settings form only pick a row and hand over their {@link Arguments}.
 */
public final class Operation {
    private static final int USUAL_PAGE = 1000;

    /** Keeps the page of a plant with many channels to a few megabytes too. */
    private static final int MOST_VALUES_ON_A_PAGE = 100_000;

    public static final List<Operation> ALL = List.of(
            question("status", (plant, given) -> Fields.of(plant.status())),
            question("events", (plant, given) -> list("events", plant.events(), Fields::of)),
            question("event", (plant, given) -> Fields.of(plant.event(given.name(EVENT))), EVENT),
            question("preview-event", (plant, given) -> Fields.of(plant.previewEvent(given.name(EVENT))), EVENT),
            question("preview-period", (plant, given) -> Fields.of(plant.previewPeriod(given.period())), FROM, TO),
            question("jobs", (plant, given) -> list("jobs", plant.jobs(), Fields::of)),
            question("job", (plant, given) -> Fields.of(plant.job(given.name(JOB))), JOB),
            question("patterns", (plant, given) -> list("patterns", plant.patterns(), Fields::of)),
            question("models", (plant, given) -> list("models", plant.models(), Fields::of)),
            question("model-file", (plant, given) -> plant.modelBytes((int) given.whole(VERSION)), VERSION),
            question("history", Operation::history, FROM, TO, LIMIT),
            question(
                    "health",
                    (plant, given) -> list("health", plant.health(given.openPeriod()), HealthFields::of),
                    FROM,
                    TO),
            question("curve", (plant, given) -> HealthFields.of(plant.outputCurve())),
            question("backup-piece", Operation::backupPiece, JOB, OFFSET, LENGTH),
            change("acknowledge", given -> new Command.Acknowledge(given.name(EVENT)), EVENT),
            change("shelve", Operation::shelve, EVENT, HOURS),
            change("fault", given -> new Command.MarkFault(given.name(EVENT)), EVENT),
            change("unmark", given -> new Command.Unmark(given.name(EVENT)), EVENT),
            change("repaired", given -> new Command.Repaired(given.name(EVENT)), EVENT),
            change(
                    "confirm-event",
                    given -> new Command.ConfirmEvent(given.name(EVENT), given.flag(FORCE)),
                    EVENT,
                    FORCE),
            change(
                    "confirm-period",
                    given -> new Command.ConfirmPeriod(given.period(), given.flag(FORCE)),
                    FROM,
                    TO,
                    FORCE),
            change("retrain", given -> new Command.Retrain(given.periodIfAny()), FROM, TO),
            change("cancel", given -> new Command.Cancel(given.name(JOB)), JOB),
            change("rollback", given -> new Command.RollBack((int) given.whole(VERSION)), VERSION),
            change("send-piece", Operation::sendPiece, UPLOAD, SIZE, OFFSET),
            change("load-history", given -> new Command.LoadHistory(given.file()), UPLOAD),
            change("install-model", given -> new Command.InstallModel(given.file()), UPLOAD),
            change("restore", given -> new Command.Restore(given.file(), given.flag(FORCE)), UPLOAD, FORCE),
            command("backup", Effect.COPIES, given -> new Command.BackUp()));

    /** What an operation does to the plant. All but a question are audited. */
    public enum Effect {
        READS,
        /** Starts a job that only reads. */
        COPIES,
        CHANGES
    }

    private interface Handler {
        Object perform(PlantMonitor plant, Arguments given, Supplier<ChangeRequest> request);
    }

    private final String name;
    private final Effect effect;
    private final Handler handler;
    private final List<Parameter> parameters;

    private Operation(String name, Effect effect, Handler handler, Parameter... parameters) {
        this.name = name;
        this.effect = effect;
        this.handler = handler;
        this.parameters = List.of(parameters);
    }

    /** @throws NotFoundException if there is none */
    public static Operation named(String name) {
        return ALL.stream()
                .filter(operation -> operation.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new NotFoundException("There is no operation " + Arguments.quote(name) + "."));
    }

    public String name() {
        return name;
    }

    public Effect effect() {
        return effect;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /**
     * @param request who asks; not called for a question
     * @return a map as {@link Fields} makes them, or a file's bytes
     */
    public Object perform(PlantMonitor plant, Arguments given, Supplier<ChangeRequest> request) {
        return handler.perform(plant, given, request);
    }

    private static Operation question(
            String name, BiFunction<PlantMonitor, Arguments, Object> answer, Parameter... parameters) {
        return new Operation(name, Effect.READS, (plant, given, request) -> answer.apply(plant, given), parameters);
    }

    private static Operation change(String name, Function<Arguments, Command<?>> command, Parameter... parameters) {
        return command(name, Effect.CHANGES, command, parameters);
    }

    private static Operation command(
            String name, Effect effect, Function<Arguments, Command<?>> command, Parameter... parameters) {
        return new Operation(
                name,
                effect,
                (plant, given, request) -> fields(plant.execute(command.apply(given), request.get())),
                parameters);
    }

    private static Object fields(Object answer) {
        if (answer instanceof HealthEvent event) {
            return Fields.of(event);
        }
        if (answer instanceof ModelVersion version) {
            return Fields.of(version);
        }
        if (answer instanceof Upload.Receipt receipt) {
            return new Fields.Builder()
                    .put("upload", receipt.name())
                    .put("size", receipt.size())
                    .put("received", receipt.received())
                    .fields;
        }
        return Fields.of((Job) answer);
    }

    private static <T> Object list(String name, List<T> items, Function<T, Object> fields) {
        return Map.of(name, items.stream().map(fields).toList());
    }

    private static Command<?> shelve(Arguments given) {
        return new Command.Shelve(given.name(EVENT), Duration.ofSeconds(Math.round(3600 * given.number(HOURS))));
    }

    private static Command<?> sendPiece(Arguments given) {
        return new Command.SendPiece(given.name(UPLOAD), given.whole(SIZE), given.whole(OFFSET, 0), given.body());
    }

    private static Object backupPiece(PlantMonitor plant, Arguments given) {
        return plant.backupPiece(
                given.name(JOB), given.whole(OFFSET, 0), (int) given.whole(LENGTH, Upload.PIECE_BYTES));
    }

    private static Object history(PlantMonitor plant, Arguments given) {
        int asked = given.has(LIMIT) ? (int) given.number(LIMIT) : USUAL_PAGE;
        PlantLayout layout = plant.status().layout();
        int values = layout.channels().size()
                + layout.units().size()
                + layout.optional().size();
        return Fields.of(
                plant.history(given.openPeriod(), Math.min(asked, Math.max(1, MOST_VALUES_ON_A_PAGE / values))));
    }
}
