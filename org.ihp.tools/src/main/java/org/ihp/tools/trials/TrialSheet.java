package org.ihp.tools.trials;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ihp.msfa.api.HealthEvent;
import org.ihp.tools.io.Text;

/** Prints tables in Markdown, a row as soon as it is known. */
final class TrialSheet {
    private final PrintWriter out;
    private final boolean listsMisses;
    private final List<String> misses = new ArrayList<>();

    TrialSheet(PrintWriter out, boolean listsMisses) {
        this.out = out;
        this.listsMisses = listsMisses;
    }

    void header(String... names) {
        row(names);
        out.println("|---".repeat(names.length) + "|");
    }

    void row(String... cells) {
        out.println("| " + String.join(" | ", cells) + " |");
        out.flush();
    }

    /** Notes a run that missed its target, for the list under the table. */
    void miss(String what, Trial trial) {
        if (!listsMisses) {
            return;
        }
        misses.add("- " + what + (trial.wasLearnt() ? "" : ": it could not be learnt"));
        for (HealthEvent event : trial.everyEvent()) {
            misses.add("  - " + event.raised() + " to " + Objects.toString(event.cleared(), "the end") + ", "
                    + event.kind().key() + ": " + Text.printable(event.summary()));
        }
    }

    void endTable() {
        out.println();
        if (!misses.isEmpty()) {
            misses.forEach(out::println);
            out.println();
            misses.clear();
        }
    }
}
