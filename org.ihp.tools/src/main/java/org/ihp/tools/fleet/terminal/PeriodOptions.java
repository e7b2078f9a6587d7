package org.ihp.tools.fleet.terminal;

import java.time.Instant;
import java.time.ZoneOffset;
import org.ihp.tools.fleet.link.GatewayRequest;
import org.ihp.tools.log.FlagValues;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A period of a plant's history, as a picocli mixin. */
public final class PeriodOptions {
    @Option(
            names = "--from",
            paramLabel = "T",
            description = "Start here: an ISO date or time, in UTC unless it names its zone.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "T", description = "Stop before this date or time.")
    private @Nullable String to;

    public boolean isGiven() {
        return from != null || to != null;
    }

    public GatewayRequest addTo(GatewayRequest request) {
        return request.with("from", time("--from", from)).with("to", time("--to", to));
    }

    private static @Nullable Instant time(String flag, @Nullable String text) {
        return text == null ? null : FlagValues.time(flag, text, ZoneOffset.UTC);
    }
}
