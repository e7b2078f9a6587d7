package org.ihp.tools.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.tools.simulator.site.Climate;
import org.ihp.tools.simulator.site.Demand;
import org.ihp.tools.simulator.site.Machines;
import org.ihp.tools.simulator.site.Program;
import org.ihp.tools.simulator.site.Site;
import org.ihp.tools.simulator.site.Sites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

/** The sites and faults do what the manual says of them. */
class SitesTest {
    private static final LocalDate JANUARY = LocalDate.of(2026, 1, 12);
    private static final Instant CHANGE = Instant.parse("2026-01-14T00:00:00Z");
    private static final Instant REPAIR = Instant.parse("2026-01-16T00:00:00Z");

    @Test
    void theDefaultSitePrintsTheLogOfTheFirstRelease() throws NoSuchAlgorithmException {
        byte[] digest = MessageDigest.getInstance("SHA-256")
                .digest(simulate("fouling --days 40").getBytes(UTF_8));

        assertThat(HexFormat.of().formatHex(digest))
                .isEqualTo("344235cf8b633cc2eda07f801b846faea37f254e94261bf8a08b82b790673fc4");
    }

    @Test
    void aSiteHasEveryColumnUnlessSomeAreChosen() {
        assertThat(simulate("healthy --site school --start 2024-02-29 --days 1"))
                .startsWith("timestamp,inlet,outlet,unit1,unit2,outdoor,power,flow,mode\n2024-02-29T00:00:00Z,")
                .hasLineCount(1 + 720);
        assertThat(simulate("healthy --site home --columns power --days 1"))
                .startsWith("timestamp,inlet,outlet,power\n")
                .hasLineCount(1 + 24);
    }

    @Test
    void drawnSitesCoverEveryTrait() {
        List<Site> sites = LongStream.range(0, 300).mapToObj(Sites::random).toList();

        assertThat(sites).extracting(Site::units).contains(1, 2, 3, 4, 5, 6, 7, 8);
        assertThat(sites).extracting(Site::climate).contains(Climate.values());
        assertThat(sites).extracting(site -> site.demand().use()).contains(Demand.Use.values());
        assertThat(sites).extracting(site -> site.machines().pumps()).contains(Machines.Pumps.values());
        assertThat(sites).extracting(site -> site.program().lead()).contains(Program.Lead.values());
        assertThat(sites).extracting(site -> site.program().schedule()).contains(Program.Schedule.values());
        assertThat(sites).extracting(site -> site.instruments().minutes()).contains(1, 5, 15, 60);
        assertThat(Sites.random(7)).isEqualTo(sites.get(7));
    }

    @Test
    void everyDrawnSiteRunsInJanuaryWithBelievableWater() {
        for (long seed = 0; seed < 40; seed++) {
            Site site = Sites.random(seed);
            List<Reading> log = readings(Simulation.of(site, seed, JANUARY, 4));

            assertThat(mean(log, reading -> true, reading -> reading.optional().flow()))
                    .as(site.description())
                    .isPositive();
            assertThat(log.stream()
                            .flatMap(reading -> reading.values().stream())
                            .mapToDouble(value -> value)
                            .summaryStatistics())
                    .as(site.description())
                    .matches(water -> water.getMin() > 1 && water.getMax() < 75);
        }
    }

    @Test
    void coldAirLowersTheLiftAndBringsDefrosts() {
        List<Reading> winter = readings(Simulation.of(Sites.NORTHERN_HOSPITAL, 1, JANUARY, 7));
        List<Reading> summer = readings(Simulation.of(Sites.NORTHERN_HOSPITAL, 1, JANUARY.plusMonths(6), 7));
        ToDoubleFunction<Reading> outdoor = reading -> reading.optional().outdoor();
        double warmer = mean(summer, in("hot water"), outdoor) - mean(winter, in("hot water"), outdoor);

        assertThat(Math.log(lift(summer, in("hot water")) / lift(winter, in("hot water"))) / warmer)
                .isBetween(0.015, 0.03);
        assertThat(lift(winter, in("defrost"))).isLessThan(0.75 * lift(winter, in("hot water")));
        assertThat(summer).noneMatch(in("defrost"));
    }

