package org.ihp.tools.fleet.rollout;

import java.util.List;
import java.util.Optional;
import org.ihp.tools.fleet.remote.Answer;
import org.ihp.tools.fleet.remote.RemotePlant;
import org.jspecify.annotations.Nullable;

/**
 * What became of a package on one plant.
 *
 * @param plant empty if it is about the whole gateway
 */
public record RolloutOutcome(Result result, String plant, String modelVersion, String detail) {
    /** The outcome in a word. */
    public enum Result {
        IN_USE,
        /** The plant has had this package before, and is left as it is. */
        UNCHANGED,
        REJECTED,
        /** No monitor took it up. */
        UNUSED,
        FAILED,
        OFFLINE,
        /** Neither success nor failure was seen in time. */
        UNKNOWN;

        public boolean isGood() {
            return this == IN_USE || this == UNCHANGED;
        }
    }

    public static List<RolloutOutcome> ofGateway(Result result, @Nullable String detail) {
        return List.of(new RolloutOutcome(result, "", "", String.valueOf(detail)));
    }

    static RolloutOutcome ofJob(RemotePlant plant, Answer job) {
        Result ending = job.text("state").equals("done") ? Result.IN_USE : Result.REJECTED;
        return new RolloutOutcome(
                job.text("finished").isEmpty() ? Result.UNKNOWN : ending,
                plant.id(),
                job.text("model_version"),
                job.text("message"));
    }

    /** Empty unless the plant has had this package before, by either way. */
    static Optional<RolloutOutcome> ifUnchanged(RemotePlant plant, PackageFile dp) {
        return plant.askPatiently(plant.request("GET", "models")).list("models").stream()
                .filter(model -> dp.label().equals(model.text("package"))
                        || model.text("why").contains(dp.label()))
                .findFirst()
                .map(model -> new RolloutOutcome(
                        Result.UNCHANGED,
                        plant.id(),
                        model.text("version"),
                        model.flag("active")
                                ? "It already uses this model."
                                : "It had this model and has moved on; 'ihp fleet rollback' returns to it."));
    }
}
