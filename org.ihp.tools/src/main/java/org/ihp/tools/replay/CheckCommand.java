package org.ihp.tools.replay;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.learning.Learner;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.model.TrainingSettings;
import org.ihp.tools.io.JsonText;
import org.ihp.tools.io.ProgressPrinter;
import org.ihp.tools.io.StandardStreams;
import org.ihp.tools.io.Text;
import org.ihp.tools.io.TrainingOptions;
import org.ihp.tools.log.LogOptions;
import org.ihp.tools.log.OpenLog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** From one export to an answer. */
@Command(
        name = "check",
        mixinStandardHelpOptions = true,
        description = {
            "Learn the start of a log, judge the rest, and say what was found.",
            "It finds the columns by their names, learns the first 30 days (half of a log under 37 days), and writes"
                    + " a report named after the log into this folder."
        })
public final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LOG", arity = "1..*", description = "Files or folders, read as one log.")
    private List<Path> logs = List.of();

    @Option(names = "--no-report", description = "Write no report.")
    private boolean noReport;

    @Option(names = "--train-to", paramLabel = "T", description = "Learn what comes before this date or time.")
    private @Nullable String trainTo;

    @Mixin
    private ReplayOptions options = new ReplayOptions();

    @Mixin
    private LogOptions logOptions = new LogOptions();

    @Mixin
    private TrainingOptions training = new TrainingOptions();

    @Override
    public Integer call() {
        chooseReport();
        LogJudge judge = new LogJudge(spec.commandLine(), options, logs);
        TrainingSettings settings = training.settings();
        try (OpenLog log = logOptions.recognise(logs)) {
            String choices = Text.printable(String.join(" ", log.choices()));
            PlantModel model;
            ReplaySummary summary;
            try {
                Instant split = split(log);
                model = learn(log.within(new Period(log.span().from(), split)), settings);
                summary = judge.judge(
                        model, log.within(new Period(split, log.span().to())), logs);
            } catch (RefusedException refusal) {
                // A wrong choice of columns is a likely cause.
                spec.commandLine().getErr().println(choices);
                throw refusal;
            }
            judge.words().println(choices);
            if (options.json) {
                spec.commandLine().getOut().println(JsonText.indented(fields(log, model, summary)));
            } else {
                print(model, summary, logOptions.zone(), judge.words());
            }
            return judge.exitCode(summary);
        }
    }

    private void chooseReport() {
        if (noReport && options.report != null) {
            throw new RefusedException("Give either --report or --no-report.");
        }
        if (noReport || options.report != null) {
            return;
        }
        if (Files.isWritable(Path.of("").toAbsolutePath())) {
            Path name = logs.get(0).toAbsolutePath().normalize().getFileName();
            String stem = name == null || StandardStreams.isNamedBy(name)
                    ? "plant"
                    : name.toString().replaceFirst("(?<=.)(\\.[A-Za-z]{2,5})(\\.gz)?$", "");
            options.report = Path.of(stem + ".ihp-report.html");
        } else {
            spec.commandLine()
                    .getErr()
                    .println(
                            "Warning: This folder cannot be written, so there is no report. Name a place with --report.");
        }
    }

    private Instant split(OpenLog log) {
        if (trainTo == null) {
            return LearningPeriod.end(log, log.layout());
        }
        Instant split = logOptions.time("--train-to", trainTo);
        Period span = log.span();
        if (!split.isAfter(span.from())
                || split.isAfter(span.to().minus(log.layout().interval()))) {
            throw new RefusedException(
                    "--train-to must lie inside the log, which runs from " + span.from() + " to " + span.to() + ".");
        }
        return split;
    }

    private PlantModel learn(OpenLog start, TrainingSettings settings) {
        try {
            return Learner.train(
                    start.collect(),
                    settings,
                    new ProgressPrinter(spec.commandLine().getErr()));
        } catch (RefusedException refusal) {
            throw new RefusedException(
                    "The start of the log cannot be learnt. " + refusal.getMessage()
                            + " Choose a healthy, running period to learn with --from and --train-to.",
                    refusal);
        }
    }

    private Map<String, @Nullable Object> fields(OpenLog log, PlantModel learnt, ReplaySummary summary) {
        Map<String, @Nullable Object> fields = summary.fields();
        fields.put("layout", Fields.of(log.layout()));
        fields.put("learnt_from", learnt.provenance().data().from().toString());
        fields.put("learnt_to", learnt.provenance().data().to().toString());
        fields.put("warnings", learnt.provenance().warnings());
        fields.put("report", options.report == null ? null : options.report.toString());
        return fields;
    }

    private void print(PlantModel learnt, ReplaySummary summary, ZoneId zone, PrintWriter out) {
        out.println("Learnt " + days(learnt.provenance().data(), zone) + " as healthy, and judged "
                + days(summary.judged(), zone) + ".");
        learnt.provenance().warnings().forEach(warning -> out.println("Note: " + Text.printable(warning)));
        out.println();
        summary.printBriefly(out, zone);
        if (options.report != null && !StandardStreams.isNamedBy(options.report)) {
            out.println();
            out.println("The report, with charts: " + Text.printable(options.report.toString()));
        }
    }

    private static String days(Period period, ZoneId zone) {
        return LocalDate.ofInstant(period.from(), zone) + " to "
                + LocalDate.ofInstant(period.to().minusMillis(1), zone);
    }
}
