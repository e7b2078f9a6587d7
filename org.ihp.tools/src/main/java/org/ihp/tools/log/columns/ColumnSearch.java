package org.ihp.tools.log.columns;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;
import org.ihp.tools.log.cells.ColumnNames;
import org.ihp.tools.log.cells.MeasuringUnit;
import org.ihp.tools.log.cells.Scale;
import org.ihp.tools.log.layout.LogSource;
import org.ihp.tools.log.layout.Quality;
import org.ihp.tools.log.request.Notes;
import org.jspecify.annotations.Nullable;

/** Finds a column by its name, a unique part of that, or its number. */
final class ColumnSearch {
    private static final int MOST_LISTED = 20;

    private final List<LogSource> sources;
    private final Map<String, String> plainNames = new HashMap<>();
    private final Map<String, String> bareNames = new HashMap<>();

    ColumnSearch(List<LogSource> sources) {
        this.sources = sources;
    }

    static String flag(@Nullable Role role) {
        return role == null ? "--channels" : role == Role.UNIT ? "--units" : "--" + role.key();
    }

    static String list(List<LogSource> sources) {
        List<String> names = sources.stream()
                .map(source ->
                        Notes.quote(source.name()) + (source.isKeyed() ? "" : " (" + (source.column() + 1) + ")"))
                .distinct()
                .toList();
        return String.join(", ", names.subList(0, Math.min(MOST_LISTED, names.size())))
                + (names.size() > MOST_LISTED ? " and more" : "");
    }

    ChosenColumn require(@Nullable Role role, String wanted) {
        ChosenColumn column = find(role, wanted, true);
        if (column == null) {
            throw new RefusedException("The log has no column " + Notes.quote(wanted) + ". It has " + list(sources)
                    + ". Name one with " + flag(role) + ", by its name, a unique part of it, or its number from 1.");
        }
        return column;
    }

    /** Of the columns that the text fits, those whose unit suits the role come first. */
    @Nullable
    ChosenColumn find(@Nullable Role role, String wanted, boolean partly) {
        String plain = plain(wanted);
        boolean number = wanted.matches("\\d+");
        boolean withUnit = hasUnit(wanted);
        // A long number is a sensor's, whatever letters stand before it.
        Pattern word = Pattern.compile((number && wanted.length() > 2 ? "(?iu)(?<!\\d)" : "(?iu)(?<![\\p{L}\\d])")
                + Pattern.quote(wanted) + "(?![\\p{L}\\d])");
        Predicate<LogSource> whole = source -> source.name().equals(wanted)
                || (!plain.isEmpty()
                        && (bare(source.name()).equals(plain)
                                || plain(source.name()).equals(plain)))
                || (withUnit
                        && !bare(wanted).isEmpty()
                        && unitless(source.name()).equals(bare(wanted))
                        && RoleFit.objection(role, source) == null);
        Predicate<LogSource> numbered =
                source -> !source.isKeyed() && !source.isAlias() && wanted.equals(String.valueOf(source.column() + 1));
        Predicate<LogSource> part = source -> partly
                && !plain.isEmpty()
                && (number
                        ? word.matcher(source.name()).find()
                        : plain(source.name()).contains(plain));
        List<LogSource> unsuited = List.of();
        for (Predicate<LogSource> rule : List.of(whole, numbered, part)) {
            List<LogSource> found = sources.stream().filter(rule).toList();
            Predicate<LogSource> meant = source -> source.name().equals(wanted) || numbered.test(source);
            List<LogSource> suited = found.stream()
                    .filter(source -> meant.test(source)
                            ? RoleFit.objection(role, source) == null
                            : RoleFit.isLikely(role, source))
                    .toList();
            if (!suited.isEmpty()) {
                return one(role, wanted, narrowed(suited, wanted, word));
            }
            unsuited = unsuited.isEmpty() ? found : unsuited;
            if (found.stream().anyMatch(meant)) {
                break;
            }
        }
        if (role != null && !unsuited.isEmpty()) {
            throw refusal(role, unsuited.get(0));
        }
        return plain.isEmpty() ? null : bySurroundings(role, wanted);
    }

