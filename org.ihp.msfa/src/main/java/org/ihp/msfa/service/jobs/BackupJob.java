package org.ihp.msfa.service.jobs;

import java.io.IOException;
import java.time.Duration;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.readings.Words;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.service.plant.Plant;
import org.ihp.msfa.service.plant.PlantState;
import org.ihp.msfa.store.PlantBackup;
import org.ihp.msfa.store.disk.Disk;
import org.ihp.msfa.store.transfer.BackupFile;

/** Writes a whole plant into one file, while it goes on being watched. */
final class BackupJob {
    private static final int BYTES_FOR_A_VALUE = 8;
    private static final int VALUES_IN_AN_ASSESSMENT = 5;

    private BackupJob() {}

    static Completion run(Plant plant, String job, Progress progress) {
        plant.saveNow();
        PlantBackup.Snapshot snapshot = plant.look(PlantState::snapshot);
        BackupFile.Origin origin =
                new BackupFile.Origin(plant.id(), plant.time().now());
        int days = plant.history().storedDays().size();
        try {
            plant.transfers().requireRoom(days * mostBytesADay(plant.settings().layout()));
            long size = plant.transfers()
                    .writeBackup(
                            job,
                            out -> PlantBackup.write(
                                    out,
                                    origin,
                                    snapshot,
                                    plant.history(),
                                    plant.reports(),
                                    share -> JobRunner.advance(progress, "writing the backup", share)));
            return state ->
                    Completion.done("The backup is ready: " + size + " bytes, with " + contents(snapshot, days) + ".");
        } catch (IOException e) {
            throw new RefusedException(
                    "The backup could not be written: " + Disk.reason(e) + ". Make room and try again.", e);
        }
    }

    static String contents(PlantBackup.Snapshot snapshot, int days) {
        return Words.count(snapshot.ledger().models().size(), "model version") + ", "
                + Words.count(snapshot.ledger().events().size(), "event") + " and " + Words.count(days, "day")
                + " of history";
    }

    private static long mostBytesADay(PlantLayout layout) {
        int values = layout.channels().size() + layout.optional().size() + VALUES_IN_AN_ASSESSMENT;
        return Duration.ofDays(1).dividedBy(layout.interval()) * values * BYTES_FOR_A_VALUE;
    }
}
