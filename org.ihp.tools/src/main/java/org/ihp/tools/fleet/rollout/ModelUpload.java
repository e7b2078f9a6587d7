package org.ihp.tools.fleet.rollout;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.ihp.tools.fleet.link.GatewayException;
import org.ihp.tools.fleet.remote.Answer;
import org.ihp.tools.fleet.remote.Backoff;
import org.ihp.tools.fleet.remote.FileTransfer;
import org.ihp.tools.fleet.remote.RemotePlant;

/**
 * Hands a package's model straight to the monitors. Kura would report an installation to Kapua, which files each report
 * as an error since it did not ask for it; and Kura 6 installs packages only with an add-on.
 *
 * @param by who rolls it out, for the gateways' records
 * @param patience the most that one gateway may take
 */
public record ModelUpload(PackageFile dp, String by, Duration patience) {
    /** Empty if the gateway's release takes no uploads. */
    public List<RolloutOutcome> to(List<RemotePlant> plants) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        List<RolloutOutcome> outcomes = new ArrayList<>();
        for (RemotePlant plant :
                plants.stream().filter(each -> dp.isFor(each.id())).toList()) {
            RolloutOutcome outcome = RolloutOutcome.ifUnchanged(plant, dp).orElse(null);
            if (outcome == null) {
                String upload = new FileTransfer(plant, (stage, fraction) -> {}).send(dp.model());
                if (upload == null) {
                    return List.of();
                }
                outcome = install(plant, upload, deadline);
            }
            outcomes.add(outcome);
        }
        return outcomes.isEmpty()
                ? RolloutOutcome.ofGateway(RolloutOutcome.Result.UNUSED, "The package is for another plant.")
                : outcomes;
    }

    private RolloutOutcome install(RemotePlant plant, String upload, long deadline) throws InterruptedException {
        Answer job;
        try {
            job = plant.askPatiently(plant.request("POST", "models")
                    .with("upload", upload)
                    .with("change_id", upload)
                    .with("by", by)
                    .with("why", "package " + dp.label()));
        } catch (GatewayException e) {
            if (e.isSilent()) {
                throw e;
            }
            return new RolloutOutcome(RolloutOutcome.Result.REJECTED, plant.id(), "", String.valueOf(e.getMessage()));
        }
        Backoff backoff = new Backoff();
        while (job.text("finished").isEmpty() && System.nanoTime() - deadline < 0) {
            backoff.pause();
            job = plant.askPatiently(plant.request("GET", "jobs", job.text("id")));
        }
        return RolloutOutcome.ofJob(plant, job);
    }
}
