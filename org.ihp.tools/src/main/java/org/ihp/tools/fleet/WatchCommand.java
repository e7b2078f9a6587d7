package org.ihp.tools.fleet;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.fleet.link.Broker;
import org.ihp.tools.fleet.remote.Broadcasts;
import org.ihp.tools.fleet.terminal.GatewayList;
import org.ihp.tools.fleet.terminal.Sheet;
import org.ihp.tools.log.FlagValues;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints events as the gateways send them. */
@Command(name = "watch", description = "Print events from all gateways as they happen, until interrupted.")
final class WatchCommand extends Subcommand {
    private static final int MOST_REMEMBERED = 50_000;

    @Mixin
    private GatewayList gateways = new GatewayList();

    @Option(names = "--for", paramLabel = "TIME", description = "End after this long, as 10m or 8h.")
    private String time = "36500d";

    @Option(names = "--count", paramLabel = "N", description = "End after this many events.")
    private int count = Integer.MAX_VALUE;

    @Option(
            names = "--topic",
            paramLabel = "FILTER",
            description = "The topic after the client id. +/+/event spares receiving readings. Default: #.")
    private String topic = "#";

    /** A gateway sends an event again when it cannot tell that it arrived. */
    private final Set<List<String>> seen = new LinkedHashSet<>();

    @Override
    void run(Broker broker) throws InterruptedException {
        if (count < 1) {
            throw new RefusedException("--count must be at least 1, not " + count + ".");
        }
        Duration limit = FlagValues.duration("--for", time);
        Predicate<String> wanted = gateways.isGiven() ? Set.copyOf(gateways.ids())::contains : gateway -> true;
        Sheet sheet = sheet("time", "gateway", "plant", "id", "kind", "action", "by", "summary");
        CompletableFuture<Boolean> enough = new CompletableFuture<>();
        Broadcasts.listen(broker, "+", topic, (gateway, message) -> {
            if (!enough.isDone()
                    && wanted.test(gateway)
                    && Broadcasts.text(message, "type").equals("event")
                    && isNew(gateway, message)) {
                sheet.print(List.of(row(gateway, message)));
                count--;
                if (count == 0 || out().checkError()) {
                    enough.complete(true);
                }
            }
        });
        err().println("Watching for events. Those raised earlier are in 'ihp fleet status'.");
        err().flush();
        enough.completeOnTimeout(false, limit.toMillis(), TimeUnit.MILLISECONDS).join();
    }

    private boolean isNew(String gateway, KuraPayload event) {
        if (seen.size() == MOST_REMEMBERED) {
            seen.remove(seen.iterator().next());
        }
        return seen.add(List.of(
                gateway,
                time(event),
                Broadcasts.text(event, "plant"),
                Broadcasts.text(event, "id"),
                Broadcasts.text(event, "revision")));
    }

    private static List<String> row(String gateway, KuraPayload event) {
        List<String> row = new ArrayList<>(List.of(time(event), gateway));
        Stream.of("plant", "id", "kind", "action", "by", "summary")
                .forEach(metric -> row.add(Broadcasts.text(event, metric)));
        return row;
    }

    private static String time(KuraPayload event) {
        Date time = event.getTimestamp();
        return time == null
                ? ""
                : time.toInstant().truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
