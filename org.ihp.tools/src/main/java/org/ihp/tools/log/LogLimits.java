package org.ihp.tools.log;

import org.ihp.msfa.api.RefusedException;

/** The most that is read as one log. */
final class LogLimits {
    static final long MOST_BYTES = 1L << 30;
    static final int MOST_FILES = 5000;
    static final int MOST_COLUMNS = 2000;
    static final int LONGEST_ROW = 1 << 16;
    static final int MOST_UNITS = 32;

    /** Of the chosen columns together: every role and eight units a minute for 14 months. */
    static final int MOST_VALUES = 9_000_000;

    private LogLimits() {}

    static RefusedException tooManyValues() {
        return new RefusedException(
                "The log holds more than the limit of 9,000,000 values in the chosen columns. Take a shorter period with --from and --to, or a longer step with --interval.");
    }

    static RefusedException tooManyBytes(String name) {
        return new RefusedException(
                name + " takes the log past the limit of 1 GB. Export fewer columns or a shorter period.");
    }
}
