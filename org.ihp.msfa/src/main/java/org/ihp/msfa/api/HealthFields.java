package org.ihp.msfa.api;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@link HealthReport} under its public names, in the manner of {@link Fields}. Dates are ISO 8601. */
public final class HealthFields {
    private HealthFields() {}

    public static Map<String, @Nullable Object> of(HealthReport report) {
        HealthReport.Reserve reserve = report.reserve();
        HealthReport.Efficiency efficiency = report.efficiency();
        HealthReport.Output output = report.output();
        return new Fields.Builder()
                .put("date", report.date().toString())
                .put("plant", of(report.plant()))
                .putEach("units", report.units(), HealthFields::of)
                .put("reserve", reserve == null ? null : rounded(reserve.cover()))
                .put("could_lose_one", reserve == null ? null : reserve.couldLoseOne())
                .put("efficiency", efficiency == null ? null : rounded(efficiency.share()))
                .put("extra_kwh_per_day", efficiency == null ? null : rounded(efficiency.extraKwhPerDay()))
                .put("heat_kw", efficiency == null ? null : rounded(efficiency.heatKw()))
                .put("cop", efficiency == null ? null : rounded(efficiency.cop()))
                .put("outdoor", output == null ? null : rounded(output.outdoor()))
                .put("output", output == null ? null : rounded(output.share()))
                .fields;
    }

    public static Map<String, @Nullable Object> of(UnitHealth unit) {
        UnitHealth.Capacity capacity = unit.capacity();
        UnitHealth.Outlook outlook = unit.outlook();
        UnitHealth.Wear wear = unit.wear();
        Fields.Builder fields = new Fields.Builder()
                .put("unit", unit.unit())
                .put("capacity", capacity == null ? null : rounded(capacity.share()))
                .put("low", capacity == null ? null : rounded(capacity.low()))
                .put("high", capacity == null ? null : rounded(capacity.high()))
                .put("fails_by", outlook == null ? null : outlook.failsBy().toString())
                .put("loss_per_day", outlook == null ? null : rounded(outlook.lossPerDay()));
        putWork(fields, "", wear == null ? null : wear.recent());
        putWork(fields, "usual_", wear == null ? null : wear.usual());
        return fields.fields;
    }

    public static Map<String, @Nullable Object> of(OutputCurve curve) {
        return new Fields.Builder()
                .putEach(
                        "points",
                        curve.points(),
                        point -> new Fields.Builder()
                                .put("outdoor", point.outdoor())
                                .put("output", rounded(point.share()))
                                .put("low", rounded(point.low()))
                                .put("high", rounded(point.high()))
                                .fields)
                .fields;
    }

    private static void putWork(Fields.Builder fields, String prefix, UnitHealth.@Nullable Work work) {
        fields.put(prefix + "running_hours", work == null ? null : rounded(work.runningHours()))
                .put(prefix + "starts", work == null ? null : rounded(work.starts()))
                .put(prefix + "defrosts", work == null ? null : rounded(work.defrosts()));
    }

    private static @Nullable Double rounded(@Nullable Double value) {
        return value == null ? null : Double.valueOf(Math.rint(value * 1e4) / 1e4);
    }
}
