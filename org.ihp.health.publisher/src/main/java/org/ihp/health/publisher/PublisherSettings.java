package org.ihp.health.publisher;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.health.publisher.send.Policy;
import org.ihp.health.publisher.webhook.WebhookFormat;
import org.ihp.health.publisher.webhook.WebhookSettings;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.Fields;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/**
 * The settings in force. Kura delivers any value of any type, so each is checked here; a bad one keeps its last good
 * value, and the others still apply.
 *
 * @param webhook with its secrets as Kura delivers them
 */
record PublisherSettings(Policy policy, WebhookSettings webhook, boolean remoteChanges) {
    static final String NOTHING = "(kura.service.pid=changeme)";
    static final int STATUS_MINUTES = 15;
    static final int MOST_STATUS_MINUTES = 1440;
    static final int PER_MINUTE = 40;
    static final int MOST_PER_MINUTE = 1200;
    static final int BACKFILL_DAYS = 7;
    static final int MOST_BACKFILL_DAYS = 365;

    /** What a bad value falls back on after a start. A garbled "false" must not open the gateway to changes. */
    static final PublisherSettings INITIAL = new PublisherSettings(
            new Policy(
                    false,
                    false,
                    Duration.ofMinutes(STATUS_MINUTES),
                    PER_MINUTE,
                    Duration.ofDays(BACKFILL_DAYS),
                    List.of()),
            WebhookSettings.OFF,
            false);

    PublisherSettings updatedWith(Map<String, ?> values) {
        Check check = new Check(values, new ArrayList<>());
        boolean readings = check.isChosen("ReadingsPublisher.target");
        boolean eventsChosen = check.isChosen("EventsPublisher.target");
        int minutes = check.number(
                "status.minutes",
                1,
                MOST_STATUS_MINUTES,
                STATUS_MINUTES,
                policy.statusEvery().toMinutes());
        int rate = check.number("messages.per.minute", 1, MOST_PER_MINUTE, PER_MINUTE, policy.messagesPerMinute());
        int days = check.number(
                "backfill.days",
                0,
                MOST_BACKFILL_DAYS,
                BACKFILL_DAYS,
                policy.backfill().toDays());
        boolean changes = check.flag("remote.changes", remoteChanges);
        WebhookSettings hook = new WebhookSettings(
                check.text("webhook.url", ""),
                check.text("webhook.token", ""),
                check.text("webhook.certificate", ""),
                check.choice(
                        "webhook.kind",
                        Stream.of(EventKind.values())
                                .filter(EventKind::isHealth)
                                .toList(),
                        WebhookSettings.OFF.leastKind(),
                        webhook.leastKind()),
                check.flag("webhook.measuring", webhook.measuring()),
                check.choice(
                        "webhook.format",
                        List.of(WebhookFormat.values()),
                        WebhookSettings.OFF.format(),
                        webhook.format()));
        return new PublisherSettings(
                new Policy(
                        readings,
                        eventsChosen,
                        Duration.ofMinutes(minutes),
                        rate,
                        Duration.ofDays(days),
                        check.problems()),
                hook,
                changes);
    }

    private record Check(Map<String, ?> values, List<String> problems) {
        private static final int LONGEST_QUOTE = 60;

        /** A broken filter still counts as a choice, so that messages wait for it to be mended. */
        boolean isChosen(String key) {
            String filter = text(key, NOTHING);
            if (filter.isEmpty() || filter.equals(NOTHING)) {
                return false;
            }
            try {
                FrameworkUtil.createFilter(filter);
            } catch (InvalidSyntaxException e) {
                reject(key, "like (kura.service.pid=NAME)", "Its messages wait until that is mended.");
            }
            return true;
        }

        int number(String key, int least, int most, int absent, long lastGood) {
            String text = text(key, Integer.toString(absent)).replaceFirst("\\.0$", "");
            if (text.matches("[0-9]{1,9}") && Integer.parseInt(text) >= least && Integer.parseInt(text) <= most) {
                return Integer.parseInt(text);
            }
            reject(key, "a whole number from " + least + " to " + most, "It stays at " + lastGood + ".");
            return (int) lastGood;
        }

        boolean flag(String key, boolean lastGood) {
            String text = text(key, "true");
            if (text.matches("(?i)true|false")) {
                return Boolean.parseBoolean(text);
            }
            reject(key, "true or false", "It stays " + lastGood + ".");
            return lastGood;
        }

        <T extends Enum<T>> T choice(String key, List<T> options, T absent, T lastGood) {
            String text = text(key, Fields.key(absent));
            for (T option : options) {
                if (Fields.key(option).equalsIgnoreCase(text)) {
                    return option;
                }
            }
            reject(
                    key,
                    "one of " + options.stream().map(Fields::key).collect(Collectors.joining(", ")),
                    "It stays " + Fields.key(lastGood) + ".");
            return lastGood;
        }

        String text(String key, String absent) {
            Object value = values.get(key);
            return value == null ? absent : value.toString().strip();
        }

        private void reject(String key, String wanted, String outcome) {
            String given = text(key, "").replaceAll("\\p{Cc}", " ");
            problems.add("The publisher's setting " + key + " must be " + wanted + ", not '"
                    + given.substring(0, Math.min(given.length(), LONGEST_QUOTE)) + "'. " + outcome);
        }
    }
}
