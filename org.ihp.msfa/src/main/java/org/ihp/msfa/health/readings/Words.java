package org.ihp.msfa.health.readings;

import java.time.Duration;
import java.util.Locale;

/** Figures as a technician would say them. */
public final class Words {
    private Words() {}

    public static String decimal(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    public static String kelvin(double value) {
        return decimal(value) + " K";
    }

    public static String celsius(double value) {
        return decimal(value) + " °C";
    }

    public static String percent(double share) {
        return (share > 0 && share < 0.005 ? "under 1" : String.valueOf(Math.round(100 * share))) + "%";
    }

    public static String span(Duration span) {
        double hours = Times.hours(span);
        if (hours < 2) {
            return count(span.toMinutes(), "minute");
        }
        return hours < 48 ? count(Math.round(hours), "hour") : count(Math.round(hours / 24), "day");
    }

    public static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }
}
