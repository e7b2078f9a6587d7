package org.ihp.tests.page;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.HistoryPage;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.OutputCurve;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.PlantStatus.Condition;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.SampleStatus;
import org.ihp.msfa.api.UnitHealth;
import org.ihp.msfa.api.UnitState;
import org.ihp.tools.page.Report;

/** A plant with made-up figures, which a test can put into any state at once. */
final class MadeUpPlant {
    static final Instant NOW = Instant.parse("2026-01-28T12:00:00Z");

    /** Worded a day before the latest health report. */
    static final String WEAK_SUMMARY =
            "unit2 gives 74% (68 to 80) of its normal output. It loses 13% a week, and will have lost 60% by 2026-02-15. Check its coil, fan and refrigerant.";

    private static final int DAYS = 120;
    private static final Duration INTERVAL = Duration.ofMinutes(10);
    private static final Period SPAN = new Period(NOW.minus(Duration.ofDays(DAYS)), NOW);
    private static final LocalDate TODAY = LocalDate.ofInstant(NOW, ZoneOffset.UTC);
    private static final double LOSS_PER_DAY = 0.02;
    private static final int DECLINING_DAYS = 14;
    private static final OutputCurve CURVE = new OutputCurve(IntStream.rangeClosed(-4, 7)
            .mapToObj(step -> {
                double share = healthyOutput(5.0 * step);
                double doubt = 0.04 + 0.01 * Math.abs(step - 2);
                return new OutputCurve.Point(5.0 * step, share, share - doubt, share + doubt);
            })
            .toList());

    private final String id;
    private final PlantLayout layout;
    private final List<HealthEvent> events = new ArrayList<>();
    private final List<PlantStatus.Problem> problems = new ArrayList<>();
    private List<String> warnings = List.of();
    private Condition condition = Condition.HEALTHY;
    private String summary = "The plant runs as it did when it was learnt. Nothing to do.";
    private boolean declining;
    private boolean provisional;
    private boolean badProbe;

    MadeUpPlant(String id, int units) {
        this.id = id;
        List<String> names =
                IntStream.rangeClosed(1, units).mapToObj(unit -> "unit" + unit).toList();
        layout = PlantLayout.ofHeating("in", "out", names, INTERVAL)
                .withOptional(Map.of(Role.OUTDOOR, "air", Role.POWER, "meter", Role.FLOW, "water", Role.MODE, "duty"));
    }

    MadeUpPlant in(Condition state, String words) {
        condition = state;
        summary = words;
        return this;
    }

    /** The second unit has lost 28% over the last two weeks. */
    MadeUpPlant declining() {
        declining = true;
        return this;
    }

    /** Opens an event about the second unit, which sets the condition. */
    MadeUpPlant withEvent(EventKind kind, HealthEvent.Cause cause, String words, boolean recovering) {
        Instant raised = NOW.minus(Duration.ofDays(6));
        List<HealthEvent.Step> steps = List.of(
                new HealthEvent.Step(raised, HealthEvent.Action.RAISED, "", ""),
                new HealthEvent.Step(raised.plusSeconds(9000), HealthEvent.Action.UNSHELVED, "anna", "Part ordered."));
        events.add(
                0,
                new HealthEvent(
                        "e" + events.size(),
                        2,
                        kind,
                        raised.minus(Duration.ofDays(4)),
                        raised,
                        null,
                        cause == null ? null : "unit2",
                        null,
                        words,
                        false,
                        null,
                        HealthEvent.Verdict.NONE,
                        steps,
                        cause,
                        recovering));
        return in(recovering ? Condition.RECOVERING : Condition.valueOf(kind.name()), words);
    }

    MadeUpPlant withProblem(PlantStatus.Topic topic, String message) {
        problems.add(new PlantStatus.Problem(topic, message));
        return this;
    }

    MadeUpPlant provisional(String warning) {
        provisional = true;
        warnings = List.of(warning);
        return this;
    }

    /** The outlet's probe is open for three hours, and reads a chip's 85 °C at times. */
    MadeUpPlant withBadProbe() {
        badProbe = true;
        return this;
    }

