package org.ihp.msfa.health.screen;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Evidence for one mistake. It holds once enough has gathered, until evidence against has used it all up. */
final class Suspicion {
    private final double enough;
    private final double refutation;
    private double weight;
    private boolean holds;
    private @Nullable Instant since;

    /** @param refutation how many observations for the mistake one against it cancels */
    Suspicion(double enough, double refutation) {
        this.enough = enough;
        this.refutation = refutation;
    }

    void observe(boolean seen, Instant now) {
        if (seen && weight == 0) {
            since = now;
        }
        weight = seen ? Math.min(enough, weight + 1) : Math.max(0, weight - refutation);
        holds = weight >= enough || (holds && weight > 0);
    }

    boolean holds() {
        return holds;
    }

    /** When the evidence began to gather; null unless it holds. */
    @Nullable
    Instant since() {
        return holds ? since : null;
    }
}
