package org.ihp.msfa.health.screen;

/** Why a channel's reading is not to be believed. */
public enum Flaw {
    NONE,
    MISSING,
    OUT_OF_RANGE,
    /** Too far from the reading before, with nothing to bear it out; a spike if it comes back. */
    JUMPED,
    STUCK
}
