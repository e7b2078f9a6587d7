package org.ihp.tools.log;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.model.Progress;
import org.jspecify.annotations.Nullable;

/** Reads the chosen columns of every table into traces. */
final class Loader {
    /** Readings this long before the period may still stand at its start. */
    private static final long LEAD_SECONDS = Duration.ofDays(1).toSeconds();

    private final LogRequest request;
    private final Choice.Columns columns;
    private final Conventions conventions;
    private final Notes notes;
    private final Progress progress;
    private final List<Trace> traces;
    final List<String> modes = new ArrayList<>();
    private int values;
    private boolean thinning;

    private record Feed(Source source, CellReader reader, Trace trace) {}

    Loader(LogRequest request, Choice.Columns columns, Conventions conventions, Notes notes, Progress progress) {
        this.request = request;
        this.columns = columns;
        this.conventions = conventions;
        this.notes = notes;
        this.progress = progress;
        traces = columns.all().stream().map(column -> new Trace()).toList();
    }

    /** One for each of the columns, sorted. */
    List<Trace> load(List<Shape> shapes) {
        Map<Shape, List<Feed>> feeds = feeds();
        for (int index = 0; index < shapes.size(); index++) {
            Shape shape = shapes.get(index);
            if (feeds.containsKey(shape)) {
                new Pass(shape, feeds.get(shape), (double) index / shapes.size(), 1.0 / shapes.size()).run();
            } else if (feeds.keySet().stream().noneMatch(other -> other.table().equals(shape.table()))) {
                notes.count("Files left out for having none of the chosen columns", shape.table()::name);
            }
        }
        for (int index = 0; index < traces.size(); index++) {
            traces.get(index).sort(columns.all().get(index).name(), notes);
        }
        return traces;
    }

    private Map<Shape, List<Feed>> feeds() {
        Map<Shape, List<Feed>> feeds = new HashMap<>();
        List<Choice.Column> all = columns.all();
        for (int index = 0; index < all.size(); index++) {
            CellReader.Role measured = columns.heating() ? CellReader.Role.TEMPERATURE : CellReader.Role.MEASUREMENT;
            CellReader.Role role = index < columns.channels().size() ? measured : CellReader.Role.UNIT;
            for (var optional : columns.optional().entrySet()) {
                if (optional.getValue().equals(all.get(index))) {
                    role = switch (optional.getKey()) {
                        case POWER -> CellReader.Role.POWER;
                        case FLOW -> CellReader.Role.FLOW;
                        case MODE -> CellReader.Role.MODE;
                        default -> CellReader.Role.TEMPERATURE;
                    };
                }
            }
            for (Source source : all.get(index).sources()) {
                CellReader reader = new CellReader(source, role, request.hints(), conventions, notes, modes);
                feeds.computeIfAbsent(source.shape(), shape -> new ArrayList<>())
                        .add(new Feed(source, reader, traces.get(index)));
            }
        }
        return feeds;
    }

    /** A log that is much finer than the step wanted need not be held whole. */
    private void makeRoom() {
        PlantLayout model = request.model();
        Duration step = request.interval() == null && model != null ? model.interval() : request.interval();
        if (step == null || thinning) {
            throw LogLimits.tooManyValues();
        }
        thinning = true;
        traces.forEach(trace -> trace.thinTo(step.toSeconds()));
        values = traces.stream().mapToInt(Trace::size).sum();
        notes.assume(
                "The log is long, so only the reading nearest to each step of " + step.toSeconds() + " s was kept.");
    }

    /** One reading of one table. */
    private final class Pass {
        private final Shape shape;
        private final List<Feed> feeds;
        private final RowClock clock;
        private final RowCheck check;
        private final double done;
        private final double share;

        /** The trace that took the last cell of the last row, if one did. */
        private @Nullable Trace unsure;

        Pass(Shape shape, List<Feed> feeds, double done, double share) {
            this.shape = shape;
            this.feeds = feeds;
            this.done = done;
            this.share = share;
            clock = new RowClock(shape, conventions, request.hints().zone(), notes);
            check = new RowCheck(
                    shape,
                    feeds.stream().map(Feed::source).toList(),
                    request.hints().where(),
                    notes);
        }

        void run() {
            shape.table().read(this::take, this::report);
            check.finish();
            if (unsure != null && unsure.endsAbruptly() && shape.table().endsMidLine()) {
                unsure.blankLast();
                notes.count("Last readings dropped because their file seems cut short", shape.table()::name);
            }
            for (Feed feed : feeds) {
                feed.reader().checkScale();
                clock.unsettled().forEach(feed.trace()::blank);
            }
        }

        private void report(double fraction) {
            progress.report("reading " + shape.table().name(), done + share * fraction);
        }

        private boolean take(long line, List<String> cells) {
            String series = line > shape.heading().line() ? check.seriesOf(cells) : null;
            unsure = null;
            if (series != null) {
                long seconds = clock.seconds(cells, series);
                if (check.admits(line, cells, seconds >= 0) && isWanted(seconds)) {
                    keep(seconds, line, cells);
                }
            }
            return true;
        }

        private void keep(long seconds, long line, List<String> cells) {
            for (int index = 0; index < feeds.size(); index++) {
                Feed feed = feeds.get(index);
                String text = check.cell(cells, index);
                if (feed.source().isKeyed() ? feed.source().isIn(cells) : !text.isEmpty()) {
                    values += feed.trace().add(seconds, feed.reader().read(text, cells, line)) ? 1 : 0;
                    unsure = feed.source().column() == cells.size() - 1 ? feed.trace() : unsure;
                    if (values > LogLimits.MOST_VALUES) {
                        makeRoom();
                    }
                }
            }
        }

        private boolean isWanted(long seconds) {
            Instant from = request.from();
            Instant to = request.to();
            return (from == null || seconds >= from.getEpochSecond() - LEAD_SECONDS)
                    && (to == null || seconds < to.getEpochSecond() + LEAD_SECONDS);
        }
    }
}
