package org.ihp.msfa.api;

/**
 * A sign that a channel was wrongly set up.
 *
 * @param channel the name of the channel to look at; the inlet's where both thermometers are concerned
 * @param message what was seen and which field to change, for a technician
 * @param blocksLearning whether readings like these are kept out of learning
 */
public record InstallationFinding(Role role, String channel, Field field, String message, boolean blocksLearning) {
    /** What to change. */
    public enum Field {
        /** The channel's register, with its table and type. */
        ADDRESS,
        SCALE,
        /** Which channel the monitor uses for the role. */
        CHANNEL
    }
}
