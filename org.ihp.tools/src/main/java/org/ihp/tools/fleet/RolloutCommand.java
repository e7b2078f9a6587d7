package org.ihp.tools.fleet;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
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
import org.ihp.tools.fleet.remote.Answer;
import org.ihp.tools.fleet.remote.RemotePlant;
import org.ihp.tools.fleet.rollout.Deployer;
import org.ihp.tools.fleet.rollout.ModelUpload;
import org.ihp.tools.fleet.rollout.PackageFile;
import org.ihp.tools.fleet.rollout.PackageInstall;
import org.ihp.tools.fleet.rollout.RolloutOutcome;
import org.ihp.tools.fleet.terminal.GatewayList;
import org.ihp.tools.fleet.terminal.Sheet;
import org.ihp.tools.log.FlagValues;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Rolls a model out. A gateway takes one of the parallel places only once it has answered. */
@Command(
        name = "rollout",
        sortOptions = false,
        description = "Give gateways the model in a package, and report each monitor's verdict.")
final class RolloutCommand extends Subcommand {
    private static final int MOST_PARALLEL = 500;

    @Parameters(paramLabel = "FILE.dp", description = "The package, as 'ihp package' made it.")
    private Path file = Path.of("");

    @Option(
            names = "--url",
            paramLabel = "URL",
            description =
                    "Where gateways that take no upload can download that file. A login is taken from IHP_DOWNLOAD_USER and IHP_DOWNLOAD_PASSWORD.")
    private @Nullable String url;

    @Option(
            names = "--install",
            description = "Have Kura install the package from --url on every gateway, instead of uploading its model.")
    private boolean install;

    @Mixin
    private GatewayList gateways = new GatewayList();

    @Option(names = "--parallel", paramLabel = "N", description = "How many gateways work on it at once. Default: 50.")
    private int parallel = 50;

    @Option(names = "--wait", paramLabel = "TIME", description = "The most that one gateway may take. Default: 10m.")
    private String wait = "10m";

    private interface Work {
        List<RolloutOutcome> run() throws InterruptedException;
    }

    @Override
    void run(Broker broker) {
        if (parallel < 1 || parallel > MOST_PARALLEL) {
            throw new RefusedException("--parallel must be from 1 to " + MOST_PARALLEL + ", not " + parallel + ".");
        }
        PackageFile dp = PackageFile.read(file);
        Set<String> ids = gateways.ids();
        if (url == null && (install || !dp.isModel())) {
            throw new RefusedException((install ? "--install" : "A package that is not a model") + " needs --url.");
        }
        Requester requester = Requester.on(broker);
        Duration patience = FlagValues.duration("--wait", wait);
        ModelUpload upload = new ModelUpload(dp, user(), patience);
        PackageInstall download = url == null
                ? null
                : new PackageInstall(
                        new Deployer(broker, requester, dp, source(url), login()), dp, patience, broker.timeout());
        Sheet sheet = sheet("result", "gateway", "plant", "model", "detail");
        sheet.reserve(List.of("unchanged", Collections.max(ids, Comparator.comparingInt(String::length))));
        ExecutorService workers = Executors.newFixedThreadPool(parallel);
        try {
            List<CompletableFuture<Boolean>> results = ids.stream()
                    .map(id -> {
                        CompletableFuture<KuraPayload> reply = requester.send(id, GatewayRequest.ihp("GET", "plants"));
                        Work work = () -> {
                            Answer overview = Answer.in(Requester.await(reply));
                            boolean uploads = !install
                                    && dp.isModel()
                                    && overview.get("publisher").flag("remote_changes");
                            return deliver(
                                    id, RemotePlant.listed(requester, id, overview), uploads ? upload : null, download);
                        };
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

    private static List<RolloutOutcome> deliver(
            String gateway, List<RemotePlant> plants, @Nullable ModelUpload upload, @Nullable PackageInstall download)
            throws InterruptedException {
        if (plants.isEmpty()) {
            return RolloutOutcome.ofGateway(
                    RolloutOutcome.Result.FAILED, "It monitors no plant, so nothing was installed.");
        }
        try {
            List<RolloutOutcome> outcomes = upload == null ? List.of() : upload.to(plants);
            if (!outcomes.isEmpty()) {
                return outcomes;
            }
        } catch (GatewayException e) {
            return RolloutOutcome.ofGateway(
                    e.isSilent() ? RolloutOutcome.Result.UNKNOWN : RolloutOutcome.Result.FAILED, e.getMessage());
        }
        return download != null
                ? download.to(gateway, plants)
                : RolloutOutcome.ofGateway(
                        RolloutOutcome.Result.FAILED,
                        "It takes no upload: it runs release 1.0, or forbids remote changes. Give --url.");
    }

    private static List<RolloutOutcome> attempt(Work work) {
        try {
            return work.run();
        } catch (GatewayException e) {
            return RolloutOutcome.ofGateway(
                    e.isSilent() ? RolloutOutcome.Result.OFFLINE : RolloutOutcome.Result.FAILED, e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return RolloutOutcome.ofGateway(RolloutOutcome.Result.UNKNOWN, "Interrupted.");
        }
    }

    private static boolean report(Sheet sheet, String gateway, List<RolloutOutcome> outcomes) {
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

    private static URI source(String url) {
        try {
            URI uri = new URI(url);
            if (uri.getHost() != null
                    && uri.getUserInfo() == null
                    && String.valueOf(uri.getScheme()).matches("https?")) {
                return uri;
            }
            throw new URISyntaxException("", "not a web address");
        } catch (URISyntaxException e) {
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
