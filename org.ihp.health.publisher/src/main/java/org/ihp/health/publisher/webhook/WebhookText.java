package org.ihp.health.publisher.webhook;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.ihp.health.publisher.message.Message;

/** The sentence that a person reads. It begins with what a locked phone has room for: where, and how bad. */
final class WebhookText {
    private static final Duration LATE = Duration.ofMinutes(15);

    /** ntfy turns a text of more than 4,096 bytes into a file. */
    private static final int LONGEST = 1000;

    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private WebhookText() {}

    static String ofEvent(String plantName, Message event, Instant now) {
        String kind =
                switch (event.text("kind")) {
                    case "sensor" -> "sensor problem";
                    case "no-data" -> "loss of data";
                    default -> event.text("kind").replace('-', ' ');
                };
        String news =
                switch (event.text("action")) {
                    case "raised" -> kind;
                    case "escalated" -> "worse, now " + kind;
                    case "confirmed" -> kind + " confirmed as normal";
                    default -> kind + " " + event.text("action");
                };
        String when = event.time().isBefore(now.minus(LATE)) ? " (" + STAMP.format(event.time()) + ")" : "";
        return clipped(
                plantName + ": " + news + when + (event.isAlarm() ? ". " : ". It was: ") + event.text("summary"));
    }

    static String ofTest(String plantName) {
        return clipped(plantName + ": this is a test from IHP Health. Alarms will arrive in the same way.");
    }

    private static String clipped(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "...";
    }
}
