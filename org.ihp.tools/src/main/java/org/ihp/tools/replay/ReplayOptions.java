package org.ihp.tools.replay;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.ihp.msfa.api.EventKind;
import org.ihp.msfa.api.RefusedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what {@code check} and {@code replay} write and how they end, as a picocli mixin. */
final class ReplayOptions {
    private static final List<EventKind> FAILING =
            List.of(EventKind.NEW_PATTERN, EventKind.DEGRADATION, EventKind.FAULT);

    @Option(
            names = "--report",
            paramLabel = "OUT.html",
            description = "Write a page with charts and events, as one file.")
    @Nullable
    Path report;

    @Option(names = "--health", paramLabel = "OUT.csv", description = "Write each unit's capacity for each day.")
    @Nullable
    Path health;

    @Option(names = "--events", paramLabel = "OUT.jsonl", description = "Write each event as a line of JSON.")
    @Nullable
    Path events;

    @Option(names = "--samples", paramLabel = "OUT.csv", description = "Write each scored sample's indices and status.")
    @Nullable
    Path samples;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Option(
            names = "--fail-on",
            paramLabel = "KIND",
            completionCandidates = Kinds.class,
            description = "Exit with 3 if an event at least this bad is open at the end: ${COMPLETION-CANDIDATES}.")
    private @Nullable String failOn;

    /** Null without {@code --fail-on}. */
    @Nullable
    EventKind failingKind() {
        return failOn == null
                ? null
                : FAILING.stream()
                        .filter(kind -> kind.key().equalsIgnoreCase(failOn))
                        .findFirst()
                        .orElseThrow(() -> new RefusedException(
                                "--fail-on takes " + String.join(", ", new Kinds()) + "; not '" + failOn + "'."));
    }

    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return FAILING.stream().map(EventKind::key).iterator();
        }
    }
}
