package org.ihp.tools.log;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.model.ModelLimits;
import org.jspecify.annotations.Nullable;

/** Finds the columns that the user, or the model, asks for. */
final class Choice {
    private static final int MOST_LISTED = 20;

    private final List<Source> sources;
    private final Map<String, String> plainNames = new HashMap<>();
    private final Notes notes;

    /** One channel or unit of the result, and every place that it is read from. */
    record Column(String name, List<Source> sources) {}

    /** The measurements, and then the on/off channels. */
    record Columns(List<Column> channels, List<Column> units, Map<Role, Column> optional, boolean heating) {
        List<Column> all() {
            return Stream.of(channels, units, optional.values())
                    .flatMap(Collection::stream)
                    .toList();
        }
    }

    Choice(List<Shape> shapes, Notes notes) {
        this.notes = notes;
        sources = shapes.stream().flatMap(shape -> Source.allOf(shape).stream()).toList();
    }

    Columns of(LogRequest request) {
        PlantLayout model = request.model();
        boolean namesTemperature = request.inlet() != null || request.outlet() != null;
        boolean heating = request.channels().isEmpty() && (namesTemperature || model == null || model.heating());
        List<Column> units = units(request);
        List<Column> channels;
        if (heating) {
            channels = List.of(
                    temperature("inlet", request.inlet(), model, PlantLayout.INLET),
                    temperature("outlet", request.outlet(), model, PlantLayout.OUTLET));
        } else if (model != null
                && !model.heating()
                && (request.channels().isEmpty() || request.channels().equals(List.of("all")))) {
            channels = model.channels().stream()
                    .map(name -> require("--channels", name))
                    .toList();
        } else {
            channels = request.channels().equals(List.of("all"))
                    ? allBut(units)
                    : request.channels().stream()
                            .map(name -> require("--channels", name))
                            .toList();
        }
        if (channels.size() > ModelLimits.MAX_CHANNELS || units.size() > LogLimits.MOST_UNITS) {
            throw new RefusedException(channels.size() + " channels and " + units.size()
                    + " units are past the limit of " + ModelLimits.MAX_CHANNELS + " channels and "
                    + LogLimits.MOST_UNITS + " units. Name fewer.");
        }
        Columns columns = new Columns(channels, units, heating ? optional(request) : Map.of(), heating);
        Set<Source> taken = new HashSet<>();
        for (Source source : columns.all().stream()
                .flatMap(column -> column.sources().stream())
                .toList()) {
            if (!taken.add(source)) {
                throw new RefusedException("The column " + Notes.quote(source.name()) + " is chosen twice.");
            }
        }
        return columns;
    }

    private Column temperature(String role, @Nullable String flag, @Nullable PlantLayout model, int channel) {
        Column column = null;
        if (flag == null && model != null && model.heating()) {
            column = find("--" + role, model.channels().get(channel));
        }
        column = column == null ? require("--" + role, flag == null ? role : flag) : column;
        if (!column.name().equalsIgnoreCase(role)) {
            notes.assume("The " + role + " is " + Notes.quote(column.name()) + ".");
        }
        return column;
    }

    private Map<Role, Column> optional(LogRequest request) {
        Map<Role, Column> columns = new EnumMap<>(Role.class);
        PlantLayout model = request.model();
        for (Role role : Role.OPTIONAL) {
            String flag = request.optional().get(role);
            String learnt = model == null ? null : model.optional().get(role);
            if (flag != null && !flag.equals("none")) {
                columns.put(role, require("--" + role.key(), flag));
            } else if (flag == null && learnt != null) {
                Column column = find("--" + role.key(), learnt);
                if (column == null) {
                    notes.assume("The log lacks the model's " + role.key() + " column " + Notes.quote(learnt) + ".");
                } else {
                    columns.put(role, column);
                }
            }
        }
        return columns;
    }

    private List<Column> units(LogRequest request) {
        PlantLayout model = request.model();
        if (!request.units().isEmpty() || model == null) {
            return request.units().equals(List.of("none"))
                    ? List.of()
                    : request.units().stream()
                            .map(name -> require("--units", name))
                            .toList();
        }
        List<Column> found = model.units().stream()
                .flatMap(name -> Stream.ofNullable(find("--units", name)))
                .toList();
        if (found.size() < model.units().size()) {
            notes.assume(
                    "The log lacks some of the model's on/off columns " + model.units() + ", so no unit is named.");
            return List.of();
        }
        return found;
    }

