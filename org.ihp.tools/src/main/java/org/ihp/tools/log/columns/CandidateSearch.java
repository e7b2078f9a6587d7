package org.ihp.tools.log.columns;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.tools.log.cells.ColumnNames;
import org.ihp.tools.log.cells.MeasuringUnit;
import org.ihp.tools.log.cells.MeasuringUnit.Dimension;
import org.ihp.tools.log.cells.Scale;
import org.ihp.tools.log.layout.LogSource;
import org.ihp.tools.log.layout.Shape;

/** Finds the sensors that may have a role, and the name that each goes by. */
final class CandidateSearch {
    private static final int MOST = 400;

    /** A sensor's number, which tells no more than "Value" does. */
    private static final Pattern CODE = Pattern.compile("\\p{L}{0,3}\\d+");

    private static final Pattern GENERIC =
            Pattern.compile("(?:value|val|wert|messwert|valeur|column|ai|ch|point|sensor|temp\\w*)\\d*");
    private static final Pattern SHEET = Pattern.compile(" \\[(.*)]$");
    private static final Pattern FOLDER = Pattern.compile("([^/\\\\]+)[/\\\\][^/\\\\]*$");
    private static final Pattern FILE_ENDING = Pattern.compile(
            "(?i)(?:[-_ .]*\\d{4}[-\\d_T]*)?(?:\\.(?:csv|txt|tsv|log|jsonl?|xlsx?|ods|gz))+(?: \\[.*])?$");

    private CandidateSearch() {}

    /** One for each sensor whose name or unit says anything, however many files have it. */
    static List<RoleCandidate> allOf(List<LogSource> sources) {
        Map<Shape, Integer> namingColumn = new HashMap<>();
        Map<String, Boolean> telling = new HashMap<>();
        Predicate<String> tells = name -> telling.computeIfAbsent(name, CandidateSearch::tellsRole);
        Map<String, Shape> firstSeen = new HashMap<>();
        Map<LogSource, String> named = new LinkedHashMap<>();
        for (LogSource source : sources) {
            String name = nameOf(source, tells);
            // Rows may name their sensor twice, by an id and for people. Only one of those columns counts.
            if (named.size() < MOST
                    && tells.test(name)
                    && (!source.isKeyed()
                            || namingColumn.computeIfAbsent(
                                            source.shape(), shape -> namingColumnOf(sources, shape, tells))
                                    == source.keyColumn())
                    && (source.isKeyed()
                            || !namingColumn.containsKey(source.shape())
                            || source.column() != source.shape().value())
                    && firstSeen
                            .computeIfAbsent(ColumnNames.plain(ColumnNames.withoutUnit(name)), unseen -> source.shape())
                            .table()
                            .equals(source.shape().table())) {
                named.put(source, name);
            }
        }
        named.keySet().stream()
                .filter(LogSource::isAlias)
                .map(LogSource::original)
                .toList()
                .forEach(named::remove);
        boolean bank = named.values().stream()
                        .filter(name -> new NameWords(name).has(Vocabulary.NUMBERED))
                        .map(name -> name.replaceFirst("^\\D*(\\d+).*", "$1"))
                        .distinct()
                        .count()
                > 1;
        Map<LogSource, FirstValues> values = FirstValues.of(List.copyOf(named.keySet()));
        return named.entrySet().stream()
                .map(entry -> new RoleCandidate(
                        entry.getValue(), entry.getKey(), Objects.requireNonNull(values.get(entry.getKey())), bank))
                .toList();
    }

    /** The one that names an inlet, else the first that says anything. */
    private static int namingColumnOf(List<LogSource> sources, Shape shape, Predicate<String> tells) {
        return sources.stream()
                .filter(source -> source.isKeyed() && source.shape().equals(shape) && tells.test(source.name()))
                .collect(Collectors.groupingBy(
                        LogSource::keyColumn,
                        LinkedHashMap::new,
                        Collectors.summingInt(source -> new NameWords(source.name()).has(Vocabulary.INLET) ? 1 : 0)))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** A column headed "Value", or with a number, goes by the first text around it that tells a role. */
    private static String nameOf(LogSource source, Predicate<String> tells) {
        String plain = ColumnNames.plain(ColumnNames.withoutUnit(source.name()));
        if (source.isKeyed()
                || source.isAlias()
                || !source.shape().keys().isEmpty()
                || source.shape().heading().legend().containsKey(source.key())
                || !(GENERIC.matcher(plain).matches()
                        || (CODE.matcher(plain).matches() && !tells.test(source.name())))) {
            return source.name();
        }
        List<String> around = source.surroundings();
        return Stream.of(
                        around.stream().limit(1),
                        SHEET.matcher(around.get(1)).results().map(sheet -> sheet.group(1)),
                        around.stream().limit(4).skip(1),
                        FOLDER.matcher(around.get(4)).results().map(folder -> folder.group(1)))
                .flatMap(texts -> texts)
                .flatMap(text -> Stream.of(text.replaceAll("^\\(|\\)$", "").split("\n|\\)\\(", -1)))
                .map(text -> FILE_ENDING.matcher(text).replaceFirst("").strip())
                .filter(text -> !Scale.isUnit(text)
                        && tells.test(text)
                        && !GENERIC.matcher(ColumnNames.plain(text)).matches())
                .findFirst()
                .orElse(source.name());
    }

    private static boolean tellsRole(String name) {
        NameWords words = new NameWords(name);
        return Stream.of(
                                Vocabulary.INLET,
                                Vocabulary.OUTLET,
                                Vocabulary.FLOW,
                                Vocabulary.IN,
                                Vocabulary.OUT,
                                Vocabulary.OUTDOOR,
                                Vocabulary.GROUND_LOOP,
                                Vocabulary.POWER,
                                Vocabulary.ELECTRIC,
                                Vocabulary.HEAT,
                                Vocabulary.FLOW_RATE,
                                Vocabulary.MODE,
                                Vocabulary.DEFROST,
                                Vocabulary.COMPRESSOR,
                                Vocabulary.MACHINE,
                                Vocabulary.RUNNING)
                        .anyMatch(words::has)
                || RoleCandidate.SHORT_OUTDOOR.matcher(name).matches()
                || isFlowUnit(name);
    }

    private static boolean isFlowUnit(String name) {
        MeasuringUnit unit = MeasuringUnit.certain(name);
        return unit != null && unit.quantity() == Dimension.FLOW;
    }
}
