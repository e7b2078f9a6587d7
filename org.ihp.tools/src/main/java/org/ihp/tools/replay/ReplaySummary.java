package org.ihp.tools.replay;

import java.io.PrintWriter;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.msfa.api.HealthFields;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.tools.io.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a log comes to, for a person and for a program.
 *
 * @param condition the plant's at the end of the log, with its sentence in {@code verdict}
 * @param health of the last day
 */
record ReplaySummary(
        Period judged,
        ReplayTally tally,
        PlantStatus.Condition condition,
        String verdict,
        List<HealthEvent> events,
        @Nullable HealthReport health,
        PlantModel model) {
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    /** How many of the events that are over {@code check} lists. */
    private static final int PAST_EVENTS = 5;

    boolean hasOpen(EventKind atLeast) {
        return events.stream()
                .anyMatch(event -> event.isOpen()
                        && event.kind().isHealth()
                        && event.kind().compareTo(atLeast) >= 0);
    }

    Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("condition", Fields.key(condition));
        fields.put("summary", verdict);
        fields.put("from", judged.from().toString());
        fields.put("to", judged.to().toString());
        fields.put("readings", tally.readings());
        fields.put("judged", tally.scored());
        fields.put("above_limit", tally.aboveLimit());
        fields.put("provisional", model.provenance().provisional());
        fields.put("health", health == null ? null : HealthFields.of(health));
        fields.put("events", events.stream().map(Fields::of).toList());
        return fields;
    }

    /** Everything, in order of time. */
    void printInFull(PrintWriter out) {
        out.println("Judged " + tally.scored() + " of " + tally.readings() + " readings, from " + judged.from() + " to "
                + judged.to() + ".");
        if (tally.scored() > 0) {
            out.println(tally.aboveLimit().entrySet().stream()
                    .map(share -> String.format(Locale.ROOT, "%s %.2f%%", share.getKey(), 100 * share.getValue()))
                    .collect(Collectors.joining(", ", "Above the limit: ", ".")));
        }
        out.println(events.isEmpty() ? "No events." : events.size() + (events.size() == 1 ? " event:" : " events:"));
        for (HealthEvent event : events) {
            out.println();
            out.println(event.raised() + "  " + event.kind().key()
                    + (event.isOpen() ? ", still open" : ", cleared " + event.cleared()));
            out.println("  " + Text.printable(event.summary()));
        }
        out.println();
        out.println(
                "At the end: " + words(condition) + "." + (anyOpenSays(verdict) ? "" : " " + Text.printable(verdict)));
        printHealth(out);
    }

    /** The answer first, then the figures, then the latest of what is over. Times are on the plant's own clock. */
    void printBriefly(PrintWriter out, ZoneId zone) {
        DateTimeFormatter minute = MINUTE.withZone(zone);
        DateTimeFormatter zoned = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm z", Locale.ENGLISH)
                .withZone(zone);
        out.println("At the end of the log: " + words(condition).toUpperCase(Locale.ROOT));
        if (!anyOpenSays(verdict)) {
            out.println("  " + Text.printable(verdict));
        }
        for (HealthEvent event : events) {
            if (event.isOpen()) {
                out.println("  Since " + zoned.format(event.raised()) + ", " + words(event.kind()) + ": "
                        + Text.printable(event.summary()));
            }
        }
        printHealth(out);
        List<HealthEvent> past =
                events.stream().filter(event -> !event.isOpen()).toList();
        if (!past.isEmpty()) {
            out.println();
            out.println(
                    past.size() > PAST_EVENTS
                            ? "The last " + PAST_EVENTS + " of " + past.size() + " events that are over:"
                            : "Earlier, and now over:");
        }
        for (HealthEvent event : past.subList(Math.max(0, past.size() - PAST_EVENTS), past.size())) {
            out.println("  " + minute.format(event.raised()) + " to "
                    + zoned.format(event.period(judged.to()).to()) + ", " + words(event.kind()) + ": "
                    + Text.printable(event.summary()));
        }
    }

    private void printHealth(PrintWriter out) {
        if (health != null && model.layout().heating()) {
            out.println();
            HealthText.lines(health).forEach(out::println);
        }
    }

    private boolean anyOpenSays(String sentence) {
        return events.stream().anyMatch(event -> event.isOpen() && sentence.contains(event.summary()));
    }

    private static String words(Enum<?> value) {
        return Fields.key(value).replace('-', ' ');
    }
}
