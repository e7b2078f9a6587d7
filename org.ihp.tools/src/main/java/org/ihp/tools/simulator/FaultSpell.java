package org.ihp.tools.simulator;

import java.time.Instant;
import org.ihp.tools.simulator.physics.Conditions;

/** A fault from its beginning to its repair, which is {@link Instant#MAX} if there is none. */
public record FaultSpell(Fault fault, Instant from, Instant repaired) {
    void affect(Conditions now, long epochSecond) {
        if (epochSecond >= from.getEpochSecond() && epochSecond < repaired.getEpochSecond()) {
            fault.affect(now, (epochSecond - from.getEpochSecond()) / 60);
        }
    }
}
