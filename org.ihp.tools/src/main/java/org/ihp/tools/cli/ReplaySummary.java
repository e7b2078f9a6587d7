package org.ihp.tools.cli;

import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.Index;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.tools.io.Text;

/** What a replay comes to, for a person. */
final class ReplaySummary {
    private final Map<Index, Long> exceeding = new EnumMap<>(Index.class);
    private long scored;

    void add(Assessment assessment) {
        scored++;
        for (Index index : Index.values()) {
            exceeding.merge(index, assessment.exceeds(index) ? 1L : 0L, Long::sum);
        }
    }

    boolean isEmpty() {
        return scored == 0;
    }

    void print(ReadingLog log, List<HealthEvent> events, PrintWriter out) {
        out.println("Judged " + scored + " of " + log.size() + " readings, from "
                + log.span().from() + " to " + log.span().to() + ".");
        if (scored > 0) {
            out.println("Above the limit: "
                    + exceeding.entrySet().stream()
                            .map(count -> String.format(
                                    Locale.ROOT, "%s %.2f%%", count.getKey().key(), 100.0 * count.getValue() / scored))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        out.println(events.isEmpty() ? "No events." : events.size() + (events.size() == 1 ? " event:" : " events:"));
        for (HealthEvent event : events) {
            out.println();
            out.println(event.raised() + "  " + event.kind().key()
                    + (event.isOpen() ? ", still open" : ", cleared " + event.cleared()));
            out.println("  " + Text.printable(event.summary()));
        }
    }
}
