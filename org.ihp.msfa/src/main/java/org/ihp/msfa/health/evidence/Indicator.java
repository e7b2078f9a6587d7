package org.ihp.msfa.health.evidence;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One sign of trouble. It keeps nothing itself: what it must remember goes into the {@link Situation}'s counters. */
public interface Indicator {
    /** Takes this hour's measures. They are learnt as {@link Norm}s from a healthy time. */
    void measure(Situation now);

    /**
     * A finding for every problem that it can speak on now, also where all is well. Saying nothing of a problem leaves
     * its event as it is.
     */
    List<Finding> judge(Situation now);

    /** Drops what it holds against a unit, or with null the plant, that has been repaired. */
    default void forgive(Situation now, @Nullable String unit) {}
}
