package org.ihp.health.publisher.cloud;

import java.util.Map;
import java.util.Objects;

/**
 * How a cloud publisher and its connection behave, as their settings in Kura tell.
 *
 * @param confirms false where Kura returns a message id but never confirms it
 * @param priority of the publisher's messages in Kura's queue; lower goes first
 * @param mostPerMinute the message rate that neither fills Kura's store nor outruns its rate limit
 */
public record ConnectionTraits(Type type, boolean confirms, Schedule schedule, int priority, int mostPerMinute) {
    /** Room is left for other applications, and for Kura's own messages. */
    private static final double OUR_SHARE = 0.85;

    private static final int USUAL_PRIORITY = 7;

    /** The connections that Kura ships. Any other is taken to be like the first. */
    public enum Type {
        KURA,
        /** Sends the payload's body and nothing else. */
        RAW_MQTT,
        ECLIPSE_IOT,
        /** Always QoS 0, and announces the device anew whenever the names of the metrics change. */
        SPARKPLUG
    }

    /** When the connection is up. */
    public enum Schedule {
        ALWAYS,
        /** On a schedule, and also when this publisher has a message. */
        WAKES,
        /** On a schedule only. */
        SLEEPS,
        UNKNOWN
    }

    /**
     * @param publisher the service properties of the cloud publisher
     * @param queue those of its connection's DataService; if empty, it is taken to be as Kura ships it
     */
    public static ConnectionTraits of(Map<String, ?> publisher, Map<String, ?> queue) {
        Type type = type(text(publisher, "service.factoryPid"));
        // That publisher looks for its topic, placeholders and all, in the topic of each confirmation.
        boolean confirms =
                !(type == Type.ECLIPSE_IOT && text(publisher, "semantic.topic").contains("$"));
        int priority = (int) number(publisher, "priority", USUAL_PRIORITY);
        if (type == Type.ECLIPSE_IOT) {
            priority = Map.of("alert", 2, "event", 5).getOrDefault(text(publisher, "message.type"), USUAL_PRIORITY);
        }
        return new ConnectionTraits(type, confirms, schedule(queue, priority), priority, mostPerMinute(queue));
    }

    public boolean isScheduled() {
        return schedule == Schedule.WAKES || schedule == Schedule.SLEEPS;
    }

    private static Type type(String factory) {
        if (factory.contains(".raw.mqtt.")) {
            return Type.RAW_MQTT;
        }
        if (factory.contains(".eclipseiot.")) {
            return Type.ECLIPSE_IOT;
        }
        return factory.contains(".sparkplug.") ? Type.SPARKPLUG : Type.KURA;
    }

    private static Schedule schedule(Map<String, ?> queue, int priority) {
        if (queue.isEmpty()) {
            return Schedule.UNKNOWN;
        }
        if (!flag(queue, "connect.auto-on-startup") || !flag(queue, "connection.schedule.enabled")) {
            return Schedule.ALWAYS;
        }
        boolean wakes = flag(queue, "connection.schedule.priority.override.enable")
                && priority <= number(queue, "connection.schedule.priority.override.threshold", 1);
        return wakes ? Schedule.WAKES : Schedule.SLEEPS;
    }

    /** A delivered message keeps its place in the store until it is old enough and the housekeeper has come. */
    private static int mostPerMinute(Map<String, ?> queue) {
        double keptSeconds = number(queue, "store.housekeeper-interval", 900) + number(queue, "store.purge-age", 60);
        double perSecond = number(queue, "store.capacity", 1000) / Math.max(1, keptSeconds);
        if (!text(queue, "enable.rate.limit").equals("false")) {
            double unitSeconds = Map.of("MILLISECONDS", 0.001, "MINUTES", 60.0, "HOURS", 3600.0, "DAYS", 86_400.0)
                    .getOrDefault(text(queue, "rate.limit.time.unit"), 1.0);
            perSecond = Math.min(perSecond, number(queue, "rate.limit.average", 1) / unitSeconds);
        }
        return (int) Math.max(1, Math.round(OUR_SHARE * 60 * Math.min(perSecond, 1e6)));
    }

    private static String text(Map<String, ?> properties, String key) {
        return Objects.toString(properties.get(key), "");
    }

    private static boolean flag(Map<String, ?> properties, String key) {
        return Boolean.parseBoolean(text(properties, key));
    }

    private static double number(Map<String, ?> properties, String key, double absent) {
        return properties.get(key) instanceof Number number ? number.doubleValue() : absent;
    }
}
