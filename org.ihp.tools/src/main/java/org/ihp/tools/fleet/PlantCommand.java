package org.ihp.tools.fleet;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.ihp.tools.fleet.link.Broker;
import org.ihp.tools.fleet.link.GatewayException;
import org.ihp.tools.fleet.link.GatewayRequest;
import org.ihp.tools.fleet.link.Requester;
import org.ihp.tools.io.ProgressPrinter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command about one plant. */
abstract class PlantCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "GATEWAY[/PLANT]",
            description = "The gateway's client id and, if it has several plants, the monitor's name.")
    private String address = "";

    abstract void run(RemotePlant plant) throws InterruptedException;

    @Override
    final void run(Broker broker) throws InterruptedException {
        run(RemotePlant.at(Requester.on(broker), address));
    }

    /** Prints fields of some objects, each under its own name. */
    final void print(List<Answer> items, String... fields) {
        sheet(fields)
                .print(items.stream()
                        .map(item -> Stream.of(fields).map(item::time).toList())
                        .toList());
    }

    /** A command that changes something, and says who did and why. */
    abstract static class Change extends PlantCommand {
        @Option(names = "--why", paramLabel = "TEXT", description = "The reason, for the gateway's records.")
        private @Nullable String why;

        @Option(names = "--by", paramLabel = "NAME", description = "Your name for the records. Default: --user.")
        private @Nullable String by;

        final Answer change(RemotePlant plant, GatewayRequest request) {
            try {
                return plant.ask(
                        request.with("by", requireNonNullElse(by, user())).with("why", why));
            } catch (GatewayException e) {
                throw e.isSilent() ? new GatewayException(e.getMessage() + " The change may still have been made.") : e;
            }
        }
    }

    /** A change that the gateway carries out as a job. */
    abstract static class LongChange extends Change {
        @Option(names = "--no-wait", description = "End once the gateway has accepted the job.")
        private boolean noWait;

        final void follow(RemotePlant plant, GatewayRequest request) throws InterruptedException {
            Answer job = change(plant, request);
            if (!noWait) {
                job = plant.await(job, new ProgressPrinter(err()));
                if (!job.text("state").equals("done")) {
                    throw new GatewayException(job.text("message"));
                }
            }
            print(List.of(job), "id", "kind", "state", "model_version", "message");
        }
    }
}