    private List<Column> allBut(List<Column> units) {
        Set<String> channels =
                sources.stream().filter(Source::isChannel).map(Source::name).collect(Collectors.toSet());
        if (channels.isEmpty()) {
            throw new RefusedException("The log has no channels.");
        }
        Map<String, List<Source>> byName = sources.stream()
                .filter(source -> channels.contains(source.name())
                        && units.stream().noneMatch(unit -> unit.sources().contains(source)))
                .collect(Collectors.groupingBy(Source::name, LinkedHashMap::new, Collectors.toList()));
        return byName.entrySet().stream()
                .map(entry -> one("--channels", entry.getKey(), entry.getValue()))
                .toList();
    }

    private Column require(String flag, String wanted) {
        Column column = find(flag, wanted);
        if (column == null) {
            throw new RefusedException("The log has no column " + Notes.quote(wanted) + ". It has " + list(sources)
                    + ". Name one with " + flag + ", by its name, a unique part of it, or its number from 1.");
        }
        return column;
    }

    private @Nullable Column find(String flag, String wanted) {
        String plain = plain(wanted);
        boolean number = wanted.matches("\\d+");
        Pattern word = Pattern.compile("(?iu)(?<![\\p{L}\\d])" + Pattern.quote(wanted) + "(?![\\p{L}\\d])");
        List<Predicate<Source>> rules = List.of(
                source -> source.name().equals(wanted)
                        || (!plain.isEmpty() && bare(source).equals(plain))
                        || (!plain.isEmpty() && plain(source.name()).equals(plain)),
                source -> !source.isKeyed() && wanted.equals(String.valueOf(source.column() + 1)),
                source -> !plain.isEmpty() && !number && plain(source.name()).contains(plain));
        List<Predicate<Source>> tieBreaks = List.of(
                source -> source.name().equals(wanted),
                source -> plain(source.name()).equals(plain),
                Source::hasReadings,
                source -> !Quality.isName(source.name()),
                source -> !source.isKeyed() || source.isChannel(),
                source -> word.matcher(source.name()).find());
        for (Predicate<Source> rule : rules) {
            List<Source> found = sources.stream().filter(rule).toList();
            for (Predicate<Source> tieBreak : tieBreaks) {
                if (!isOne(found, number) && found.stream().anyMatch(tieBreak)) {
                    found = found.stream().filter(tieBreak).toList();
                }
            }
            if (!found.isEmpty()) {
                return one(flag, wanted, found);
            }
        }
        return plain.isEmpty() ? null : bySurroundings(flag, wanted);
    }

    /** Columns headed "Value" have their sensor's name above the header, or in that of their file or its folder. */
    private @Nullable Column bySurroundings(String flag, String wanted) {
        Predicate<Source> alone = source -> source.column() == source.shape().value();
        List<Function<Source, String>> places = List.of(
                source -> source.shape().heading().remarks(source.column()),
                source -> alone.test(source) ? source.shape().table().name().replaceFirst(".*[/\\\\]", "") : "",
                source -> alone.test(source)
                        ? source.shape().heading().remarks(source.shape().time().column())
                        : "",
                source -> alone.test(source) ? source.shape().heading().title() : "",
                source -> alone.test(source) ? source.shape().table().name() : "");
        for (Function<Source, String> place : places) {
            List<Source> found = sources.stream()
                    .filter(source -> !source.isKeyed() && source.hasReadings())
                    .filter(source -> Shape.plain(place.apply(source)).contains(plain(wanted)))
                    .toList();
            if (!found.isEmpty()) {
                return new Column(
                        wanted,
                        isOne(found, true) ? found : one(flag, wanted, found).sources());
            }
        }
        return null;
    }

    private Column one(String flag, String wanted, List<Source> found) {
        if (!isOne(found, wanted.matches("\\d+"))) {
            throw new RefusedException(Notes.quote(wanted) + " fits several columns: " + list(found) + ". Give " + flag
                    + " more of the name, or the column's number.");
        }
        return new Column(found.get(0).name(), found);
    }

    /** Whether these are one sensor: at most one in each table, and called the same but for the scale. */
    private boolean isOne(List<Source> found, boolean anyName) {
        return found.stream().map(source -> source.shape().table()).distinct().count() == found.size()
                && (anyName
                        || found.stream()
                                        .map(source -> Scale.named(source.name()) == null
                                                ? plain(source.name())
                                                : bare(source))
                                        .distinct()
                                        .count()
                                <= 1);
    }

    private String bare(Source source) {
        return plain(Source.withoutUnit(source.name()));
    }

    private String plain(String name) {
        return plainNames.computeIfAbsent(name, Shape::plain);
    }

    private static String list(List<Source> sources) {
        List<String> names = sources.stream()
                .map(source ->
                        Notes.quote(source.name()) + (source.isKeyed() ? "" : " (" + (source.column() + 1) + ")"))
                .distinct()
                .toList();
        return String.join(", ", names.subList(0, Math.min(MOST_LISTED, names.size())))
                + (names.size() > MOST_LISTED ? " and more" : "");
    }
}
