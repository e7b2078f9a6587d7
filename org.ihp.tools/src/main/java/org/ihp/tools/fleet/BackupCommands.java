package org.ihp.tools.fleet;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ihp.msfa.store.transfer.BackupFile;
import org.ihp.tools.fleet.remote.FileTransfer;
import org.ihp.tools.fleet.remote.RemotePlant;
import org.ihp.tools.io.OutputFile;
import org.ihp.tools.io.ProgressPrinter;
import org.ihp.tools.io.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A whole plant as one file: its history, models and events. */
final class BackupCommands {
    private BackupCommands() {}

    @Command(name = "backup", description = "Save a plant's history, models and events as one file.")
    static final class BackUp extends PlantCommand.Change {
        @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file to write.")
        private Path file = Path.of("");

        @Override
        void run(RemotePlant plant) throws InterruptedException {
            OutputFile output = OutputFile.at(file, List.of());
            String job = finished(plant, change(plant, plant.request("EXEC", "backup")))
                    .text("id");
            // An older backup of that name is replaced only by one that has passed the check.
            output.writeBytes(out -> {
                Path fetched = Files.createTempFile("ihp-backup", null);
                try {
                    try (OutputStream draft = Files.newOutputStream(fetched)) {
                        new FileTransfer(plant, new ProgressPrinter(err())).fetchBackup(job, draft);
                    }
                    BackupFile.check(fetched);
                    Files.copy(fetched, out);
                } finally {
                    Files.deleteIfExists(fetched);
                }
            });
            err().println(Text.printable("Saved " + plant.id() + " as " + file + "."));
        }
    }

    @Command(name = "restore", description = "Replace a plant's history, models and events with those of a backup.")
    static final class Restore extends PlantCommand.LongChange {
        @Parameters(index = "1", paramLabel = "FILE", description = "As 'ihp fleet backup' or the page saved it.")
        private Path file = Path.of("");

        @Option(names = "--force", description = "Go on even if the plant already has a model.")
        private boolean force;

        @Override
        void run(RemotePlant plant) throws InterruptedException {
            BackupFile.Origin origin = BackupFile.check(file);
            err().println(Text.printable("Sending the backup of " + origin.plant() + " from " + origin.made() + "."));
            followWithFile(plant, plant.request("POST", "restore").with("force", force), file);
        }
    }
}
