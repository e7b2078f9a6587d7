package org.ihp.tools.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.PlantModel;
import org.ihp.msfa.health.Replay;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.model.Progress;
import org.ihp.tools.io.JsonText;
import org.ihp.tools.io.ModelFiles;
import org.ihp.tools.io.OutputFile;
import org.ihp.tools.io.ProgressPrinter;
import org.ihp.tools.log.LogOptions;
import org.ihp.tools.page.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Judges a log as a gateway would have. */
@Command(
        name = "replay",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = "Judge a log as a gateway would have, and list the events.")
public final class ReplayCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "MODEL")
    private Path path;

    @Parameters(index = "1..*", paramLabel = "LOG", arity = "1..*", description = "Files or folders, read as one log.")
    private List<Path> logs = List.of();

    @Option(names = "--samples", paramLabel = "OUT.csv", description = "Write each scored sample's indices and status.")
    private @Nullable Path samplesPath;

    @Option(names = "--events", paramLabel = "OUT.jsonl", description = "Write each event as a line of JSON.")
    private @Nullable Path eventsPath;

    @Option(
            names = "--report",
            paramLabel = "OUT.html",
            description = "Write a page with charts and events, as one file.")
    private @Nullable Path reportPath;

    @Mixin
    private LogOptions logOptions = new LogOptions();

    private final List<Path> taken = new ArrayList<>();
    private final List<HealthEvent> events = new ArrayList<>();
    private final ReplaySummary summary = new ReplaySummary();

    @Override
    public void run() {
        taken.add(path);
        taken.addAll(logs);
        OutputFile samplesFile = output(samplesPath);
        OutputFile eventsFile = output(eventsPath);
        OutputFile reportFile = output(reportPath);
        PlantModel model = ModelFiles.read(path);
        ReadingLog log = logOptions.read(logs, model.layout());
        model.requireFit(log.layout());
        Report report = reportFile == null ? null : new Report(title(), log.layout());
        if (samplesFile == null) {
            replay(model, log, null, report);
        } else {
            samplesFile.writeText(out -> replay(model, log, new SampleRows(log.layout(), out), report));
        }
        if (reportFile != null && report != null) {
            reportFile.writeText(out -> out.write(report.html(events, model)));
        }
        if (eventsFile != null) {
            eventsFile.writeText(out -> {
                for (HealthEvent event : events) {
                    out.write(JsonText.line(Fields.of(event)) + "\n");
                }
            });
        }
        summary.print(log, events, spec.commandLine().getOut());
        if (summary.isEmpty()) {
            spec.commandLine()
                    .getErr()
                    .println("Warning: Nothing was judged: that takes "
                            + (model.msfa().lag() + 1) + " believable readings in a row.");
        }
    }

    private String title() {
        return logs.get(0).toAbsolutePath().normalize().getFileName()
                + (logs.size() > 1 ? " and " + (logs.size() - 1) + " more" : "");
    }

    private void replay(PlantModel model, ReadingLog log, @Nullable SampleRows rows, @Nullable Report report) {
        Progress progress = new ProgressPrinter(spec.commandLine().getErr());
        AtomicInteger done = new AtomicInteger();
        Replay.Result result = Replay.run(model, log, (sample, revisions) -> {
            progress.report("judging", (double) done.getAndIncrement() / log.size());
            if (report != null) {
                report.add(sample);
            }
            Assessment assessment = sample.assessment();
            if (assessment != null) {
                summary.add(assessment);
                if (rows != null) {
                    rows.add(sample, assessment);
                }
            }
        });
        events.addAll(result.events());
    }

    private @Nullable OutputFile output(@Nullable Path wanted) {
        if (wanted == null) {
            return null;
        }
        OutputFile file = OutputFile.at(wanted, taken);
        taken.add(wanted);
        return file;
    }
}
