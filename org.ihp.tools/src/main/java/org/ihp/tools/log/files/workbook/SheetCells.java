package org.ihp.tools.log.files.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.io.Text;
import org.jspecify.annotations.Nullable;

/** The text of a spreadsheet's cells, the same for every kind of workbook. */
final class SheetCells {
    private static final Pattern NOT_A_DATE_CODE = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|General");
    private static final Pattern DATE_CODE = Pattern.compile("(?i)[dyh]");

    private static final Pattern FAHRENHEIT = Pattern.compile("(?:[°º\\d#]|(?i:deg\\.?)) ?F(?![\\p{L}.])");

    private SheetCells() {}

    /** @param shown the cell's format, or its text; either may name a scale that the number lacks */
    static String number(double value, @Nullable String shown) {
        // A spreadsheet shows 15 digits of the 17 that it stores.
        return Math.abs(value) < 1e100
                ? BigDecimal.valueOf(value)
                                .round(new MathContext(15))
                                .stripTrailingZeros()
                                .toPlainString()
                        + (shown != null && isFahrenheit(shown) ? " °F" : "")
                : "#NUM!";
    }

    /** A format quotes its own letters, or puts a backslash before each. */
    private static boolean isFahrenheit(String shown) {
        return shown.contains("℉")
                || (shown.contains("F")
                        && FAHRENHEIT
                                .matcher(shown.replace("\"", "").replace("\\", ""))
                                .find());
    }

    static boolean isDate(double days) {
        return days >= 0 && days < 1e6;
    }

    /** A cell's count of days, in ISO form. Less than one is a time of day. */
    static String time(double days, boolean from1904) {
        LocalDate start = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        return time(start.atStartOfDay().plusSeconds(Math.round(days * 86_400)), days >= 1);
    }

    /** In ISO form. */
    static String time(LocalDateTime exact, boolean dated) {
        LocalDateTime time = exact.plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
        if (!dated) {
            return time.toLocalTime().toString();
        }
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    static boolean isDateFormat(int id, @Nullable String format) {
        boolean builtIn = (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
        return builtIn
                || (format != null
                        && DATE_CODE
                                .matcher(NOT_A_DATE_CODE.matcher(format).replaceAll(""))
                                .find());
    }

    static RefusedException damaged(String name, Exception failure) {
        return failure instanceof RefusedException refusal
                ? refusal
                : new RefusedException(
                        name + " is a damaged workbook: " + Text.printable(String.valueOf(failure.getMessage())),
                        failure);
    }
}
