package org.ihp.msfa.health.operation;

import java.time.Duration;
import org.ihp.msfa.health.readings.Times;

/**
 * Finds lift falling and coming back within minutes. A dip now and then is a defrost; a regular train of them is a
 * compressor that keeps cutting out while it is called.
 */
final class DipCounter {
    /** What a reading completed. */
    enum Seen {
        NOTHING,
        DIP,
        CYCLE
    }

    /** A dip is this part of the usual lift, so that one unit of several shows. */
    private static final double DEPTH = 0.08;

    private static final double LONGEST_DIP_MINUTES = 16;

    /** No unit defrosts this often, and several that defrost each by its own timer do not keep a beat. */
    private static final double LONGEST_CYCLE_MINUTES = 22;

    private static final int LEAST_TRAIN = 3;

    /** A slower beat must last twice as many cycles, since defrosts may fall in step for a while. */
    private static final double SLOW_MINUTES = 15;

    private final double depth;
    private final double minutes;
    private double extreme;
    private boolean down;
    private int sinceFall;
    private int period;
    private int train;

    DipCounter(RunSigns signs, Duration interval) {
        depth = Math.max(DEPTH * signs.lift(), 2 * signs.grain());
        minutes = 60 * Times.hours(interval);
    }

    Seen add(double lift, boolean continues) {
        sinceFall++;
        if (!continues) {
            extreme = lift;
            down = false;
            train = 0;
        }
        extreme = down ? Math.min(extreme, lift) : Math.max(extreme, lift);
        if (Math.abs(lift - extreme) <= depth) {
            return Seen.NOTHING;
        }
        extreme = lift;
        down = !down;
        if (down) {
            boolean inStep = Math.abs(sinceFall - period) <= Math.max(1, 0.25 * period);
            train = sinceFall * minutes > LONGEST_CYCLE_MINUTES ? 0 : inStep ? train + 1 : 1;
            period = sinceFall;
            sinceFall = 0;
            return Seen.NOTHING;
        }
        if (train >= (period * minutes > SLOW_MINUTES ? 2 : 1) * LEAST_TRAIN) {
            return Seen.CYCLE;
        }
        return sinceFall * minutes <= LONGEST_DIP_MINUTES ? Seen.DIP : Seen.NOTHING;
    }
}
