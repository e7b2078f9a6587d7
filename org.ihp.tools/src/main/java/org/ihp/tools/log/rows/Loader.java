package org.ihp.tools.log.rows;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.model.Progress;
import org.ihp.tools.log.cells.Scale;
import org.ihp.tools.log.columns.ChosenColumn;
import org.ihp.tools.log.columns.ChosenColumns;
import org.ihp.tools.log.files.table.Cells;
import org.ihp.tools.log.files.table.RowVisitor;
import org.ihp.tools.log.layout.Conventions;
import org.ihp.tools.log.layout.LogSource;
import org.ihp.tools.log.layout.Shape;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.LogLimits;
import org.ihp.tools.log.request.LogRequest;
import org.ihp.tools.log.request.Notes;
import org.ihp.tools.log.series.Grid;
import org.ihp.tools.log.series.TraceSorter;
import org.ihp.tools.log.series.TraceStore;
import org.ihp.tools.log.series.ValueTrace;
import org.ihp.tools.log.values.ColumnReader;
import org.ihp.tools.log.values.LoadContext;
import org.ihp.tools.log.values.MeasurementColumn;
import org.ihp.tools.log.values.ModeColumn;
import org.ihp.tools.log.values.RateColumn;
import org.ihp.tools.log.values.TemperatureColumn;
import org.ihp.tools.log.values.UnitColumn;
import org.jspecify.annotations.Nullable;

/** Reads the chosen columns of every table into traces. */
public final class Loader {
    /** Measurements this long before the period may still stand at its start; a state may stand for longer. */
    private static final long LEAD_SECONDS = Duration.ofDays(1).toSeconds();

    private final ChosenColumns columns;
    private final List<Shape> shapes;
    private final LoadContext context;
    private final Notes notes;
    private final List<ColumnReader> readers;
    private final long from;
    private final long to;
    private int values;

    private record Feed(
            LogSource source,
            ColumnReader.CellReader reader,
            ValueTrace trace,
            boolean readsEmptyCells,
            boolean channel) {}

    public Loader(List<Shape> shapes, ChosenColumns columns, LogRequest request, Notes notes) {
        this.shapes = shapes;
        this.columns = columns;
        this.notes = notes;
        context = new LoadContext(request, request.hints(), new Conventions(shapes, request, notes), notes);
        readers = columns.all().stream().map(this::readerOf).toList();
        Instant start = request.from();
        Instant end = request.to();
        from = start == null ? 0 : start.getEpochSecond() - LEAD_SECONDS;
        to = end == null ? Long.MAX_VALUE : end.getEpochSecond() + LEAD_SECONDS;
    }

    public LoadedLog load(TraceStore store, Progress progress) {
        List<ValueTrace> traces =
                readers.stream().map(reader -> new ValueTrace(store)).toList();
        Map<Shape, List<Feed>> feeds = feeds(traces);
        for (int index = 0; index < shapes.size(); index++) {
            Shape shape = shapes.get(index);
            double done = index;
            List<Feed> own = feeds.get(shape);
            if (own != null) {
                new TablePass(shape, own)
                        .run(share ->
                                progress.report("reading " + shape.table().name(), (done + share) / shapes.size()));
            } else if (feeds.keySet().stream().noneMatch(other -> other.table().equals(shape.table()))) {
                notes.count("Files left out for having none of the chosen columns", shape.table()::name);
            }
        }
        List<ValueTrace> finished = new ArrayList<>();
        List<String> modes = List.of();
        List<UnitColumn> units = readers.stream()
                .filter(UnitColumn.class::isInstance)
                .map(UnitColumn.class::cast)
                .toList();
        boolean nullIsOff = units.stream().noneMatch(UnitColumn::isEverOff)
                && units.stream()
                        .anyMatch(unit -> unit.mayHaveNullForOff(traces.get(0).size()));
        for (int index = 0; index < traces.size(); index++) {
            ColumnReader reader = readers.get(index);
            finished.add(TraceSorter.sorted(
                    reader.finish(traces.get(index)), columns.all().get(index).name(), notes));
            modes = reader instanceof ModeColumn mode ? mode.modes() : modes;
        }
        return new LoadedLog(
                finished, modes, readers.get(0) instanceof TemperatureColumn inlet ? inlet.level() : null, nullIsOff);
    }

