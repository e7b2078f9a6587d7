package org.ihp.msfa.health.screen;

import java.time.Duration;
import org.ihp.msfa.health.readings.Times;

/** How one temperature has moved: for how long it has held still, how finely it reads, and how fast it came there. */
final class Trace {
    /** A sensor whose smallest step is this or more, in K, can hold still for days while it works. */
    private static final double COARSE_STEP = 0.25;

    /** A movement that is more than flicker, in K. */
    private static final double FINE_STRIDE = 0.3;

    private static final double COARSE_STRIDE = 2;
    private static final double ROUND_SHARE_WEIGHT = 1.0 / 8;

    private double value = Double.NaN;
    private int flat;
    private double lastStep = Double.NaN;
    private double smallestStep = Double.POSITIVE_INFINITY;

    /** The share of repeated values that were round. Means of a coarse sensor look fine, except while it is still. */
    private double roundShare;

    private long readings;
    private final Stride fine = new Stride(FINE_STRIDE);
    private final Stride coarse = new Stride(COARSE_STRIDE);

    /** The last movement of a certain length. */
    private static final class Stride {
        final double length;
        double end = Double.NaN;
        long ended = -1;
        long began = -1;

        Stride(double length) {
            this.length = length;
        }

        void add(double value, long reading) {
            if (!(Math.abs(value - end) < 0.99 * length)) {
                end = value;
                began = ended;
                ended = reading;
            }
        }
    }

    Trace(Duration interval) {
        roundShare = Times.mayBeMeans(interval) ? 1 : 0;
    }

    void add(double next) {
        readings++;
        if (next == value) {
            if (++flat == 1) {
                roundShare += ROUND_SHARE_WEIGHT * ((isRound(next) ? 1 : 0) - roundShare);
            }
            return;
        }
        if (!Double.isNaN(value)) {
            lastStep = Math.abs(next - value);
            smallestStep = Math.min(smallestStep, lastStep);
        }
        value = next;
        flat = 0;
        fine.add(next, readings);
        coarse.add(next, readings);
    }

    /** NaN before the first reading. */
    double value() {
        return value;
    }

    /** How many readings in a row have equalled the one before. */
    int flat() {
        return flat;
    }

    boolean hasMoved() {
        return !Double.isNaN(lastStep);
    }

    /** Whether holding this value may only mean that the steps are large. So it may until a small one is seen. */
    boolean isCoarse() {
        return smallestStep >= COARSE_STEP || (roundShare >= 0.5 && isRound(value));
    }

    /** Whether its last change was about the smallest that it makes. */
    boolean crept() {
        return lastStep < 2.5 * smallestStep;
    }

    /** How many readings its last real movement took, up to where it stopped; very many if it has made none. */
    long approach() {
        long began = isCoarse() ? coarse.began : fine.began;
        return began < 0 ? Integer.MAX_VALUE : readings - flat - began;
    }

    /** Whole or half degrees, give or take what scaling in floating point leaves. */
    static boolean isRound(double value) {
        return Math.abs(2 * value - Math.rint(2 * value)) < 1e-4;
    }
}
