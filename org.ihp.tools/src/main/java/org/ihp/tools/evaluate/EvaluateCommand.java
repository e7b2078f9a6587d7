package org.ihp.tools.evaluate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.ihp.msfa.model.TrainingSettings;
import org.ihp.tools.io.JsonText;
import org.ihp.tools.io.ProgressPrinter;
import org.ihp.tools.io.TrainingOptions;
import org.ihp.tools.log.LogOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Compares the methods on one log. */
@Command(
        name = "evaluate",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = "Learn the first part of a log and judge the rest, by MSFA and by DPCA, CVA and SFA beside it.")
public final class EvaluateCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LOG", arity = "1..*", description = "Files or folders, read as one log.")
    private List<Path> logs = List.of();

    @Option(names = "--train-to", paramLabel = "T", required = true, description = "Learn what comes before this.")
    private String trainTo;

    @Option(names = "--fault-at", paramLabel = "T", description = "When a fault began (default: all is healthy).")
    private @Nullable String faultAt;

    @Option(names = "--json", description = "Print JSON instead of a table.")
    private boolean json;

    @Mixin
    private TrainingOptions training = new TrainingOptions();

    @Mixin
    private LogOptions logOptions = new LogOptions();

    @Override
    public void run() {
        Instant learnt = logOptions.time("--train-to", trainTo);
        Instant fault = faultAt == null ? null : logOptions.time("--fault-at", faultAt);
        TrainingSettings settings = training.settings();
        PrintWriter err = spec.commandLine().getErr();
        Comparison comparison =
                new Evaluation(logOptions.read(logs), learnt, fault, settings, new ProgressPrinter(err)).compare();
        comparison.warnings().forEach(warning -> err.println("Warning: " + warning));
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(JsonText.indented(comparison.fields()));
        } else {
            ComparisonText.print(comparison, out);
        }
    }
}
