package org.ihp.msfa.service;

import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.store.PlantStore;
import org.ihp.msfa.store.history.HistoryCsv;

/** Adds a converted log to a plant's history. It holds no lock of the plant's, so polling goes on. */
final class HistoryLoad {
    private HistoryLoad() {}

    /** Returns what was done, in words. */
    static String run(InputStream csv, PlantStore store, MonitorSettings settings) {
        ReadingLog log = HistoryCsv.read(csv, settings.layout(), settings.mostReadings());
        long days = IntStream.range(0, log.size())
                .mapToLong(row -> Duration.between(Instant.EPOCH, log.time(row)).toDays())
                .distinct()
                .count();
        if (days > settings.retentionDays()) {
            throw new RefusedException("Nothing was loaded: the history covers " + days + " days, and this plant keeps "
                    + settings.retentionDays() + ". Raise retention.days, or load less.");
        }
        int added = store.insert(log);
        return added + " readings were added"
                + (added == log.size() ? "." : "; " + (log.size() - added) + " were there already.");
    }
}
