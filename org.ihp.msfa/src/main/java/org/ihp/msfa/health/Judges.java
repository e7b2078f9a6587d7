package org.ihp.msfa.health;

/** Which evidence raises events. A monitor uses both; the others show what each is worth. */
public enum Judges {
    /** The four indices of mixture slow feature analysis. */
    INDICES,
    /** Lift and the other physical measures. No sample is scored. */
    LIFT,
    BOTH
}
