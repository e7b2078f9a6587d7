package org.ihp.health.publisher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Command;
import org.ihp.msfa.api.ConfirmationPreview;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.HistoryPage;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.api.NotFoundException;
import org.ihp.msfa.api.OutputCurve;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.SampleStatus;
import org.ihp.msfa.api.TimeSource;
import org.ihp.msfa.api.UnitHealth;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.api.Upload;

/** A monitor that keeps what it is given, and notes each change that is asked of it. */
public final class FakePlant {
    public static final PlantLayout LAYOUT =
            PlantLayout.ofHeating("in", "out", List.of("u1", "u2"), Duration.ofMinutes(1));

    public final String id;
    public final PlantMonitor monitor;
    public final NavigableMap<Instant, Sample> history = new TreeMap<>();
    public final Map<String, HealthEvent> events = new LinkedHashMap<>();

    /** Each a command and its request. */
    public final List<List<Object>> changes = new ArrayList<>();

    public boolean broken;
    public HealthReport health;
    private final TimeSource time;

    public FakePlant(String id, TimeSource time) {
        this.id = id;
        this.time = time;
        monitor = (PlantMonitor) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {PlantMonitor.class},
                (proxy, method, args) ->
                        method.getName().equals("equals") ? proxy == args[0] : answer(method.getName(), args));
    }

    public Sample sample() {
        Instant now = time.now();
        Sample sample = new Sample(
                new Reading(now, List.of(45.0, 50.5), List.of(UnitState.ON, UnitState.OFF)),
                new Assessment(now, 3, 0.5, 1, 2, 300, SampleStatus.SWITCHING),
                1,
                List.of());
        history.put(now, sample);
        return sample;
    }

    /** The next revision of a fault. */
    public HealthEvent change(String eventId, HealthEvent.Action action) {
        return change(eventId, action, EventKind.FAULT);
    }

    /** The next revision of an event. It keeps twelve steps, as the first release does, and is shelved for a day. */
    public HealthEvent change(String eventId, HealthEvent.Action action, EventKind kind) {
        HealthEvent before = events.get(eventId);
        Instant now = time.now();
        Instant raised = before == null ? now : before.raised();
        List<HealthEvent.Step> steps = new ArrayList<>(before == null ? List.of() : before.steps());
        boolean escalates = action == HealthEvent.Action.ESCALATED;
        steps.add(new HealthEvent.Step(
                now, action, "", escalates ? "was " + before.kind().key() : ""));
        if (steps.size() > 12) {
            steps.remove(1);
        }
        Instant shelved = before == null || escalates ? null : before.shelvedUntil();
        boolean closes = action == HealthEvent.Action.CLEARED || action == HealthEvent.Action.REPAIRED;
        HealthEvent event = new HealthEvent(
                eventId,
                before == null ? 1 : before.revision() + 1,
                kind,
                raised,
                raised,
                closes ? now : before == null ? null : before.cleared(),
                "u2",
                null,
                "Unit 2 gains 0.1 K <b>",
                false,
                action == HealthEvent.Action.SHELVED ? now.plus(Duration.ofDays(1)) : shelved,
                HealthEvent.Verdict.NONE,
                steps);
        events.put(eventId, event);
        return event;
    }

    /** A report in which the second unit is failing. */
    public static HealthReport report(LocalDate date) {
        UnitHealth.Wear wear = new UnitHealth.Wear(new UnitHealth.Work(14, 9, 3.0), new UnitHealth.Work(10, 6, 2.0));
        UnitHealth.Outlook outlook = new UnitHealth.Outlook(0.02, date.plusDays(16));
        return new HealthReport(
                date,
                new UnitHealth(UnitHealth.ALL, new UnitHealth.Capacity(0.86, 0.8, 0.9), outlook, wear),
                List.of(
                        new UnitHealth("u1", null, null, wear),
                        new UnitHealth("u2", new UnitHealth.Capacity(0.72, 0.66, 0.78), outlook, wear)),
                new HealthReport.Reserve(1.2, false),
                new HealthReport.Efficiency(0.9, 12, 30.0, 3.1),
                new HealthReport.Output(2, 0.8));
    }

    public PlantStatus status() {
        return new PlantStatus(
                id,
                "Ward",
                time.now(),
                PlantStatus.Phase.MONITORING,
                PlantStatus.Condition.HEALTHY,
                FakeTime.START,
                "Healthy.",
                1,
                LAYOUT,
                1,
                null,
                null,
                List.of(),
                List.of(),
                health,
                false);
    }

    private Object answer(String method, Object[] args) {
        if (broken) {
            throw new IllegalStateException("broken monitor");
        }
        return switch (method) {
            case "status" -> status();
            case "events" -> newestFirst();
            case "event" -> event(args[0]);
            case "history" -> page((Period) args[0], (Integer) args[1]);
            case "jobs", "patterns" -> List.of();
            case "job" -> job();
            case "models" -> List.of(model());
            case "modelBytes" -> new byte[] {1, 2, (byte) (int) args[0]};
            case "previewEvent" -> new ConfirmationPreview(event(args[0]).period(time.now()), 7, 0.5, List.of(), null);
            case "previewPeriod" -> new ConfirmationPreview((Period) args[0], 7, 0.5, List.of(), null);
            case "health" -> List.of();
            case "outputCurve" -> OutputCurve.NONE;
            case "backupPiece" -> (args[0] + " " + args[1] + " " + args[2]).getBytes(UTF_8);
            case "execute" -> noted(answer((Command<?>) args[0]), args);
            default -> throw new UnsupportedOperationException(method);
        };
    }

    private Object answer(Command<?> command) {
        if (command instanceof Command.OnEvent change) {
            return event(change.event());
        }
        if (command instanceof Command.SendPiece piece) {
            return new Upload.Receipt(piece.upload(), piece.size(), piece.size());
        }
        return command instanceof Command.RollBack ? model() : job();
    }

    private Object noted(Object result, Object... args) {
        changes.add(List.of(args));
        return result;
    }

    private List<HealthEvent> newestFirst() {
        List<HealthEvent> all = new ArrayList<>(events.values());
        Collections.reverse(all);
        return all.subList(0, Math.min(all.size(), 200));
    }

    private HealthEvent event(Object eventId) {
        if (!events.containsKey(eventId)) {
            throw new NotFoundException("No such event.");
        }
        return events.get(eventId);
    }

    private HistoryPage page(Period period, int limit) {
        List<Sample> samples = history.subMap(period.from(), period.to()).values().stream()
                .limit(limit + 1)
                .toList();
        boolean more = samples.size() > limit;
        return new HistoryPage(
                LAYOUT,
                more ? samples.subList(0, limit) : samples,
                more ? samples.get(limit).time() : null);
    }

    private Job job() {
        return new Job("j1", Job.Kind.TRAIN, Job.State.QUEUED, 0, "Waiting.", "", time.now(), null, null);
    }

    private ModelVersion model() {
        Provenance origin = new Provenance(
                1,
                null,
                Provenance.Origin.TRAINED,
                new Period(time.now(), time.now()),
                0,
                "",
                "",
                List.of(),
                List.of());
        return new ModelVersion(1, true, null, LAYOUT, 4, origin, List.of(new ModelVersion.Use(time.now(), "", "")));
    }
}
