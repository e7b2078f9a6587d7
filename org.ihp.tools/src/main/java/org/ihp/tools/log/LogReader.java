package org.ihp.tools.log;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.model.Progress;
import org.jspecify.annotations.Nullable;

/** Reads any number of files as one log. */
final class LogReader {
    private static final Duration USUAL_HOLD = Duration.ofHours(1);

    private static final double COARSEST = 1.5;

    private LogReader() {}

    static ReadingLog read(List<Path> logs, LogRequest request, Consumer<String> reader, Progress progress) {
        Notes notes = new Notes();
        try {
            List<Shape> shapes = LogFiles.open(logs, request.hints(), notes);
            Choice.Columns columns = new Choice(shapes, notes).of(request);
            Loader loader =
                    new Loader(request, columns, new Conventions(shapes, request.hints(), notes), notes, progress);
            List<Trace> traces = loader.load(shapes);
            List<Trace> channels = traces.subList(0, columns.channels().size());
            requireNumbers(columns, channels, request);
            long hold = hold(shapes, channels, request.hints().hold(), notes);
            PlantLayout layout = new PlantLayout(
                    names(columns.channels()),
                    names(columns.units()),
                    interval(channels, request, hold > 0, notes),
                    columns.heating(),
                    columns.optional().entrySet().stream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey, entry -> entry.getValue().name())));
            ReadingLog log = new Grid(layout, traces, hold, loader.modes).fill(request.from(), request.to(), notes);
            if (log.size() == 0) {
                throw nothingInPeriod();
            }
            return log;
        } finally {
            notes.tell(reader);
        }
    }

    private static void requireNumbers(Choice.Columns columns, List<Trace> channels, LogRequest request) {
        if (channels.stream().allMatch(trace -> trace.size() == 0)
                && (request.from() != null || request.to() != null)) {
            throw nothingInPeriod();
        }
        for (int channel = 0; channel < channels.size(); channel++) {
            Trace trace = channels.get(channel);
            if (IntStream.range(0, trace.size()).mapToDouble(trace::value).allMatch(Double::isNaN)) {
                throw new RefusedException("The column "
                        + Notes.quote(columns.channels().get(channel).name())
                        + " holds no readings. Choose other columns.");
            }
        }
    }

    private static long hold(List<Shape> shapes, List<Trace> channels, @Nullable Duration given, Notes notes) {
        if (given != null) {
            return given.toSeconds();
        }
        if (shapes.stream().anyMatch(shape -> shape.column("lastchanged") >= 0) || Rhythm.holdsChangesOnly(channels)) {
            notes.assume(
                    "The log seems to have changes only, so a value stands until the next, for at most an hour; --hold sets that time, or 0.");
            return USUAL_HOLD.toSeconds();
        }
        return 0;
    }

    private static Duration interval(List<Trace> channels, LogRequest request, boolean changesOnly, Notes notes) {
        long own = changesOnly ? Rhythm.intervalOfChanges(channels) : Rhythm.interval(channels);
        PlantLayout model = request.model();
        Duration interval = request.interval();
        if (interval == null && model != null) {
            interval = model.interval();
            if (!changesOnly && channels.get(0).size() > 1 && own > COARSEST * interval.toSeconds()) {
                throw new RefusedException("The log has a reading every " + own + " s, but the model takes one every "
                        + interval.toSeconds() + " s. Train a model at the log's interval.");
            }
        }
        long step = interval == null ? own : interval.toSeconds();
        if (!changesOnly
                && channels.stream()
                        .anyMatch(trace -> Rhythm.usualStep(trace) != step || Rhythm.regularity(trace) < 0.9)) {
            notes.assume("Readings come about every " + Rhythm.usualStep(channels.get(0))
                    + " s; the nearest was taken for each step of " + step + " s, which --interval sets.");
        }
        return Duration.ofSeconds(step);
    }

    private static List<String> names(List<Choice.Column> columns) {
        return columns.stream().map(Choice.Column::name).toList();
    }

    private static RefusedException nothingInPeriod() {
        return new RefusedException("The log has no readings in the period of --from and --to.");
    }
}
