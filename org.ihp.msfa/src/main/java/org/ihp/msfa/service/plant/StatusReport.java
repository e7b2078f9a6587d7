package org.ihp.msfa.service.plant;

import static java.util.Objects.requireNonNull;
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
import java.util.stream.Stream;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.PlantStatus.Condition;
import org.ihp.msfa.api.PlantStatus.Phase;
import org.ihp.msfa.api.PlantStatus.Topic;
import org.ihp.msfa.health.events.Standing;
import org.ihp.msfa.health.learning.Learner;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.Words;
import org.ihp.msfa.service.settings.MonitorSettings;
import org.jspecify.annotations.Nullable;

/** Says how a plant is doing, in a technician's words. */
final class StatusReport {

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
                .sorted(Comparator.comparing(Standing::conditionOf))
                .toList();
        Standing seen = ofInstallation().orElseGet(this::ofPhase).with(open);
        Standing standing = silence()
                .filter(silent -> silent.condition().compareTo(seen.condition()) < 0
                        || (silent.condition() == Condition.CANNOT_JUDGE && seen.condition() == Condition.CANNOT_JUDGE))
                .orElse(seen);
        PlantModel model = plant.model();
        return new PlantStatus(
                plant.id(),
                settings.name().isEmpty() ? plant.id() : settings.name(),
                now,
                phase(),
                standing.condition(),
                standing.since(),
                withAdvice(standing),
                progress(),
                settings.layout(),
                model == null ? null : model.provenance().version(),
                plant.reception().latest(),
                plant.reception().lastData(),
                open,
                problems(undelivered),
                plant.watch().health(),
                model != null && model.provenance().provisional());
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

    private Optional<Standing> ofInstallation() {
        return Optional.ofNullable(plant.hasSource() ? plant.miswiring().since() : null)
                .map(since -> new Standing(Condition.CANNOT_JUDGE, since, "Until then, the readings are not learnt."));
    }

    /** A mistake in the set-up comes before all that it may have caused, but after an alarm. */
    private String withAdvice(Standing standing) {
        String advice = plant.problems().get(Topic.INSTALLATION);
        if (advice == null || !plant.hasSource()) {
            return standing.summary();
        }
        boolean first =
                plant.miswiring().since() != null && standing.condition().compareTo(Condition.SENSOR) >= 0;
        return first
                ? "Check the installation. " + advice + " " + standing.summary()
                : standing.summary() + " Check the installation. " + advice;
    }

    private Standing ofPhase() {
        return switch (phase()) {
            case UNCONFIGURED ->
                new Standing(
                        Condition.UNCONFIGURED,
                        plant.started(),
                        "No readings come in yet. Choose the plant's asset in the monitor's settings, or feed it from a wire graph.");
            case COLLECTING ->
                new Standing(
                        Condition.LEARNING,
                        plant.collected().since(plant.started()),
                        "Learning how the plant normally runs: " + collectedDays()
                                + ". It must be healthy in this time."
                                + (settings.timeToLearn().compareTo(Learner.FIRST) > 0
                                        ? " A provisional model starts to watch it after " + Words.span(Learner.FIRST)
                                                + "."
                                        : ""));
            case TRAINING ->
                new Standing(
                        Condition.LEARNING,
                        plant.collected().since(plant.started()),
                        "Enough is collected, and the plant's patterns are being worked out. Monitoring starts by itself.");
            case MONITORING -> ofWatch();
        };
    }

    /** From the first poll that fails, the plant is no longer called healthy. */
    private Optional<Standing> silence() {
        String trouble = plant.problems().get(Topic.DATA);
        Reception reception = plant.reception();
        if (trouble == null || reception.misses() == 0) {
            return Optional.empty();
        }
        Instant since = requireNonNullElse(reception.lastData(), plant.started());
        return Optional.of(
                reception.isLost(now)
                        ? new Standing(Condition.NO_DATA, since, "The plant cannot be watched. " + trouble)
                        : new Standing(
                                Condition.CANNOT_JUDGE,
                                since,
                                "The last reading failed, so the plant cannot be judged now. " + trouble));
    }

    private Standing ofWatch() {
        Standing seen = plant.watch().standing();
        PlantModel model = requireNonNull(plant.model());
        boolean quiet = plant.events().open().isEmpty();
        String toCome = model.provenance().provisional()
                ? " For the full model: " + collectedDays() + "."
                : !model.baseline().presumed() && Learner.needsUpgrade(model, settings.layout())
                        ? " A channel is new to the model, which learns it by itself after about two weeks."
                        : "";
        // Before its first reading the watch knows no time.
        Instant since = seen.since().equals(Instant.EPOCH) ? plant.started() : seen.since();
        return new Standing(seen.condition(), since, seen.summary() + (quiet ? toCome : ""));
    }

    private String collectedDays() {
        return days(Math.min(plant.collected().count(), settings.readingsToLearn())) + " of "
                + days(settings.readingsToLearn()) + " days collected";
    }

    private String days(int readings) {
        BigDecimal days = BigDecimal.valueOf(readings
                        * (double) settings.layout().interval().toSeconds()
                        / Duration.ofDays(1).toSeconds())
                .round(new MathContext(3));
        boolean isShort = settings.timeToLearn().toDays() < 1;
        return (isShort ? days : days.setScale(1, RoundingMode.DOWN))
                .stripTrailingZeros()
                .toPlainString();
    }
}
