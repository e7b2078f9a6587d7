package org.ihp.msfa.service.jobs;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.learning.Learner;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.Times;
import org.ihp.msfa.service.plant.Models;
import org.ihp.msfa.service.plant.PlantState;
import org.ihp.msfa.service.plant.Reception;
import org.ihp.msfa.service.settings.MonitorSettings;
import org.jspecify.annotations.Nullable;

/**
 * The model that the monitor will make next without being asked.
 *
 * @param kind a training or an upgrade
 * @param from no earlier reading counts towards it
 */
record Goal(Job.Kind kind, Instant from) {

    /** A day more than the learner trusts, since it leaves out readings that cannot be true. */
    private static final Duration FOR_AN_UPGRADE = Duration.ofDays(15);

    /** Null if the model in use lacks nothing. */
    static @Nullable Goal of(PlantState state) {
        PlantModel model = state.model();
        if (model == null) {
            return new Goal(Job.Kind.TRAIN, Instant.EPOCH);
        }
        if (model.provenance().provisional()) {
            return new Goal(Job.Kind.TRAIN, chosenStart(state.models().all()));
        }
        MonitorSettings settings = state.settings();
        if (!Learner.needsUpgrade(model, settings.layout()) || wasRolledBackFromUpgrade(state.models())) {
            return null;
        }
        // Looking through years of history for a channel that was added today would hold up the polls.
        Duration reach = Times.longer(settings.timeToLearn(), Learner.FULL).multipliedBy(2);
        return new Goal(Job.Kind.UPGRADE, state.now().minus(reach));
    }

    /** How many readings an upgrade of a model takes at least. */
    static int readingsToUpgrade(PlantModel model, MonitorSettings settings) {
        return Math.min(
                Times.samples(FOR_AN_UPGRADE, settings.layout().interval()),
                Math.max(settings.readingsToLearn(), model.provenance().samples()));
    }

    /** Whether a reading has the channels that are to be learnt. */
    boolean counts(PlantState state, Reading reading) {
        return kind == Job.Kind.UPGRADE
                ? hasAllThatIsNew(
                        requireNonNull(state.model()), state.settings().layout(), reading)
                : Reception.isWhole(reading);
    }

    /** A model of the first release lacks so much that it does not wait for a channel that was added since. */
    static boolean hasAllThatIsNew(PlantModel model, PlantLayout layout, Reading reading) {
        return Reception.isWhole(reading) && (model.baseline().presumed() || Learner.hasEveryChannel(layout, reading));
    }

    boolean isMetBy(int readings, PlantState state) {
        MonitorSettings settings = state.settings();
        PlantModel model = state.model();
        Duration usable = settings.layout().interval().multipliedBy(readings);
        if (kind == Job.Kind.UPGRADE) {
            return readings >= readingsToUpgrade(requireNonNull(model), settings);
        }
        if (readings >= settings.readingsToLearn()) {
            return true;
        }
        if (model == null) {
            return usable.compareTo(Learner.FIRST) >= 0;
        }
        // A model that could believe few of its readings is outgrown as soon as it is made.
        Instant made = state.models().get(model.provenance().version()).made().time();
        return Learner.isOutgrown(model, usable, settings.timeToLearn())
                && Duration.between(made, state.now()).abs().toDays() >= 1;
    }

    /** Whoever retrained on a period, or rolled back, does not want what came before that learnt after all. */
    private static Instant chosenStart(List<ModelVersion> versions) {
        Stream<Instant> retrained = versions.stream()
                .filter(version -> version.packageName() == null
                        && version.provenance().origin() == Provenance.Origin.TRAINED
                        && !version.made().by().isEmpty())
                .map(version -> version.provenance().data().from());
        Stream<Instant> rolledBack = versions.stream()
                .flatMap(version -> version.uses().stream().skip(1))
                .filter(use -> !use.by().isEmpty())
                .map(ModelVersion.Use::time);
        return Stream.concat(retrained, rolledBack)
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
    }

    private static boolean wasRolledBackFromUpgrade(Models models) {
        int active = requireNonNull(models.active()).number();
        return models.all().stream()
                .filter(version -> version.packageName() == null)
                .map(ModelVersion::provenance)
                .anyMatch(made -> made.origin() == Provenance.Origin.UPGRADED && Objects.equals(made.parent(), active));
    }
}
