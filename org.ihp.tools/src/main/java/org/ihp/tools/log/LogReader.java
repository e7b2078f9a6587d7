package org.ihp.tools.log;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.model.Progress;
import org.ihp.tools.log.columns.ChosenColumns;
import org.ihp.tools.log.columns.ColumnChoice;
import org.ihp.tools.log.columns.Recognition;
import org.ihp.tools.log.files.LogFiles;
import org.ihp.tools.log.layout.LogSource;
import org.ihp.tools.log.layout.Shape;
import org.ihp.tools.log.layout.ShapeSearch;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.LogRequest;
import org.ihp.tools.log.request.Notes;
import org.ihp.tools.log.rows.LoadedLog;
import org.ihp.tools.log.rows.Loader;
import org.ihp.tools.log.series.Grid;
import org.ihp.tools.log.series.Rhythm;
import org.ihp.tools.log.series.TraceStore;
import org.ihp.tools.log.series.ValueTrace;

/** Reads any number of files as one log. */
final class LogReader {
    private static final double COARSEST = 1.5;
    private static final int HOUR = 3600;

    private final Notes notes = new Notes();
    private final TraceStore store = new TraceStore();
    private final Progress progress;
    private LogRequest request;

    private LogReader(LogRequest request, Progress progress) {
        this.request = request;
        this.progress = progress;
    }

    /**
     * @param recognise whether to find the columns that are not named
     * @param reader takes what was assumed and dropped, also before a refusal
     */
    static OpenLog open(
            List<Path> logs, LogRequest request, boolean recognise, Consumer<String> reader, Progress progress) {
        LogReader own = new LogReader(request, progress);
        try (LogFiles files = new LogFiles(request, own.notes)) {
            String name = logs.get(0).toString().equals("-")
                    ? "Standard input"
                    : logs.get(0).toString();
            return own.open(ShapeSearch.shapesOf(files.open(logs), name, request, own.notes), recognise);
        } catch (RuntimeException e) {
            own.store.close();
            throw e;
        } finally {
            RememberedFormat.tell(own.request, own.notes);
            own.notes.tell(reader);
        }
    }

    private OpenLog open(List<Shape> shapes, boolean recognise) {
        request = RememberedFormat.suitedTo(shapes, request);
        List<LogSource> sources = ShapeSearch.sourcesOf(shapes);
        ChosenColumns columns;
        List<String> choices = List.of();
        if (recognise && request.columns().channels().isEmpty()) {
            Recognition recognition = new Recognition(sources, request);
            request = request.withColumns(recognition.flags());
            Notes said = new Notes();
            columns = ColumnChoice.of(sources, request, said);
            notes.addFindings(said);
            choices = recognition.sentences(columns);
        } else {
            columns = ColumnChoice.of(sources, request, notes);
        }
        LoadedLog loaded = load(shapes, columns);
        requireNumbers(columns, loaded.traces());
        Rhythm rhythm = new Rhythm(loaded.traces().subList(0, columns.channels().size()));
        long hold = hold(shapes, rhythm);
        Grid grid = new Grid(columns.layout(interval(rhythm, hold > 0)), loaded.traces(), loaded.modes(), hold);
        Period span = grid.survey(request.from(), request.to(), notes);
        if (span == null) {
            throw nothingInPeriod();
        }
        return new OpenLog(grid, span, RememberedFormat.of(request, shapes, loaded.inlet(), notes), choices, store);
    }

    /** Reads a second time if the first shows that the log is meant otherwise. */
    private LoadedLog load(List<Shape> shapes, ChosenColumns columns) {
        Notes tried = new Notes();
        try {
            LoadedLog loaded = new Loader(shapes, columns, request, tried).load(store, progress);
            LogRequest better = reconsidered(shapes, loaded);
            if (better.equals(request)) {
                return loaded;
            }
            request = better;
            tried = new Notes();
            return new Loader(shapes, columns, request, tried).load(store, progress);
        } finally {
            notes.add(tried);
        }
    }

