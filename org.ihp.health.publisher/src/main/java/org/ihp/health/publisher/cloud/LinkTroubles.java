package org.ihp.health.publisher.cloud;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What is wrong with a {@link CloudLink}, in sentences for a technician. They hold no figure that keeps changing. */
public final class LinkTroubles {
    /** Kura needs a moment to connect after a start. */
    private static final Duration SHORT_BREAK = Duration.ofMinutes(1);

    private static final Duration TIME_TO_WAKE = Duration.ofMinutes(3);

    /** Twice the pause of Kura's default schedule. */
    private static final Duration LONGEST_SLEEP = Duration.ofDays(2);

    private LinkTroubles() {}

    /**
     * What keeps messages from leaving.
     *
     * @param alarmWait for how long an alarm has been waiting for this link
     */
    public static List<String> faults(CloudLink link, Duration alarmWait) {
        List<String> faults = new ArrayList<>();
        if (isDead(link, alarmWait)) {
            faults.add(
                    "The cloud connection is down, so messages wait on the gateway. Check the network, and Cloud Connections in Kura.");
        }
        if (link.isConnected() && link.refusal() != null) {
            faults.add("Kura refuses messages (" + link.refusal() + "). They are sent when it takes them again.");
        }
        if (link.isConnected() && link.isStalled()) {
            faults.add("Kura is connected but confirms no messages. Reconnect it, and set In-flight-messages"
                    + " Congestion-timeout in its DataService to 60, so that it recovers by itself.");
        }
        return faults;
    }

    /** What makes a link that works a poor one for alarms. */
    public static List<String> adviceForEvents(CloudLink link) {
        ConnectionTraits traits = link.outlet().traits();
        List<String> advice = new ArrayList<>();
        if (link.isAtQos0() && traits.type() != ConnectionTraits.Type.SPARKPLUG) {
            advice.add(
                    "Events go out at QoS 0, so their delivery is not confirmed. Give them a cloud publisher with QoS 1.");
        } else if (!traits.confirms()) {
            advice.add(
                    "The delivery of events is not confirmed. Give their cloud publisher a topic without $, such as IHP/events.");
        }
        if (traits.schedule() == ConnectionTraits.Schedule.SLEEPS) {
            advice.add("Alarms wait for the cloud connection's schedule. In its DataService, allow priority messages to"
                    + " override the schedule, and set the threshold to " + traits.priority() + ".");
        }
        return advice;
    }

    private static boolean isDead(CloudLink link, Duration alarmWait) {
        ConnectionTraits traits = link.outlet().traits();
        boolean failsToWake = traits.schedule() == ConnectionTraits.Schedule.WAKES
                && alarmWait.compareTo(TIME_TO_WAKE) >= 0
                && link.downTime().compareTo(TIME_TO_WAKE) >= 0;
        return failsToWake || link.downTime().compareTo(traits.isScheduled() ? LONGEST_SLEEP : SHORT_BREAK) >= 0;
    }
}
