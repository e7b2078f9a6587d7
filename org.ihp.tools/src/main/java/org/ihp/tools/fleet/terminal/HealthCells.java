package org.ihp.tools.fleet.terminal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ihp.msfa.health.readings.Words;
import org.ihp.tools.fleet.remote.Answer;

/** A gateway's health report, as cells for a script or as words for a person. */
public final class HealthCells {
    /** The fields of each unit, and of the plant as the unit {@code all}. */
    public static final List<String> OF_A_UNIT = List.of(
            "capacity",
            "low",
            "high",
            "fails_by",
            "loss_per_day",
            "running_hours",
            "usual_running_hours",
            "starts",
            "usual_starts",
            "defrosts",
            "usual_defrosts");

    /** The fields that only the plant has. */
    public static final List<String> OF_THE_PLANT =
            List.of("reserve", "could_lose_one", "efficiency", "extra_kwh_per_day", "heat_kw", "cop");

    private HealthCells() {}

    /** The cells of {@link #OF_A_UNIT} and then of {@link #OF_THE_PLANT}. */
    public static List<String> cells(Answer unit, Answer report) {
        return Stream.concat(
                        OF_A_UNIT.stream().map(unit::text),
                        OF_THE_PLANT.stream().map(report::text))
                .toList();
    }

    /** Nothing if no unit's capacity can be judged. */
    public static Answer weakest(Answer report) {
        return report.list("units").stream()
                .filter(unit -> unit.get("capacity").isPresent())
                .min(Comparator.comparingDouble(unit -> unit.get("capacity").number()))
                .orElse(Answer.NOTHING);
    }

    /** Such as "72% (66 to 78)"; empty if it cannot be judged. */
    public static String capacity(Answer unit) {
        return unit.get("capacity").isPresent()
                ? format(
                        "%.0f%% (%.0f to %.0f)", percent(unit, "capacity"), percent(unit, "low"), percent(unit, "high"))
                : "";
    }

    /** A day's work beside the usual; empty until a day has been seen. */
    public static String wear(Answer unit) {
        if (!unit.get("running_hours").isPresent()) {
            return "";
        }
        return "Each day: " + work(unit, "running_hours", "hour") + ", " + work(unit, "starts", "start")
                + (unit.get("defrosts").isPresent() ? ", " + work(unit, "defrosts", "defrost") : "") + ".";
    }

    /** The reserve and the efficiency, as far as they are known. */
    public static List<String> ofThePlant(Answer report) {
        List<String> sentences = new ArrayList<>();
        if (report.get("reserve").isPresent()) {
            sentences.add(format(
                    "The units can carry %.0f%% of the busiest hours; the plant %s lose one.",
                    percent(report, "reserve"), report.flag("could_lose_one") ? "could" : "cannot"));
        }
        if (report.get("efficiency").isPresent()) {
            double extra = report.get("extra_kwh_per_day").number();
            sentences.add(format("Efficiency %.0f%%", percent(report, "efficiency"))
                    + (report.get("cop").isPresent()
                            ? format(
                                    ", COP %.1f at %.1f kW",
                                    report.get("cop").number(),
                                    report.get("heat_kw").number())
                            : "")
                    + (extra > 0 ? format(", which costs %.1f kWh more a day.", extra) : "."));
        }
        return sentences;
    }

    private static String work(Answer unit, String field, String noun) {
        return format(
                "%s (usually %.0f)",
                Words.count(Math.round(unit.get(field).number()), noun),
                unit.get("usual_" + field).number());
    }

    private static double percent(Answer from, String field) {
        return 100 * from.get(field).number();
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on the class path.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
