package org.ihp.tools.log;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Role;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a log. Null or empty leaves a matter to the reader.
 *
 * @param channels the columns of a process that is not two thermometers, or the single word {@code all}
 * @param model the layout that supplies whatever is not said
 */
record LogRequest(
        @Nullable String inlet,
        @Nullable String outlet,
        List<String> units,
        List<String> channels,
        Map<Role, String> optional,
        @Nullable Instant from,
        @Nullable Instant to,
        @Nullable Duration interval,
        Hints hints,
        @Nullable PlantLayout model) {

    /** What settles a file that does not say it itself. */
    record Hints(
            @Nullable ZoneId zone,
            @Nullable DateOrder dateOrder,
            @Nullable Decimal decimal,
            @Nullable Scale scale,
            @Nullable String encoding,
            @Nullable String timeColumn,
            @Nullable String sheet,
            List<String> missing,
            int divisor,
            Map<String, String> where,
            @Nullable Duration hold) {}

    enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    enum Decimal {
        POINT,
        COMMA
    }
}
