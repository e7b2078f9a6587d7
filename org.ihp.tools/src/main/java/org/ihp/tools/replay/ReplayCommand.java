package org.ihp.tools.replay;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.tools.io.JsonText;
import org.ihp.tools.io.ModelFiles;
import org.ihp.tools.log.LogOptions;
import org.ihp.tools.log.OpenLog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Judges a log as a gateway would have. */
@Command(
        name = "replay",
        mixinStandardHelpOptions = true,
        description = "Judge a log as a gateway would have, and list the events.")
public final class ReplayCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "MODEL", description = "A file from 'ihp train'.")
    private Path path;

    @Parameters(index = "1..*", paramLabel = "LOG", arity = "1..*", description = "Files or folders, read as one log.")
    private List<Path> logs = List.of();

    @Mixin
    private ReplayOptions options = new ReplayOptions();

    @Mixin
    private LogOptions logOptions = new LogOptions();

    @Override
    public Integer call() {
        List<Path> inputs = Stream.concat(Stream.of(path), logs.stream()).toList();
        LogJudge judge = new LogJudge(spec.commandLine(), options, inputs);
        PlantModel model = ModelFiles.read(path);
        ReplaySummary summary;
        try (OpenLog log = logOptions.open(logs, model.layout(), model.reading())) {
            summary = judge.judge(model, log, logs);
        }
        if (options.json) {
            spec.commandLine().getOut().println(JsonText.indented(summary.fields()));
        } else {
            summary.printInFull(judge.words());
        }
        return judge.exitCode(summary);
    }
}
