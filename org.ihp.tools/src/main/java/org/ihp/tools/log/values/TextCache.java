package org.ihp.tools.log.values;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.ihp.tools.log.files.table.Cells;
import org.jspecify.annotations.Nullable;

/** Keeps a function's results for the few texts that a column repeats row after row. */
public final class TextCache<T> {
    private static final int MOST_KEPT = 1000;

    private final Function<String, T> function;
    private final Map<String, T> results = new HashMap<>();
    private String lastText = "";
    private @Nullable T last;

    public TextCache(Function<String, T> function) {
        this.function = function;
    }

    public T of(Cells row, int column) {
        return last != null && row.is(column, lastText) ? last : of(row.text(column));
    }

    public T of(String text) {
        if (last == null || !text.equals(lastText)) {
            if (results.size() > MOST_KEPT) {
                results.clear();
            }
            last = results.computeIfAbsent(text, function);
            lastText = text;
        }
        return last;
    }
}
