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
import org.eclipse.kura.message.KuraPayload;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.fleet.link.Broker;
import org.ihp.tools.fleet.link.GatewayException;
import org.ihp.tools.fleet.link.GatewayRequest;
import org.ihp.tools.fleet.link.Requester;
import org.ihp.tools.fleet.remote.Answer;
import org.ihp.tools.fleet.remote.Broadcasts;
import org.ihp.tools.fleet.terminal.GatewayList;
import org.ihp.tools.fleet.terminal.StatusRow;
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
            "missing",
            "offline",
            "error",
            "no-data",
            "sensor",
            "recovering",
            "new-pattern",
            "no-plant",
            "unconfigured",
            "learning",
            "cannot-judge",
            "off",
            "healthy");

    @Mixin
    private GatewayList gateways = new GatewayList();

    @Option(
            names = "--listen",
            paramLabel = "TIME",
            description = "With no gateways named, how long to listen for them first. Default: 70s.")
    private String listen = "70s";

    @Override
    void run(Broker broker) throws InterruptedException {
        Set<String> ids = gateways.isGiven()
                ? gateways.ids()
                : Broadcasts.senders(broker, FlagValues.duration("--listen", listen), err());
        Requester requester = Requester.on(broker);
        Map<String, CompletableFuture<KuraPayload>> replies = new TreeMap<>();
        ids.forEach(id -> replies.put(id, requester.send(id, GatewayRequest.ihp("GET", "plants"))));
        List<StatusRow> rows = new ArrayList<>();
        replies.forEach((id, reply) -> rows.addAll(rows(id, reply)));
        rows.sort(Comparator.<StatusRow>comparingInt(row -> WORST_FIRST.indexOf(row.condition()))
                .thenComparing(row -> row.problems().isEmpty()));
        sheet(StatusRow.columns(isForPeople()).toArray(String[]::new))
                .print(rows.stream().map(row -> row.cells(isForPeople())).toList());
        Map<String, Long> counts = rows.stream()
                .collect(Collectors.groupingBy(StatusRow::condition, LinkedHashMap::new, Collectors.counting()));
        err().println(Text.printable(counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "))));
        if (counts.keySet().equals(Set.of("offline"))) {
            throw new RefusedException(
                    "No gateway answered. Check --account, the client ids, and what the broker lets this user do.");
        }
        if (counts.containsKey("missing")) {
            throw new RefusedException("Some monitors are set up but not running, so their plants are not watched.");
        }
    }

    private static List<StatusRow> rows(String gateway, CompletableFuture<KuraPayload> reply) {
        Answer overview;
        try {
            overview = Answer.in(Requester.await(reply));
        } catch (GatewayException e) {
            return List.of(
                    StatusRow.without(e.isSilent() ? "offline" : "error", gateway, "", String.valueOf(e.getMessage())));
        }
        List<StatusRow> rows = new ArrayList<>();
        for (Answer status : overview.list("plants")) {
            List<String> problems = new ArrayList<>();
            status.list("problems").forEach(problem -> problems.add(problem.text("message")));
            // A monitor repeats some of the publisher's problems, joined into one.
            String own = String.join(" ", problems);
            overview.get("publisher").texts("problems").stream()
                    .filter(problem -> !own.contains(problem))
                    .forEach(problems::add);
            problems.removeIf(status.text("summary")::contains);
            rows.add(new StatusRow(
                    status.text("condition"), gateway, status.text("plant"), status, status.text("summary"), problems));
        }
        for (String plant : overview.texts("missing")) {
            rows.add(StatusRow.without(
                    "missing",
                    gateway,
                    plant,
                    "Its monitor has settings but is not running. Restart Kura, and read its console log."));
        }
        return rows.isEmpty()
                ? List.of(StatusRow.without("no-plant", gateway, "", "No monitor has been created on it."))
                : rows;
    }
}
