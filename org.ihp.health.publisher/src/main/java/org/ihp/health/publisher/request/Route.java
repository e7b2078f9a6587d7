package org.ihp.health.publisher.request;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihp.msfa.api.Operation;
import org.ihp.msfa.api.Parameter;

/**
 * The verb and topic under which an {@link Operation} is asked for.
 *
 * @param path the levels after {@code plants/PLANT}; one in capitals holds the {@link Parameter} of that name
 */
record Route(String verb, List<String> path, Operation operation) {
    static final List<Route> ALL = Stream.of(
                    "GET / status",
                    "GET /events events",
                    "GET /events/EVENT event",
                    "GET /events/EVENT/preview preview-event",
                    "EXEC /events/EVENT/acknowledge acknowledge",
                    "EXEC /events/EVENT/shelve shelve",
                    "EXEC /events/EVENT/confirm confirm-event",
                    "EXEC /events/EVENT/fault fault",
                    "EXEC /events/EVENT/unmark unmark",
                    "EXEC /events/EVENT/repaired repaired",
                    "GET /preview preview-period",
                    "EXEC /confirm confirm-period",
                    "EXEC /retrain retrain",
                    "GET /jobs jobs",
                    "GET /jobs/JOB job",
                    "EXEC /jobs/JOB/cancel cancel",
                    "GET /patterns patterns",
                    "GET /models models",
                    "POST /models install-model",
                    "GET /models/VERSION/file model-file",
                    "EXEC /models/VERSION/rollback rollback",
                    "GET /history history",
                    "POST /history load-history",
                    "GET /health health",
                    "GET /curve curve",
                    "PUT /uploads/UPLOAD send-piece",
                    "EXEC /backup backup",
                    "GET /backups/JOB backup-piece",
                    "POST /restore restore")
            .map(Route::parse)
            .toList();

    private static Route parse(String line) {
        List<String> words = List.of(line.split(" ", -1));
        List<String> path = Stream.of(words.get(1).split("/", -1))
                .filter(level -> !level.isEmpty())
                .toList();
        return new Route(words.get(0), path, Operation.named(words.get(2)));
    }

    boolean matches(List<String> levels) {
        return levels.size() == path.size()
                && IntStream.range(0, path.size())
                        .allMatch(i -> Character.isUpperCase(path.get(i).charAt(0))
                                || path.get(i).equals(levels.get(i)));
    }

    /** The level that holds a parameter, or -1 if it is a metric. */
    int placeOf(String key) {
        return path.indexOf(key.toUpperCase(Locale.ROOT));
    }

    /** The names of the metrics that it takes. */
    Set<String> metrics() {
        Set<String> names =
                new TreeSet<>(operation.effect() == Operation.Effect.READS ? Set.of() : Call.OF_EVERY_CHANGE);
        operation.parameters().stream()
                .map(Parameter::key)
                .filter(key -> placeOf(key) < 0)
                .forEach(names::add);
        return names;
    }
}
