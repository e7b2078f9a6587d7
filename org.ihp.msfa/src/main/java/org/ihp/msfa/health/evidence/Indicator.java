package org.ihp.msfa.health.evidence;

import java.util.List;

/** One sign of trouble. It keeps nothing itself: what it must remember goes into the {@link Situation}'s counters. */
public interface Indicator {
    /** Takes this hour's measures. They are learnt as {@link Norm}s from a healthy time. */
    void measure(Situation now);

    /**
     * A finding for every problem that it can speak on now, also where all is well. Saying nothing of a problem leaves
     * its event as it is.
     */
    List<Finding> judge(Situation now);
}
