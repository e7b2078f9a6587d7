package org.ihp.tools.simulator;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.UnitState;
import org.ihp.tools.simulator.site.Site;
import org.ihp.tools.simulator.site.Sites;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "simulate", mixinStandardHelpOptions = true, description = "Print the log of a simulated plant.")
public final class SimulateCommand implements Callable<Integer> {
    private static final int MAX_DAYS = 3660;

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SCENARIO",
            completionCandidates = ScenarioLabels.class,
            description = "What happens to the plant: ${COMPLETION-CANDIDATES}.")
    private String scenario = "";

    @Option(
            names = "--site",
            paramLabel = "SITE",
            completionCandidates = SiteNames.class,
            description = "The kind of plant: ${COMPLETION-CANDIDATES}. The default is the tropical hospital.")
    private @Nullable String site;

    @Option(names = "--start", paramLabel = "DATE", description = "The first day (default: 2025-01-01).")
    private String start = "2025-01-01";

    @Option(names = "--days", paramLabel = "DAYS", description = "Length of the whole log (default: 60).")
    private double days = 60;

    @Option(
            names = "--change-after",
            paramLabel = "DAYS",
            description = "Healthy days before the scenario begins (default: 30).")
    private double changeAfter = 30;

    @Option(
            names = "--repair-after",
            paramLabel = "DAYS",
            description = "Days from the beginning of the scenario to its repair (default: never).")
    private @Nullable Double repairAfter;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Picks the weather, the demand and a random site (default: 1).")
    private long seed = 1;

    @Option(
            names = "--columns",
            paramLabel = "A,B",
            split = ",",
            description = "Columns beside inlet and outlet: units, outdoor, power, flow, mode, or all or none"
                    + " (default: all with --site, units without).")
    private @Nullable List<String> columns;

    @Override
    public Integer call() {
        Scenario chosen = Scenario.named(scenario);
        Simulation simulation = simulation(chosen);
        Set<Role> roles = roles();
        PrintWriter err = spec.commandLine().getErr();
        if (site != null) {
            err.println("The site: " + simulation.site().description() + ".");
        }
        if (chosen != Scenario.HEALTHY) {
            err.println("From " + simulation.faults().get(0).from() + ": "
                    + chosen.description(simulation.site().units()) + ".");
        }
        PlantLayout layout = SimulatedPlant.layout(simulation.site(), roles);
        List<String> header = new ArrayList<>(List.of("timestamp", "inlet", "outlet"));
        header.addAll(layout.units());
        header.addAll(layout.optional().values());
        PrintWriter out = spec.commandLine().getOut();
        out.print(String.join(",", header) + "\n");
        simulation.forEach(roles, reading -> out.print(row(reading, layout)));
        out.flush();
        return 0;
    }

    private Simulation simulation(Scenario chosen) {
        Site where = site == null ? Sites.HOSPITAL : Sites.named(site, seed);
        if (!(days > 0 && days <= MAX_DAYS)) {
            throw new RefusedException("--days must be above 0 and at most " + MAX_DAYS + ".");
        }
        if (!(changeAfter >= 0 && changeAfter <= MAX_DAYS)) {
            throw new RefusedException("--change-after must be from 0 to " + MAX_DAYS + ".");
        }
        if (repairAfter != null && !(repairAfter > 0 && repairAfter <= MAX_DAYS)) {
            throw new RefusedException("--repair-after must be above 0 and at most " + MAX_DAYS + ".");
        }
        if (chosen != Scenario.HEALTHY && changeAfter >= days) {
            throw new RefusedException(
                    "The log would end before the scenario begins. Lower --change-after or raise --days.");
        }
        Instant first = firstDay().atStartOfDay(ZoneOffset.UTC).toInstant();
        Instant change = first.plus(toMinutes(changeAfter));
        return new Simulation(where, seed, first, toMinutes(days), List.of())
                .with(chosen, change, repairAfter == null ? Instant.MAX : change.plus(toMinutes(repairAfter)));
    }

    private LocalDate firstDay() {
        String refusal = "--start must be a date from 1970 to 2999, such as 2025-10-01, not '" + start + "'.";
        try {
            LocalDate day = LocalDate.parse(start);
            if (day.getYear() < 1970 || day.getYear() > 2999) {
                throw new RefusedException(refusal);
            }
            return day;
        } catch (DateTimeParseException e) {
            throw new RefusedException(refusal);
        }
    }

    private Set<Role> roles() {
        Set<Role> roles = EnumSet.noneOf(Role.class);
        for (String column : columns != null ? columns : List.of(site == null ? "units" : "all")) {
            switch (column) {
                case "none" -> {}
                case "all" -> roles.addAll(SimulatedPlant.EVERY_ROLE);
                case "units" -> roles.add(Role.UNIT);
                default ->
                    roles.add(Arrays.stream(Role.values())
                            .filter(role -> role.key().equals(column))
                            .findFirst()
                            .orElseThrow(() -> new RefusedException("There is no column '" + column
                                    + "'. Choose from: units, outdoor, power, flow, mode, all, none")));
            }
        }
        return roles;
    }

    private static Duration toMinutes(double days) {
        return Duration.ofMinutes(Math.round(days * 24 * 60));
    }

    private static String row(Reading reading, PlantLayout layout) {
        StringBuilder row = new StringBuilder().append(reading.time());
        for (double value : reading.values()) {
            row.append(',').append(cell(value));
        }
        for (UnitState unit : reading.units()) {
            row.append(
                    switch (unit) {
                        case ON -> ",1";
                        case OFF -> ",0";
                        case UNKNOWN -> ",";
                    });
        }
        for (Role role : layout.optional().keySet()) {
            row.append(',')
                    .append(
                            role == Role.MODE
                                    ? Objects.requireNonNullElse(
                                            reading.optional().mode(), "")
                                    : cell(reading.optional().number(role)));
        }
        return row.append('\n').toString();
    }

    private static String cell(double value) {
        return Double.isNaN(value) ? "" : Double.toString(value);
    }

    static final class ScenarioLabels implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Scenario.values()).map(Scenario::label).iterator();
        }
    }

    static final class SiteNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Sites.names().iterator();
        }
    }
}
