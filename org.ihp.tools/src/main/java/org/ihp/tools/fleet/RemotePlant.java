package org.ihp.tools.fleet;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.msfa.model.Progress;
import org.ihp.tools.fleet.link.GatewayException;
import org.ihp.tools.fleet.link.GatewayRequest;
import org.ihp.tools.fleet.link.Requester;
import org.ihp.tools.fleet.link.Topics;
import org.ihp.tools.io.Text;

/** A plant on a gateway. Every failure is a {@link GatewayException}. */
record RemotePlant(Requester requester, String gateway, String id) {
    private static final int MOST_SILENCES = 3;

    /** @param address {@code GATEWAY/PLANT}, or just the gateway if it has one plant */
    static RemotePlant at(Requester requester, String address) {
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
    static List<RemotePlant> listed(Requester requester, String gateway, Answer overview) {
        return overview.list("plants").stream()
                .map(status -> new RemotePlant(requester, gateway, status.text("plant")))
                .toList();
    }

    GatewayRequest request(String verb, String... resource) {
        return GatewayRequest.ihp(
                verb,
                Stream.concat(Stream.of("plants", id), Stream.of(resource)).toArray(String[]::new));
    }

    Answer ask(GatewayRequest request) {
        return Answer.in(requester.ask(gateway, request));
    }

    Answer get(String... resource) {
        return ask(request("GET", resource));
    }

    /** For one step of long work, which a short break in a mobile link must not end. */
    Answer askPatiently(GatewayRequest request) {
        for (int silences = 1; ; silences++) {
            try {
                return ask(request);
            } catch (GatewayException e) {
                if (!e.isSilent() || silences == MOST_SILENCES) {
                    throw e;
                }
            }
        }
    }

    /** Asks after a job until it has ended. */
    Answer await(Answer accepted, Progress progress) throws InterruptedException {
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
