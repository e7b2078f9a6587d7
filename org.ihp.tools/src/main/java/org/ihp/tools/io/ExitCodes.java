package org.ihp.tools.io;

/** How {@code ihp} ends when it is not simply done. */
public final class ExitCodes {
    /** A failure of {@code ihp} itself. */
    public static final int FAILED = 1;

    /** Bad input or a refusal. */
    public static final int REFUSED = 2;

    /** An event as bad as {@code --fail-on} names is open at the end of the log. */
    public static final int EVENT_OPEN = 3;

    private ExitCodes() {}
}
