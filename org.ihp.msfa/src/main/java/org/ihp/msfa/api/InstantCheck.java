package org.ihp.msfa.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.ihp.msfa.api.InstallationFinding.Field;

/** The mistakes of installation that one poll can show. A running monitor reports one only when it lasts. */
public enum InstantCheck {
    /** No water has this temperature. */
    IMPOSSIBLE,
    /** Water would be ten times warmer. */
    TEN_TIMES_LOW,
    ZERO,
    IDENTICAL,
    SWAPPED;

    /** From a chiller's brine to pressurised district heating and solar collectors, in °C. */
    private static final double COLDEST = -30;

    private static final double HOTTEST = 150;

    /** Water this warm is being heated and not chilled, in °C. */
    private static final double WARM = 25;

    /** Lifts that a plant plainly makes, in K. */
    private static final double LEAST_LIFT = 1.5;

    private static final double USUAL_LIFT = 12;
    private static final double LARGEST_LIFT = 30;

    /** What one poll shows. A channel that is NaN is passed over. */
    public static List<InstallationFinding> of(PlantLayout layout, Reading reading) {
        List<InstallationFinding> findings = new ArrayList<>();
        if (!layout.heating()) {
            return findings;
        }
        double inlet = reading.values().get(PlantLayout.INLET);
        double outlet = reading.values().get(PlantLayout.OUTLET);
        for (InstantCheck check : values()) {
            for (int channel = 0; channel < 2; channel++) {
                if (check.fails(channel, inlet, outlet)) {
                    findings.add(check.finding(layout, channel, inlet, outlet, check != IDENTICAL));
                }
            }
        }
        return findings;
    }

    /** Whether these values show this mistake on a channel. A mistake of the pair is the inlet's. */
    public boolean fails(int channel, double inlet, double outlet) {
        boolean first = channel == PlantLayout.INLET;
        double value = first ? inlet : outlet;
        double fall = inlet - outlet;
        return switch (this) {
            case IMPOSSIBLE -> value < COLDEST || value > HOTTEST || isChillerTimesTen(inlet, outlet);
            case TEN_TIMES_LOW -> isTenTimesLow(first, value, first ? outlet : inlet);
            case ZERO -> value == 0;
            case IDENTICAL -> first && fall == 0 && inlet != 0 && inlet <= HOTTEST;
            case SWAPPED -> first && fall >= LEAST_LIFT && fall <= LARGEST_LIFT && outlet >= WARM && inlet <= HOTTEST;
        };
    }

    /** The words for a mistake that {@link #fails} found. */
    public InstallationFinding finding(
            PlantLayout layout, int channel, double inlet, double outlet, boolean blocksLearning) {
        Role role = channel == PlantLayout.INLET ? Role.INLET : Role.OUTLET;
        String name = layout.channels().get(channel);
        double value = channel == PlantLayout.INLET ? inlet : outlet;
        String named = name.equals(role.key()) ? "" : " \"" + name + "\"";
        String reads = "The " + role.key() + " channel" + named + " reads " + text(value) + " °C";
        int factor = value > 40 && value < 1000 ? 10 : value >= 1000 && value < 10_000 && !isMarker(value) ? 100 : 1;
        String message =
                switch (this) {
                    case IMPOSSIBLE ->
                        factor == 1
                                ? reads + ", which water cannot be. Check the probe, then the channel's address and"
                                        + " data type."
                                : reads + ", which looks " + factor + " times too high. If it is "
                                        + text(value / factor) + " °C, divide the channel's scale by " + factor + ".";
                    case TEN_TIMES_LOW ->
                        reads + ", which looks 10 times too low. If it is " + text(10 * value)
                                + " °C, multiply the channel's scale by 10.";
                    case ZERO -> reads + ", as an unused register does. Check the channel's address and table.";
                    case IDENTICAL ->
                        "The inlet and outlet read the same, " + text(value) + " °C. They should differ while a"
                                + " unit runs. Check that the two channels do not have the same address.";
                    case SWAPPED ->
                        "The outlet (" + text(outlet) + " °C) is colder than the inlet (" + text(inlet)
                                + " °C). If the plant is heating, they are swapped: exchange the inlet channel and"
                                + " the outlet channel.";
                };
        Field field =
                switch (this) {
                    case IMPOSSIBLE -> factor == 1 ? Field.ADDRESS : Field.SCALE;
                    case TEN_TIMES_LOW -> Field.SCALE;
                    case ZERO, IDENTICAL -> Field.ADDRESS;
                    case SWAPPED -> Field.CHANNEL;
                };
        return new InstallationFinding(role, name, field, message, blocksLearning);
    }

    /** 12 and 7 °C become 120 and 70, each of which water can be. */
    private static boolean isChillerTimesTen(double inlet, double outlet) {
        return inlet > 100 && outlet > 40 && inlet - outlet > LARGEST_LIFT && inlet <= HOTTEST;
    }

    private static boolean isTenTimesLow(boolean isInlet, double value, double other) {
        if (!(value > 0 && value < 10)) {
            return false;
        }
        if (other >= WARM) {
            // Mains water entering a heater is as cold, so the inlet must also fit the outlet well.
            double lift = other - 10 * value;
            return !isInlet || (lift >= -LEAST_LIFT && lift <= USUAL_LIFT);
        }
        double lift = isInlet ? other - value : value - other;
        boolean chilling = lift <= -1 && Math.max(value, other) > WARM / 10;
        return Double.isNaN(other) || (other > 0 && other < 10 && !chilling && lift <= LARGEST_LIFT / 10);
    }

    /** What a controller writes for an open probe, in tenths. */
    private static boolean isMarker(double value) {
        return Math.abs(value - 3276.7) < 0.3 || Math.abs(value - 6553.5) < 0.1;
    }

    private static String text(double value) {
        if (!(Math.abs(value) < 1e9)) {
            return value > 0 ? "over a billion" : "under minus a billion";
        }
        return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
    }
}
