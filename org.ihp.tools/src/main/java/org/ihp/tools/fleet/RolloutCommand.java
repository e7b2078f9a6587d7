package org.ihp.tools.fleet;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.msfa.api.Fields;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.fleet.link.Broker;
import org.ihp.tools.fleet.link.GatewayException;
import org.ihp.tools.fleet.link.GatewayRequest;
import org.ihp.tools.fleet.link.Requester;
import org.ihp.tools.log.FlagValues;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Rolls a model out. A gateway takes one of the parallel places only once it has answered. */
@Command(
        name = "rollout",
        sortOptions = false,
        description = "Install a model package on gateways, and report each monitor's verdict.")
final class RolloutCommand extends Subcommand {
    private static final int MOST_PARALLEL = 500;

    @Parameters(paramLabel = "FILE.dp", description = "The package, as 'ihp package' made it.")
    private Path file = Path.of("");

    @Option(
            names = "--url",
            required = true,
            paramLabel = "URL",
            description =
                    "Where the gateways can download that file. A login is taken from IHP_DOWNLOAD_USER and IHP_DOWNLOAD_PASSWORD.")
    private String url = "";

    @Mixin
    private GatewayList gateways = new GatewayList();

    @Option(names = "--parallel", paramLabel = "N", description = "How many gateways work on it at once. Default: 50.")
    private int parallel = 50;

    @Option(names = "--wait", paramLabel = "TIME", description = "The most that one gateway may take. Default: 10m.")
    private String wait = "10m";

    private interface Work {
        List<Rollout.Outcome> run() throws InterruptedException;
    }

    @Override
    void run(Broker broker) {
        if (parallel < 1 || parallel > MOST_PARALLEL) {
            throw new RefusedException("--parallel must be from 1 to " + MOST_PARALLEL + ", not " + parallel + ".");
        }
        PackageFile dp = PackageFile.read(file);
        Set<String> ids = gateways.ids();
        Requester requester = Requester.on(broker);
        Deployer deployer = new Deployer(broker, requester, dp, source(), login());
        Rollout rollout = new Rollout(deployer, dp, FlagValues.duration("--wait", wait), broker.timeout());
        Sheet sheet = sheet("result", "gateway", "plant", "model", "detail");
        sheet.reserve(List.of("unchanged", Collections.max(ids, Comparator.comparingInt(String::length))));
        ExecutorService workers = Executors.newFixedThreadPool(parallel);
        try {
            List<CompletableFuture<Boolean>> results = ids.stream()
                    .map(id -> {
                        CompletableFuture<KuraPayload> reply = requester.send(id, GatewayRequest.ihp("GET", "plants"));
                        Work work = () ->
                                rollout.to(id, RemotePlant.listed(requester, id, Answer.in(Requester.await(reply))));
                        return reply.handleAsync((payload, failure) -> report(sheet, id, attempt(work)), workers);
                    })
                    .toList();
            long good = results.stream().filter(CompletableFuture::join).count();
            if (good < ids.size()) {
                throw new RefusedException(good + " of " + ids.size()
                        + " gateways have the model. Repeating the command does them no harm.");
            }
            err().println(good + " of " + ids.size() + " gateways have the model.");
        } finally {
            workers.shutdownNow();
        }
    }

    private static List<Rollout.Outcome> attempt(Work work) {
        try {
            return work.run();
        } catch (GatewayException e) {
            return Rollout.Outcome.ofGateway(
                    e.isSilent() ? Rollout.Result.OFFLINE : Rollout.Result.FAILED, e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Rollout.Outcome.ofGateway(Rollout.Result.UNKNOWN, "Interrupted.");
        }
    }

    private static boolean report(Sheet sheet, String gateway, List<Rollout.Outcome> outcomes) {
        sheet.print(outcomes.stream()
                .map(outcome -> List.of(
                        Fields.key(outcome.result()),
                        gateway,
                        outcome.plant(),
                        outcome.modelVersion(),
                        outcome.detail()))
                .toList());
        return outcomes.stream().allMatch(outcome -> outcome.result().isGood());
    }

    private URI source() {
        try {
            URI uri = new URI(url);
            if (uri.getHost() != null
                    && uri.getUserInfo() == null
                    && String.valueOf(uri.getScheme()).matches("https?")) {
                return uri;
            }
            throw new java.net.URISyntaxException("", "not a web address");
        } catch (java.net.URISyntaxException e) {
            // The text is not repeated, since it may hold a password.
            throw new RefusedException("--url must be like https://HOST/PATH, with no user or password in it.", e);
        }
    }

    private static Map<String, String> login() {
        String user = System.getenv("IHP_DOWNLOAD_USER");
        return user == null
                ? Map.of()
                : Map.of(
                        "dp.download.username",
                        user,
                        "dp.download.password",
                        requireNonNullElse(System.getenv("IHP_DOWNLOAD_PASSWORD"), ""));
    }
}
