package org.ihp.msfa.api;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a plant and its monitor are doing.
 *
 * @param plant the monitor's {@code kura.service.pid}
 * @param name what people call it
 * @param time the gateway's clock when this was taken
 * @param since when the condition began
 * @param summary the condition and what to do about it, for a technician
 * @param progress of the phase, from 0 to 1; 1 while monitoring
 * @param latest the last sample since the monitor started, which may have no values
 * @param lastData when every measurement last had a value
 * @param openEvents worst first, shelved ones included
 * @param problems what is wrong with the monitor itself
 * @param health how much the plant has left, as of the last hour; null until a model has judged one
 * @param provisional whether the model in use is {@linkplain Provenance#provisional() provisional}
 */
public record PlantStatus(
        String plant,
        String name,
        Instant time,
        Phase phase,
        Condition condition,
        Instant since,
        String summary,
        double progress,
        PlantLayout layout,
        @Nullable Integer modelVersion,
        @Nullable Sample latest,
        @Nullable Instant lastData,
        List<HealthEvent> openEvents,
        List<Problem> problems,
        @Nullable HealthReport health,
        boolean provisional) {

    public PlantStatus {
        openEvents = List.copyOf(openEvents);
        problems = List.copyOf(problems);
    }

    /** A status with no health report. */
    public PlantStatus(
            String plant,
            String name,
            Instant time,
            Phase phase,
            Condition condition,
            Instant since,
            String summary,
            double progress,
            PlantLayout layout,
            @Nullable Integer modelVersion,
            @Nullable Sample latest,
            @Nullable Instant lastData,
            List<HealthEvent> openEvents,
            List<Problem> problems) {
        this(
                plant,
                name,
                time,
                phase,
                condition,
                since,
                summary,
                progress,
                layout,
                modelVersion,
                latest,
                lastData,
                openEvents,
                problems,
                null,
                false);
    }

    /** What the monitor is doing. */
    public enum Phase {
        /** It has not been told where its readings come from. */
        UNCONFIGURED,
        COLLECTING,
        /** The first model is being trained, or waits its turn. Later trainings run while monitoring. */
        TRAINING,
        MONITORING
    }

    /** The plant in one word, worst first. */
    public enum Condition {
        FAULT,
        DEGRADATION,
        NO_DATA,
        SENSOR,
        /** The only alarms still open are mending, or a repair is being checked. */
        RECOVERING,
        NEW_PATTERN,
        UNCONFIGURED,
        LEARNING,
        /** There is too little evidence to call the plant healthy; the summary says what is lacking. */
        CANNOT_JUDGE,
        /** The plant is not running, and nothing says that it should be. */
        OFF,
        HEALTHY
    }

    /** Something wrong with the monitor; the message gives the cause and what to do, for a technician. */
    public record Problem(Topic topic, String message) {}

    /** What a problem is about. A plant has at most one problem of each. */
    public enum Topic {
        /** Settings were rejected, and the last good ones apply. */
        SETTINGS,
        /** An action asked for in the settings form was refused. */
        ACTION,
        /** Why the last poll lacked a value. */
        DATA,
        /** The disk cannot be written, or a file on it was damaged. */
        STORAGE,
        /** The chosen model is damaged, or does not fit the settings. */
        MODEL,
        /** The last training was refused, or gave a model that deserves less trust. */
        TRAINING,
        /** The last model package was rejected. */
        PACKAGE,
        /** An optional or on/off channel gives nothing that can be used, and the monitor goes on without it. */
        CHANNEL,
        /** The readings look wrongly set up; the message names the field to change. */
        INSTALLATION,
        /** The driver rejected a setting. */
        DRIVER,
        /** Messages are not reaching the cloud. */
        CLOUD,
        /** Messages are not reaching the webhook. */
        WEBHOOK
    }
}
