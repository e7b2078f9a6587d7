package org.ihp.tools.replay;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.health.Judges;
import org.ihp.msfa.health.Replay;
import org.ihp.msfa.health.events.Standing;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.model.Progress;
import org.ihp.tools.io.ExitCodes;
import org.ihp.tools.io.JsonText;
import org.ihp.tools.io.OutputFile;
import org.ihp.tools.io.ProgressPrinter;
import org.ihp.tools.io.StandardStreams;
import org.ihp.tools.log.OpenLog;
import org.ihp.tools.page.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Judges a log as it is read, and fills the files that were asked for. It keeps no more than a summary. */
final class LogJudge {
    private static final int READINGS_PER_PROGRESS = 4096;

    private final CommandLine command;
    private final @Nullable EventKind failOn;
    private final List<Path> taken;
    private final @Nullable OutputFile samplesFile;
    private final @Nullable OutputFile healthFile;
    private final @Nullable OutputFile eventsFile;
    private final @Nullable OutputFile reportFile;
    private boolean standardOutputTaken;

    /** Refuses a wrong flag or output before any work is done. */
    LogJudge(CommandLine command, ReplayOptions options, List<Path> inputs) {
        this.command = command;
        StandardStreams.requireOneReader(inputs);
        failOn = options.failingKind();
        taken = new ArrayList<>(inputs);
        standardOutputTaken = options.json;
        samplesFile = output(options.samples);
        healthFile = output(options.health);
        eventsFile = output(options.events);
        reportFile = output(options.report);
    }

    private @Nullable OutputFile output(@Nullable Path wanted) {
        if (wanted == null) {
            return null;
        }
        if (StandardStreams.isNamedBy(wanted)) {
            if (standardOutputTaken) {
                throw new RefusedException("Only one output can go to - (standard output), and --json is one.");
            }
            standardOutputTaken = true;
        }
        OutputFile file = OutputFile.at(wanted, taken);
        taken.add(wanted);
        return file;
    }

    /** Where words for a person go: to standard error, if standard output carries a file. */
    PrintWriter words() {
        return standardOutputTaken ? command.getErr() : command.getOut();
    }

    int exitCode(ReplaySummary summary) {
        return failOn != null && summary.hasOpen(failOn) ? ExitCodes.EVENT_OPEN : 0;
    }

    /** @param names the files of the log, for the report's title */
    ReplaySummary judge(PlantModel model, OpenLog log, List<Path> names) {
        model.requireFit(log.layout());
        Report report = reportFile == null ? null : new Report(title(names), log.layout());
        List<ReplaySummary> result = new ArrayList<>();
        fill(
                samplesFile,
                samples -> fill(healthFile, health -> {
                    SampleRows sampleRows = samplesFile == null ? null : new SampleRows(log.layout(), samples);
                    result.add(
                            replay(model, log, sampleRows, healthFile == null ? null : new HealthRows(health), report));
                }));
        ReplaySummary summary = result.get(0);
        fill(eventsFile, out -> {
            for (HealthEvent event : summary.events()) {
                out.write(JsonText.line(Fields.of(event)) + "\n");
            }
        });
        if (report != null) {
            fill(reportFile, out -> out.write(report.html(summary.events(), summary.model())));
        }
        if (summary.tally().scored() == 0) {
            command.getErr()
                    .println("Warning: Nothing was judged: that takes "
                            + (model.msfa().lag() + 1) + " believable readings in a row.");
        }
        return summary;
    }

    private ReplaySummary replay(
            PlantModel model,
            OpenLog log,
            @Nullable SampleRows samples,
            @Nullable HealthRows days,
            @Nullable Report report) {
        ReplayTally tally = new ReplayTally();
        Period span = log.span();
        Progress progress = new ProgressPrinter(command.getErr());
        Replay.Listener listener = new Replay.Listener() {
            @Override
            public void sample(Sample sample, List<HealthEvent> revisions) {
                Assessment assessment = sample.assessment();
                tally.add(assessment);
                if (report != null) {
                    report.add(sample);
                }
                if (samples != null && assessment != null) {
                    samples.add(sample, assessment);
                }
                if (tally.readings() % READINGS_PER_PROGRESS == 0) {
                    double done = Duration.between(span.from(), sample.time()).toMillis();
                    progress.report("judging", done / span.length().toMillis());
                }
            }

            @Override
            public void day(HealthReport day) {
                if (days != null) {
                    days.add(day);
                }
                if (report != null) {
                    report.add(day);
                }
            }
        };
        Replay.Result result;
        try (ReadAhead readings = new ReadAhead(log)) {
            result = Replay.run(model, log.layout(), readings, Judges.BOTH, listener);
        }
        Standing standing = result.standing();
        if (report != null) {
            report.curve(result.curve());
            report.endsAs(standing.condition(), standing.since(), standing.summary());
        }
        return new ReplaySummary(
                span,
                tally,
                standing.condition(),
                standing.summary(),
                result.events(),
                result.health(),
                result.model());
    }

    private static void fill(@Nullable OutputFile file, OutputFile.Content<Writer> content) {
        if (file != null) {
            file.writeText(content);
            return;
        }
        try {
            content.writeTo(Writer.nullWriter());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String title(List<Path> logs) {
        Path first = logs.get(0);
        return (StandardStreams.isNamedBy(first)
                        ? "Plant"
                        : first.toAbsolutePath().normalize().getFileName())
                + (logs.size() > 1 ? " and " + (logs.size() - 1) + " more" : "");
    }
}
