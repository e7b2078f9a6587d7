package org.ihp.tools.log.layout;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ihp.tools.log.cells.Numbers;
import org.ihp.tools.log.cells.Stamp;
import org.ihp.tools.log.files.table.LogTable;
import org.jspecify.annotations.Nullable;

/**
 * Where a table has its times.
 *
 * @param columns those that the form names, and then any with AM or PM or a zone
 * @param day the date of a table that has times of day only; else empty
 */
public record TimeColumn(TimeForm form, List<Integer> columns, String day) {
    static final Pattern TIME_WORD = Pattern.compile(
            "(?iu)time|date|zeit|datum|stamp|epoch|tijd|heure|fecha|hora|last_|^t[si]?$|^year$|^dt$|_at$|horodat|^tid(?:punkt|spunkt)?$|^data$|^ora$");

    static final Pattern DIGITS_CLOCK = Pattern.compile("[0-2]\\d[0-5]\\d(?:[0-5]\\d)?");

    static final Pattern HOUR = Pattern.compile("[01]?\\d|2[0-4]");
    private static final Pattern EXPONENT = Pattern.compile("\\d\\.\\d{9,20}[eE]\\+?(?:0?9|12)");
    private static final Pattern UNIX =
            Pattern.compile("(\\d{9,10})(?:[.,](\\d+))?|(\\d{10})(\\d{3}|\\d{6}|\\d{9})(?:\\.\\d*)?");
    private static final Pattern SERIAL = Pattern.compile("[3-6]\\d{4}([.,]\\d+)?");
    private static final LocalDateTime SERIAL_START = LocalDateTime.of(1899, 12, 30, 0, 0);

    /** How the times are written. */
    public enum TimeForm {
        /** Date and time in one cell. */
        SPELT,
        /** A date, and a time of day. */
        SPLIT,
        /** Unix time, or a spreadsheet's days. */
        COUNTED,
        /** Year, month, day, hour, minute and perhaps second. */
        PARTS,
        /** A time of day alone. */
        CLOCK
    }

    public int column() {
        return columns.get(0);
    }

    boolean holds(int other) {
        return columns.contains(other);
    }

    public @Nullable Stamp stamp(List<String> cells) {
        String text = LogTable.cell(cells, column());
        return switch (form) {
            case COUNTED -> ofCount(text);
            case SPELT -> isSmallNumber(text) ? null : Stamp.parse(joined(cells, 0));
            case SPLIT -> isSmallNumber(text) ? null : withClock(text, joined(cells, 1));
            case CLOCK -> withClock(day, joined(cells, 0));
            case PARTS -> ofParts(cells);
        };
    }

    private String joined(List<String> cells, int from) {
        String text = LogTable.cell(cells, columns.get(from));
        for (int index = from + 1; index < columns.size(); index++) {
            text += " " + LogTable.cell(cells, columns.get(index));
        }
        return text.strip();
    }

    private static boolean isSmallNumber(String text) {
        return text.length() < 8 && (text.isEmpty() || Numbers.isPlain(text));
    }

    private static @Nullable Stamp withClock(String day, String clock) {
        Stamp date = Stamp.parse(day);
        if (date == null || date.seconds() > 0) {
            return date;
        }
        Stamp time = Stamp.ofClock(
                DIGITS_CLOCK.matcher(clock).matches()
                        ? clock.replaceAll("(..)(?=.)", "$1:")
                        : HOUR.matcher(clock).matches() ? clock + ":00" : clock);
        return time == null ? null : new Stamp(date.numbers(), date.orders(), time.seconds(), time.zone());
    }

    private @Nullable Stamp ofParts(List<String> cells) {
        StringBuilder text = new StringBuilder();
        for (int part = 0; part < columns.size(); part++) {
            String digits = LogTable.cell(cells, columns.get(part));
            text.append(part == 0 && digits.length() == 2 ? "20" : "")
                    .append(digits.length() == 1 ? "0" : "")
                    .append(digits)
                    .append(part + 1 < columns.size() ? "-- ::".charAt(part) : "");
        }
        return Stamp.parse(text.toString());
    }

    private static @Nullable Stamp ofCount(String text) {
        Matcher unix = UNIX.matcher(EXPONENT.matcher(text).matches() ? new BigDecimal(text).toPlainString() : text);
        if (unix.matches()) {
            int whole = unix.group(1) == null ? 3 : 1;
            boolean roundsUp =
                    unix.group(whole + 1) != null && unix.group(whole + 1).charAt(0) >= '5';
            return Stamp.of(
                    LocalDateTime.ofEpochSecond(
                            Long.parseLong(unix.group(whole)) + (roundsUp ? 1 : 0), 0, ZoneOffset.UTC),
                    "Z");
        }
        if (SERIAL.matcher(text).matches()) {
            return Stamp.of(
                    SERIAL_START.plusSeconds(Math.round(86_400 * Double.parseDouble(text.replace(',', '.')))), "");
        }
        return null;
    }
}
