package org.ihp.msfa.health.events;

import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.health.evidence.Counters;
import org.ihp.msfa.health.evidence.Finding;
import org.jspecify.annotations.Nullable;

/** What an event is about. A plant has at most one open event for each. */
record Problem(HealthEvent.Cause cause, @Nullable String unit) {
    static Problem of(Finding finding) {
        return new Problem(finding.cause(), finding.unit());
    }

    /** Events of the first release have no cause. */
    static Problem of(HealthEvent event) {
        HealthEvent.Cause cause = event.cause();
        if (cause == null) {
            cause = event.kind() == EventKind.NEW_PATTERN ? HealthEvent.Cause.BEHAVIOUR : HealthEvent.Cause.CAPACITY;
        }
        return new Problem(cause, event.unit());
    }

    String counter(String name) {
        return Counters.of(name + "-" + Fields.key(cause), unit);
    }
}
