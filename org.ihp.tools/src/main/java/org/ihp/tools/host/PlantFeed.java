package org.ihp.tools.host;

import java.time.Instant;
import java.util.Collections;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.tools.simulator.SimulatedPlant;

/** What a plant's sensors show at a time. Times are asked for in rising order, from any thread. */
@FunctionalInterface
public interface PlantFeed {
    Reading at(Instant time);

    /** Runs the plant up to each time that is asked for. */
    static PlantFeed of(SimulatedPlant plant) {
        return new PlantFeed() {
            private Reading latest = plant.step();

            @Override
            public synchronized Reading at(Instant time) {
                while (!plant.time().isAfter(time)) {
                    latest = plant.step();
                }
                return latest;
            }
        };
    }

    /** Each row stands for one interval from its time. Where the log has none, nothing has a value. */
    static PlantFeed of(ReadingLog log) {
        PlantLayout layout = log.layout();
        return time -> {
            int row = log.firstRowFrom(time.plusMillis(1)) - 1;
            if (row >= 0 && time.isBefore(log.time(row).plus(layout.interval()))) {
                return log.reading(row);
            }
            return new Reading(
                    time,
                    Collections.nCopies(layout.channels().size(), Double.NaN),
                    Collections.nCopies(layout.units().size(), UnitState.UNKNOWN));
        };
    }
}
