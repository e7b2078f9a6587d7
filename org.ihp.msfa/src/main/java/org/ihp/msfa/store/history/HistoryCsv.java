package org.ihp.msfa.store.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.store.disk.Disk;
import org.jspecify.annotations.Nullable;

/** Reads what {@code ihp convert} prints, strictly: guessing is left to that command, where a person sees it. */
public final class HistoryCsv {
    private static final int LONGEST_LINE = 1 << 15;
    private static final Pattern NAME = Pattern.compile("\\G(?:^|,)(?:\"((?:[^\"]++|\"\")*+)\"|([^,\"]*+))");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");
    private static final Period BELIEVABLE = new Period(Instant.EPOCH, Instant.parse("9999-01-01T00:00:00Z"));

    private final Reader text;
    private final PlantLayout layout;
    private long characters;
    private int lineNumber;

    private HistoryCsv(InputStream csv, PlantLayout layout) {
        text = new BufferedReader(new InputStreamReader(csv, UTF_8));
        this.layout = layout;
    }

    /**
     * Gives the rows that have a value. On/off columns are matched by name, and may be absent.
     *
     * @throws RefusedException with the line and the cause
     */
    public static ReadingLog read(InputStream csv, PlantLayout layout, int mostReadings) {
        try {
            return new HistoryCsv(csv, layout).readAll(mostReadings);
        } catch (IOException e) {
            throw new RefusedException("The history could not be read: " + Disk.reason(e) + ".", e);
        }
    }

    private ReadingLog readAll(int mostReadings) throws IOException {
        List<String> header = names(requireNonNullElse(nextLine(), ""));
        int[] channels = (layout.heating() ? List.of("inlet", "outlet") : layout.channels())
                .stream().mapToInt(header::indexOf).toArray();
        int[] units = layout.units().stream().mapToInt(header::indexOf).toArray();
        checkHeader(header, channels);
        ReadingLog.Builder log = ReadingLog.builder(layout);
        Instant before = null;
        int count = 0;
        boolean neighbours = false;
        for (String line = nextLine(); line != null; line = nextLine()) {
            if (line.isEmpty()) {
                continue;
            }
            String[] cells = line.split(",", -1);
            if (cells.length != header.size()) {
                throw refusal("has " + cells.length + " cells, and the first has " + header.size());
            }
            Instant time = time(cells[0]);
            neighbours |= before != null && isNextStep(before, time);
            before = time;
            List<Double> values = Arrays.stream(channels)
                    .mapToObj(column -> number(cells[column]))
                    .toList();
            if (!values.stream().allMatch(value -> value.isNaN())) {
                if (++count > mostReadings) {
                    throw refusal("is past the limit of " + mostReadings + " readings; load it in parts");
                }
                log.add(new Reading(
                        time,
                        values,
                        Arrays.stream(units)
                                .mapToObj(column -> column < 0 ? UnitState.UNKNOWN : state(cells[column]))
                                .toList()));
            }
        }
        if (count == 0) {
            throw new RefusedException("The history holds no readings.");
        }
        if (count > 1 && !neighbours) {
            throw new RefusedException("The history has longer steps than this plant. " + intervalAdvice());
        }
        return log.build();
    }

    private void checkHeader(List<String> header, int[] channels) {
        if (!header.get(0).equals("timestamp") || Arrays.stream(channels).anyMatch(column -> column < 1)) {
            throw refusal("must name timestamp and "
                    + (layout.heating() ? "inlet and outlet" : String.join(", ", layout.channels()))
                    + ", as `ihp convert` prints it");
        }
        for (String name : header.subList(1, header.size())) {
            if (Arrays.stream(channels).noneMatch(column -> header.get(column).equals(name))
                    && !layout.units().contains(name)) {
                throw refusal(
                        "names " + quote(name) + ", which this plant does not read; rename or remove that column");
            }
        }
    }

    private boolean isNextStep(Instant before, Instant time) {
        int order = Duration.between(before, time).compareTo(layout.interval());
        if (order < 0) {
            throw refusal("is not a whole step after the line before. " + intervalAdvice());
        }
        return order == 0;
    }

    private String intervalAdvice() {
        return "Convert it with --interval " + layout.interval().toSeconds() + "s.";
    }

    private Instant time(String cell) {
        try {
            Instant time = Instant.parse(cell);
            if (BELIEVABLE.contains(time)) {
                return time;
            }
            throw new DateTimeException("out of range");
        } catch (DateTimeException e) {
            throw refusal("has " + quote(cell) + " for a time such as 2025-03-14T09:00:00Z");
        }
    }

    private double number(String cell) {
        if (!cell.isEmpty() && !NUMBER.matcher(cell).matches()) {
            throw refusal("has " + quote(cell) + " for a number");
        }
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    private UnitState state(String cell) {
        return switch (cell) {
            case "1" -> UnitState.ON;
            case "0" -> UnitState.OFF;
            case "" -> UnitState.UNKNOWN;
            default -> throw refusal("has " + quote(cell) + " for 1 or 0");
        };
    }

    private static List<String> names(String line) {
        List<String> names = new ArrayList<>();
        Matcher name = NAME.matcher(line.replace("\uFEFF", ""));
        while (name.find()) {
            String cell = name.group(1) == null ? name.group(2) : name.group(1).replace("\"\"", "\"");
            // The apostrophe kept a spreadsheet from running the name.
            names.add(cell.replaceFirst("^'(?=[=+@-])", ""));
        }
        return names;
    }

    private @Nullable String nextLine() throws IOException {
        lineNumber++;
        StringBuilder line = new StringBuilder();
        int character;
        while ((character = text.read()) >= 0) {
            if (++characters > PlantMonitor.MAX_HISTORY_BYTES) {
                throw refusal(
                        "is past the limit of " + (PlantMonitor.MAX_HISTORY_BYTES >> 20) + " MB; load it in parts");
            }
            if (character == '\n') {
                break;
            }
            if (line.length() == LONGEST_LINE) {
                throw refusal("is longer than the limit of " + LONGEST_LINE + " characters");
            }
            line.append((char) character);
        }
        return character < 0 && line.isEmpty() ? null : line.toString().strip();
    }

    private RefusedException refusal(String what) {
        return new RefusedException(
                "Nothing was loaded: line " + lineNumber + " " + what + (what.endsWith(".") ? "" : "."));
    }

    private static String quote(String cell) {
        return '"' + cell.substring(0, Math.min(40, cell.length())) + '"';
    }
}
