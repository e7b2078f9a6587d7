package org.ihp.tools.cli;

import java.util.List;
import java.util.Map;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.io.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ihp help}, for a command at any depth. */
@Command(name = "help", mixinStandardHelpOptions = true, description = "Show the help of a command.")
public final class HelpTopicCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "COMMAND", description = "A command, and perhaps one of its own commands.")
    private List<String> names = List.of();

    @Override
    public void run() {
        CommandLine topic = spec.root().commandLine();
        for (String name : names) {
            Map<String, CommandLine> choices = topic.getSubcommands();
            CommandLine chosen = choices.get(name);
            if (chosen == null) {
                throw new RefusedException("'" + topic.getCommandSpec().qualifiedName() + "' has no command '"
                        + Text.printable(name) + "'."
                        + (choices.isEmpty() ? "" : " Choose one of: " + String.join(", ", choices.keySet())));
            }
            topic = chosen;
        }
        topic.usage(spec.commandLine().getOut());
    }
}
