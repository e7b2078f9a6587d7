package org.ihp.tools.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ihp.msfa.api.ConfirmationPreview;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.learning.Confirmer;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.store.ModelFile;
import org.ihp.tools.io.ModelFiles;
import org.ihp.tools.io.OutputFile;
import org.ihp.tools.io.ProgressPrinter;
import org.ihp.tools.io.StandardStreams;
import org.ihp.tools.io.Text;
import org.ihp.tools.log.LogOptions;
import org.ihp.tools.log.OpenLog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Makes the next version of a model, which knows a period as normal. */
@Command(
        name = "confirm",
        mixinStandardHelpOptions = true,
        description = "Learn the period from --from to --to as normal, beside what the model knows.")
public final class ConfirmCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "MODEL", description = "The model in use.")
    private Path path;

    @Parameters(index = "1..*", paramLabel = "LOG", arity = "1..*", description = "Files or folders, read as one log.")
    private List<Path> logs = List.of();

    @Option(
            names = "--out",
            paramLabel = "MODEL2",
            required = true,
            description = "The new model file; the old one is the way back.")
    private Path out;

    @Option(names = "--force", description = "Go on even if the period looks like lost capacity.")
    private boolean force;

    @Mixin
    private LogOptions logOptions = new LogOptions();

    @Override
    public void run() {
        List<Path> inputs = Stream.concat(Stream.of(path), logs.stream()).toList();
        StandardStreams.requireOneReader(inputs);
        OutputFile file = OutputFile.at(out, inputs);
        logOptions.requirePeriod();
        PlantModel model = ModelFiles.read(path);
        ReadingLog log;
        try (OpenLog open = logOptions.open(logs, model.layout(), model.reading())) {
            log = open.collect();
        }
        // Only now is the model's time zone known.
        Period period = logOptions.requirePeriod();
        PrintWriter err = spec.commandLine().getErr();
        ConfirmationPreview preview = Confirmer.preview(model, log, period);
        if (preview.objection() != null && !force) {
            throw new RefusedException(Text.printable(preview.objection()) + " That takes --force.");
        }
        preview.changes().forEach(err::println);
        PlantModel next = Confirmer.confirm(model, log, period, force, new ProgressPrinter(err));
        file.write(ModelFile.encode(next));
        ModelText.describe(next, file.wordsBeside(spec.commandLine()));
        ModelText.warn(next, err);
    }
}
