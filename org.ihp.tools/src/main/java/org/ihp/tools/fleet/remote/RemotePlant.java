package org.ihp.tools.fleet.remote;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.msfa.model.Progress;
import org.ihp.tools.fleet.link.GatewayException;
import org.ihp.tools.fleet.link.GatewayRequest;
import org.ihp.tools.fleet.link.Requester;
import org.ihp.tools.fleet.link.Topics;
import org.ihp.tools.io.Text;

/** A plant on a gateway. Every failure is a {@link GatewayException}. */
public record RemotePlant(Requester requester, String gateway, String id) {
    private static final int MOST_SILENCES = 3;

    /** About the size of 200 events, or of a year of health reports. */
    private static final int LONG_LIST_BYTES = 600_000;

    /** @param address {@code GATEWAY/PLANT}, or just the gateway if it has one plant */
    public static RemotePlant at(Requester requester, String address) {
        String[] parts = address.split("/", 2);
        Topics.checkLevel("The gateway's name", parts[0]);
        if (parts.length == 2 && !parts[1].isEmpty()) {
            return new RemotePlant(requester, parts[0], parts[1]);
        }
        List<RemotePlant> plants =
                listed(requester, parts[0], Answer.in(requester.ask(parts[0], GatewayRequest.ihp("GET", "plants"))));
        if (plants.size() != 1) {
            throw new GatewayException(
                    plants.isEmpty()
                            ? parts[0] + " monitors no plant."
                            : "Name one of its plants: "
                                    + plants.stream()
                                            .map(plant -> parts[0] + "/" + plant.id)
                                            .collect(Collectors.joining(", "))
                                    + ".");
        }
        return plants.get(0);
    }

    /** @param overview the gateway's answer to {@code GET plants} */
    public static List<RemotePlant> listed(Requester requester, String gateway, Answer overview) {
        return overview.list("plants").stream()
                .map(status -> new RemotePlant(requester, gateway, status.text("plant")))
                .toList();
    }

    public GatewayRequest request(String verb, String... resource) {
        return GatewayRequest.ihp(
                verb,
                Stream.concat(Stream.of("plants", id), Stream.of(resource)).toArray(String[]::new));
    }

    public Answer ask(GatewayRequest request) {
        return Answer.in(requester.ask(gateway, request));
    }

    public Answer get(String... resource) {
        return ask(request("GET", resource));
    }

    /** Fails soon if the gateway is offline, which a request for a large reply would wait minutes to find out. */
    public void requireOnline() {
        get("jobs");
    }

    /** For a list that can be long. */
    public Answer askForList(GatewayRequest request) {
        requireOnline();
        return ask(request.expecting(LONG_LIST_BYTES));
    }

    /** For one step of long work, which a short break in a mobile link must not end. */
    public Answer askPatiently(GatewayRequest request) {
        return Answer.in(replyTo(request));
    }

    /** Likewise, for a file or a piece of one. */
    public byte[] fetch(GatewayRequest request) {
        return requireNonNullElse(replyTo(request).getBody(), new byte[0]);
    }

    private KuraPayload replyTo(GatewayRequest request) {
        for (int silences = 1; ; silences++) {
            try {
                return requester.ask(gateway, request);
            } catch (GatewayException e) {
                if (!e.isSilent() || silences == MOST_SILENCES) {
                    throw e;
                }
            }
        }
    }

    /** Asks after a job until it has ended. */
    public Answer await(Answer accepted, Progress progress) throws InterruptedException {
        Answer job = accepted;
        Backoff backoff = new Backoff();
        while (job.text("finished").isEmpty()) {
            progress.report(
                    Text.printable(job.text("message")), job.get("progress").number());
            backoff.pause();
            try {
                job = askPatiently(request("GET", "jobs", accepted.text("id")));
            } catch (GatewayException e) {
                throw new GatewayException(
                        e.getMessage() + " Job " + accepted.text("id") + " was accepted; see 'ihp fleet jobs'.");
            }
        }
        return job;
    }
}