    PlantMonitor monitor() {
        return (PlantMonitor) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {PlantMonitor.class},
                (proxy, method, given) -> switch (method.getName()) {
                    case "id" -> id;
                    case "status" -> status();
                    case "events" -> events;
                    case "historySpan" -> SPAN;
                    case "history" -> new HistoryPage(layout, samples((Period) given[0]), null);
                    case "health" -> days();
                    case "outputCurve" -> CURVE;
                    case "models" -> List.of(model());
                    case "jobs", "patterns" -> List.of();
                    default -> throw new UnsupportedOperationException(method.getName());
                });
    }

    String report() {
        Report report = new Report(id, layout);
        samples(SPAN).forEach(report::add);
        days().forEach(report::add);
        report.curve(CURVE);
        report.endsAs(condition, status().since(), summary);
        return report.html(events, List.of(), model());
    }

    private PlantStatus status() {
        Instant last = NOW.minus(INTERVAL);
        return new PlantStatus(
                id,
                id,
                NOW,
                PlantStatus.Phase.MONITORING,
                condition,
                NOW.minus(Duration.ofDays(6)),
                summary,
                1,
                layout,
                1,
                sample(last),
                last,
                events,
                problems,
                day(0),
                provisional);
    }

    private ModelVersion model() {
        Period learnt = new Period(SPAN.from(), SPAN.from().plus(Duration.ofDays(30)));
        Provenance provenance = new Provenance(
                1, null, Provenance.Origin.TRAINED, learnt, 4320, "", "", List.of(), warnings, provisional);
        return new ModelVersion(
                1, true, null, layout, 0, provenance, List.of(new ModelVersion.Use(learnt.to(), "", "")));
    }

    private List<HealthReport> days() {
        return IntStream.rangeClosed(0, DAYS).mapToObj(day -> day(DAYS - day)).toList();
    }

    private HealthReport day(int ago) {
        Random random = new Random(7919L * ago * ago);
        double loss = declining ? LOSS_PER_DAY * Math.max(0, DECLINING_DAYS - ago) : 0;
        List<UnitHealth> units = layout.units().stream()
                .map(name -> name.equals("unit2") && loss > 0
                        ? unit(name, 1 - loss, new UnitHealth.Outlook(LOSS_PER_DAY, TODAY.plusDays(16)))
                        : unit(name, 1 + 0.01 * random.nextGaussian(), null))
                .toList();
        double share = 1 - loss / Math.max(1, units.size());
        double outdoor = outdoor(NOW.minus(Duration.ofDays(ago)));
        return new HealthReport(
                TODAY.minusDays(ago),
                unit(UnitHealth.ALL, share, null),
                units,
                new HealthReport.Reserve(1.3 * share, !declining),
                new HealthReport.Efficiency(share, 400 * (1 - share), 42 * share, 3.1 * share),
                new HealthReport.Output(outdoor, share * healthyOutput(outdoor) + 0.015 * random.nextGaussian()));
    }

    private static UnitHealth unit(String name, double share, UnitHealth.Outlook outlook) {
        UnitHealth.Wear wear =
                new UnitHealth.Wear(new UnitHealth.Work(9.5 / share, 11, 4.2), new UnitHealth.Work(8.1, 10.4, 3.0));
        return new UnitHealth(name, new UnitHealth.Capacity(share, share - 0.06, share + 0.06), outlook, wear);
    }

    private List<Sample> samples(Period period) {
        return IntStream.range(0, (int) SPAN.length().dividedBy(INTERVAL))
                .mapToObj(row -> SPAN.from().plus(INTERVAL.multipliedBy(row)))
                .filter(period::contains)
                .map(this::sample)
                .toList();
    }

    private Sample sample(Instant time) {
        long ago = Duration.between(time, NOW).dividedBy(INTERVAL);
        long run = ago / 18;
        boolean on = ago % 18 < 9;
        double inlet = 46 + 0.6 * Math.abs(ago % 18 - 9) + Math.sin(ago / 400.0);
        double outlet = inlet + (on ? 5 * healthyOutput(outdoor(time)) : 0.2);
        boolean open = badProbe && ago > 30 && ago < 48;
        boolean spike = badProbe && ago % 500 == 10;
        List<UnitState> units = IntStream.range(0, layout.units().size())
                .mapToObj(unit -> on && run % layout.units().size() == unit ? UnitState.ON : UnitState.OFF)
                .toList();
        OptionalValues optional = new OptionalValues(
                open ? 3276.7 : outdoor(time), on ? 14 : 0.1, on ? 120 : 0, on ? "hot water" : "off");
        Reading reading = new Reading(time, List.of(inlet, open ? 3276.7 : spike ? 85 : outlet), units, optional);
        double score = -Math.log10(new Random(ago * ago * 7919).nextDouble());
        Assessment assessment = new Assessment(time, 1, score, score / 2, 0.4, 0.3, SampleStatus.NORMAL);
        return new Sample(reading, open || spike ? null : assessment, 1, List.of());
    }

    private static double outdoor(Instant time) {
        double daysAgo = Duration.between(time, NOW).toMinutes() / 1440.0;
        return daysAgo / 9 + 4 * Math.sin(daysAgo / 1.7);
    }

    private static double healthyOutput(double outdoor) {
        return 1 + 0.02 * (outdoor - 10);
    }
}
