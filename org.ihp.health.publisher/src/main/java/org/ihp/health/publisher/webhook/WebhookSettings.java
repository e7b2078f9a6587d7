package org.ihp.health.publisher.webhook;

import java.util.function.UnaryOperator;
import org.ihp.msfa.api.EventKind;

/**
 * Where events are posted, and which. The address and the token are secrets, so {@link #toString} hides them.
 *
 * @param url empty if there is no webhook
 * @param certificate PEM text to trust instead of Java's authorities, or empty
 * @param leastKind the mildest health event that is posted
 * @param measuring whether sensor and no-data events are posted too
 */
public record WebhookSettings(
        String url, String token, String certificate, EventKind leastKind, boolean measuring, WebhookFormat format) {
    public static final WebhookSettings OFF =
            new WebhookSettings("", "", "", EventKind.DEGRADATION, true, WebhookFormat.AUTO);

    /** True for an address that cannot be used too, so that messages wait until it is corrected. */
    public boolean isOn() {
        return !url.isEmpty();
    }

    public boolean posts(EventKind kind) {
        return isOn() && (kind.isHealth() ? kind.compareTo(leastKind) >= 0 : measuring);
    }

    public WebhookSettings decrypted(UnaryOperator<String> decrypt) {
        return new WebhookSettings(
                decrypt.apply(url).strip(), decrypt.apply(token).strip(), certificate, leastKind, measuring, format);
    }

    @Override
    public String toString() {
        return isOn() ? "a webhook from " + leastKind.key() : "no webhook";
    }
}
