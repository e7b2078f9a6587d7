package org.ihp.tests.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.tests.release.Surface.Part.FLAGS;
import static org.ihp.tests.release.Surface.Part.OUTPUTS;

import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ihp.msfa.api.Reading;
import org.ihp.tools.cli.Ihp;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands and flags of {@code ihp}, and the fields of the files that it writes. */
final class CommandSurface {
    private CommandSurface() {}

    static void addTo(Surface surface, Path scratch) throws Exception {
        Method build = Ihp.class.getDeclaredMethod("commandLine", PrintWriter.class, PrintWriter.class, String[].class);
        build.setAccessible(true);
        PrintWriter nowhere = new PrintWriter(new StringWriter());
        addCommand(surface, "ihp", (CommandLine) build.invoke(null, nowhere, nowhere, new String[0]));

        Path log = Files.writeString(scratch.resolve("log.csv"), log());
        Path model = scratch.resolve("model");
        Path samples = scratch.resolve("samples.csv");
        Path events = scratch.resolve("events.jsonl");
        surface.addColumns("simulate", ihp("simulate", "healthy", "--days", "1"));
        surface.addColumns("convert", ihp("convert", log, "--units", "east,west"));
        ihp("train", log, "--units", "east,west", "--to", "2025-03-09", "--lag", 4, "--patterns", 2, "--out", model);
        ihp("replay", model, log, "--from", "2025-03-09", "--samples", samples, "--events", events);
        surface.addColumns("replay --samples", Files.readString(samples));
        for (String line : Files.readAllLines(events)) {
            surface.addFields(OUTPUTS, "replay --events field ", JsonParser.parseString(line));
        }
    }

    /** What a command that must succeed prints. */
    static String ihp(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
        int code = Ihp.run(new PrintWriter(out), new PrintWriter(err), words);
        assertThat(code).as("the exit code of ihp %s: %s", List.of(words), err).isZero();
        return out.toString();
    }

    private static void addCommand(Surface surface, String command, CommandLine line) {
        surface.add(FLAGS, command);
        for (OptionSpec option : line.getCommandSpec().options()) {
            for (String name : option.names()) {
                addArgument(surface, command + " " + name + (option.arity().max() > 0 ? " VALUE" : ""), option);
            }
            if (option.required() && option.group() == null) {
                surface.demand(FLAGS, command, option.longestName());
            }
        }
        line.getCommandSpec().positionalParameters().forEach(parameter -> {
            String place = "argument " + (parameter.index().min() + 1);
            addArgument(surface, command + " " + place, parameter);
            if (parameter.required()) {
                surface.demand(FLAGS, command, place);
            }
        });
        line.getSubcommands().forEach((name, each) -> addCommand(surface, command + " " + name, each));
    }

    private static void addArgument(Surface surface, String line, ArgSpec argument) {
        surface.add(FLAGS, line);
        if (argument.completionCandidates() != null) {
            for (String choice : argument.completionCandidates()) {
                surface.add(FLAGS, line + " may be " + choice.toLowerCase(Locale.ROOT));
            }
        }
    }

    /** Eight healthy days, then two with a dead unit and an open probe. */
    private static String log() {
        TwinPlant plant = new TwinPlant();
        StringBuilder csv = new StringBuilder("timestamp,inlet,outlet,east,west\n");
        for (int row = 0; row < 10 * 288; row++) {
            Instant time = TwinPlant.START.plus(Duration.ofMinutes(5L * row));
            plant.westIsDead = row >= 8 * 288 + 144;
            plant.outletIsOpen = row >= 10 * 288 - 24;
            Reading reading = plant.at(time);
            csv.append(time);
            reading.values().forEach(value -> csv.append(',').append(value));
            reading.units().forEach(unit -> csv.append(',').append(unit.ordinal()));
            csv.append('\n');
        }
        return csv.toString();
    }
}
