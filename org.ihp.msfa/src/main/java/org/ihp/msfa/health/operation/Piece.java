package org.ihp.msfa.health.operation;

/**
 * Up to half an hour of steady running with the same units on the same duty, less any defrost. All values are means;
 * NaN where a channel is missing.
 *
 * @param millis when it ended
 * @param readings how many went into it
 * @param units a bit for each unit that was on; 0 if that is not known
 * @param duty heating or cooling, with the mode channel's value if there is one
 * @param lift in K; positive when cooling too
 * @param rate how fast the inlet warmed, in K an hour
 * @param outdoorLately the mean of the last day or two of running
 * @param sinceStart how far it is from the plant's start: 1 at the start, and near 0 after half an hour
 * @param sinceChange the same for the last change of units
 * @param dipped the part of its readings that were left out as a defrost or a trip
 */
public record Piece(
        long millis,
        int readings,
        long units,
        String duty,
        double lift,
        double inlet,
        double rate,
        double outdoor,
        double outdoorLately,
        double power,
        double flow,
        double sinceStart,
        double sinceChange,
        double dipped) {
    public static final String HEATING = "heating";
    public static final String COOLING = "cooling";

    /** Settled heating in given conditions, for asking what would be expected of it. */
    public static Piece supposed(long millis, long units, double inlet, double outdoor, double power, double flow) {
        return new Piece(millis, 1, units, HEATING, 0, inlet, 0, outdoor, outdoor, power, flow, 0, 0, 0);
    }

    public boolean has(int unit) {
        return (units & 1L << unit) != 0;
    }

    /** How many units ran; 1 if that is not known. */
    public int running() {
        return Math.max(1, Long.bitCount(units));
    }

    public boolean cools() {
        return duty.startsWith(COOLING);
    }
}