    private LogRequest reconsidered(List<Shape> shapes, LoadedLog loaded) {
        Hints learnt = request.learnt();
        if (RememberedFormat.seemsCelsiusAlready(request, loaded.inlet())) {
            if (RememberedFormat.isSameExport(shapes, request)) {
                notes.assume("Warning: Read as the model's log was, the water is far from its usual temperature."
                        + " If this log is in °C as it stands, give --degrees C --divide 1.");
            } else {
                notes.assume("The model's log had to be converted to °C, but this one seems to be in °C as it stands."
                        + " If it is not, give --degrees or --divide.");
                learnt = learnt.without(Hints.DEGREES, Hints.DIVIDE);
            }
        }
        if (loaded.nullIsOff()) {
            notes.assume(
                    "Beside what --on names, the on/off columns hold only null or nothing, so that was read as off.");
            learnt = learnt.with(Hints.FOUND + Hints.OFF, "null");
        }
        return request.withLearnt(learnt);
    }

    private void requireNumbers(ChosenColumns columns, List<ValueTrace> traces) {
        int channels = columns.channels().size();
        if (traces.stream().limit(channels).allMatch(trace -> trace.size() == 0)
                && (request.from() != null || request.to() != null)) {
            throw nothingInPeriod();
        }
        for (int index = 0; index < traces.size(); index++) {
            String column = "The column " + Notes.quote(columns.all().get(index).name()) + " holds no readings";
            if (!traces.get(index).hasNumbers()) {
                if (index < channels) {
                    throw new RefusedException(column
                            + (request.hints().where().isEmpty()
                                    ? ". Choose other columns."
                                    : " in the rows that --where takes. Choose other columns or rows."));
                }
                notes.assume("Warning: " + column + ".");
            }
        }
    }

    private long hold(List<Shape> shapes, Rhythm rhythm) {
        Hints hints = request.hints();
        String given = hints.text(Hints.HOLD);
        long learnt = given == null ? 0 : FlagValues.duration("--hold", given).toSeconds();
        if (hints.isFlagged(Hints.HOLD)) {
            return learnt;
        }
        if ((learnt > 0 && !rhythm.isPolled())
                || shapes.stream().anyMatch(shape -> shape.column("lastchanged") >= 0)
                || rhythm.hasChangesOnly()) {
            long hours = Math.max(learnt, rhythm.holdOfChanges()) / HOUR;
            notes.assume("The log seems to have changes only, so a value stands until the next, for at most "
                    + (hours == 1 ? "an hour" : hours + " hours") + "; --hold sets that time, or 0.");
            notes.found(Hints.HOLD, hours + "h");
            return hours * HOUR;
        }
        return 0;
    }

    private Duration interval(Rhythm rhythm, boolean changesOnly) {
        long own = changesOnly ? rhythm.intervalOfChanges() : rhythm.interval();
        PlantLayout model = request.model();
        Duration interval = request.interval();
        if (interval == null && model != null) {
            interval = model.interval();
            if (!changesOnly && rhythm.channels().get(0).size() > 1 && own > COARSEST * interval.toSeconds()) {
                throw new RefusedException("The log has a reading every " + own + " s, but the model takes one every "
                        + interval.toSeconds()
                        + " s. If the log has changes only, give --hold 3h. Else train a model with --interval "
                        + own + "s.");
            }
        }
        long step = interval == null ? own : interval.toSeconds();
        if (!changesOnly && !rhythm.keepsTo(step)) {
            notes.assume("Readings come about every " + rhythm.usualStep()
                    + " s; the nearest was taken for each step of " + step + " s, which --interval sets.");
        }
        return Duration.ofSeconds(step);
    }

    private static RefusedException nothingInPeriod() {
        return new RefusedException("The log has no readings in the period of --from and --to.");
    }
}
