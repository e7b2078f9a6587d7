package org.ihp.tools.fleet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.ihp.tools.fleet.link.GatewayException;
import org.jspecify.annotations.Nullable;

/** Takes a package to one gateway. Kura's "installed" says nothing of the model, so the monitors are asked too. */
final class Rollout {
    enum Result {
        IN_USE,
        /** The plant has had this package before, and is left as it is. */
        UNCHANGED,
        REJECTED,
        /** Installed, but no monitor took it up. */
        UNUSED,
        FAILED,
        OFFLINE,
        /** Neither success nor failure was seen in time. */
        UNKNOWN;

        boolean isGood() {
            return this == IN_USE || this == UNCHANGED;
        }
    }

    /** @param plant empty if it is about the whole gateway */
    record Outcome(Result result, String plant, String modelVersion, String detail) {
        static List<Outcome> ofGateway(Result result, @Nullable String detail) {
            return List.of(new Outcome(result, "", "", String.valueOf(detail)));
        }
    }

    private final Deployer deployer;
    private final PackageFile dp;
    private final Duration wait;
    private final Duration grace;

    /**
     * @param wait the most that one gateway may take
     * @param grace how long monitors have to notice an installed package
     */
    Rollout(Deployer deployer, PackageFile dp, Duration wait, Duration grace) {
        this.deployer = deployer;
        this.dp = dp;
        this.wait = wait;
        this.grace = grace;
    }

    List<Outcome> to(String gateway, List<RemotePlant> plants) throws InterruptedException {
        if (plants.isEmpty()) {
            return Outcome.ofGateway(Result.FAILED, "It monitors no plant, so nothing was installed.");
        }
        try {
            Set<List<String>> earlier = new HashSet<>();
            plants.forEach(plant ->
                    installJobs(plant).forEach(job -> earlier.add(List.of(plant.id(), job.text("id")))));
            return verdicts(plants, earlier, deployer.start(gateway));
        } catch (GatewayException e) {
            return Outcome.ofGateway(e.isSilent() ? Result.UNKNOWN : Result.FAILED, e.getMessage());
        }
    }

    /** Kura's reports travel at QoS 0 and can be lost, so the monitors are asked whether or not one has come. */
    private List<Outcome> verdicts(
            List<RemotePlant> plants, Set<List<String>> earlier, CompletableFuture<String> ending)
            throws InterruptedException {
        long deadline = System.nanoTime() + wait.toNanos();
        CompletableFuture<Long> endedAt = ending.thenApply(failure -> System.nanoTime());
        Backoff backoff = new Backoff();
        List<Outcome> before = List.of();
        do {
            backoff.pause();
            if (!ending.getNow("").isEmpty()) {
                return Outcome.ofGateway(Result.FAILED, ending.join());
            }
            List<Outcome> now = newVerdicts(plants, earlier);
            boolean decided = !now.isEmpty() && now.stream().noneMatch(outcome -> outcome.result() == Result.UNKNOWN);
            // A package may be for some plants only; those have all begun once a further look finds no more.
            if (decided && (now.size() == plants.size() || now.equals(before))) {
                return now;
            }
            if (now.isEmpty() && endedAt.isDone() && System.nanoTime() - endedAt.join() > grace.toNanos()) {
                return withoutVerdict(plants);
            }
            before = now;
        } while (System.nanoTime() - deadline < 0);
        return before.isEmpty()
                ? Outcome.ofGateway(
                        Result.UNKNOWN,
                        "No result within --wait; see 'ihp fleet jobs' later. Kura 6 needs the add-on kura-deployment.")
                : before;
    }

    private static List<Outcome> newVerdicts(List<RemotePlant> plants, Set<List<String>> earlier) {
        return plants.stream()
                .flatMap(plant -> installJobs(plant).stream()
                        .filter(job -> !earlier.contains(List.of(plant.id(), job.text("id"))))
                        .limit(1)
                        .map(job ->
                                new Outcome(result(job), plant.id(), job.text("model_version"), job.text("message"))))
                .toList();
    }

    private static Result result(Answer job) {
        return job.text("finished").isEmpty()
                ? Result.UNKNOWN
                : job.text("state").equals("done") ? Result.IN_USE : Result.REJECTED;
    }

    /** A monitor looks at each package once, so a second roll-out makes no job. */
    private List<Outcome> withoutVerdict(List<RemotePlant> plants) {
        List<Outcome> outcomes = new ArrayList<>();
        for (RemotePlant plant : plants) {
            plant.get("models").list("models").stream()
                    .filter(model -> dp.isCalled(model.text("package")))
                    .limit(1)
                    .forEach(model -> outcomes.add(new Outcome(
                            Result.UNCHANGED,
                            plant.id(),
                            model.text("version"),
                            model.flag("active")
                                    ? "It already uses this model."
                                    : "It had this model and has moved on; 'ihp fleet rollback' returns to it.")));
        }
        return outcomes.isEmpty()
                ? Outcome.ofGateway(
                        Result.UNUSED,
                        "Installed, but no monitor took it up: it is for another plant, holds no model, or was rejected before.")
                : outcomes;
    }

    private static List<Answer> installJobs(RemotePlant plant) {
        return plant.askPatiently(plant.request("GET", "jobs")).list("jobs").stream()
                .filter(job -> job.text("kind").equals("install-model"))
                .toList();
    }
}
