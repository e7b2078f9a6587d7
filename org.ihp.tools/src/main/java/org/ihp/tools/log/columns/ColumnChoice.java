package org.ihp.tools.log.columns;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.model.ModelLimits;
import org.ihp.tools.log.layout.LogSource;
import org.ihp.tools.log.layout.Shape;
import org.ihp.tools.log.request.ColumnFlags;
import org.ihp.tools.log.request.LogLimits;
import org.ihp.tools.log.request.LogRequest;
import org.ihp.tools.log.request.Notes;
import org.jspecify.annotations.Nullable;

/** Chooses the columns that the user, or else the model, asks for. */
public final class ColumnChoice {
    /** Before a role: the number of its column, where the name does not tell that from another. */
    private static final String NUMBER_OF = "column.";

    private static final List<String> ALL = List.of("all");

    private final List<LogSource> sources;
    private final ColumnSearch search;
    private final LogRequest request;
    private final ColumnFlags flags;
    private final @Nullable PlantLayout model;
    private final Notes notes;

    private ColumnChoice(List<LogSource> sources, LogRequest request, Notes notes) {
        this.sources = sources;
        this.request = request;
        this.notes = notes;
        search = new ColumnSearch(sources);
        flags = request.columns();
        model = request.model();
    }

    public static ChosenColumns of(List<LogSource> sources, LogRequest request, Notes notes) {
        ChosenColumns columns = new ColumnChoice(sources, request, notes).choose();
        if (columns.channels().size() > ModelLimits.MAX_CHANNELS
                || columns.units().size() > LogLimits.MOST_UNITS) {
            throw new RefusedException(columns.channels().size() + " channels and "
                    + columns.units().size()
                    + " units are past the limit of " + ModelLimits.MAX_CHANNELS + " channels and "
                    + LogLimits.MOST_UNITS + " units. Name fewer.");
        }
        // One meter or status word may tell both whether a unit runs, and its power or mode.
        List<ChosenColumn> optional = columns.optional().stream()
                .filter(column -> column.role() == Role.OUTDOOR)
                .toList();
        requireDistinct(new ChosenColumns(columns.channels(), columns.units(), optional));
        requireDistinct(new ChosenColumns(columns.channels(), List.of(), columns.optional()));
        return columns;
    }

    private static void requireDistinct(ChosenColumns columns) {
        Set<LogSource> taken = new HashSet<>();
        for (ChosenColumn column : columns.all()) {
            for (LogSource source : column.sources()) {
                if (!taken.add(source.original())) {
                    throw new RefusedException("The column " + Notes.quote(source.name()) + " is chosen twice.");
                }
            }
        }
    }

    private ChosenColumns choose() {
        List<ChosenColumn> units = units();
        boolean namesWater =
                flags.roles().containsKey(Role.INLET) || flags.roles().containsKey(Role.OUTLET);
        if (flags.channels().isEmpty() && (namesWater || model == null || model.heating())) {
            return new ChosenColumns(
                    List.of(water(Role.INLET, PlantLayout.INLET), water(Role.OUTLET, PlantLayout.OUTLET)),
                    units,
                    Role.OPTIONAL.stream()
                            .flatMap(role -> Stream.ofNullable(optional(role)))
                            .toList());
        }
        List<String> names = model != null
                        && !model.heating()
                        && (flags.channels().isEmpty() || flags.channels().equals(ALL))
                ? model.channels()
                : flags.channels();
        return new ChosenColumns(
                names.equals(ALL)
                        ? allBut(units)
                        : names.stream().map(name -> search.require(null, name)).toList(),
                units,
                List.of());
    }

    private ChosenColumn water(Role role, int channel) {
        String flag = flags.roles().get(role);
        ChosenColumn column = flag == null && model != null && model.heating()
                ? learnt(role, model.channels().get(channel), true)
                : null;
        column = column == null ? flagged(role, flag == null ? role.key() : flag) : column;
        return said(role, column);
    }

    private @Nullable ChosenColumn optional(Role role) {
        String flag = flags.roles().get(role);
        if (flag != null) {
            return flag.equals(ColumnFlags.NONE) ? null : said(role, flagged(role, flag));
        }
        String name = model == null ? null : model.optional().get(role);
        if (name == null) {
            return null;
        }
        ChosenColumn column = learnt(role, name, false);
        column = column == null ? search.find(role, role.key(), false) : column;
        if (column == null) {
            notes.assume("The log lacks the model's " + role.key() + " column " + Notes.quote(name)
                    + ", so it is judged without; --" + role.key() + " names another.");
        }
        return column == null ? null : said(role, column);
    }

    private ChosenColumn flagged(Role role, String flag) {
        ChosenColumn column = search.require(role, flag);
        if (flag.matches("\\d+") && hasNamesake(column.name())) {
            notes.found(NUMBER_OF + role.key(), flag);
        }
        return column;
    }

    private @Nullable ChosenColumn learnt(Role role, String name, boolean partly) {
        String number = request.learnt().text(NUMBER_OF + role.key());
        return search.find(role, number != null && hasNamesake(name) ? number : name, partly);
    }

    private boolean hasNamesake(String name) {
        List<Shape> having = sources.stream()
                .filter(source -> source.name().equals(name))
                .map(LogSource::shape)
                .toList();
        return having.stream().map(Shape::table).distinct().count() < having.size();
    }

    private ChosenColumn said(Role role, ChosenColumn column) {
        if (!column.name().equalsIgnoreCase(role.key())) {
            notes.assume(Recognition.sentence(role, List.of(column.name())));
        }
        return column;
    }

    private List<ChosenColumn> units() {
        if (!flags.units().isEmpty() || model == null) {
            return flags.units().equals(List.of(ColumnFlags.NONE))
                    ? List.of()
                    : flags.units().stream()
                            .map(name -> search.require(Role.UNIT, name))
                            .toList();
        }
        List<ChosenColumn> found = model.units().stream()
                .flatMap(name -> Stream.ofNullable(search.find(Role.UNIT, name, true)))
                .toList();
        if (found.size() < model.units().size()) {
            notes.assume(
                    "The log lacks some of the model's on/off columns " + model.units() + ", so no unit is named.");
            return List.of();
        }
        return found;
    }

    private List<ChosenColumn> allBut(List<ChosenColumn> units) {
        Set<String> channels = sources.stream()
                .filter(source -> source.isChannel() && !source.isAlias())
                .map(LogSource::name)
                .collect(Collectors.toSet());
        Set<LogSource> taken = units.stream()
                .flatMap(unit -> unit.sources().stream())
                .map(LogSource::original)
                .collect(Collectors.toSet());
        Map<String, List<LogSource>> byName = sources.stream()
                .filter(source -> channels.contains(source.name()) && !taken.contains(source))
                .collect(Collectors.groupingBy(LogSource::name, LinkedHashMap::new, Collectors.toList()));
        if (byName.isEmpty()) {
            throw new RefusedException("The log has no channels.");
        }
        return byName.entrySet().stream()
                .map(entry -> search.one(null, entry.getKey(), entry.getValue()))
                .toList();
    }
}
