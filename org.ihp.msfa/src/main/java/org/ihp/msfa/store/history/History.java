package org.ihp.msfa.store.history;

import static java.util.Objects.requireNonNull;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.store.disk.Disk;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A plant's samples, in a file for each day in UTC. New ones wait in memory for {@link #flush}, which spares an SD
 * card. Samples stored for other channels or another interval are kept, but not given. Thread-safe.
 */
public final class History {
    /** While the disk cannot be written, the oldest waiting samples give way past this many values. */
    private static final int MOST_WAITING_VALUES = 20_000;

    private static final int VALUES_IN_AN_ASSESSMENT = 5;
    private static final int MOST_FILE_BYTES = 32 << 20;
    private static final Pattern NAME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)\\.history");
    private static final Logger LOG = LoggerFactory.getLogger(History.class);

    private record Waiting(PlantLayout layout, Sample sample) {}

    private final Path folder;
    private final Deque<Waiting> waiting = new ArrayDeque<>();

    public History(Path folder) {
        this.folder = folder;
    }

    /** Returns whether so many samples wait that they should be flushed now. */
    public synchronized boolean add(PlantLayout layout, Sample sample) {
        waiting.addLast(new Waiting(layout, sample));
        int most = MOST_WAITING_VALUES
                / (layout.channels().size() + layout.optional().size() + VALUES_IN_AN_ASSESSMENT);
        while (waiting.size() > most) {
            waiting.removeFirst();
        }
        return waiting.size() == most / 2;
    }

    public synchronized void flush() throws IOException {
        while (!waiting.isEmpty()) {
            Waiting first = waiting.getFirst();
            LocalDate day = dayOf(first.sample().time());
            List<Sample> block = waiting.stream()
                    .takeWhile(each -> each.layout().equals(first.layout())
                            && dayOf(each.sample().time()).equals(day))
                    .map(Waiting::sample)
                    .toList();
            Disk.append(path(day), SampleBlocks.encode(first.layout(), block));
            block.forEach(written -> waiting.removeFirst());
        }
    }

    /**
     * Counts files rather than going by their age, so that a wrong clock purges nothing. Today's and later ones neither
     * count nor go.
     */
    public synchronized void keepAtMost(int days, Instant now) throws IOException {
        NavigableSet<LocalDate> past = storedDays().headSet(dayOf(now), false);
        while (past.size() > days) {
            Files.deleteIfExists(path(requireNonNull(past.pollFirst())));
        }
    }

    /** How many days would count towards the retention if these were stored too. */
    public int daysWith(Set<LocalDate> more, Instant now) {
        NavigableSet<LocalDate> days = days();
        days.addAll(more);
        return days.headSet(dayOf(now)).size();
    }

    /** A day as it is stored. */
    public synchronized byte[] file(LocalDate day) throws IOException {
        try (InputStream in = new FileInputStream(path(day).toFile())) {
            return in.readNBytes(MOST_FILE_BYTES);
        }
    }

    /** Adds a day as {@link #file} gave it. Where both have a reading, the added one stands. */
    public synchronized void merge(LocalDate day, byte[] file) throws IOException {
        Disk.prepend(path(day), file);
    }

    /** The samples of a period, oldest first; a day is read when the stream comes to it. */
    public Stream<Sample> samples(PlantLayout layout, Period period) {
        return days().stream()
                .filter(day -> periodOf(day).overlaps(period))
                .flatMap(day -> read(day, layout).inOrder().stream())
                .filter(sample -> period.contains(sample.time()));
    }

    /** @throws RefusedException if the period holds more than so many readings */
    public ReadingLog readings(PlantLayout layout, Period period, int most) {
        ReadingLog.Builder log = ReadingLog.builder(layout);
        AtomicInteger count = new AtomicInteger();
        samples(layout, period).forEachOrdered(sample -> {
            if (count.incrementAndGet() > most) {
                throw new RefusedException(
                        "The period holds more than the limit of " + most + " readings. Take a shorter one.");
            }
            log.add(sample.reading());
        });
        return log.build();
    }

    /** The latest so many readings of a period that pass a test, or as many as there are. */
    public ReadingLog latest(PlantLayout layout, int count, Period period, Predicate<Reading> test) {
        Predicate<Reading> wanted = reading -> period.contains(reading.time()) && test.test(reading);
        Deque<LocalDate> days = new ArrayDeque<>();
        long surplus = -count;
        for (LocalDate day : days().subSet(dayOf(period.from()), true, dayOf(period.to()), true)
                .descendingSet()) {
            if (surplus >= 0) {
                break;
            }
            days.addFirst(day);
            surplus += read(day, layout).inOrder().stream()
                    .map(Sample::reading)
                    .filter(wanted)
                    .count();
        }
        ReadingLog.Builder log = ReadingLog.builder(layout);
        days.stream()
                .flatMap(day -> read(day, layout).inOrder().stream())
                .map(Sample::reading)
                .filter(wanted)
                .skip(Math.max(0, surplus))
                .forEachOrdered(log::add);
        return log.build();
    }

    /** From the first sample to just after the last, or null if there is none. */
    public @Nullable Period span(PlantLayout layout) {
        NavigableSet<LocalDate> days = days();
        List<Sample> first = firstWithSamples(days, layout);
        List<Sample> last = first.isEmpty() ? first : firstWithSamples(days.descendingSet(), layout);
        return last.isEmpty()
                ? null
                : new Period(
                        first.get(0).time(), last.get(last.size() - 1).time().plus(layout.interval()));
    }

    private List<Sample> firstWithSamples(Set<LocalDate> days, PlantLayout layout) {
        return days.stream()
                .map(day -> read(day, layout).inOrder())
                .filter(samples -> !samples.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Writes those of one day's readings for whose times none is stored, and returns how many they are. */
    public synchronized int insert(PlantLayout layout, List<Reading> readings) throws IOException {
        LocalDate day = dayOf(readings.get(0).time());
        DayOfSamples stored = read(day, layout);
        List<Sample> absent = readings.stream()
                .filter(reading -> !stored.hasValuesNear(reading.time()))
                .map(reading -> new Sample(reading, null, 0, List.of()))
                .toList();
        if (!absent.isEmpty()) {
            Disk.append(path(day), SampleBlocks.encode(layout, absent));
        }
        return absent.size();
    }

    private DayOfSamples read(LocalDate day, PlantLayout layout) {
        byte[] file;
        List<Waiting> unwritten;
        synchronized (this) {
            file = fileOrNothing(day);
            Period whole = periodOf(day);
            unwritten = waiting.stream()
                    .filter(each -> whole.contains(each.sample().time()))
                    .toList();
        }
        DayOfSamples samples = new DayOfSamples(layout);
        SampleBlocks.decode(file, samples::add);
        unwritten.forEach(each -> samples.add(each.layout(), each.sample()));
        return samples;
    }

    private byte[] fileOrNothing(LocalDate day) {
        try {
            return file(day);
        } catch (IOException e) {
            LOG.debug("A day of history cannot be read, and counts as a gap", e);
            return new byte[0];
        }
    }

    private synchronized NavigableSet<LocalDate> days() {
        NavigableSet<LocalDate> days = storedDays();
        waiting.forEach(each -> days.add(dayOf(each.sample().time())));
        return days;
    }

    public NavigableSet<LocalDate> storedDays() {
        NavigableSet<LocalDate> days = new TreeSet<>();
        for (String name : Disk.names(folder)) {
            Matcher day = NAME.matcher(name);
            try {
                if (day.matches()) {
                    days.add(LocalDate.parse(day.group(1)));
                }
            } catch (DateTimeParseException e) {
                LOG.debug("{} is not a day of history", name, e);
            }
        }
        return days;
    }

    private Path path(LocalDate day) {
        return folder.resolve(day + ".history");
    }

    /** The day whose file holds a time. */
    public static LocalDate dayOf(Instant time) {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }

    private static Period periodOf(LocalDate day) {
        Instant start = day.atStartOfDay(ZoneOffset.UTC).toInstant();
        return new Period(start, start.plus(Duration.ofDays(1)));
    }
}
