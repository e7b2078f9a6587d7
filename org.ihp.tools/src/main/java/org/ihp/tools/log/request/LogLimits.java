package org.ihp.tools.log.request;

import org.ihp.msfa.api.RefusedException;

/** The most that is read as one log. Up to these, reading fits a heap of 128 MB. */
public final class LogLimits {
    public static final long MOST_BYTES = 1L << 30;
    public static final int MOST_FILES = 5000;
    public static final int MOST_COLUMNS = 2000;
    public static final int LONGEST_ROW = 1 << 16;
    public static final int MOST_UNITS = 32;

    /** What a format makes us keep in memory: a workbook's texts, or JSON that has a list for each column. */
    public static final int MOST_HELD_BYTES = 24 << 20;

    /** Of the chosen columns together: every role and eight units each minute for over ten years. */
    public static final int MOST_VALUES = 100_000_000;

    /** Of a log that is held whole, to learn from it: the same columns for over 14 months. */
    public static final int MOST_HELD_VALUES = 10_000_000;

    private LogLimits() {}

    public static RefusedException tooManyValues() {
        return new RefusedException("The log holds more than the limit of 100,000,000 values in the chosen columns."
                + " Take a shorter period with --from and --to.");
    }

    public static RefusedException tooManyToHold() {
        return new RefusedException("The period holds more than the limit of 10,000,000 values to learn from."
                + " Take a shorter one with --from and --to, or a longer step with --interval.");
    }

    public static RefusedException tooManyBytes(String name) {
        return new RefusedException(
                name + " takes the log past the limit of 1 GB. Export fewer columns or a shorter period.");
    }

    public static RefusedException tooManyFiles() {
        return new RefusedException("There are more than the limit of " + MOST_FILES + " files.");
    }

    public static RefusedException tooMuchText(String name) {
        return new RefusedException(name + " holds more than the limit of 24 MB of text. Save it as CSV.");
    }
}
