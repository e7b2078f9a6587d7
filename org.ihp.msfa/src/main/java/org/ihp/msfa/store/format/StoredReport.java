package org.ihp.msfa.store.format;

import java.time.LocalDate;
import java.util.List;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.UnitHealth;
import org.jspecify.annotations.Nullable;

/** A {@link HealthReport} as it is stored. Dates are ISO 8601. */
public record StoredReport(
        String date,
        StoredUnit plant,
        List<StoredUnit> units,
        @Nullable StoredReserve reserve,
        @Nullable StoredEfficiency efficiency,
        @Nullable StoredOutput output) {
    public static final StoredFormat<HealthReport> FORMAT =
            StoredFormat.of(1, StoredReport.class, StoredReport::of, StoredReport::toReport);

    record StoredReserve(double cover, boolean couldLoseOne) {}

    record StoredEfficiency(
            double share,
            double extraKwhPerDay,
            @Nullable Double heatKw,
            @Nullable Double cop) {}

    record StoredOutput(double outdoor, double share) {}

    record StoredCapacity(double share, double low, double high) {}

    record StoredOutlook(double lossPerDay, String failsBy) {}

    record StoredWork(
            double runningHours, double starts, @Nullable Double defrosts) {
        static StoredWork of(UnitHealth.Work work) {
            return new StoredWork(work.runningHours(), work.starts(), work.defrosts());
        }

        UnitHealth.Work toWork() {
            return new UnitHealth.Work(runningHours, starts, defrosts);
        }
    }

    record StoredUnit(
            String unit,
            @Nullable StoredCapacity capacity,
            @Nullable StoredOutlook outlook,
            @Nullable StoredWork recent,
            @Nullable StoredWork usual) {
        static StoredUnit of(UnitHealth unit) {
            UnitHealth.Capacity capacity = unit.capacity();
            UnitHealth.Outlook outlook = unit.outlook();
            UnitHealth.Wear wear = unit.wear();
            return new StoredUnit(
                    unit.unit(),
                    capacity == null ? null : new StoredCapacity(capacity.share(), capacity.low(), capacity.high()),
                    outlook == null
                            ? null
                            : new StoredOutlook(
                                    outlook.lossPerDay(), outlook.failsBy().toString()),
                    wear == null ? null : StoredWork.of(wear.recent()),
                    wear == null ? null : StoredWork.of(wear.usual()));
        }

        UnitHealth toUnit() {
            return new UnitHealth(
                    unit,
                    capacity == null
                            ? null
                            : new UnitHealth.Capacity(capacity.share(), capacity.low(), capacity.high()),
                    outlook == null
                            ? null
                            : new UnitHealth.Outlook(outlook.lossPerDay(), LocalDate.parse(outlook.failsBy())),
                    recent == null || usual == null ? null : new UnitHealth.Wear(recent.toWork(), usual.toWork()));
        }
    }

    private static StoredReport of(HealthReport report) {
        HealthReport.Reserve reserve = report.reserve();
        HealthReport.Efficiency efficiency = report.efficiency();
        HealthReport.Output output = report.output();
        return new StoredReport(
                report.date().toString(),
                StoredUnit.of(report.plant()),
                report.units().stream().map(StoredUnit::of).toList(),
                reserve == null ? null : new StoredReserve(reserve.cover(), reserve.couldLoseOne()),
                efficiency == null
                        ? null
                        : new StoredEfficiency(
                                efficiency.share(), efficiency.extraKwhPerDay(), efficiency.heatKw(), efficiency.cop()),
                output == null ? null : new StoredOutput(output.outdoor(), output.share()));
    }

    private HealthReport toReport() {
        return new HealthReport(
                LocalDate.parse(date),
                plant.toUnit(),
                units.stream().map(StoredUnit::toUnit).toList(),
                reserve == null ? null : new HealthReport.Reserve(reserve.cover(), reserve.couldLoseOne()),
                efficiency == null
                        ? null
                        : new HealthReport.Efficiency(
                                efficiency.share(), efficiency.extraKwhPerDay(), efficiency.heatKw(), efficiency.cop()),
                output == null ? null : new HealthReport.Output(output.outdoor(), output.share()));
    }
}
