package org.ihp.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.model.TrainingException;
import org.ihp.tools.demo.DemoCommand;
import org.ihp.tools.evaluate.EvaluateCommand;
import org.ihp.tools.fleet.FleetCommand;
import org.ihp.tools.io.ExitCodes;
import org.ihp.tools.io.Failures;
import org.ihp.tools.pack.PackageCommand;
import org.ihp.tools.probe.ProbeCommand;
import org.ihp.tools.replay.CheckCommand;
import org.ihp.tools.replay.ReplayCommand;
import org.ihp.tools.simulator.SimulateCommand;
import org.ihp.tools.trials.TrialsCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The {@code ihp} command. A subcommand prints through its {@link CommandLine}'s writers, and refuses by throwing
 * {@link RefusedException}; the message and the exit code are handled here.
 */
@Command(
        name = "ihp",
        description = "Learn how a heat-pump plant normally runs, and warn when it loses capacity.",
        footer = {
            "",
            "See 'ihp help COMMAND'. The file name - is standard input or output.",
            "Exit codes: 0 done, 1 a failure of ihp itself, 2 bad input or a refusal, 3 see --fail-on."
        })
public final class Ihp {
    public static final int REFUSED = ExitCodes.REFUSED;
    public static final int FAILED = ExitCodes.FAILED;

    private static final List<String> NAMES = List.of(
            "check",
            "demo",
            "train",
            "replay",
            "confirm",
            "evaluate",
            "convert",
            "inspect",
            "simulate",
            "probe",
            "package",
            "fleet",
            "trials",
            "completion",
            "help");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Ihp() {}

    public static void main(String[] args) {
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    /** Runs a command line in this process, and gives its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            if (Arrays.stream(args).anyMatch(Ihp::isGarbled)) {
                err.println("ihp: An argument has letters that this system's language setting cannot spell."
                        + " Set LC_ALL=C.UTF-8, or rename the file.");
                return REFUSED;
            }
            int code = commandLine(out, err, args).execute(args);
            if (code == 0 && out.checkError()) {
                err.println("ihp: Standard output was closed or is full, so the result is incomplete.");
                return REFUSED;
            }
            return code;
        } catch (OutOfMemoryError e) {
            err.println("ihp: This needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory that Java was given. Take a shorter period with --from and --to,"
                    + " or set JAVA_OPTS=-Xmx1g.");
            return REFUSED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine commandLine(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Ihp());
        line.getCommandSpec().version("ihp " + Ihp.class.getPackage().getImplementationVersion());
        for (String name : needed(args)) {
            line.addSubcommand(command(name));
        }
        HelpLayout.apply(line);
        return line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((mistake, given) -> misuse(mistake, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> failure(failure, err));
    }

    /** Describing every command takes longer than most of them run, so only those that are named are loaded. */
    private static List<String> needed(String... args) {
        if (args.length == 0 || !NAMES.contains(args[0]) || args[0].equals("completion")) {
            return NAMES;
        }
        if (args[0].equals("help")) {
            return args.length > 1 && NAMES.contains(args[1])
                    ? Stream.of(args[1], "help").distinct().toList()
                    : NAMES;
        }
        return List.of(args[0]);
    }

    /** Java puts the replacement character for each byte of an argument that the locale has no letter for. */
    private static boolean isGarbled(String argument) {
        return argument.indexOf(0xFFFD) >= 0 && !"UTF-8".equals(System.getProperty("sun.jnu.encoding"));
    }

    private static Class<?> command(String name) {
        return switch (name) {
            case "check" -> CheckCommand.class;
            case "completion" -> CompletionCommand.class;
            case "help" -> HelpTopicCommand.class;
            case "demo" -> DemoCommand.class;
            case "train" -> TrainCommand.class;
            case "replay" -> ReplayCommand.class;
            case "confirm" -> ConfirmCommand.class;
            case "evaluate" -> EvaluateCommand.class;
            case "convert" -> ConvertCommand.class;
            case "inspect" -> InspectCommand.class;
            case "simulate" -> SimulateCommand.class;
            case "probe" -> ProbeCommand.class;
            case "package" -> PackageCommand.class;
            case "fleet" -> FleetCommand.class;
            case "trials" -> TrialsCommand.class;
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static int misuse(ParameterException mistake, PrintWriter err) {
        CommandLine command = mistake.getCommandLine();
        err.println("ihp: " + mistake.getMessage());
        if (!UnmatchedArgumentException.printSuggestions(mistake, err)
                && !command.getSubcommands().isEmpty()) {
            command.usage(err);
        } else {
            err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return REFUSED;
    }

    private static int failure(Exception failure, PrintWriter err) {
        if (failure instanceof RefusedException || failure instanceof TrainingException) {
            err.println("ihp: " + failure.getMessage());
            return REFUSED;
        }
        if ((failure instanceof UncheckedIOException ? failure.getCause() : failure) instanceof IOException io) {
            err.println("ihp: Input or output failed: " + Failures.reason(io) + ".");
            return REFUSED;
        }
        if (System.getenv("IHP_DEBUG") == null) {
            err.println("ihp: Internal error: " + failure + ". Set IHP_DEBUG=1 to see where.");
        } else {
            failure.printStackTrace(err);
        }
        return FAILED;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
    }
}
