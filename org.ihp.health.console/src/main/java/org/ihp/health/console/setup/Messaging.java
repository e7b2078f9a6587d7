package org.ihp.health.console.setup;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.configuration.ConfigurationService;
import org.eclipse.kura.configuration.Password;
import org.ihp.health.console.page.FormFields;
import org.ihp.msfa.api.RefusedException;

/** Where the gateway's messages go: a webhook and a cloud connection, both shared by all its plants. */
final class Messaging {
    private static final String PUBLISHER = "org.ihp.health.publisher.HealthPublisher";
    private static final String URL = "webhook.url";
    private static final String KIND = "webhook.kind";
    private static final List<String> KINDS = List.of("new-pattern", "degradation", "fault");
    private static final String READINGS = "ReadingsPublisher.target";
    private static final String EVENTS = "EventsPublisher.target";
    private static final String CONNECTION_FACTORY = "org.eclipse.kura.cloud.CloudService";
    private static final String CLOUD_PUBLISHER_FACTORY = "org.eclipse.kura.cloud.publisher.CloudPublisher";
    private static final String CONGESTION = "in-flight-messages.congestion-timeout";
    private static final String WAKES = "connection.schedule.priority.override.";
    private static final int CONGESTION_SECONDS = 60;
    private static final int READINGS_PRIORITY = 7;
    private static final int EVENTS_PRIORITY = 4;

    /** The host in the broker's address as Kura is shipped. */
    private static final String NO_BROKER = "//broker-url:";

    private final ConfigurationService kura;
    private final RunningServices services;

    Messaging(ConfigurationService kura, RunningServices services) {
        this.kura = kura;
        this.services = services;
    }

    /** What is set and what can be chosen. The webhook's address is a secret, and stays on the gateway. */
    Map<String, Object> describe() {
        Map<String, Object> publisher = ConfigurationChange.settingsOf(kura, PUBLISHER);
        return Map.of(
                "webhook",
                !ConfigurationChange.text(publisher.get(URL)).isBlank(),
                "kind",
                publisher.getOrDefault(KIND, "degradation"),
                "publishing",
                publishes(publisher),
                "connections",
                services.instancesOf(CONNECTION_FACTORY).entrySet().stream()
                        .map(each -> Map.of("id", each.getKey(), "has_broker", hasBroker(each.getValue())))
                        .toList());
    }

    /** Leaves alone whatever the form left empty. */
    void apply(ConfigurationChange change, FormFields given) throws KuraException {
        Map<String, Object> settings = webhook(given);
        if (settings.isEmpty() && !given.has("cloud")) {
            return;
        }
        Map<String, Object> publisher = ConfigurationChange.settingsOf(kura, PUBLISHER);
        if (publisher.isEmpty()) {
            throw new RefusedException("The IHP Health publisher is not running. Check it under Device, Bundles.");
        }
        if (given.has("cloud") && !publishes(publisher)) {
            String connection = given.text("cloud");
            keepConnected(change, connection);
            settings.put(READINGS, cloudPublisher(change, "ihp-readings", connection, READINGS_PRIORITY));
            settings.put(EVENTS, cloudPublisher(change, "ihp-events", connection, EVENTS_PRIORITY));
        }
        change.update(PUBLISHER, settings);
    }

    static Map<String, Object> webhook(FormFields given) {
        Map<String, Object> settings = new HashMap<>();
        String url = given.optional(URL).strip();
        String token = given.optional("webhook.token").strip();
        if (!url.isEmpty()) {
            checkAddress(url);
            settings.put(URL, new Password(url));
            // An old token must not go to a new address.
            settings.put("webhook.token", new Password(token));
        } else if (!token.isEmpty()) {
            throw new RefusedException("Enter the webhook's address together with its token.");
        }
        if (given.has(KIND)) {
            if (!KINDS.contains(given.text(KIND))) {
                throw new RefusedException("'" + KIND + "' must be one of " + String.join(", ", KINDS) + ".");
            }
            settings.put(KIND, given.text(KIND));
        }
        return settings;
    }

    /** The refusal reaches the audit log, so it must not repeat the address. */
    private static void checkAddress(String url) {
        boolean valid;
        try {
            URI address = new URI(url);
            valid = address.getHost() != null
                    && String.valueOf(address.getScheme()).matches("(?i)https?");
        } catch (URISyntaxException e) {
            valid = false;
        }
        if (!valid) {
            throw new RefusedException(
                    "The webhook's address must start with https:// or http://, and have no spaces.");
        }
    }

    /** Whether the publisher already has a cloud publisher, named by a filter or a bare name. */
    private boolean publishes(Map<String, Object> publisher) {
        return Stream.of(READINGS, EVENTS)
                .map(key -> ConfigurationChange.text(publisher.get(key)).strip())
                .map(target -> target.startsWith("(") ? target : RunningServices.filterFor(target))
                .anyMatch(filter -> !services.matching(filter).isEmpty());
    }

    private String cloudPublisher(ConfigurationChange change, String name, String connection, int priority)
            throws KuraException {
        Map<String, Object> settings = Map.of(
                "cloud.endpoint.service.pid",
                connection,
                "appId",
                "IHP",
                "app.topic",
                "$plant/$type",
                "qos",
                1,
                "priority",
                priority);
        if (services.instancesOf(CLOUD_PUBLISHER_FACTORY).containsKey(name)) {
            change.update(name, settings);
        } else {
            change.create(CLOUD_PUBLISHER_FACTORY, name, settings);
        }
        return RunningServices.filterFor(name);
    }

    /**
     * As shipped, Kura never connects by itself, stalls for good after missing a few acknowledgements, and makes an
     * alarm wait for the connection's schedule.
     */
    private void keepConnected(ConfigurationChange change, String connection) throws KuraException {
        Map<String, Object> cloud = services.instancesOf(CONNECTION_FACTORY).get(connection);
        if (cloud == null) {
            throw new RefusedException("There is no cloud connection \"" + connection + "\".");
        }
        for (Map.Entry<String, Map<String, Object>> data :
                targets(cloud, "DataService").entrySet()) {
            Map<String, Object> settings = new HashMap<>(Map.of("connect.auto-on-startup", true));
            if (String.valueOf(data.getValue().getOrDefault(CONGESTION, 0)).equals("0")) {
                settings.put(CONGESTION, CONGESTION_SECONDS);
            }
            if (String.valueOf(data.getValue().get(WAKES + "enable")).equals("false")) {
                settings.put(WAKES + "enable", true);
                settings.put(WAKES + "threshold", EVENTS_PRIORITY);
            }
            change.update(data.getKey(), settings);
        }
    }

    private boolean hasBroker(Map<String, Object> cloud) {
        return targets(cloud, "DataService").values().stream()
                .flatMap(data -> targets(data, "DataTransportService").values().stream())
                .map(transport -> ConfigurationChange.text(transport.get("broker-url")))
                .anyMatch(url -> !url.isBlank() && !url.contains(NO_BROKER));
    }

    private Map<String, Map<String, Object>> targets(Map<String, Object> component, String reference) {
        return services.matching(ConfigurationChange.text(component.get(reference + ".target")));
    }
}
