package org.ihp.msfa.api;

/** The parameters of {@link Operation}s, each with its limits if it is a number. */
public enum Parameter {
    EVENT,
    JOB,
    VERSION(1, 999_999_999),
    HOURS(0, 366 * 24),
    FORCE,
    FROM,
    /** Exclusive. */
    TO,
    /** The samples on a page of history. */
    LIMIT(1, 5000),
    /** The name of a file that is sent in pieces. Without it, the file is the request's body. */
    UPLOAD,
    SIZE(1, 2_000L << 20),
    OFFSET(0, 2_000L << 20),
    /** Of a piece. */
    LENGTH(1, 4 << 20);

    private final long least;
    private final long most;

    Parameter() {
        this(0, 0);
    }

    Parameter(long least, long most) {
        this.least = least;
        this.most = most;
    }

    /** The name in requests, such as {@code hours}. */
    public String key() {
        return Fields.key(this);
    }

    public long least() {
        return least;
    }

    public long most() {
        return most;
    }
}
