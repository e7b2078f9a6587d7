package org.ihp.health.publisher;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The settings as Kura's console shows them. {@link PublisherSettings} reads and checks the values. */
@ObjectClassDefinition(
        id = HealthPublisher.PID,
        name = "IHP Health publisher",
        description =
                "Sends the readings, status and events of every monitored plant to the cloud, posts alarms to a webhook, and answers remote requests.")
@interface PublisherForm {
    @AttributeDefinition(
            name = "Publisher for readings",
            description =
                    "The cloud publisher that carries readings and statuses. Create it under Cloud Connections, with"
                            + " the topic $plant/$type. If none is chosen, no readings are sent and statuses travel with the events.")
    String ReadingsPublisher_target() default PublisherSettings.NOTHING;

    @AttributeDefinition(
            name = "Publisher for events",
            description =
                    "The cloud publisher that carries alarms. Give it the topic $plant/$type, QoS 1 and priority 4, so"
                            + " that each alarm is confirmed and overtakes readings. If none is chosen, events travel with the readings.")
    String EventsPublisher_target() default PublisherSettings.NOTHING;

    @AttributeDefinition(
            name = "Status every (minutes)",
            description = "How often each plant's status is sent when nothing has changed. A change is sent at once.",
            min = "1",
            max = "" + PublisherSettings.MOST_STATUS_MINUTES)
    int status_minutes() default PublisherSettings.STATUS_MINUTES;

    @AttributeDefinition(
            name = "Messages a minute",
            description =
                    "The most that all plants together may send. No more is sent than the cloud connection can take, which"
                            + " is 51 a minute as Kura is shipped. Readings beyond it are not lost: they follow in batches.",
            min = "1",
            max = "" + PublisherSettings.MOST_PER_MINUTE)
    int messages_per_minute() default PublisherSettings.PER_MINUTE;

    @AttributeDefinition(
            name = "Catch up on (days)",
            description =
                    "After the connection has been down, up to this many days of missed readings are sent in batches."
                            + " 0 sends none. Missed events are always sent.",
            min = "0",
            max = "" + PublisherSettings.MOST_BACKFILL_DAYS)
    int backfill_days() default PublisherSettings.BACKFILL_DAYS;

    @AttributeDefinition(
            name = "Allow remote changes",
            description =
                    "Whether requests through the broker may acknowledge and confirm events, retrain, roll back and load"
                            + " history. When false, they can only read. Kura's own remote settings and packages are not affected.")
    boolean remote_changes() default true;

    @AttributeDefinition(
            name = "Webhook address",
            description =
                    "Alarms are posted here, with no cloud connection needed: the address that Slack, Teams, ntfy or"
                            + " Home Assistant gives you. Empty switches it off.",
            type = AttributeType.PASSWORD,
            required = false)
    String webhook_url();

    @AttributeDefinition(
            name = "Webhook token",
            description = "Sent as 'Authorization: Bearer TOKEN', if the service wants one.",
            type = AttributeType.PASSWORD,
            required = false)
    String webhook_token();

    @AttributeDefinition(
            name = "Post events from",
            description = "The mildest kind of event that is posted to the webhook.",
            options = {
                @Option(label = "New pattern", value = "new-pattern"),
                @Option(label = "Degradation", value = "degradation"),
                @Option(label = "Fault", value = "fault")
            })
    String webhook_kind() default "degradation";

    @AttributeDefinition(
            name = "Post sensor and no-data events",
            description = "Whether the webhook is also told when the monitor cannot see the plant.")
    boolean webhook_measuring() default true;

    @AttributeDefinition(
            name = "Webhook format",
            description = "Automatic knows Slack, Teams and ntfy.sh by their addresses, and posts JSON to any other.",
            options = {
                @Option(label = "Automatic", value = "auto"),
                @Option(label = "JSON", value = "json"),
                @Option(label = "Slack", value = "slack"),
                @Option(label = "Teams", value = "teams"),
                @Option(label = "ntfy", value = "ntfy")
            })
    String webhook_format() default "auto";

    @AttributeDefinition(
            name = "Webhook certificate",
            description =
                    "Only for a server with a private certificate: that certificate or its authority's, in PEM form.|TextArea",
            required = false)
    String webhook_certificate();
}
