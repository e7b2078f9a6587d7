package org.ihp.tools.fleet.rollout;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.ihp.tools.fleet.link.GatewayException;
import org.ihp.tools.fleet.remote.Answer;
import org.ihp.tools.fleet.remote.Backoff;
import org.ihp.tools.fleet.remote.RemotePlant;
import org.ihp.tools.fleet.rollout.RolloutOutcome.Result;

/** Has Kura install a package on one gateway. Kura's "installed" says nothing of the model, so the monitors are asked too. */
public final class PackageInstall {
    private final Deployer deployer;
    private final PackageFile dp;
    private final Duration wait;
    private final Duration grace;

    /**
     * @param wait the most that one gateway may take
     * @param grace how long monitors have to notice an installed package
     */
    public PackageInstall(Deployer deployer, PackageFile dp, Duration wait, Duration grace) {
        this.deployer = deployer;
        this.dp = dp;
        this.wait = wait;
        this.grace = grace;
    }

    public List<RolloutOutcome> to(String gateway, List<RemotePlant> plants) throws InterruptedException {
        try {
            Set<List<String>> earlier = new HashSet<>();
            plants.forEach(plant ->
                    installJobs(plant).forEach(job -> earlier.add(List.of(plant.id(), job.text("id")))));
            return verdicts(plants, earlier, deployer.start(gateway));
        } catch (GatewayException e) {
            return RolloutOutcome.ofGateway(e.isSilent() ? Result.UNKNOWN : Result.FAILED, e.getMessage());
        }
    }

    /** Kura's reports travel at QoS 0 and can be lost, so the monitors are asked whether or not one has come. */
    private List<RolloutOutcome> verdicts(
            List<RemotePlant> plants, Set<List<String>> earlier, CompletableFuture<String> ending)
            throws InterruptedException {
        long deadline = System.nanoTime() + wait.toNanos();
        CompletableFuture<Long> endedAt = ending.thenApply(failure -> System.nanoTime());
        Backoff backoff = new Backoff();
        List<RolloutOutcome> before = List.of();
        do {
            backoff.pause();
            if (!ending.getNow("").isEmpty()) {
                return RolloutOutcome.ofGateway(Result.FAILED, ending.join());
            }
            List<RolloutOutcome> now = newVerdicts(plants, earlier);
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
                ? RolloutOutcome.ofGateway(
                        Result.UNKNOWN,
                        "No result within --wait; see 'ihp fleet jobs' later. Kura 6 needs the add-on kura-deployment.")
                : before;
    }

    private static List<RolloutOutcome> newVerdicts(List<RemotePlant> plants, Set<List<String>> earlier) {
        return plants.stream()
                .flatMap(plant -> installJobs(plant).stream()
                        .filter(job -> !earlier.contains(List.of(plant.id(), job.text("id"))))
                        .limit(1)
                        .map(job -> RolloutOutcome.ofJob(plant, job)))
                .toList();
    }

    /** A monitor looks at each package once, so a second roll-out makes no job. */
    private List<RolloutOutcome> withoutVerdict(List<RemotePlant> plants) {
        List<RolloutOutcome> outcomes = plants.stream()
                .flatMap(plant -> RolloutOutcome.ifUnchanged(plant, dp).stream())
                .toList();
        return outcomes.isEmpty()
                ? RolloutOutcome.ofGateway(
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
