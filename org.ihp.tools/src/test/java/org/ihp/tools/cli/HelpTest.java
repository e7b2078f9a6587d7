package org.ihp.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
    private static final Path NOWHERE = Path.of("");

    static Stream<String> commands() {
        return namesFrom(root());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandsHelpHasExamplesThatItAccepts(String name) {
        String help =
                IhpRun.of(NOWHERE, "help" + name.substring("ihp".length())).done();
        List<String> examples = help.lines()
                .filter(line -> line.matches("  (source <\\()?ihp .*"))
                .map(line -> line.replaceAll("^.*?ihp | > .*$|\\)$", ""))
                .toList();

        assertThat(help).startsWith("Usage: " + name);
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            String[] words = example.replaceAll("\"[^\"]*\"", "text").split(" ");
            CommandLine line = Ihp.commandLine(silence(), silence(), words);
            assertThat(line.parseArgs(words).errors()).as(example).isEmpty();
        }
    }

    @Test
    void theMainFlagsComeFirst() {
        assertThat(IhpRun.of(NOWHERE, "check --help").done())
                .containsSubsequence("Examples:", "--units=", "--fail-on=", "More flags:", "--encoding=", "--lag=");
    }

    @Test
    void completionKnowsCommandsFlagsAndChoices() {
        assertThat(IhpRun.of(NOWHERE, "completion").done())
                .contains("function _picocli_ihp_fleet_status", "--fail-on", "northern-hospital");
    }

    private static Stream<String> namesFrom(CommandLine command) {
        return Stream.concat(
                Stream.of(command.getCommandSpec().qualifiedName()),
                command.getSubcommands().values().stream().distinct().flatMap(HelpTest::namesFrom));
    }

    private static CommandLine root() {
        return Ihp.commandLine(silence(), silence());
    }

    private static PrintWriter silence() {
        return new PrintWriter(Writer.nullWriter());
    }
}
