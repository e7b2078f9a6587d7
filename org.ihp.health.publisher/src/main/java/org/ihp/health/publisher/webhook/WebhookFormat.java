package org.ihp.health.publisher.webhook;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.ihp.health.publisher.message.Message;
import org.ihp.health.publisher.message.MessageJson;

/** The form of a post. Some services would misread the metrics, such as {@code channel} in Slack. */
public enum WebhookFormat {
    /** Chosen by the address. */
    AUTO,
    /** The message's metrics, and {@code text}. */
    JSON,
    SLACK,
    TEAMS,
    NTFY;

    private static final String JSON_TYPE = "application/json; charset=utf-8";
    private static final Pattern TEAMS_HOST =
            Pattern.compile(".*\\.(logic\\.azure|api\\.powerplatform|webhook\\.office)\\.com");
    private static final Pattern NTFY_TEMPLATE = Pattern.compile("(^|&)(tpl|template|x-template)=");

    record Post(Map<String, String> headers, String body) {}

    WebhookFormat at(URI address) {
        String host = address.getHost().toLowerCase(Locale.ROOT);
        if (this != AUTO) {
            return this;
        } else if (host.equals("hooks.slack.com")) {
            return SLACK;
        } else if (TEAMS_HOST.matcher(host).matches()) {
            return TEAMS;
        }
        boolean templated = NTFY_TEMPLATE
                .matcher(Objects.toString(address.getRawQuery(), ""))
                .find();
        return host.equals("ntfy.sh") && !templated ? NTFY : JSON;
    }

    Post post(Message message, String text) {
        return switch (this) {
            case AUTO, JSON -> {
                Map<String, Object> fields = message.allMetrics();
                fields.put("text", text);
                yield json(fields);
            }
            // Unescaped, a name such as <!channel> would be a command.
            case SLACK ->
                json(Map.of(
                        "text", text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"), "mrkdwn", false));
            case TEAMS -> json(teamsCard(text));
            case NTFY -> {
                String priority = message.isAlarm() && message.text("kind").equals("fault") ? "high" : "default";
                yield new Post(
                        Map.of(
                                "Content-Type",
                                "text/plain; charset=utf-8",
                                "X-Title",
                                "IHP Health",
                                "X-Priority",
                                priority),
                        text);
            }
        };
    }

    private static Post json(Map<String, ?> fields) {
        return new Post(Map.of("Content-Type", JSON_TYPE), MessageJson.of(fields));
    }

    /** A text run, since a text block would read Markdown in the plant's name. */
    private static Map<String, ?> teamsCard(String text) {
        Map<String, ?> run = Map.of("type", "TextRun", "text", text);
        Map<String, ?> block = Map.of("type", "RichTextBlock", "inlines", List.of(run));
        Map<String, ?> card = Map.of("type", "AdaptiveCard", "version", "1.2", "body", List.of(block));
        Map<String, ?> attachment = Map.of("contentType", "application/vnd.microsoft.card.adaptive", "content", card);
        return Map.of("type", "message", "attachments", List.of(attachment));
    }
}
