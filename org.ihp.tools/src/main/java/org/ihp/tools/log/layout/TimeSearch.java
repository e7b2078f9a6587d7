package org.ihp.tools.log.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihp.tools.log.cells.HalfDays;
import org.ihp.tools.log.cells.Numbers;
import org.ihp.tools.log.cells.Stamp;
import org.ihp.tools.log.files.table.LogTable;
import org.ihp.tools.log.layout.TimeColumn.TimeForm;
import org.jspecify.annotations.Nullable;

/** Finds the times in a table's first rows. */
final class TimeSearch {
    private static final int SAMPLE_ROWS = 40;
    private static final Pattern ZONE = Pattern.compile(Stamp.ZONE_NAME + "|[+-][01]\\d:\\d\\d|[+-]0\\d[03]0");
    private static final Pattern DATE = Pattern.compile(
            "(?<!\\d)(?:(20\\d\\d)[-_./]?([01]\\d)[-_./]?([0-3]\\d)|\\d\\d?[-./]\\d\\d?[-./]20\\d\\d)(?!\\d)");
    private static final List<Pattern> PARTS = Stream.of(
                    "year|yyyy|jahr", "month|monat", "day|tag", "hour|hr|stunde", "min(ute)?", "sec(ond)?|sekunde")
            .map(names -> Pattern.compile("(?i)" + names))
            .toList();

    private final List<List<String>> rows;
    private final List<List<String>> sample;
    private final int width;
    private final @Nullable String wanted;

    /** A way to read the times, and what it gives in the sample. */
    private record TimeCandidate(TimeColumn time, long times, boolean hasClock, boolean zoned) {}

    TimeSearch(List<List<String>> rows, @Nullable String wanted) {
        this.rows = rows;
        this.wanted = wanted;
        width = rows.stream().mapToInt(List::size).max().orElse(0);
        int stride = 1 + rows.size() / SAMPLE_ROWS;
        sample = IntStream.range(0, rows.size())
                .filter(row -> (rows.size() - 1 - row) % stride == 0)
                .mapToObj(rows::get)
                .toList();
    }

    /** Usually one; several, from left to right, where each sensor has times of its own; none if there are no times. */
    List<TimeColumn> find(String tableName) {
        List<Integer> clocks = columnsWhere(cell -> !Numbers.isPlain(cell) && Stamp.ofClock(cell) != null);
        List<TimeCandidate> spelt =
                candidates(IntStream.range(0, width).filter(this::isWanted).mapToObj(column -> spelt(column, clocks)));
        List<TimeCandidate> found = running(spelt);
        if (found.isEmpty()) {
            List<TimeCandidate> others = candidates(
                    Stream.of(parts(), counted(), clockAlone(clocks, tableName)).flatMap(times -> times));
            found = running(others).isEmpty()
                    ? Stream.concat(spelt.stream(), others.stream()).toList()
                    : running(others);
        }
        List<TimeColumn> blocks = blocks(running(found));
        return blocks.size() > 1
                ? blocks
                : found.stream()
                        .max(Comparator.comparingLong(TimeCandidate::times).thenComparing(TimeCandidate::zoned))
                        .map(TimeCandidate::time)
                        .stream()
                        .toList();
    }

    private static List<TimeCandidate> running(List<TimeCandidate> candidates) {
        long most = candidates.stream().mapToLong(TimeCandidate::times).max().orElse(0);
        return candidates.stream()
                .filter(each -> each.hasClock() && each.times() > Math.max(1, most / 10))
                .toList();
    }

    private List<TimeCandidate> candidates(Stream<TimeColumn> times) {
        return times.map(time -> {
                    List<Stamp> stamps = stamps(time);
                    return new TimeCandidate(
                            time,
                            stamps.stream().distinct().count(),
                            mostly(stamps, stamp -> stamp.seconds() > 0),
                            mostly(stamps, stamp -> !stamp.zone().isEmpty()));
                })
                .filter(candidate -> candidate.times() > 0)
                .toList();
    }

    /** The time columns that have readings between them and the next. */
    private List<TimeColumn> blocks(List<TimeCandidate> candidates) {
        List<TimeColumn> times = candidates.stream().map(TimeCandidate::time).toList();
        if (times.size() < 2) {
            return times;
        }
        List<Integer> numeric = columnsWhere(Numbers::isNumber).stream()
                .filter(column -> times.stream().noneMatch(time -> time.holds(column)))
                .toList();
        List<TimeColumn> blocks = new ArrayList<>();
        for (int index = 0; index < times.size(); index++) {
            int from = times.get(index).column();
            int to = index + 1 < times.size() ? times.get(index + 1).column() : width;
            if (numeric.stream().anyMatch(column -> column > from && column < to)) {
                blocks.add(times.get(index));
            }
        }
        return blocks;
    }

    private TimeColumn spelt(int column, List<Integer> clocks) {
        TimeColumn alone = new TimeColumn(TimeForm.SPELT, List.of(column), "");
        List<Stamp> stamps = stamps(alone);
        if (stamps.isEmpty()) {
            return alone;
        }
        if (mostly(stamps, stamp -> stamp.seconds() > 0)) {
            return mostly(stamps, stamp -> stamp.zone().isEmpty())
                    ? completed(TimeForm.SPELT, List.of(column), "")
                    : alone;
        }
        return (isClockInDigits(column + 1) || isHour(column + 1) ? List.of(column + 1) : clocks)
                .stream()
                        .filter(other -> other != column)
                        .min(Comparator.comparingInt(other -> Math.abs(2 * (other - column) - 1)))
                        .map(clock -> completed(TimeForm.SPLIT, List.of(column, clock), ""))
                        .orElse(alone);
    }

