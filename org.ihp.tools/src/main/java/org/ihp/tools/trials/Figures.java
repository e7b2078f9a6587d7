package org.ihp.tools.trials;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Sums up many trials in a cell of a table. */
final class Figures {
    private Figures() {}

    static <T> String count(List<T> all, Predicate<T> holds) {
        return all.stream().filter(holds).count() + " of " + all.size();
    }

    /** The least and the most, or one figure if they are the same. */
    static <T> String range(List<T> all, ToDoubleFunction<T> figure, String pattern) {
        if (all.isEmpty()) {
            return "none";
        }
        String least = format(pattern, all.stream().mapToDouble(figure).min().orElseThrow());
        String most = format(pattern, all.stream().mapToDouble(figure).max().orElseThrow());
        return least.equals(most) ? least : least + " to " + most;
    }

    /** The range of the times to find something, and in how many it was found if not in all. */
    static <T> String delay(List<T> all, ToDoubleFunction<T> hours) {
        List<T> found = all.stream()
                .filter(one -> Double.isFinite(hours.applyAsDouble(one)))
                .toList();
        if (found.isEmpty()) {
            return "none";
        }
        boolean days = found.stream().mapToDouble(hours).max().orElseThrow() > 48;
        return (days
                        ? range(found, one -> hours.applyAsDouble(one) / 24, "%.1f") + " days"
                        : range(found, hours, "%.0f") + " h")
                + (found.size() < all.size() ? ", in " + found.size() + " of " + all.size() : "");
    }

    static String time(double hours) {
        if (!Double.isFinite(hours)) {
            return "never";
        }
        return hours > 48 ? format("%.1f days", hours / 24) : format("%.0f h", hours);
    }

    /** The upper one of an even number; NaN of none. */
    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    static String percent(long part, long whole) {
        return format("%.1f%%", 100.0 * part / whole);
    }

    static String format(String pattern, double value) {
        return Double.isNaN(value) ? "none" : String.format(Locale.ROOT, pattern, value);
    }
}
