package org.ihp.tools.log.request;

import java.time.Duration;
import java.time.Instant;
import org.ihp.msfa.api.PlantLayout;
import org.jspecify.annotations.Nullable;

/**
 * What is to be read from a log. Null or empty leaves a matter to the reader.
 *
 * @param model the layout that supplies whatever is not said
 * @param flags come before everything but the log's own marks
 * @param learnt how the model's log was read; comes after both
 */
public record LogRequest(
        ColumnFlags columns,
        @Nullable Instant from,
        @Nullable Instant to,
        @Nullable Duration interval,
        Hints flags,
        @Nullable PlantLayout model,
        Hints learnt) {

    public Hints hints() {
        return flags.or(learnt);
    }

    public LogRequest withColumns(ColumnFlags others) {
        return new LogRequest(others, from, to, interval, flags, model, learnt);
    }

    public LogRequest withLearnt(Hints others) {
        return new LogRequest(columns, from, to, interval, flags, model, others);
    }
}
