package org.ihp.tools.cli;

import java.util.List;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.io.Text;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints the script that makes the Tab key complete commands and flags. */
@Command(
        name = "completion",
        mixinStandardHelpOptions = true,
        description = "Print a script for bash or zsh that makes the Tab key complete commands and flags.")
public final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "bash|zsh", arity = "0..1", description = "The shell. One script serves both.")
    private String shell = "bash";

    @Override
    public void run() {
        if (!List.of("bash", "zsh").contains(shell)) {
            throw new RefusedException("There is completion for bash and zsh, not for " + Text.printable(shell) + ".");
        }
        spec.commandLine().getOut().print(AutoComplete.bash("ihp", spec.root().commandLine()));
    }
}