    @Test
    void dutiesAndTimersShowInTheReadings() {
        assertThat(lift(readings(Simulation.of(Sites.OFFICE, 1, JANUARY.plusMonths(6), 7)), in("cooling")))
                .isLessThan(-1);
        assertThat(readings(Simulation.of(Sites.SCHOOL, 1, JANUARY.plusMonths(7), 7)))
                .allMatch(in("off"));
        assertThat(readings(Simulation.of(Sites.HOTEL, 1, JANUARY, 8)))
                .anyMatch(in("disinfection").and(reading -> reading.values().get(0) > 60));
    }

    @Test
    void anImmersionHeaterKeepsTheWaterHotWithoutLiftUntilTheRepair() {
        List<Reading> log = readings(
                Simulation.of(Sites.NORTHERN_HOSPITAL, 1, JANUARY, 6).with(Fault.immersionTakesOver(), CHANGE, REPAIR));

        assertThat(lift(log, SitesTest::isFaulty)).isCloseTo(0, within(0.3));
        assertThat(mean(log, SitesTest::isFaulty, reading -> reading.values().get(0)))
                .isGreaterThan(44);
        assertThat(lift(log, in("hot water").and(reading -> reading.time().isAfter(REPAIR))))
                .isGreaterThan(2.5);
    }

    @Test
    void withoutCirculationBothProbesSinkWhileTheUnitsAreCalled() {
        List<Reading> log = readings(Simulation.of(Sites.FLATS, 1, JANUARY, 3).with(Fault.circulationStops(), CHANGE));
        Reading last = log.get(log.size() - 1);

        assertThat(last.values()).allMatch(water -> water < 17);
        assertThat(last.units()).containsOnly(UnitState.ON);
    }

    @ParameterizedTest
    @EnumSource(names = {"HUNTING_VALVE", "STICKING_MIXER"})
    void someFaultsLeaveTheMeanLiftAlone(Scenario scenario) {
        Simulation healthy = Simulation.of(Sites.HOSPITAL, 1, JANUARY, 4);
        Predicate<Reading> heating = in("hot water").and(SitesTest::isFaulty);

        assertThat(lift(readings(healthy.with(scenario, CHANGE)), heating))
                .isCloseTo(lift(readings(healthy), heating), within(0.15));
    }

    @Test
    void faultsAddUpAndTheTruthIsKnown() {
        Simulation simulation = Simulation.of(Sites.HOTEL, 1, JANUARY, 6)
                .with(Fault.loses(1, 0.6, Duration.ofDays(2)), CHANGE, REPAIR)
                .with(Fault.loses(Fault.ALL, 0.1, Duration.ZERO), CHANGE);
        SimulatedRun run = simulation.run();
        Instant halfway = CHANGE.plus(Duration.ofDays(1));

        assertThat(run.capacity(1, halfway)).isCloseTo(0.7 * 0.9, within(1e-9));
        assertThat(run.capacity(halfway)).isCloseTo(0.81, within(0.01));
        assertThat(run.capacity(1, REPAIR)).isEqualTo(0.9);
        ReadingLog log = run.log(Set.of(Role.UNIT));
        int called = log.firstRowFrom(
                simulation.nextCall(1, CHANGE, Duration.ofDays(4)).orElseThrow());
        assertThat(log.unit(called, 1)).isEqualTo(UnitState.ON);
        assertThat(IntStream.range(log.firstRowFrom(CHANGE), called))
                .allMatch(row -> log.unit(row, 1) == UnitState.OFF);
    }

    private static String simulate(String line) {
        StringWriter out = new StringWriter();
        new CommandLine(new SimulateCommand())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(Writer.nullWriter()))
                .execute(line.split(" "));
        return out.toString();
    }

    private static List<Reading> readings(Simulation simulation) {
        List<Reading> readings = new ArrayList<>();
        simulation.forEach(SimulatedPlant.EVERY_ROLE, readings::add);
        return readings;
    }

    private static boolean isFaulty(Reading reading) {
        return reading.time().isAfter(CHANGE) && reading.time().isBefore(REPAIR);
    }

    private static Predicate<Reading> in(String mode) {
        return reading -> mode.equals(reading.optional().mode());
    }

    private static double lift(List<Reading> log, Predicate<Reading> when) {
        return mean(
                log, when, reading -> reading.values().get(1) - reading.values().get(0));
    }

    private static double mean(List<Reading> log, Predicate<Reading> when, ToDoubleFunction<Reading> value) {
        return log.stream().filter(when).mapToDouble(value).average().orElseThrow();
    }
}
