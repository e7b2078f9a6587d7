package org.ihp.msfa.store.history;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.UnitState;

/**
 * Reads what {@code ihp convert} or the page writes, strictly: guessing is left to that command, where a person sees
 * it. Nothing is held, so a file's length costs no memory.
 */
public final class HistoryCsv {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");

    /** What the page writes beside each reading. The monitor judges for itself. */
    private static final Set<String> JUDGEMENT =
            Set.of("model_version", "pattern", "score_ss", "score_sr", "score_ds", "score_dr", "status");

    private final CsvLines lines;
    private final PlantLayout layout;
    private final Instant latest;
    private final List<String> header;
    private final int[] channels;
    private final int[] units;
    private final Map<Role, Integer> optional = new EnumMap<>(Role.class);

    private HistoryCsv(InputStream csv, PlantLayout layout, Instant latest) throws IOException {
        lines = new CsvLines(csv);
        this.layout = layout;
        this.latest = latest;
        header = requireNonNullElse(lines.next(), List.of("")).stream()
                .map(CsvLines::text)
                .toList();
        channels = channelNames(layout).stream().mapToInt(header::indexOf).toArray();
        units = layout.units().stream().mapToInt(header::indexOf).toArray();
        for (Role role : layout.optional().keySet()) {
            int column = header.lastIndexOf(role.key());
            if (column > 0 && Arrays.stream(units).noneMatch(unit -> unit == column)) {
                optional.put(role, column);
            }
        }
    }

    /**
     * Gives the rows that have a value, oldest first. On/off columns are matched by name and optional ones by their
     * role's key; both may be absent. Rows before a bad one have been given by the time that it is refused.
     *
     * @param latest no reading may be after this
     * @return how many rows were given
     * @throws RefusedException with the line and the cause
     */
    public static int read(InputStream csv, PlantLayout layout, Instant latest, Consumer<Reading> each)
            throws IOException {
        HistoryCsv reader = new HistoryCsv(csv, layout, latest);
        reader.checkHeader();
        return reader.readRows(each);
    }

    private static List<String> channelNames(PlantLayout layout) {
        return layout.heating() ? List.of("inlet", "outlet") : layout.channels();
    }

    private void checkHeader() {
        if (!header.get(0).equals("timestamp") || Arrays.stream(channels).anyMatch(column -> column < 1)) {
            throw lines.refusal(
                    "must name timestamp and " + String.join(layout.heating() ? " and " : ", ", channelNames(layout))
                            + ". Convert the log on a computer with `ihp convert LOG > history.csv`, and load that file");
        }
        for (int column = 1; column < header.size(); column++) {
            String name = header.get(column);
            if (!channelNames(layout).contains(name)
                    && !layout.units().contains(name)
                    && !optional.containsValue(column)
                    && !JUDGEMENT.contains(name)) {
                boolean role =
                        Role.OPTIONAL.stream().anyMatch(each -> each.key().equals(name));
                throw lines.refusal("names " + quote(name) + ", which this plant does not read; "
                        + (role ? "set " + name + ".channel first," : "rename") + " or remove that column");
            }
        }
    }

    private int readRows(Consumer<Reading> each) throws IOException {
        Instant before = null;
        int count = 0;
        boolean neighbours = false;
        for (List<String> cells = lines.next(); cells != null; cells = lines.next()) {
            Reading reading = reading(cells);
            neighbours |= before != null && isNextStep(before, reading.time());
            before = reading.time();
            if (Collections.frequency(reading.values(), Double.NaN) < channels.length) {
                count++;
                each.accept(reading);
            }
        }
        if (count == 0) {
            throw new RefusedException("The history holds no readings.");
        }
        if (count > 1 && !neighbours) {
            throw new RefusedException("The history has longer steps than this plant. " + intervalAdvice());
        }
        return count;
    }

    private Reading reading(List<String> cells) {
        if (cells.size() != header.size()) {
            throw lines.refusal("has " + cells.size() + " cells, and the first has " + header.size());
        }
        return new Reading(
                time(cells.get(0)),
                Arrays.stream(channels)
                        .mapToObj(column -> number(cells.get(column)))
                        .toList(),
                Arrays.stream(units)
                        .mapToObj(column -> column < 0 ? UnitState.UNKNOWN : state(cells.get(column)))
                        .toList(),
                new OptionalValues(
                        number(cell(cells, Role.OUTDOOR)),
                        number(cell(cells, Role.POWER)),
                        number(cell(cells, Role.FLOW)),
                        OptionalValues.modeOf(CsvLines.text(cell(cells, Role.MODE)))));
    }

    private String cell(List<String> cells, Role role) {
        Integer column = optional.get(role);
        return column == null ? "" : cells.get(column);
    }

    private boolean isNextStep(Instant before, Instant time) {
        int order = Duration.between(before, time).compareTo(layout.interval());
        if (order < 0) {
            throw lines.refusal("is not a whole step after the line before. " + intervalAdvice());
        }
        return order == 0;
    }

    private String intervalAdvice() {
        return "Convert it with --interval " + layout.interval().toSeconds() + "s.";
    }

    private Instant time(String cell) {
        Instant time;
        try {
            time = Instant.parse(cell);
        } catch (DateTimeException e) {
            throw lines.refusal("has " + quote(cell) + " for a time such as 2025-03-14T09:00:00Z");
        }
        if (time.isBefore(Instant.EPOCH)) {
            throw lines.refusal("is dated before 1970");
        }
        if (time.isAfter(latest)) {
            throw lines.refusal(
                    "is dated " + time + ", which is in the future for this gateway. Check the log's dates and its"
                            + " time zone (--zone), and the gateway's clock");
        }
        return time;
    }

    private double number(String cell) {
        if (!cell.isEmpty() && !NUMBER.matcher(cell).matches()) {
            throw lines.refusal("has " + quote(cell) + " for a number");
        }
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    private UnitState state(String cell) {
        return switch (cell) {
            case "1" -> UnitState.ON;
            case "0" -> UnitState.OFF;
            case "" -> UnitState.UNKNOWN;
            default -> throw lines.refusal("has " + quote(cell) + " for 1 or 0");
        };
    }

    private static String quote(String cell) {
        return '"' + cell.substring(0, Math.min(40, cell.length())) + '"';
    }
}
