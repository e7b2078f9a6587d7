package org.ihp.tools.fleet;

import java.nio.file.Path;
import java.util.List;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.fleet.link.GatewayException;
import org.ihp.tools.fleet.remote.RemotePlant;
import org.ihp.tools.fleet.terminal.PeriodOptions;
import org.ihp.tools.io.ModelFiles;
import org.ihp.tools.io.OutputFile;
import org.ihp.tools.io.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A plant's models, and the jobs that make them. */
final class ModelCommands {
    private static final String[] JOB = {"id", "kind", "state", "requested", "by", "model_version", "message"};
    private static final String[] MODEL = {"version", "active", "made", "by", "patterns", "package", "why"};

    /** A larger one needs a fast link, or a longer --timeout. */
    private static final int LARGE_MODEL_BYTES = 4 << 20;

    private ModelCommands() {}

    @Command(name = "retrain", description = "Train a new model from a plant's history; by default from its latest.")
    static final class Retrain extends PlantCommand.LongChange {
        @Mixin
        private PeriodOptions period = new PeriodOptions();

        @Override
        void run(RemotePlant plant) throws InterruptedException {
            follow(plant, period.addTo(plant.request("EXEC", "retrain")));
        }
    }

    @Command(name = "jobs", description = "List a plant's running and recent jobs.")
    static final class Jobs extends PlantCommand {
        @Override
        void run(RemotePlant plant) {
            print(plant.get("jobs").list("jobs"), JOB);
        }
    }

    @Command(name = "cancel", description = "Cancel a job.")
    static final class Cancel extends PlantCommand.Change {
        @Parameters(index = "1", paramLabel = "JOB", description = "The job's id.")
        private String job = "";

        @Override
        void run(RemotePlant plant) {
            print(List.of(change(plant, plant.request("EXEC", "jobs", job, "cancel"))), JOB);
        }
    }

    @Command(name = "models", description = "List a plant's model versions.")
    static final class Models extends PlantCommand {
        @Override
        void run(RemotePlant plant) {
            print(plant.get("models").list("models"), MODEL);
        }
    }

    @Command(name = "download", description = "Save a plant's model, for ihp inspect, replay or package.")
    static final class Download extends PlantCommand {
        @Parameters(index = "1", arity = "0..1", paramLabel = "VERSION", description = "Default: the one in use.")
        private @Nullable Integer version;

        @Option(names = "--out", required = true, paramLabel = "MODEL", description = "The file to write.")
        private Path file = Path.of("");

        @Override
        void run(RemotePlant plant) {
            OutputFile output = OutputFile.at(file, List.of());
            String inUse = plant.get().text("model_version");
            String number = version == null ? inUse : version.toString();
            if (number.isEmpty()) {
                throw new RefusedException("The plant has no model yet.");
            }
            byte[] model =
                    plant.fetch(plant.request("GET", "models", number, "file").expecting(LARGE_MODEL_BYTES));
            if (model.length == 0) {
                throw new GatewayException("The reply holds no model.");
            }
            output.write(model);
            err().println("Saved version " + Text.printable(number) + " as " + file + ".");
        }
    }

    @Command(name = "upload", description = "Send a plant a model, which it checks and puts to use.")
    static final class UploadModel extends PlantCommand.LongChange {
        @Parameters(index = "1", paramLabel = "MODEL", description = "As 'ihp train' or 'ihp fleet download' wrote it.")
        private Path file = Path.of("");

        @Override
        void run(RemotePlant plant) throws InterruptedException {
            // Refuses a wrong file before it is sent over a slow link.
            ModelFiles.read(file);
            followWithFile(plant, plant.request("POST", "models"), file);
        }
    }

    @Command(name = "rollback", description = "Put another of a plant's model versions to use.")
    static final class Rollback extends PlantCommand.Change {
        @Parameters(index = "1", paramLabel = "VERSION", description = "As 'ihp fleet models' lists it.")
        private int version;

        @Override
        void run(RemotePlant plant) {
            print(
                    List.of(change(plant, plant.request("EXEC", "models", Integer.toString(version), "rollback"))),
                    MODEL);
        }
    }
}
