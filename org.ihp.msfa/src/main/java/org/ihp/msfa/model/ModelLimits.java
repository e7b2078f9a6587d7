package org.ihp.msfa.model;

/** The largest model that is trained or read. Every check here comes before the memory is taken. */
public final class ModelLimits {
    public static final int MAX_CHANNELS = 128;
    public static final int MAX_LAG = 240;
    public static final int MAX_PATTERNS = 32;

    /** Values in one window: channels times (lag + 1). Time and memory grow with its square. */
    public static final int MAX_WINDOW = 512;

    /** Patterns times the square of the window's values. Each takes up to 12 bytes in a file, and 16 in memory. */
    public static final int MAX_COEFFICIENTS = 1 << 20;

    private ModelLimits() {}

    /** @throws TrainingException if a model of this shape is past a limit */
    public static void check(int channels, int lag, int patterns) {
        checkRange("number of channels", channels, MAX_CHANNELS);
        checkRange("lag", lag, MAX_LAG);
        checkRange("number of patterns", patterns, MAX_PATTERNS);
        int window = channels * (lag + 1);
        if (window > MAX_WINDOW) {
            throw new TrainingException("A lag of " + lag + " with " + channels + " channels makes windows of " + window
                    + " values; the limit is " + MAX_WINDOW + ". Use a lag of at most " + longestLag(channels) + ".");
        }
        if (patterns > mostPatterns(window)) {
            throw new TrainingException("With a lag of " + lag + " and " + channels + " channels a model holds at most "
                    + mostPatterns(window) + " patterns, not " + patterns + ". Use fewer patterns or a shorter lag.");
        }
    }

    static int longestLag(int channels) {
        return Math.min(MAX_LAG, MAX_WINDOW / channels - 1);
    }

    static int mostPatterns(int window) {
        return Math.min(MAX_PATTERNS, MAX_COEFFICIENTS / (window * window));
    }

    static void checkRange(String what, int value, int most) {
        if (value < 1 || value > most) {
            throw new TrainingException("The " + what + " must be from 1 to " + most + ", not " + value + ".");
        }
    }
}
