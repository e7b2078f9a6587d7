package org.ihp.tools.log.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;
import org.ihp.tools.log.cells.MeasuringUnit;
import org.ihp.tools.log.cells.Scale;
import org.ihp.tools.log.layout.LogSource;
import org.ihp.tools.log.request.ColumnFlags;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.LogRequest;
import org.ihp.tools.log.request.Notes;

/**
 * Finds the columns for the roles that the user has not named. Doubt about the inlet or the outlet is refused. An
 * optional column that is in doubt is left out, and a sentence says which flag takes it.
 */
public final class Recognition {
    /** Of water, in kW for each l/min and K. */
    private static final double HEAT_CAPACITY = 4.18 / 60;

    private final List<LogSource> sources;
    private final LogRequest request;
    private final List<RoleCandidate> all;
    private final List<RoleCandidate> free;
    private final Map<Role, String> names = new EnumMap<>(Role.class);
    private final Map<Role, RoleCandidate> chosen = new EnumMap<>(Role.class);
    private final List<String> doubts = new ArrayList<>();
    private final List<String> units;

    public Recognition(List<LogSource> sources, LogRequest request) {
        this.sources = sources;
        this.request = request;
        all = CandidateSearch.allOf(sources);
        free = new ArrayList<>(all);
        ColumnFlags flags = request.columns();
        names.putAll(flags.roles());
        flags.roles().forEach(this::takeFlagged);
        flags.units().forEach(name -> takeFlagged(Role.UNIT, name));
        chooseWater();
        Stream.of(Role.OUTDOOR, Role.FLOW, Role.POWER, Role.MODE)
                .filter(role -> !names.containsKey(role))
                .forEach(this::chooseOptional);
        units = flags.units().isEmpty() ? chooseUnits() : flags.units();
    }

    /** The user's flags, and what was recognised as if it had been one. */
    public ColumnFlags flags() {
        return new ColumnFlags(names, units, List.of());
    }

    /** What was chosen, and then what was left out for doubt. */
    public List<String> sentences(ChosenColumns columns) {
        List<String> sentences = new ArrayList<>();
        for (Role role : Role.values()) {
            List<String> own = columns.all().stream()
                    .filter(column -> column.role() == role)
                    .map(ChosenColumn::name)
                    .toList();
            if (!own.isEmpty()) {
                sentences.add(sentence(role, own));
            }
        }
        sentences.addAll(doubts);
        return sentences;
    }

    static String sentence(Role role, List<String> columns) {
        String subject =
                switch (role) {
                    case OUTDOOR -> "outdoor temperature is ";
                    case POWER -> "electric power is ";
                    case FLOW -> "flow rate is ";
                    case UNIT -> columns.size() == 1 ? "on/off column is " : "on/off columns are ";
                    default -> role.key() + " is ";
                };
        return "The " + subject + columns.stream().map(Notes::quote).collect(Collectors.joining(", ")) + ".";
    }

    private void takeFlagged(Role role, String flag) {
        if (!flag.equals(ColumnFlags.NONE)) {
            List<LogSource> taken = new ColumnSearch(sources)
                    .require(role, flag).sources().stream()
                            .map(LogSource::original)
                            .toList();
            free.stream()
                    .filter(candidate -> taken.contains(candidate.source().original()))
                    .findFirst()
                    .ifPresent(candidate -> {
                        chosen.put(role, candidate);
                        free.remove(candidate);
                    });
        }
    }

    private void chooseWater() {
        List<Role> wanted = Stream.of(Role.INLET, Role.OUTLET)
                .filter(role -> !names.containsKey(role))
                .toList();
        List<Role> lacking = wanted.stream()
                .filter(role -> RoleCandidate.best(free, role).isEmpty())
                .toList();
        if (!lacking.isEmpty()) {
            throw unknown(lacking);
        }
        List<String> ties = new ArrayList<>();
        for (Role role : wanted) {
            List<RoleCandidate> best = RoleCandidate.best(free, role);
            if (best.size() == 1) {
                take(role, best.get(0));
            } else {
                ties.add("The " + role.key() + " could be " + listed(best) + ". Name it with --" + role.key() + ".");
            }
        }
        if (!ties.isEmpty()) {
            throw new RefusedException(String.join(" ", ties));
        }
        // "Temp in" beside a supply is indoors, and "temp out" beside a return is outdoors.
        List<Role> paired = wanted.stream()
                .filter(role -> rankOf(role) == RoleCandidate.PAIRED)
                .toList();
        if (paired.size() == 1 && wanted.size() == 2) {
            throw unknown(paired);
        }
        RoleCandidate outlet = chosen.get(Role.OUTLET);
        if (outlet != null
                && wanted.contains(Role.OUTLET)
                && rankOf(Role.OUTLET) == RoleCandidate.BARE_FLOW
                && !isNearInlet(outlet)) {
            throw new RefusedException("The column " + Notes.quote(outlet.name())
                    + " names no unit, and its values look more like a flow rate than a temperature. Name the water"
                    + " leaving the units with --outlet. The log has " + ColumnSearch.list(sources) + ".");
        }
    }

    private RefusedException unknown(List<Role> roles) {
        return new RefusedException("The names do not say which column is "
                + roles.stream()
                        .map(role ->
                                role == Role.INLET ? "the water entering the units" : "the water leaving the units")
                        .collect(Collectors.joining(" and which is "))
                + ". The log has " + ColumnSearch.list(sources) + ". Give "
                + roles.stream().map(ColumnSearch::flag).collect(Collectors.joining(" and "))
                + " a name, a unique part of it, or a number.");
    }

