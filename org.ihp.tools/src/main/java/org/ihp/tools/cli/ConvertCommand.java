package org.ihp.tools.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.ihp.tools.log.LogOptions;
import org.ihp.tools.log.LogWriter;
import org.ihp.tools.log.OpenLog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints a log as it was understood. */
@Command(
        name = "convert",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = "Print a log as it was understood: ISO times in UTC, °C, on the sampling grid.")
public final class ConvertCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LOG", arity = "1..*", description = "Files or folders, read as one log.")
    private List<Path> logs = List.of();

    @Mixin
    private LogOptions logOptions = new LogOptions();

    @Override
    public Integer call() throws IOException {
        Writer out = new BufferedWriter(spec.commandLine().getOut());
        try (OpenLog log = logOptions.open(logs)) {
            LogWriter.write(log, out);
        }
        out.flush();
        return 0;
    }
}
