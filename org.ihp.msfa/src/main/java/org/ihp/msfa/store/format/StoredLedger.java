package org.ihp.msfa.store.format;

import java.util.List;
import java.util.Map;
import org.ihp.msfa.api.PlantStatus;
import org.jspecify.annotations.Nullable;

/**
 * A plant's ledger as it is stored. Format 2 added to events, layouts and provenance; format 1 lacks only that.
 *
 * @param keptDays since format 2
 * @param miswired since format 2
 */
public record StoredLedger(
        Map<String, String> settings,
        Map<String, String> formActions,
        List<StoredEvent> events,
        List<StoredVersion> models,
        List<StoredOrder> orders,
        List<String> packages,
        Map<String, String> requests,
        List<StoredNotice> notices,
        @Nullable Integer keptDays,
        @Nullable List<StoredPeriod> miswired) {
    public static final int FORMAT = 2;

    /** A job, and what it was asked to do. */
    public record StoredOrder(StoredJob job, @Nullable StoredPeriod period, boolean force, String why) {}

    /** A problem that a restart does not end. */
    public record StoredNotice(PlantStatus.Topic topic, String message) {}
}
