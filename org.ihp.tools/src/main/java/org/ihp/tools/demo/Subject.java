package org.ihp.tools.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.tools.host.PlantFeed;
import org.ihp.tools.io.Text;
import org.ihp.tools.simulator.SimulatedPlant;
import org.ihp.tools.simulator.site.Instruments;
import org.ihp.tools.simulator.site.Site;
import org.ihp.tools.simulator.site.Sites;

/**
 * The plant that a demo watches.
 *
 * @param learning how many days of readings are learnt from, those that set the limits included
 * @param end when its readings run out
 */
public record Subject(String name, PlantLayout layout, PlantFeed feed, Instant start, Instant end, double learning) {
    /** What a gateway takes by default. */
    private static final double LEARNING_DAYS = 30;

    private static final Instant AUTUMN = Instant.parse("2025-10-01T00:00:00Z");
    private static final int MINUTES_BETWEEN_READINGS = 5;
    private static final Duration SIMULATED_LIFE = Duration.ofDays(3650);

    /** Five units where winters are cold, from the start of autumn. Fewer readings let a season pass in a minute. */
    static SimulatedPlant hospital(long seed) {
        Site usual = Sites.NORTHERN_HOSPITAL;
        Instruments instruments = usual.instruments()
                .reading(MINUTES_BETWEEN_READINGS, false, usual.instruments().step());
        Site site =
                new Site(usual.name(), usual.climate(), usual.machines(), usual.demand(), usual.program(), instruments);
        return new SimulatedPlant(site, seed, AUTUMN, EnumSet.of(Role.UNIT, Role.OUTDOOR, Role.POWER));
    }

    public static Subject of(SimulatedPlant plant) {
        Instant start = plant.time();
        return new Subject(
                "Simulated hospital",
                plant.layout(),
                PlantFeed.of(plant),
                start,
                start.plus(SIMULATED_LIFE),
                LEARNING_DAYS);
    }

    /** Learns on the first two thirds of the log, or its first 30 days if that is less. */
    public static Subject of(String name, ReadingLog log) {
        PlantLayout layout = log.layout();
        if (layout.interval().toNanosPart() != 0) {
            throw new RefusedException("A gateway polls at whole seconds. Give the log an --interval such as 1s.");
        }
        long whole = IntStream.range(0, log.size())
                .filter(row -> !log.reading(row).values().contains(Double.NaN))
                .count();
        double days = (double) whole
                * layout.interval().toSeconds()
                / Duration.ofDays(1).toSeconds();
        Map<Role, String> optional = new EnumMap<>(Role.class);
        layout.optional().forEach((role, column) -> optional.put(role, asChannel(column)));
        return new Subject(
                name,
                new PlantLayout(
                        asChannels(layout.channels()),
                        asChannels(layout.units()),
                        layout.interval(),
                        layout.heating(),
                        optional),
                PlantFeed.of(log),
                log.span().from(),
                log.span().to(),
                Math.min(LEARNING_DAYS, days * 2 / 3));
    }

    private static List<String> asChannels(List<String> columns) {
        return columns.stream().map(Subject::asChannel).toList();
    }

    /** The monitor's settings separate names with commas. */
    private static String asChannel(String column) {
        return Text.printable(column).replace(',', ' ').strip();
    }
}
