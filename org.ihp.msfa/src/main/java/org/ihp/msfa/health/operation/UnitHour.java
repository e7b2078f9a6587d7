package org.ihp.msfa.health.operation;

import org.ihp.msfa.health.readings.Mean;

/** What one unit did in an {@link Hour}. */
public final class UnitHour {
    final Mean loneEffect = new Mean();
    int known;
    int running;
    int starts;
    int quickStarts;
    int leads;
    int cycles;
    double defrosts;

    /** Readings in which its channel answered. */
    public int known() {
        return known;
    }

    /** Readings in which it was on. */
    public int running() {
        return running;
    }

    /** Readings in which it was on by itself, and had been for some minutes. */
    public int alone() {
        return loneEffect.count();
    }

    /** What it did to the water in those readings, in K; NaN without any. */
    public double loneEffect() {
        return loneEffect.value();
    }

    public int starts() {
        return starts;
    }

    /** Starts within minutes of its own last one. */
    public int quickStarts() {
        return quickStarts;
    }

    /** Runs of the plant that it was the first to start. */
    public int leads() {
        return leads;
    }

    /** Regular dips of the lift while it was on. */
    public int cycles() {
        return cycles;
    }

    /** Its part of the defrosts, which are shared among the units that were on. */
    public double defrosts() {
        return defrosts;
    }
}
