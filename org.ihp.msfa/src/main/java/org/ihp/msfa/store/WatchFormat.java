package org.ihp.msfa.store;

import org.ihp.msfa.health.Watch;
import org.ihp.msfa.store.format.StoredFormat;

/** How the evidence that a restart must not forget is stored. */
final class WatchFormat {
    static final StoredFormat<Watch.State> FORMAT =
            StoredFormat.of(1, Watch.State.class, state -> state, state -> state);

    private WatchFormat() {}
}
