package org.ihp.msfa.health.screen;

import java.util.BitSet;
import java.util.List;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.msfa.health.readings.Times;
import org.ihp.msfa.model.Series;

/** A log, with the rows known that {@link Screen} does not believe. Hindsight also drops the start of a stuck run. */
public final class ScreenedLog {
    private final ReadingLog log;
    private final BitSet believed = new BitSet();

    public ScreenedLog(ReadingLog log, List<SensorLimits> limits) {
        this.log = log;
        Screen screen = new Screen(log.layout(), limits);
        for (int row = 0; row < log.size(); row++) {
            believed.set(row, screen.inspect(log.reading(row)));
            believed.clear(Math.max(0, row + 1 - screen.stuckReadings()), row + 1);
        }
    }

    /** Receives the believed readings in order. */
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
            visitor.visit(log.reading(row), continues);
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
