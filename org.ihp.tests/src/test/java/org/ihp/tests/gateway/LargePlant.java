package org.ihp.tests.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.UnitState;
import org.ihp.tools.simulator.SimulatedPlant;
import org.ihp.tools.simulator.site.Machines;
import org.ihp.tools.simulator.site.Site;
import org.ihp.tools.simulator.site.Sites;

/** A northern plant with eight units and a channel for every role, read each minute. */
final class LargePlant {
    private static final Site SITE = withEightUnits(Sites.NORTHERN_HOSPITAL);

    static final PlantLayout LAYOUT = SimulatedPlant.layout(SITE, SimulatedPlant.EVERY_ROLE);

    private LargePlant() {}

    /** Writes so many days as {@code ihp convert} would, and gives the plant as it stands after them. */
    static SimulatedPlant writeHistory(Path file, int days) throws IOException {
        SimulatedPlant plant = new SimulatedPlant(SITE, 4, SimulatedPlant.START, SimulatedPlant.EVERY_ROLE);
        Instant end = plant.time().plus(Duration.ofDays(days));
        try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
            out.write("timestamp,inlet,outlet," + String.join(",", LAYOUT.units()) + ",outdoor,power,flow,mode\n");
            while (plant.time().isBefore(end)) {
                out.write(line(plant.step()));
            }
        }
        return plant;
    }

    static Job load(Path file, PlantMonitor monitor) throws IOException {
        try (InputStream csv = Files.newInputStream(file)) {
            return monitor.loadHistory(csv, Rig.REQUEST);
        }
    }

    private static String line(Reading reading) {
        StringBuilder line = new StringBuilder().append(reading.time());
        reading.values().forEach(value -> line.append(',').append(value));
        reading.units().forEach(unit -> line.append(unit == UnitState.ON ? ",1" : ",0"));
        OptionalValues more = reading.optional();
        return line + "," + more.outdoor() + "," + more.power() + "," + more.flow() + ","
                + Objects.toString(more.mode(), "") + "\n";
    }

    private static Site withEightUnits(Site site) {
        Machines one = site.machines();
        Machines eight = new Machines(
                8,
                one.groundSource(),
                one.inverter(),
                one.pumps(),
                one.kilowatts(),
                one.lift(),
                one.spread(),
                one.warmUpSeconds(),
                one.startDelay(),
                one.curve());
        return new Site("large", site.climate(), eight, site.demand(), site.program(), site.instruments());
    }
}