    /** By their ratio, since the scale and the divisor are not settled yet. */
    private boolean isNearInlet(RoleCandidate outlet) {
        RoleCandidate inlet = chosen.get(Role.INLET);
        if (inlet == null) {
            return outlet.values().median() > 0;
        }
        double back = inlet.values().median();
        double ratio = outlet.values().median() / back;
        return Double.isNaN(ratio) || (ratio < 2.5 && ratio > (back < 22 ? 0.4 : 0.78));
    }

    private void chooseOptional(Role role) {
        List<RoleCandidate> best = RoleCandidate.best(free, role);
        if (best.size() > 1) {
            doubts.add("No " + role.key() + " column is used, since it could be " + listed(best) + "; --" + role.key()
                    + " names one.");
        } else if (best.size() == 1 && role == Role.POWER && isHeat(best.get(0))) {
            doubts.add(Notes.quote(best.get(0).name())
                    + " is not used, since it matches the heat in the water and so is not"
                    + " electric power; --power takes it all the same.");
        } else if (best.size() == 1) {
            take(role, best.get(0));
        }
    }

    /** A heat meter calls its own figure "power" too, and that is the flow rate times the lift. */
    private boolean isHeat(RoleCandidate power) {
        RoleCandidate inlet = chosen.get(Role.INLET);
        RoleCandidate outlet = chosen.get(Role.OUTLET);
        RoleCandidate flow = chosen.get(Role.FLOW);
        if (inlet == null
                || outlet == null
                || flow == null
                || power.has(Vocabulary.ELECTRIC)
                || all.stream().anyMatch(other -> other.has(Vocabulary.HEAT))) {
            return false;
        }
        int rows = Stream.of(inlet, outlet, flow, power)
                .mapToInt(each -> each.values().rows().size())
                .min()
                .orElseThrow();
        double scale =
                HEAT_CAPACITY * factor(flow) / factor(power) / (inlet.source().scale() == Scale.F ? 1.8 : 1);
        double[] ratios = IntStream.range(0, rows)
                .filter(row -> at(outlet, row) - at(inlet, row) > 1)
                .mapToDouble(row -> scale * at(flow, row) * (at(outlet, row) - at(inlet, row)) / at(power, row))
                .filter(Double::isFinite)
                .toArray();
        return DoubleStream.of(ratios)
                        .filter(ratio -> Math.abs(ratio - 1) < 0.12)
                        .count()
                > 0.7 * ratios.length;
    }

    private List<String> chooseUnits() {
        List<RoleCandidate> best = RoleCandidate.best(free, Role.UNIT);
        // A "state" that stays on beside a compressor's speed is the main switch.
        List<RoleCandidate> speeds = free.stream()
                .filter(unit -> unit.rank(Role.UNIT) == RoleCandidate.BY_SPEED
                        && unit.values().hasZero())
                .toList();
        if (!speeds.isEmpty()
                && best.stream()
                        .allMatch(unit ->
                                !unit.values().isWords() && !unit.values().hasZero())) {
            best = speeds;
        }
        boolean explained = request.flags().isFlagged(Hints.ON);
        if (explained && best.stream().anyMatch(unit -> unit.rank(Role.UNIT) != RoleCandidate.METERED)) {
            best = Stream.concat(
                            best.stream(), free.stream().filter(unit -> unit.rank(Role.UNIT) == RoleCandidate.CODES))
                    .distinct()
                    .toList();
        }
        List<RoleCandidate> found = best;
        List<RoleCandidate> coded = free.stream()
                .filter(unit -> unit.rank(Role.UNIT) == RoleCandidate.CODES && !explained)
                .filter(unit -> found.contains(unit) || found.stream().anyMatch(other -> isSibling(unit, other)))
                .toList();
        if (!coded.isEmpty()) {
            doubts.add("No on/off column is used, since nothing says which values of " + listed(coded)
                    + " mean on; --on names them.");
            return List.of();
        }
        Map<String, RoleCandidate> machines = new LinkedHashMap<>();
        best.forEach(unit -> machines.putIfAbsent(unit.machine(), unit));
        // Two columns of one name are two units, but "HP1 Run" and "HP1 Status" are one.
        boolean namesakes = best.stream().map(RoleCandidate::name).distinct().count() < best.size();
        return (namesakes ? best : machines.values())
                .stream().map(this::flagFor).toList();
    }

    /** As "HP 1" and "HP 2". */
    private static boolean isSibling(RoleCandidate one, RoleCandidate other) {
        return one.name().replaceAll("\\d", "").equals(other.name().replaceAll("\\d", ""));
    }

    private void take(Role role, RoleCandidate candidate) {
        names.put(role, flagFor(candidate));
        chosen.put(role, candidate);
        free.remove(candidate);
    }

    /** Its number, if another column of its table has the same name. */
    private String flagFor(RoleCandidate candidate) {
        LogSource own = candidate.source();
        boolean namesake = !own.isKeyed() && Collections.frequency(own.shape().names(), candidate.name()) > 1;
        return namesake ? String.valueOf(own.column() + 1) : candidate.name();
    }

    private int rankOf(Role role) {
        return Objects.requireNonNull(chosen.get(role)).rank(role);
    }

    private static double at(RoleCandidate candidate, int row) {
        return candidate.values().rows().get(row);
    }

    private static double factor(RoleCandidate candidate) {
        MeasuringUnit unit = candidate.source().measuringUnit(false);
        return unit == null ? 1 : unit.factor();
    }

    private static String listed(List<RoleCandidate> candidates) {
        return candidates.stream()
                .limit(10)
                .map(candidate -> Notes.quote(candidate.name())
                        + (candidate.source().isKeyed()
                                        || !candidate
                                                .name()
                                                .equals(candidate.source().name())
                                ? ""
                                : " (" + (candidate.source().column() + 1) + ")"))
                .collect(Collectors.joining(" or "));
    }
}
