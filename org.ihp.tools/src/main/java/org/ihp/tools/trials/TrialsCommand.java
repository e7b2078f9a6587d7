package org.ihp.tools.trials;

import static org.ihp.tools.trials.Figures.delay;
import static org.ihp.tools.trials.Figures.format;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.tools.io.Text;
import org.ihp.tools.log.LogOptions;
import org.ihp.tools.log.OpenLog;
import org.ihp.tools.simulator.site.Site;
import org.ihp.tools.simulator.site.Sites;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints the manual's detection tables in Markdown. */
@Command(
        name = "trials",
        mixinStandardHelpOptions = true,
        description = "Put the monitor through simulated sites and measured logs, and print how it did.")
public final class TrialsCommand implements Callable<Integer> {
    private static final int MOST_SEEDS = 100;
    private static final int MOST_SITES = 1000;

    /** The tables of simulated plants, in the order printed. */
    enum SimulatedTable {
        YEAR,
        FAULTS,
        STOPS,
        CAPACITY,
        EARLY,
        CASES,
        INDICES
    }

    @Spec
    private CommandSpec spec;

    @Mixin
    private LogOptions logOptions = new LogOptions();

    @Parameters(paramLabel = "LOG", description = "Measured logs of 37 days or more, each of its own plant.")
    private List<Path> logs = List.of();

    @Option(
            names = "--homes",
            paramLabel = "LOG",
            arity = "1..*",
            description = "Measured heat pumps, a file each, that learn a January and get a loss put into December.")
    private List<Path> homes = new ArrayList<>();

    @Option(
            names = "--table",
            paramLabel = "NAME",
            split = ",",
            description = "Only these simulated tables: year, faults, stops, capacity, early, cases, indices.")
    private List<SimulatedTable> wanted = new ArrayList<>();

