package org.ihp.msfa.service.plant;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.PlantStatus.Condition;
import org.ihp.msfa.api.PlantStatus.Phase;
import org.ihp.msfa.api.PlantStatus.Topic;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.service.settings.MonitorSettings;
import org.jspecify.annotations.Nullable;

/** Says how a plant is doing, in a technician's words. */
final class StatusReport {

    private record Verdict(Condition condition, Instant since, String summary) {}

    private final PlantState plant;
    private final MonitorSettings settings;
    private final Instant now;
    private final @Nullable Job firstTraining;

    private StatusReport(PlantState plant) {
        this.plant = plant;
        settings = plant.settings();
        now = plant.now();
        firstTraining = plant.model() != null
                ? null
                : plant.jobs().learning().stream()
                        .filter(job -> job.kind() == Job.Kind.TRAIN)
                        .findFirst()
                        .orElse(null);
    }

    /** @param undelivered the problems of those who carry its messages */
    static PlantStatus of(PlantState plant, List<PlantStatus.Problem> undelivered) {
        return new StatusReport(plant).status(undelivered);
    }

    private List<PlantStatus.Problem> problems(List<PlantStatus.Problem> undelivered) {
        Map<Topic, String> messages = new EnumMap<>(Topic.class);
        Stream.concat(plant.problems().all().stream(), undelivered.stream())
                .forEach(problem ->
                        messages.merge(problem.topic(), problem.message(), (one, other) -> one + " " + other));
        return messages.entrySet().stream()
                .map(entry -> new PlantStatus.Problem(entry.getKey(), entry.getValue()))
                .toList();
    }

    private PlantStatus status(List<PlantStatus.Problem> undelivered) {
        List<HealthEvent> open = plant.events().open().stream()
                .sorted(Comparator.comparing(event -> condition(event.kind())))
                .toList();
        Verdict verdict = Stream.of(
                        open.stream().map(StatusReport::ofEvent),
                        silence().stream(),
                        Stream.of(ofInstallation().orElseGet(this::ofPhase)))
                .flatMap(Function.identity())
                .min(Comparator.comparing(Verdict::condition))
                .orElseThrow();
        PlantModel model = plant.model();
        return new PlantStatus(
                plant.id(),
                settings.name().isEmpty() ? plant.id() : settings.name(),
                now,
                phase(),
                verdict.condition(),
                verdict.since(),
                withAdvice(verdict),
                progress(),
                settings.layout(),
                model == null ? null : model.provenance().version(),
                plant.reception().latest(),
                plant.reception().lastData(),
                open,
                problems(undelivered));
    }

    private Phase phase() {
        if (!plant.hasSource()) {
            return Phase.UNCONFIGURED;
        }
        if (plant.model() != null) {
            return Phase.MONITORING;
        }
        return firstTraining == null ? Phase.COLLECTING : Phase.TRAINING;
    }

    private double progress() {
        if (plant.model() != null) {
            return 1;
        }
        return firstTraining != null
                ? firstTraining.progress()
                : Math.min(1, (double) plant.collected().count() / settings.readingsToLearn());
    }

    private Optional<Verdict> ofInstallation() {
        return Optional.ofNullable(plant.hasSource() ? plant.miswiring().since() : null)
                .map(since -> new Verdict(Condition.CANNOT_JUDGE, since, "Until then, the readings are not learnt."));
    }

    /** A mistake in the set-up comes before all that it may have caused, but after an alarm. */
    private String withAdvice(Verdict verdict) {
        String advice = plant.problems().get(Topic.INSTALLATION);
        if (advice == null || !plant.hasSource()) {
            return verdict.summary();
        }
        boolean first = plant.miswiring().since() != null && verdict.condition().compareTo(Condition.SENSOR) >= 0;
        return first
                ? "Check the installation. " + advice + " " + verdict.summary()
                : verdict.summary() + " Check the installation. " + advice;
    }

    private Verdict ofPhase() {
        return switch (phase()) {
            case UNCONFIGURED ->
                new Verdict(
                        Condition.UNCONFIGURED,
                        plant.started(),
                        "No readings come in yet. Choose the plant's asset in the monitor's settings, or feed it from a wire graph.");
            case COLLECTING ->
                new Verdict(
                        Condition.LEARNING,
                        plant.collected().since(plant.started()),
                        "Learning how the plant normally runs: "
                                + days(Math.min(plant.collected().count(), settings.readingsToLearn())) + " of "
                                + days(settings.readingsToLearn())
                                + " days collected. It must be healthy in this time.");
            case TRAINING ->
                new Verdict(
                        Condition.LEARNING,
                        plant.collected().since(plant.started()),
                        "Enough is collected, and the plant's patterns are being worked out. Monitoring starts by itself.");
            case MONITORING ->
                new Verdict(
                        Condition.HEALTHY, healthySince(), "The plant runs as it was learnt. There is nothing to do.");
        };
    }

    /** From the first poll that fails, the plant is no longer called healthy. */
    private Optional<Verdict> silence() {
        String trouble = plant.problems().get(Topic.DATA);
        Reception reception = plant.reception();
        if (trouble == null || reception.misses() == 0) {
            return Optional.empty();
        }
        Instant since = requireNonNullElse(reception.lastData(), plant.started());
        return Optional.of(
                reception.isLost(now)
                        ? new Verdict(Condition.NO_DATA, since, "The plant cannot be watched. " + trouble)
                        : new Verdict(
                                Condition.CANNOT_JUDGE,
                                since,
                                "The last reading failed, so the plant cannot be judged now. " + trouble));
    }

    private Instant healthySince() {
        Stream<Instant> firstModel = plant.models().all().stream()
                .limit(1)
                .map(version -> version.made().time());
        return Stream.concat(firstModel, plant.events().lastCleared().stream())
                .max(Comparator.naturalOrder())
                .orElse(plant.started());
    }

    private String days(int readings) {
        BigDecimal days = BigDecimal.valueOf(readings
                        * (double) settings.layout().interval().toSeconds()
                        / Duration.ofDays(1).toSeconds())
                .round(new MathContext(3));
        boolean isShort = settings.layout()
                        .interval()
                        .multipliedBy(settings.readingsToLearn())
                        .toDays()
                < 1;
        return (isShort ? days : days.setScale(1, RoundingMode.DOWN))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static Verdict ofEvent(HealthEvent event) {
        return new Verdict(condition(event.kind()), event.began(), event.summary());
    }

    private static Condition condition(EventKind kind) {
        return switch (kind) {
            case FAULT -> Condition.FAULT;
            case DEGRADATION -> Condition.DEGRADATION;
            case NO_DATA -> Condition.NO_DATA;
            case SENSOR -> Condition.SENSOR;
            case NEW_PATTERN -> Condition.NEW_PATTERN;
        };
    }
}
