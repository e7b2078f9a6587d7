package org.ihp.msfa.model.patterns;

/** The shares of healthy samples that limits are set to leave above them. */
public final class Margins {
    /** The paper's α. */
    public static final double SIGNIFICANCE = 0.01;

    /** Of held-out samples. Later weeks differ more, and must stay within α. */
    public static final double HELD_OUT_EXCEEDANCE = 0.002;

    private Margins() {}
}
