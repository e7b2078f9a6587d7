package org.ihp.tools.demo;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.tools.io.Text;

/** Prints what arrives from the broker: every event, each change of condition, and a reading now and then. */
final class MessagePrinter implements BiConsumer<String, KuraPayload> {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Duration BETWEEN_READINGS = Duration.ofDays(1);
    private static final List<String> READING = List.of(
            "inlet", "outlet", "outdoor", "units", "pattern", "score_ss", "score_sr", "score_ds", "score_dr", "status");

    private final PrintWriter out;
    private final boolean everyReading;
    private Instant nextReading = Instant.MIN;
    private String lastState = "";

    MessagePrinter(PrintWriter out, boolean everyReading) {
        this.out = out;
        this.everyReading = everyReading;
    }

    @Override
    public void accept(String topic, KuraPayload payload) {
        Date stamp = payload.getTimestamp();
        if (stamp == null) {
            return;
        }
        Instant time = stamp.toInstant();
        String text =
                switch (metric(payload, "type")) {
                    case "reading" -> reading(time, payload);
                    case "status" -> status(payload);
                    case "event" ->
                        metric(payload, "kind").toUpperCase(Locale.ROOT) + " " + metric(payload, "action") + " ("
                                + metric(payload, "id") + "): " + metric(payload, "summary");
                    case "batch" -> metric(payload, "samples") + " earlier readings";
                    default -> "";
                };
        if (!text.isEmpty()) {
            out.println(Text.printable(STAMP.format(time) + "  " + topic + "  " + text));
        }
    }

    private String reading(Instant time, KuraPayload payload) {
        if (!everyReading && time.isBefore(nextReading)) {
            return "";
        }
        nextReading = time.plus(BETWEEN_READINGS);
        return READING.stream()
                .filter(name -> !metric(payload, name).isEmpty())
                .map(name -> name + "=" + metric(payload, name))
                .collect(Collectors.joining(" "));
    }

    private String status(KuraPayload payload) {
        String state =
                metric(payload, "condition") + ", " + metric(payload, "phase") + " " + metric(payload, "problems");
        if (state.equals(lastState)) {
            return "";
        }
        lastState = state;
        // An open event's sentence has just been printed with the event.
        String summary = metric(payload, "open_events").equals("0") ? ": " + metric(payload, "summary") : "";
        return (metric(payload, "condition") + summary + " " + metric(payload, "problems")).strip();
    }

    private static String metric(KuraPayload payload, String name) {
        Object value = payload.getMetric(name);
        return value instanceof Double number
                ? String.format(Locale.ROOT, "%.1f", number)
                : Objects.toString(value, "");
    }
}
