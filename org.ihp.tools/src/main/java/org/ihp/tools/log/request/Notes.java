package org.ihp.tools.log.request;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ihp.tools.io.Text;

/** What was assumed and dropped, for standard error. Each kind of remark is made once, with a count and an example. */
public final class Notes {
    private static final int LONGEST_QUOTE = 60;

    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Map<String, String> examples = new HashMap<>();
    private final Map<String, String> findings = new HashMap<>();

    /** Keeps what reading has settled, for a model to remember. */
    public void found(String key, String value) {
        findings.put(Hints.FOUND + key, value);
    }

    public Hints findings() {
        return new Hints(findings);
    }

    /** Takes over another's remarks and findings. */
    public void add(Notes others) {
        assumptions.addAll(others.assumptions);
        others.counts.forEach((what, count) -> counts.merge(what, count, Integer::sum));
        others.examples.forEach(examples::putIfAbsent);
        addFindings(others);
    }

    public void addFindings(Notes others) {
        findings.putAll(others.findings);
    }

    public void assume(String sentence) {
        assumptions.add(sentence);
    }

    public void count(String what, Supplier<String> example) {
        if (counts.merge(what, 1, Integer::sum) == 1) {
            examples.put(what, example.get());
        }
    }

    public void tell(Consumer<String> reader) {
        assumptions.forEach(sentence -> reader.accept(Text.printable(sentence)));
        counts.forEach((what, count) ->
                reader.accept(Text.printable(what + ": " + count + " (first: " + examples.get(what) + ").")));
    }

    public static String quote(String text) {
        return "'" + Text.printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
                + "'";
    }
}
