package org.ihp.msfa.store.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.store.disk.Disk;
import org.ihp.msfa.store.disk.Sha256;
import org.ihp.msfa.store.format.StoredReport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One {@link HealthReport} for each day, in a file for each month that only grows. A line holds the format, a checksum
 * and the JSON; the last whole line of a date counts. Today's waits in memory, since it changes each hour. Thread-safe.
 */
public final class DailyReports {
    private static final Pattern NAME = Pattern.compile("(\\d{4}-(?:0[1-9]|1[0-2]))\\.reports");
    private static final Pattern LINE = Pattern.compile("(\\d{1,9}) (\\p{XDigit}{16}) (.*)", Pattern.DOTALL);
    private static final int MOST_FILE_BYTES = 16 << 20;

    /** While the disk cannot be written, older days give way. */
    private static final int MOST_WAITING = 60;

    private static final Logger LOG = LoggerFactory.getLogger(DailyReports.class);

    private final Path folder;
    private final NavigableMap<LocalDate, HealthReport> waiting = new TreeMap<>();

    public DailyReports(Path folder) {
        this.folder = folder;
    }

    /** Replaces the report of the same date. */
    public synchronized void put(HealthReport report) {
        waiting.put(report.date(), report);
        if (waiting.size() > MOST_WAITING) {
            waiting.pollFirstEntry();
        }
    }

    /** Writes the reports of the days before a date. */
    public synchronized void flushBefore(LocalDate date) throws IOException {
        for (HealthReport report : List.copyOf(waiting.headMap(date).values())) {
            byte[] json = StoredReport.FORMAT.encode(report);
            // It starts with the line break, so that a torn line before it costs only itself.
            String line = "\n" + StoredReport.FORMAT.number() + " " + checksum(json) + " " + new String(json, UTF_8);
            Disk.append(path(YearMonth.from(report.date())), line.getBytes(UTF_8));
            waiting.remove(report.date());
        }
    }

    /** Of each day that a period touches, oldest first. */
    public synchronized List<HealthReport> within(Period period) {
        NavigableMap<LocalDate, HealthReport> reports = new TreeMap<>();
        for (YearMonth month : months()) {
            if (touches(period, month.atDay(1), month.atEndOfMonth())) {
                read(month).forEach(report -> reports.put(report.date(), report));
            }
        }
        reports.putAll(waiting);
        return reports.values().stream()
                .filter(report -> touches(period, report.date(), report.date()))
                .toList();
    }

    /** Drops the months that ended before a date. */
    public synchronized void keepFrom(LocalDate date) throws IOException {
        for (YearMonth month : months().headSet(YearMonth.from(date))) {
            Files.deleteIfExists(path(month));
        }
    }

    public NavigableSet<YearMonth> months() {
        return Disk.names(folder).stream()
                .map(NAME::matcher)
                .filter(Matcher::matches)
                .map(name -> YearMonth.parse(name.group(1)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A month as it is stored. */
    public synchronized byte[] file(YearMonth month) throws IOException {
        try (InputStream in = new FileInputStream(path(month).toFile())) {
            return in.readNBytes(MOST_FILE_BYTES);
        }
    }

    /** Adds a month as {@link #file} gave it. Where both have a day, the present one stands. */
    public synchronized void merge(YearMonth month, byte[] file) throws IOException {
        Disk.prepend(path(month), file);
    }

    private List<HealthReport> read(YearMonth month) {
        try {
            return new String(file(month), UTF_8)
                    .lines()
                    .flatMap(line -> parse(line).stream())
                    .toList();
        } catch (IOException e) {
            LOG.debug("A month of reports cannot be read, and counts as a gap", e);
            return List.of();
        }
    }

    private static Optional<HealthReport> parse(String text) {
        Matcher line = LINE.matcher(text);
        if (!line.matches()) {
            return Optional.empty();
        }
        byte[] json = line.group(3).getBytes(UTF_8);
        try {
            return checksum(json).equals(line.group(2))
                    ? Optional.of(StoredReport.FORMAT.decode(Integer.parseInt(line.group(1)), json))
                    : Optional.empty();
        } catch (IOException laterFormat) {
            return Optional.empty();
        }
    }

    private static boolean touches(Period period, LocalDate first, LocalDate last) {
        return period.overlaps(new Period(
                first.atStartOfDay(ZoneOffset.UTC).toInstant(),
                last.plusDays(1).atStartOfDay(ZoneOffset.UTC).toInstant()));
    }

    private static String checksum(byte[] json) {
        return Sha256.hex(json).substring(0, 16);
    }

    private Path path(YearMonth month) {
        return folder.resolve(month + ".reports");
    }
}