    @Option(
            names = "--sites",
            paramLabel = "N",
            description = "How many sites to draw at random (default: as many as --seeds, or else 24).")
    private @Nullable Integer sites;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "How many tropical plants, for cases and indices (default 10). With 0, nothing is simulated.")
    private @Nullable Integer seeds;

    @Option(
            names = "--first-seed",
            paramLabel = "N",
            description = "The seed of the first site and plant (default 2001). Develop on seeds below 1000.")
    private long firstSeed = 2001;

    @Option(
            names = "--site",
            paramLabel = "SITE",
            split = ",",
            description = "Named sites of 'ihp simulate', or all, instead of drawn ones.")
    private List<String> named = new ArrayList<>();

    @Option(
            names = "--fitting",
            paramLabel = "NAME",
            split = ",",
            description = "Only sites with these channels: full, no_outdoor, thermometers.")
    private List<Fitting> fittings = new ArrayList<>();

    @Option(names = "--misses", description = "List each site that missed a target, with its events.")
    private boolean misses;

    @Override
    public Integer call() {
        int plants = within("--seeds", seeds == null ? 10 : seeds, MOST_SEEDS);
        List<SiteTrials> chosen =
                sites(within("--sites", sites != null ? sites : seeds != null ? seeds : 24, MOST_SITES));
        TrialSheet sheet = new TrialSheet(spec.commandLine().getOut(), misses);
        if (!logs.isEmpty()) {
            printMeasured(sheet);
        }
        if (!homes.isEmpty()) {
            printHomes(sheet);
        }
        if (!chosen.isEmpty()) {
            SiteTables tables =
                    new SiteTables(chosen, fittings.isEmpty() ? List.of(Fitting.values()) : fittings, sheet);
            ifWanted(SimulatedTable.YEAR, tables::printYear);
            ifWanted(SimulatedTable.FAULTS, tables::printFaults);
            ifWanted(SimulatedTable.STOPS, tables::printStops);
            ifWanted(SimulatedTable.CAPACITY, tables::printCapacity);
            ifWanted(SimulatedTable.EARLY, tables::printEarly);
        }
        if (plants > 0 && (wants(SimulatedTable.CASES) || wants(SimulatedTable.INDICES))) {
            spec.commandLine().getErr().println("Learning " + plants + " tropical plants");
            HospitalTables tables = new HospitalTables(
                    seeds(plants).parallel().mapToObj(HospitalTrials::new).toList(), sheet);
            ifWanted(SimulatedTable.CASES, tables::printCases);
            ifWanted(SimulatedTable.INDICES, tables::printIndices);
        }
        return 0;
    }

    private List<SiteTrials> sites(int count) {
        if (named.isEmpty()) {
            return seeds(count)
                    .mapToObj(seed -> new SiteTrials(Sites.random(seed), seed))
                    .toList();
        }
        Stream<Site> chosen =
                named.contains("all") ? Sites.NAMED.stream() : named.stream().map(name -> Sites.named(name, firstSeed));
        return chosen.map(site -> new SiteTrials(site, firstSeed)).toList();
    }

    private LongStream seeds(int count) {
        return LongStream.range(0, count).map(place -> firstSeed + place);
    }

    private boolean wants(SimulatedTable name) {
        return wanted.isEmpty() || wanted.contains(name);
    }

    private void ifWanted(SimulatedTable name, Runnable table) {
        if (wants(name)) {
            table.run();
        }
    }

    private void printMeasured(TrialSheet sheet) {
        sheet.header(
                "measured log",
                "days judged",
                "health events",
                "per 30 days",
                "lift halved",
                "lift cycling",
                "days in alarm",
                "faults raised");
        for (Path log : logs) {
            MeasuredTrials trials = new MeasuredTrials(read(log));
            double days = trials.length().toHours() / 24.0;
            Trial measured = trials.asMeasured();
            int events = measured.events().size();
            List<Trial> cycling = trials.with(MeasuredTrials.LiftFault.CYCLING);
            sheet.row(
                    name(log),
                    format("%.0f", days),
                    String.valueOf(events),
                    format("%.1f", 30 * events / days),
                    delay(trials.with(MeasuredTrials.LiftFault.HALF_LIFT), Trial::eventHours),
                    cycling.isEmpty() ? "not tried" : delay(cycling, Trial::eventHours),
                    format("%.0f", measured.daysInAlarm()),
                    faultDates(measured));
        }
        sheet.endTable();
    }

    private void printHomes(TrialSheet sheet) {
        sheet.header(
                "measured home",
                "learnt from",
                "days judged",
                "alarms",
                "days in alarm",
                "other events",
                "35% loss found after",
                "within target");
        for (Path log : homes) {
            HomeTrials trials = new HomeTrials(read(log));
            Trial year = trials.asMeasured();
            double found = trials.withLoss().alarmHours();
            sheet.row(
                    name(log),
                    trials.learntFrom().toString(),
                    String.valueOf(Duration.between(year.change(), year.end()).toDays()),
                    String.valueOf(year.alarms().size()),
                    format("%.0f", year.daysInAlarm()),
                    String.valueOf(year.otherEvents()),
                    Figures.time(found),
                    HomeTrials.isQuiet(year) && Double.isFinite(found) ? "yes" : "no");
            if (!HomeTrials.isQuiet(year)) {
                sheet.miss(name(log), year);
            }
        }
        sheet.endTable();
    }

    private ReadingLog read(Path path) {
        try (OpenLog log = logOptions.recognise(List.of(path))) {
            log.choices()
                    .forEach(choice -> spec.commandLine().getErr().println(name(path) + ": " + Text.printable(choice)));
            return log.collect();
        }
    }

    private static String faultDates(Trial trial) {
        String dates = trial.alarms().stream()
                .filter(alarm -> alarm.event().kind() == EventKind.FAULT)
                .map(alarm -> LocalDate.ofInstant(alarm.time(), ZoneOffset.UTC).toString())
                .collect(Collectors.joining(", "));
        return dates.isEmpty() ? "none" : dates;
    }

    private static String name(Path log) {
        return Text.printable(String.valueOf(log.getFileName())).replace("|", "\\|");
    }

    private static int within(String flag, int value, int most) {
        if (value < 0 || value > most) {
            throw new RefusedException(flag + " must be from 0 to " + most + ", not " + value + ".");
        }
        return value;
    }
}
