package org.ihp.tools.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ihp.msfa.health.learning.Learner;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.model.Progress;
import org.ihp.msfa.model.TrainingSettings;
import org.ihp.msfa.store.ModelFile;
import org.ihp.tools.io.OutputFile;
import org.ihp.tools.io.ProgressPrinter;
import org.ihp.tools.io.StandardStreams;
import org.ihp.tools.io.TrainingOptions;
import org.ihp.tools.log.LogOptions;
import org.ihp.tools.log.OpenLog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Learns a model from healthy logs. */
@Command(
        name = "train",
        mixinStandardHelpOptions = true,
        description = "Learn a plant from a log of healthy running: best 30 days, and at least 3.")
public final class TrainCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LOG", arity = "1..*", description = "Files or folders, read as one log.")
    private List<Path> logs = List.of();

    @Option(names = "--out", paramLabel = "MODEL", required = true, description = "The model file to write.")
    private Path out;

    @Option(names = "--validate", paramLabel = "LOG", description = "Sets the limits (default: the log's last third).")
    private List<Path> validation = new ArrayList<>();

    @Mixin
    private TrainingOptions training = new TrainingOptions();

    @Mixin
    private LogOptions logOptions = new LogOptions();

    @Override
    public void run() {
        List<Path> inputs = Stream.concat(logs.stream(), validation.stream()).toList();
        StandardStreams.requireOneReader(inputs);
        OutputFile file = OutputFile.at(out, inputs);
        TrainingSettings settings = training.settings();
        PlantModel model = learn(settings);
        file.write(ModelFile.encode(model));
        ModelText.describe(model, file.wordsBeside(spec.commandLine()));
        ModelText.warn(model, spec.commandLine().getErr());
    }

    private PlantModel learn(TrainingSettings settings) {
        Progress progress = new ProgressPrinter(spec.commandLine().getErr());
        try (OpenLog log = logOptions.open(logs)) {
            if (validation.isEmpty()) {
                return Learner.train(log.collect(), settings, progress).withReading(log.reading());
            }
            try (OpenLog other = logOptions.openWhole(validation, log.layout(), log.reading())) {
                return Learner.train(log.collect(), other.collect(), settings, progress)
                        .withReading(log.reading());
            }
        }
    }
}
