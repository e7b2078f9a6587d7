package org.ihp.tools.simulator.physics;

import java.util.Arrays;

/** How the plant departs from its healthy self in one minute. Faults write here and the physics reads. */
public final class Conditions {
    /** Each unit's share of its healthy heat output. Its compressor still draws power. */
    public final double[] capacity;

    /** Each unit's share of its healthy water flow. */
    public final double[] flow;

    /** Whose compressor stands although it is called. */
    public final boolean[] tripped;

    public double demand;
    public double setPointShift;

    /** The share of the outlet water that a mixer sends straight back to the inlet. */
    public double bypass;

    public boolean wrongStaging;
    public boolean immersion;
    public boolean switchedOff;
    public double outletOffset;
    public boolean outletStuck;
    public boolean spikes;
    public boolean outletOpen;
    public boolean outdoorLost;
    public boolean frozen;
    public boolean silent;

    public Conditions(int units) {
        capacity = new double[units];
        flow = new double[units];
        tripped = new boolean[units];
        reset();
    }

    /** Back to a healthy plant. */
    public void reset() {
        Arrays.fill(capacity, 1);
        Arrays.fill(flow, 1);
        Arrays.fill(tripped, false);
        demand = 1;
        setPointShift = 0;
        bypass = 0;
        wrongStaging = false;
        immersion = false;
        switchedOff = false;
        outletOffset = 0;
        outletStuck = false;
        spikes = false;
        outletOpen = false;
        outdoorLost = false;
        frozen = false;
        silent = false;
    }

    public int units() {
        return capacity.length;
    }
}