    /** As 0930 or 093000. Where a spreadsheet has dropped the leading zeros, the lengths differ and it cannot be told. */
    private boolean isClockInDigits(int column) {
        List<String> cells = rows.stream()
                .map(row -> LogTable.cell(row, column))
                .filter(Numbers::isPlain)
                .toList();
        return isNamedAsTime(column)
                && cells.stream().map(String::length).distinct().count() == 1
                && cells.stream().allMatch(TimeColumn.DIGITS_CLOCK.asMatchPredicate());
    }

    private boolean isHour(int column) {
        return rows.stream()
                        .anyMatch(row ->
                                PARTS.get(3).matcher(LogTable.cell(row, column)).matches())
                && rows.stream()
                        .noneMatch(row -> PARTS.get(4)
                                .matcher(LogTable.cell(row, column + 1))
                                .matches())
                && mostly(
                        sample,
                        row -> TimeColumn.HOUR
                                .matcher(LogTable.cell(row, column))
                                .matches());
    }

    private boolean isNamedAsTime(int column) {
        return rows.stream().map(row -> LogTable.cell(row, column)).anyMatch(TimeColumn.TIME_WORD.asPredicate());
    }

    /** Adds the columns, if there are any, that hold AM or PM and the zone. */
    private TimeColumn completed(TimeForm form, List<Integer> columns, String day) {
        List<Integer> all = new ArrayList<>(columns);
        for (Predicate<String> ending : List.<Predicate<String>>of(HalfDays::isWord, ZONE.asMatchPredicate())) {
            int count = stamps(new TimeColumn(form, List.copyOf(all), day)).size();
            for (int column = columns.get(0) + 1; column < width; column++) {
                int own = column;
                if (mostly(sample, row -> ending.test(LogTable.cell(row, own)))) {
                    all.add(column);
                    if (stamps(new TimeColumn(form, List.copyOf(all), day)).size() < count / 2) {
                        all.remove(all.size() - 1);
                    }
                    break;
                }
            }
        }
        return new TimeColumn(form, List.copyOf(all), day);
    }

    /** Any meter can count to ten digits, so a number is a time only in the first column or under such a name. */
    private Stream<TimeColumn> counted() {
        List<Integer> named = IntStream.range(0, width)
                .filter(column -> wanted != null ? isWanted(column) : isNamedAsTime(column))
                .filter(column -> !stamps(new TimeColumn(TimeForm.COUNTED, List.of(column), ""))
                        .isEmpty())
                .boxed()
                .toList();
        return (named.isEmpty() && wanted == null ? List.of(0) : named)
                .stream().map(column -> new TimeColumn(TimeForm.COUNTED, List.of(column), ""));
    }

    private Stream<TimeColumn> parts() {
        return rows.stream()
                .map(row -> PARTS.stream()
                        .map(part -> IntStream.range(0, row.size())
                                .filter(column -> part.matcher(row.get(column)).matches())
                                .findFirst()
                                .orElse(-1))
                        .takeWhile(column -> column >= 0)
                        .toList())
                .filter(columns -> columns.size() >= PARTS.size() - 1)
                .limit(1)
                .map(columns -> new TimeColumn(TimeForm.PARTS, columns, ""));
    }

    /** A file for each day may give its date only in its name, or once above the readings. */
    private Stream<TimeColumn> clockAlone(List<Integer> clocks, String tableName) {
        return clocks.stream().filter(this::isWanted).limit(1).flatMap(clock -> {
            List<String> inRows = dates(rows.stream().flatMap(List::stream));
            List<String> inName = dates(Stream.of(tableName));
            boolean titled = dates(rows.stream()
                            .takeWhile(row -> Stamp.ofClock(LogTable.cell(row, clock)) == null)
                            .flatMap(List::stream))
                    .equals(inRows);
            List<String> days = inName.isEmpty() ? inRows : inName;
            boolean dated = sample.stream()
                            .filter(row -> !dates(row.stream()).isEmpty())
                            .count()
                    > sample.size() / 2;
            return titled && !dated && days.size() == 1
                    ? Stream.of(completed(TimeForm.CLOCK, List.of(clock), days.get(0)))
                    : Stream.empty();
        });
    }

    private static List<String> dates(Stream<String> texts) {
        List<String> dates = new ArrayList<>();
        texts.forEach(text -> {
            for (Matcher date = DATE.matcher(text); date.find(); ) {
                dates.add(
                        date.group(1) == null
                                ? date.group()
                                : date.group(1) + "-" + date.group(2) + "-" + date.group(3));
            }
        });
        return dates.stream().distinct().toList();
    }

    private boolean isWanted(int column) {
        return wanted == null
                || wanted.equals(String.valueOf(column + 1))
                || rows.stream().anyMatch(row -> LogTable.cell(row, column).equalsIgnoreCase(wanted));
    }

    private List<Stamp> stamps(TimeColumn time) {
        return sample.stream().map(time::stamp).filter(Objects::nonNull).toList();
    }

    private List<Integer> columnsWhere(Predicate<String> test) {
        return IntStream.range(0, width)
                .filter(column -> sample.stream().anyMatch(row -> test.test(LogTable.cell(row, column))))
                .boxed()
                .toList();
    }

    private static <T> boolean mostly(List<T> items, Predicate<T> test) {
        return 2 * items.stream().filter(test).count() >= Math.max(1, items.size());
    }
}
