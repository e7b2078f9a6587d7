package org.ihp.msfa.service.jobs;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import org.ihp.msfa.api.Arguments;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.service.plant.Plant;
import org.ihp.msfa.service.settings.MonitorSettings;
import org.ihp.msfa.store.Ledger;
import org.ihp.msfa.store.PlantBackup;
import org.ihp.msfa.store.transfer.IncomingFile;

/**
 * Takes over a backup. Nothing changes until the whole file has been checked. Each later step can be repeated, so a job
 * that a power cut breaks off simply runs again.
 */
final class RestoreJob {
    /** They belong to the gateway or to the moment, not to the plant. */
    private static final Set<String> NOT_COMPARED = Set.of(
            MonitorSettings.ASSET,
            MonitorSettings.CONFIRM_EVENT,
            MonitorSettings.CONFIRM_FORCE,
            MonitorSettings.MODEL_VERSION);

    /** A new monitor has stored no more than this, even across a midnight. */
    private static final int DAYS_OF_A_NEW_MONITOR = 2;

    private RestoreJob() {}

    static Completion run(Plant plant, IncomingFile file, boolean force, ChangeRequest request, Progress progress)
            throws IOException {
        PlantBackup.Contents backup;
        try (InputStream in = file.open()) {
            backup = PlantBackup.inspect(
                    in, () -> JobRunner.advance(progress, "checking the backup", file.shareRead() / 2));
        }
        Ledger ledger = backup.snapshot().ledger();
        MonitorSettings theirs = MonitorSettings.lastGood(ledger.settings());
        requireFit(plant.settings(), theirs);
        if (!force) {
            requireNew(plant, backup);
        }
        plant.transfers().requireRoom(backup.bytes());
        int days = plant.history().daysWith(backup.days(), plant.time().now());
        plant.edit(state -> state.retention().raiseTo(Math.max(days, ledger.keptDays())));
        try (InputStream in = file.open()) {
            PlantBackup.unpack(
                    in,
                    plant.history(),
                    plant.reports(),
                    () -> JobRunner.advance(progress, "restoring the history", (1 + file.shareRead()) / 2));
        }
        return state -> {
            state.jobs().cancelLearning("A backup was restored instead.", state.now());
            state.restore(backup.snapshot(), request.by());
            String message = "The backup of " + Arguments.quote(backup.origin().plant()) + " from "
                    + backup.origin().made() + " is restored: "
                    + BackupJob.contents(backup.snapshot(), backup.days().size()) + "."
                    + differences(state.settings(), theirs);
            PlantModel model = state.model();
            return model == null ? Completion.done(message) : Completion.done(message, model);
        };
    }

    private static void requireFit(MonitorSettings own, MonitorSettings theirs) {
        if (!theirs.layout().fits(own.layout())) {
            throw new RefusedException(
                    "Nothing was restored: the backup is for another interval or other channels. Change this"
                            + " monitor's settings first." + differences(own, theirs));
        }
    }

    private static void requireNew(Plant plant, PlantBackup.Contents backup) {
        if (plant.look(state -> !state.models().all().isEmpty())) {
            throw new RefusedException(
                    "Nothing was restored: this plant has a model already. Restore by force (--force) to replace its models and events.");
        }
        if (!backup.origin().plant().equals(plant.id())
                && plant.history().storedDays().size() > DAYS_OF_A_NEW_MONITOR) {
            throw new RefusedException("Nothing was restored: the backup is of "
                    + Arguments.quote(backup.origin().plant())
                    + ", and this plant has a history of its own. Restore by force (--force) to join the two.");
        }
    }

    private static String differences(MonitorSettings own, MonitorSettings theirs) {
        List<String> settings = own.form().differencesTo(theirs.form(), NOT_COMPARED);
        return settings.isEmpty()
                ? ""
                : " Its monitor had other settings, which are not taken over: " + String.join("; ", settings) + ".";
    }
}
