package org.ihp.msfa.health.evidence.indicator;

import java.util.List;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.evidence.Finding;
import org.ihp.msfa.health.evidence.Indicator;
import org.ihp.msfa.health.evidence.Situation;
import org.ihp.msfa.health.indices.IndexVerdict;

/** The four indices: the temperatures move in a way that was not learnt. They need no notion of lift. */
final class BehaviourIndicator implements Indicator {
    private static final double LEAST_JUDGED = 0.3;

    @Override
    public void measure(Situation now) {
        // The indices keep their own norms.
    }

    @Override
    public List<Finding> judge(Situation now) {
        IndexVerdict verdict = now.indices();
        if (verdict.judgedShare() < LEAST_JUDGED && verdict.strength() < 1) {
            return List.of();
        }
        String what = now.layout().heating() ? "plant" : "process";

        return List.of(new Finding(
                HealthEvent.Cause.BEHAVIOUR,
                null,
                verdict.kind(),
                verdict.strength(),
                now.hoursAgo(Math.max(1, verdict.hours()) * now.hourLength()),
                0,
                2 * Finding.DAY,
                () -> verdict.phrase() + " If this follows an intended change, confirm it; if not, inspect the " + what
                        + "."));
    }
}
