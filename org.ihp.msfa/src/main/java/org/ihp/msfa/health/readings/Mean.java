package org.ihp.msfa.health.readings;

/** A running mean that skips NaN. */
public final class Mean {
    private double sum;
    private int count;

    public void add(double value) {
        if (!Double.isNaN(value)) {
            sum += value;
            count++;
        }
    }

    /** NaN if nothing was added. */
    public double value() {
        return sum / count;
    }

    public int count() {
        return count;
    }
}