    ChosenColumn one(@Nullable Role role, String wanted, List<LogSource> found) {
        if (!isOne(found, wanted.matches("\\d+"))) {
            throw new RefusedException(Notes.quote(wanted) + " fits several columns: " + list(found) + ". Give "
                    + flag(role) + " more of the name, or the column's number.");
        }
        return new ChosenColumn(found.get(0).name(), role, found);
    }

    private List<LogSource> narrowed(List<LogSource> all, String wanted, Pattern word) {
        List<Predicate<LogSource>> tieBreaks = List.of(
                source -> source.name().equals(wanted),
                source -> plain(source.name()).equals(plain(wanted)),
                LogSource::hasReadings,
                source -> !Quality.isName(source.name()),
                source -> !source.isKeyed() || source.isChannel(),
                source -> word.matcher(source.name()).find(),
                source -> !source.isAlias());
        List<LogSource> found = all;
        for (Predicate<LogSource> tieBreak : tieBreaks) {
            if (!isOne(found, wanted.matches("\\d+")) && found.stream().anyMatch(tieBreak)) {
                found = found.stream().filter(tieBreak).toList();
            }
        }
        return found;
    }

    private @Nullable ChosenColumn bySurroundings(@Nullable Role role, String wanted) {
        Map<LogSource, List<String>> around = new LinkedHashMap<>();
        sources.stream()
                .filter(source -> !source.isKeyed() && !source.isAlias() && source.hasReadings())
                .forEach(source -> around.put(source, source.surroundings()));
        int places = around.values().stream().mapToInt(List::size).findFirst().orElse(0);
        for (int place = 0; place < places; place++) {
            int at = place;
            List<LogSource> found = around.entrySet().stream()
                    .filter(source ->
                            ColumnNames.plain(source.getValue().get(at)).contains(plain(wanted)))
                    .map(Map.Entry::getKey)
                    .toList();
            if (!found.isEmpty()) {
                if (role != null && RoleFit.objection(role, found.get(0)) != null) {
                    throw refusal(role, found.get(0));
                }
                return new ChosenColumn(
                        wanted,
                        role,
                        isOne(found, true) ? found : one(role, wanted, found).sources());
            }
        }
        return null;
    }

    private RefusedException refusal(Role role, LogSource source) {
        String objection = RoleFit.objection(role, source);
        List<String> better = RoleCandidate.best(CandidateSearch.allOf(sources), role).stream()
                .map(candidate -> flag(role) + " " + Notes.quote(candidate.name()))
                .toList();
        return new RefusedException("The column " + Notes.quote(source.name()) + " "
                + (objection == null ? "does not sound like " + RoleFit.wanted(role) : objection) + ". "
                + (better.isEmpty()
                        ? "Name another with " + flag(role) + "; the log has " + list(sources) + "."
                        : "Did you mean " + String.join(" or ", better) + "?")
                + (objection == null ? " Its whole name takes it all the same." : ""));
    }

    /** Whether these are one sensor: at most one in each table, and called the same but for the unit. */
    private boolean isOne(List<LogSource> found, boolean anyName) {
        return found.stream().map(source -> source.shape().table()).distinct().count() == found.size()
                && (anyName
                        || found.stream()
                                        .map(LogSource::name)
                                        .distinct()
                                        .map(this::unitless)
                                        .distinct()
                                        .count()
                                <= 1);
    }

    private String unitless(String name) {
        return !bare(name).equals(plain(name)) && hasUnit(name) ? bare(name) : plain(name);
    }

    private static boolean hasUnit(String name) {
        String end = name.substring(ColumnNames.withoutUnit(name).length());
        return !end.isEmpty() && (Scale.named(end) != null || MeasuringUnit.certain(end) != null);
    }

    private String bare(String name) {
        return bareNames.computeIfAbsent(name, unseen -> plain(ColumnNames.withoutUnit(name)));
    }

    private String plain(String name) {
        return plainNames.computeIfAbsent(name, ColumnNames::plain);
    }
}
