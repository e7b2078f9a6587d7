package org.ihp.tools.fleet;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ihp.tools.fleet.link.Broker;
import org.ihp.tools.fleet.link.GatewayException;
import org.ihp.tools.fleet.link.GatewayRequest;
import org.ihp.tools.fleet.link.Requester;
import org.ihp.tools.fleet.remote.Answer;
import org.ihp.tools.fleet.remote.FileTransfer;
import org.ihp.tools.fleet.remote.RemotePlant;
import org.ihp.tools.io.Failures;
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

        /** Waits for a job's end, and throws unless it is done. */
        final Answer finished(RemotePlant plant, Answer accepted) throws InterruptedException {
            Answer job = plant.await(accepted, new ProgressPrinter(err()));
            if (!job.text("state").equals("done")) {
                throw new GatewayException(job.text("message"));
            }
            return job;
        }
    }

    /** A change that the gateway carries out as a job. */
    abstract static class LongChange extends Change {
        @Option(names = "--no-wait", description = "End once the gateway has accepted the job.")
        private boolean noWait;

        /** Sends a file in pieces, and then the request that uses it. */
        final void followWithFile(RemotePlant plant, GatewayRequest request, Path file) throws InterruptedException {
            String upload;
            try (InputStream content = Files.newInputStream(file)) {
                upload = new FileTransfer(plant, new ProgressPrinter(err())).send(content, Files.size(file));
            } catch (IOException e) {
                throw Failures.cannotRead(file, e);
            }
            if (upload == null) {
                throw new GatewayException("This gateway takes no files. Upgrade IHP Health on it first.");
            }
            follow(plant, request.with("upload", upload));
        }

        final void follow(RemotePlant plant, GatewayRequest request) throws InterruptedException {
            Answer job = change(plant, request);
            if (!noWait) {
                job = finished(plant, job);
            }
            print(List.of(job), "id", "kind", "state", "model_version", "message");
        }
    }
}