    private ColumnReader readerOf(ChosenColumn column) {
        Role role = column.role();
        if (role == null) {
            return new MeasurementColumn(context);
        }
        return switch (role) {
            case INLET, OUTLET, OUTDOOR ->
                new TemperatureColumn(
                        role == Role.OUTDOOR,
                        columns.channels().stream()
                                .flatMap(water -> water.sources().stream())
                                .toList(),
                        context);
            case UNIT -> new UnitColumn(column.name(), context);
            case POWER, FLOW -> new RateColumn(column.name(), role, context);
            case MODE -> new ModeColumn(column.name(), context);
        };
    }

    private Map<Shape, List<Feed>> feeds(List<ValueTrace> traces) {
        Map<Shape, List<Feed>> feeds = new HashMap<>();
        List<ChosenColumn> all = columns.all();
        for (int index = 0; index < all.size(); index++) {
            ColumnReader reader = readers.get(index);
            for (LogSource source : all.get(index).sources()) {
                feeds.computeIfAbsent(source.shape(), shape -> new ArrayList<>())
                        .add(new Feed(
                                source,
                                reader.cellsOf(source),
                                traces.get(index),
                                reader.readsEmptyCells(),
                                index < columns.channels().size()));
            }
        }
        return feeds;
    }

    /** One reading of one table. */
    private final class TablePass implements RowVisitor {
        private final Shape shape;
        private final Feed[] feeds;
        private final RowClock clock;
        private final RowCheck check;

        /** The trace that took the last cell of the last row, if one did. */
        private @Nullable ValueTrace unsure;

        TablePass(Shape shape, List<Feed> feeds) {
            this.shape = shape;
            this.feeds = feeds.toArray(Feed[]::new);
            clock = new RowClock(shape, feeds.size() + 1, context);
            check = new RowCheck(shape, feeds.stream().map(Feed::source).toList(), context.request(), notes);
        }

        void run(DoubleConsumer progress) {
            shape.table().read(this, progress);
            check.finish();
            if (unsure != null && unsure.endsAbruptly() && shape.table().endsMidLine()) {
                unsure.blankLast();
                notes.count("Last readings dropped because their file seems cut short", shape.table()::name);
            }
            for (Feed feed : feeds) {
                feed.reader().finish();
                clock.unsettled().forEach(feed.trace()::blank);
            }
            if (!check.fahrenheitRemark().isEmpty()
                    && context.hints().text(Hints.DEGREES) == null
                    && readers.get(0) instanceof TemperatureColumn inlet
                    && inlet.level().scale() == Scale.C
                    && !inlet.level().marked()) {
                throw new RefusedException(check.fahrenheitRemark()
                        + " speaks of °F, but the columns name no scale. Give --degrees F or C.");
            }
        }

        @Override
        public boolean visit(long line, Cells cells) {
            int series = line > shape.heading().line() ? check.seriesOf(cells) : -1;
            unsure = null;
            if (series >= 0) {
                long seconds = clock.seconds(cells, series);
                if (check.admits(line, cells, seconds >= 0) && seconds < to) {
                    keep(seconds, line, cells);
                }
            }
            return true;
        }

        /** In a row that lacks a measurement, an empty cell was not logged either. */
        private boolean hasEveryChannel(Cells cells) {
            return IntStream.range(0, feeds.length)
                    .allMatch(index -> !feeds[index].channel() || cells.length(check.place(index)) > 0);
        }

        private void keep(long seconds, long line, Cells cells) {
            for (int index = 0; index < feeds.length; index++) {
                Feed feed = feeds[index];
                int column = check.place(index);
                boolean present = feed.source().isKeyed()
                        ? feed.source().isIn(cells)
                        : cells.length(column) > 0 || (feed.readsEmptyCells() && column >= 0 && hasEveryChannel(cells));
                if (present && seconds >= (feed.channel() ? from : from - Grid.LONGEST_HOLD)) {
                    feed.trace().add(seconds, feed.reader().read(cells, column, line));
                    unsure = column == cells.size() - 1 ? feed.trace() : unsure;
                    if (++values > LogLimits.MOST_VALUES) {
                        throw LogLimits.tooManyValues();
                    }
                }
            }
        }
    }
}
