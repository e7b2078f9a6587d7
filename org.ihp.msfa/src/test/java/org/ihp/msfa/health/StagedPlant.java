package org.ihp.msfa.health;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.readings.ReadingLog;

/** Five units that join two minutes apart, with a new lead each run, and then all run together. */
final class StagedPlant {
    private static final PlantLayout LAYOUT =
            PlantLayout.ofHeating("inlet", "outlet", List.of("a", "b", "c", "d", "e"), Duration.ofMinutes(1));

    /** A unit's share of its healthy output in a given minute. */
    interface Output {
        double of(int unit, long minute);
    }

    Output output = (unit, minute) -> 1;
    double outletError;

    private final Random random = new Random(3);
    private final double[] heat = new double[5];
    private double tank = 50;
    private double lift;
    private double draw;
    private int lead;
    private int minutesRun = -1;
    private long minute;

    ReadingLog days(int days) {
        ReadingLog.Builder log = ReadingLog.builder(LAYOUT);
        IntStream.range(0, days * SmallPlant.DAY).forEach(each -> log.add(next()));
        return log.build();
    }

    private Reading next() {
        if (minutesRun >= 0 && tank > 52) {
            minutesRun = -1;
            lead = (lead + 1) % 5;
        } else if (minutesRun >= 0 || tank < 46) {
            minutesRun++;
        }
        int running = minutesRun < 0 ? 0 : Math.min(5, 1 + minutesRun / 2);
        List<UnitState> units = IntStream.range(0, 5)
                .mapToObj(unit -> Math.floorMod(unit - lead, 5) < running ? UnitState.ON : UnitState.OFF)
                .toList();
        double weather = 1 + 0.04 * Math.sin(2 * Math.PI * minute / SmallPlant.DAY);
        double total = 0;
        for (int unit = 0; unit < 5; unit++) {
            double aim = units.get(unit) == UnitState.ON ? 5 * weather * output.of(unit, minute) : 0;
            heat[unit] += 0.5 * (aim - heat[unit]);
            total += heat[unit];
        }
        draw += 0.05 * (0.6 * random.nextGaussian() - draw);
        lift += 0.5 * ((running == 0 ? 0 : total / running) - lift);
        tank += 0.007 * total - 0.0025 * (tank - 25) * Math.exp(draw);
        Instant time = Instant.parse("2025-03-01T00:00:00Z").plus(Duration.ofMinutes(minute++));
        return new Reading(time, List.of(measure(tank), measure(tank + lift + outletError)), units);
    }

    private double measure(double value) {
        return Math.round(10 * (value + 0.06 * random.nextGaussian())) / 10.0;
    }
}
