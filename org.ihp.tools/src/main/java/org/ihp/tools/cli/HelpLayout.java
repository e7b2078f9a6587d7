package org.ihp.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_DESCRIPTION;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Gives every command's help one shape: what it does, examples, the main flags, and then the rest. */
final class HelpLayout {
    private static final String EXAMPLES = "examples";

    private HelpLayout() {}

    /** Call it once all subcommands are added. */
    static void apply(CommandLine command) {
        UsageMessageSpec usage = command.getCommandSpec().usageMessage();
        List<String> sections = new ArrayList<>(usage.sectionKeys());
        sections.add(sections.indexOf(SECTION_KEY_DESCRIPTION) + 1, EXAMPLES);
        usage.sectionKeys(sections).abbreviateSynopsis(true).sortOptions(false).longOptionsMaxWidth(26);
        usage.sectionMap().put(EXAMPLES, help -> examplesText(help.commandSpec()));
        usage.sectionMap().put(SECTION_KEY_OPTION_LIST, HelpLayout::flags);
        command.getSubcommands().values().forEach(HelpLayout::apply);
    }

    static List<String> examples(CommandSpec command) {
        return entry(command, EXAMPLES).lines().map(String::strip).toList();
    }

    /** The flags that {@code help.properties} names as the main ones; without any, the command's own. */
    static List<OptionSpec> mainFlags(CommandSpec command) {
        String named = entry(command, "main");
        if (named.isEmpty()) {
            return command.options().stream()
                    .filter(flag -> !flag.inherited() && !flag.usageHelp() && !flag.versionHelp() && !flag.hidden())
                    .toList();
        }
        return Arrays.stream(named.split(" ", -1))
                .map(name -> Objects.requireNonNull(command.findOption(name), name))
                .toList();
    }

    private static String examplesText(CommandSpec command) {
        List<String> examples = examples(command);
        String heading = examples.size() == 1 ? "%nExample:%n" : "%nExamples:%n";
        return examples.isEmpty()
                ? ""
                : examples.stream()
                        .map(example -> "  " + example + System.lineSeparator())
                        .collect(Collectors.joining("", heading.formatted(), System.lineSeparator()));
    }

    private static String flags(Help help) {
        List<OptionSpec> main = mainFlags(help.commandSpec());
        List<OptionSpec> more = help.commandSpec().options().stream()
                .filter(flag -> !flag.hidden() && !main.contains(flag))
                .toList();
        String heading = main.isEmpty() || more.size() <= 2 ? "" : "%nMore flags:%n".formatted();
        return help.optionListExcludingGroups(main) + heading + help.optionListExcludingGroups(more);
    }

    private static String entry(CommandSpec command, String key) {
        Properties entries = new Properties();
        try (Reader text = new InputStreamReader(
                Objects.requireNonNull(HelpLayout.class.getResourceAsStream("help.properties")), UTF_8)) {
            entries.load(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries.getProperty(command.qualifiedName(".") + "." + key, "");
    }
}
