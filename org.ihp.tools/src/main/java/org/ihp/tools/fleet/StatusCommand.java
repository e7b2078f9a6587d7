package org.ihp.tools.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.fleet.link.Broker;
import org.ihp.tools.fleet.link.GatewayException;
import org.ihp.tools.fleet.link.GatewayRequest;
import org.ihp.tools.fleet.link.Requester;
import org.ihp.tools.io.Text;
import org.ihp.tools.log.FlagValues;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Asks all gateways at once, so the whole takes one timeout at most. */
@Command(name = "status", description = "Show every gateway's plants, worst first.")
final class StatusCommand extends Subcommand {
    /** A condition that is not here comes from a later release, and is shown first. */
    private static final List<String> WORST_FIRST = List.of(
            "fault",
            "degradation",
            "offline",
            "error",
            "no-data",
            "sensor",
            "new-pattern",
            "no-plant",
            "unconfigured",
            "learning",
            "healthy");

    @Mixin
    private GatewayList gateways = new GatewayList();

    @Option(
            names = "--listen",
            paramLabel = "TIME",
            description = "With no gateways named, how long to listen for them first. Default: 70s.")
    private String listen = "70s";

    private record Row(String condition, String gateway, Answer status, String summary, List<String> problems) {
        static Row without(String condition, String gateway, String why) {
            return new Row(condition, gateway, Answer.NOTHING, why, List.of());
        }

        List<String> cells() {
            return List.of(
                    condition,
                    gateway,
                    status.text("plant"),
                    status.text("name"),
                    status.time("since"),
                    status.text("model_version"),
                    status.list("open_events").stream()
                            .map(event -> event.text("id"))
                            .collect(Collectors.joining(" ")),
                    Stream.concat(Stream.of(summary), problems.stream()).collect(Collectors.joining(" ")));
        }
    }

    @Override
    void run(Broker broker) throws InterruptedException {
        Set<String> ids = gateways.isGiven()
                ? gateways.ids()
                : Broadcasts.senders(broker, FlagValues.duration("--listen", listen), err());
        Requester requester = Requester.on(broker);
        Map<String, CompletableFuture<KuraPayload>> replies = new TreeMap<>();
        ids.forEach(id -> replies.put(id, requester.send(id, GatewayRequest.ihp("GET", "plants"))));
        List<Row> rows = new ArrayList<>();
        replies.forEach((id, reply) -> rows.addAll(rows(id, reply)));
        rows.sort(Comparator.<Row>comparingInt(row -> WORST_FIRST.indexOf(row.condition()))
                .thenComparing(row -> row.problems().isEmpty()));
        sheet("condition", "gateway", "plant", "name", "since", "model", "events", "summary")
                .print(rows.stream().map(Row::cells).toList());
        Map<String, Long> counts =
                rows.stream().collect(Collectors.groupingBy(Row::condition, LinkedHashMap::new, Collectors.counting()));
        err().println(Text.printable(counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "))));
        if (counts.keySet().equals(Set.of("offline"))) {
            throw new RefusedException(
                    "No gateway answered. Check --account, the client ids, and what the broker lets this user do.");
        }
    }

    private static List<Row> rows(String gateway, CompletableFuture<KuraPayload> reply) {
        Answer overview;
        try {
            overview = Answer.in(Requester.await(reply));
        } catch (GatewayException e) {
            return List.of(Row.without(e.isSilent() ? "offline" : "error", gateway, String.valueOf(e.getMessage())));
        }
        List<Row> rows = new ArrayList<>();
        for (Answer status : overview.list("plants")) {
            List<String> problems = new ArrayList<>();
            status.list("problems").forEach(problem -> problems.add(problem.text("message")));
            problems.addAll(overview.get("publisher").texts("problems"));
            problems.removeIf(status.text("summary")::contains);
            rows.add(new Row(status.text("condition"), gateway, status, status.text("summary"), problems));
        }
        return rows.isEmpty() ? List.of(Row.without("no-plant", gateway, "No monitor has been created on it.")) : rows;
    }
}
