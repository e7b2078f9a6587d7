package org.ihp.tools.log.rows;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ihp.tools.log.files.table.Cells;
import org.ihp.tools.log.layout.TimeColumn;

/**
 * Reads a row's time from the buffer when it differs from the last one that was parsed only in the time of day. That
 * holds for nearly every row, however the time is spelt.
 */
final class QuickClock {
    static final long UNKNOWN = -1;

    private static final Pattern CLOCK =
            Pattern.compile("(?<![\\d:+])(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?(?![\\d:])");
    private static final int SECONDS_DIGITS = 10;

    private final TimeColumn time;
    private final int[] columns;
    private final int clockColumn;
    private final String[] texts;
    private char[] pattern = new char[0];

    /** For each place of the pattern, the seconds that its digit is worth; 0 where nothing may change. */
    private int[] weights = new int[0];

    /** Where the digits of a second's fraction lie. */
    private int fractionStart;

    private int fractionEnd;
    private int minuteStart;
    private int hour;
    private long midnight;

    QuickClock(TimeColumn time) {
        this.time = time;
        columns = time.columns().stream().mapToInt(Integer::intValue).toArray();
        clockColumn = time.form() == TimeColumn.TimeForm.SPLIT ? columns[1] : columns[0];
        texts = new String[columns.length];
    }

    /** Takes a row that was parsed to so many seconds since 1970 on its own clock. */
    void learn(Cells row, long local) {
        pattern = new char[0];
        if (time.form() != TimeColumn.TimeForm.SPELT && time.form() != TimeColumn.TimeForm.SPLIT) {
            return;
        }
        String text = row.text(clockColumn);
        Matcher clock = CLOCK.matcher(text);
        if (!clock.find()) {
            return;
        }
        Arrays.setAll(texts, index -> row.text(columns[index]));
        pattern = text.toCharArray();
        weights = new int[pattern.length];
        for (int group = 1, weight = 3600; group <= 3 && clock.start(group) >= 0; group++, weight /= 60) {
            weights[clock.start(group)] = 10 * weight;
            weights[clock.end(group) - 1] = weight;
        }
        fractionStart = clock.start(4);
        fractionEnd = clock.end(4);
        minuteStart = clock.start(2);
        hour = Integer.parseInt(clock.group(1));
        midnight = 0;
        long ofDay = ofText(pattern, 0);
        midnight = local - ofDay;
        if (ofDay == UNKNOWN || Math.floorMod(midnight, 12 * 3600) != 0) {
            pattern = new char[0];
        }
    }

    /** Seconds since 1970 on the row's own clock, or {@link #UNKNOWN} if the row must be parsed. */
    long local(Cells row) {
        if (time.form() == TimeColumn.TimeForm.COUNTED) {
            return unix(row.buffer(), row.start(clockColumn), row.length(clockColumn));
        }
        if (pattern.length == 0 || row.length(clockColumn) != pattern.length) {
            return UNKNOWN;
        }
        for (int index = 0; index < columns.length; index++) {
            if (columns[index] != clockColumn && !row.is(columns[index], texts[index])) {
                return UNKNOWN;
            }
        }
        return ofText(row.buffer(), row.start(clockColumn));
    }

    private long ofText(char[] text, int start) {
        int hours = 0;
        int seconds = 0;
        for (int at = 0; at < pattern.length; at++) {
            int digit = text[start + at] - '0';
            int weight = weights[at];
            if (weight == 0 && (at < fractionStart || at >= fractionEnd)) {
                if (text[start + at] != pattern[at]) {
                    return UNKNOWN;
                }
            } else if (digit < 0 || digit > (weight == 600 || weight == 10 ? 5 : 9)) {
                return UNKNOWN;
            } else if (at < minuteStart) {
                hours = 10 * hours + digit;
            } else {
                seconds += at == fractionStart ? digit / 5 : digit * weight;
            }
        }
        // AM and PM make the hours 0 and 12 jump, so only those between follow from each other.
        boolean follows = hours == hour || (hours % 12 != 0 && hour % 12 != 0 && hours / 12 == hour / 12);
        return follows && hours < 24 ? midnight + 3600L * hours + seconds : UNKNOWN;
    }

    /** Seconds to nanoseconds, up to the year 2096. */
    private static long unix(char[] text, int start, int length) {
        boolean fraction = length > SECONDS_DIGITS + 1 && text[start + SECONDS_DIGITS] == '.';
        if (length < SECONDS_DIGITS || length > 19 || (!fraction && length % 3 != 1) || text[start] > '3') {
            return UNKNOWN;
        }
        long seconds = 0;
        for (int at = 0; at < length; at++) {
            int digit = text[start + at] - '0';
            if ((digit < 0 || digit > 9) && !(fraction && at == SECONDS_DIGITS)) {
                return UNKNOWN;
            }
            seconds = at < SECONDS_DIGITS ? 10 * seconds + digit : seconds;
        }
        return seconds + (length > SECONDS_DIGITS && text[start + SECONDS_DIGITS + (fraction ? 1 : 0)] >= '5' ? 1 : 0);
    }
}
