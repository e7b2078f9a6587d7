package org.ihp.tools.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.UnitHealth;
import org.ihp.tools.io.Text;

/** A day's health in plain lines. What is not known is left out. */
final class HealthText {
    /** A unit's work is mentioned when it differs from its past by this factor. */
    private static final double NOTABLE = 1.5;

    private HealthText() {}

    static List<String> lines(HealthReport health) {
        List<String> lines = new ArrayList<>();
        List<UnitHealth> all = new ArrayList<>(health.units());
        if (all.size() != 1) {
            all.add(health.plant());
        }
        int width =
                all.stream().mapToInt(unit -> name(unit, health).length()).max().orElse(1);
        if (all.stream().allMatch(unit -> unit.capacity() == null)) {
            lines.add("Capacity on " + health.date() + " cannot be judged.");
        } else {
            lines.add("Capacity on " + health.date() + ", against what was learnt under the same conditions:");
            for (UnitHealth unit : all) {
                lines.add(
                        format("  %-" + width + "s  %s%s", name(unit, health), capacity(unit), outlook(unit, health)));
            }
        }
        HealthReport.Reserve reserve = health.reserve();
        if (reserve != null) {
            lines.add(format("Reserve: the units can carry %.0f%% of the busiest hours' demand", 100 * reserve.cover())
                    + (reserve.couldLoseOne() ? ", and could lose one unit." : ". The plant cannot spare a unit."));
        }
        HealthReport.Efficiency efficiency = health.efficiency();
        if (efficiency != null) {
            lines.add(efficiency(efficiency));
        }
        List<String> work = new ArrayList<>();
        for (UnitHealth unit : health.units().isEmpty() ? all : health.units()) {
            UnitHealth.Wear wear = unit.wear();
            if (wear != null) {
                work.add(format("  %-" + width + "s  %s", name(unit, health), wear(wear)));
            }
        }
        if (!work.isEmpty()) {
            lines.add("Work per day, over the last week:");
            lines.addAll(work);
        }
        return lines;
    }

    @SuppressWarnings("ReferenceEquality") // A column may be named "all" too.
    private static String name(UnitHealth unit, HealthReport health) {
        return unit == health.plant() ? "whole plant" : Text.printable(unit.unit());
    }

    private static String capacity(UnitHealth unit) {
        UnitHealth.Capacity capacity = unit.capacity();
        return capacity == null
                ? "cannot be judged"
                : format("%3.0f%% (%.0f to %.0f)", 100 * capacity.share(), 100 * capacity.low(), 100 * capacity.high());
    }

    private static String outlook(UnitHealth unit, HealthReport health) {
        UnitHealth.Outlook outlook = unit.outlook();
        if (outlook == null) {
            return "";
        }
        return outlook.failsBy().isAfter(health.date())
                ? format(
                        ", losing %.1f points a week. At this rate it is down to 40%% by %s",
                        700 * outlook.lossPerDay(), outlook.failsBy())
                : ", which counts as failed";
    }

    private static String efficiency(HealthReport.Efficiency efficiency) {
        String text = format("Efficiency: %.0f%% of what was learnt.", 100 * efficiency.share());
        if (efficiency.extraKwhPerDay() > 0) {
            text += format(" The loss costs %.1f kWh a day.", efficiency.extraKwhPerDay());
        }
        Double heat = efficiency.heatKw();
        Double cop = efficiency.cop();
        return heat == null || cop == null
                ? text
                : text + format(" While running it gives %.1f kW of heat, at a COP of %.1f.", heat, cop);
    }

    private static String wear(UnitHealth.Wear wear) {
        String text = against(wear.recent().runningHours(), wear.usual().runningHours(), "hours") + ", "
                + against(wear.recent().starts(), wear.usual().starts(), "starts");
        Double defrosts = wear.recent().defrosts();
        Double usual = wear.usual().defrosts();
        return defrosts == null || defrosts < 0.05
                ? text
                : text + ", " + against(defrosts, usual == null ? defrosts : usual, "defrosts");
    }

    private static String against(double recent, double usual, String what) {
        boolean notable = Math.abs(recent - usual) >= 1 && (recent > NOTABLE * usual || usual > NOTABLE * recent);
        return format("%.1f %s", recent, what) + (notable ? format(" (usually %.1f)", usual) : "");
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
