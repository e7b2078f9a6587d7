package org.ihp.msfa.health.screen;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.health.readings.Times;
import org.ihp.msfa.model.Series;

/** A log, with the rows known that {@link Screen} does not believe. Hindsight also drops the start of a stuck run. */
public final class ScreenedLog {
    private final ReadingLog log;
    private final BitSet believed = new BitSet();
    private final BitSet noOutdoor = new BitSet();
    private final BitSet cleaned = new BitSet();

    public ScreenedLog(ReadingLog log, List<SensorLimits> limits) {
        this.log = log;
        Screen screen = new Screen(log.layout(), limits);
        int stuckBefore = 0;
        int outdoorStuckBefore = 0;
        for (int row = 0; row < log.size(); row++) {
            Reading reading = log.reading(row);
            believed.set(row, screen.inspect(reading));
            int stuck = screen.stuckReadings();
            if (stuck > stuckBefore + 1) {
                believed.clear(startOfRun(row, stuck, this::isHeard), row + 1);
            }
            stuckBefore = stuck > 0 || believed.get(row) ? stuck : stuckBefore;
            int outdoorStuck = screen.stuckOutdoorReadings();
            if (outdoorStuck > 0 && outdoorStuckBefore == 0) {
                noOutdoor.set(
                        startOfRun(row, outdoorStuck, each -> log.optional(each).has(Role.OUTDOOR)), row + 1);
            }
            outdoorStuckBefore = outdoorStuck;
            noOutdoor.set(
                    row,
                    reading.optional().has(Role.OUTDOOR) && !screen.optional().has(Role.OUTDOOR));
            cleaned.set(row, !screen.optional().equals(reading.optional()));
        }
    }

    /** The first row of a run of so many readings that ends at a row; lost polls do not count. */
    private static int startOfRun(int end, int readings, IntPredicate counts) {
        int row = end;
        for (int found = 1; found < readings && row > 0; ) {
            found += counts.test(--row) ? 1 : 0;
        }
        return row;
    }

    private boolean isHeard(int row) {
        return !Double.isNaN(log.value(row, PlantLayout.INLET)) || !Double.isNaN(log.value(row, PlantLayout.OUTLET));
    }

    private Reading reading(int row) {
        Reading raw = log.reading(row);
        if (!cleaned.get(row) && !noOutdoor.get(row)) {
            return raw;
        }
        double outdoor = noOutdoor.get(row) ? Double.NaN : raw.optional().outdoor();
        return new Reading(raw.time(), raw.values(), raw.units(), OptionalCheck.cleaned(raw.optional(), outdoor));
    }

    /** Receives the believed readings in order, with the optional values blanked that cannot be believed. */
    public interface Visitor {
        /** @param continues whether the reading before this one was believed too, and one interval earlier */
        void visit(Reading reading, boolean continues);
    }

    public void forEach(Visitor visitor) {
        for (int row = believed.nextSetBit(0); row >= 0; row = believed.nextSetBit(row + 1)) {
            boolean continues = row > 0
                    && believed.get(row - 1)
                    && Times.follows(
                            log.time(row - 1), log.time(row), log.layout().interval());
            visitor.visit(reading(row), continues);
        }
    }

    public PlantLayout layout() {
        return log.layout();
    }

    public int rows() {
        return log.size();
    }

    public int believedRows() {
        return believed.cardinality();
    }

    public Series series() {
        Series.Builder series = Series.builder(layout().channels().size());
        forEach((reading, continues) -> {
            if (!continues) {
                series.gap();
            }
            series.add(
                    reading.values().stream().mapToDouble(Double::doubleValue).toArray());
        });
        return series.build();
    }
}
