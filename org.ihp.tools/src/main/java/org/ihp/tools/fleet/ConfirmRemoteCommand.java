package org.ihp.tools.fleet;

import java.util.List;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.fleet.link.GatewayRequest;
import org.ihp.tools.fleet.remote.Answer;
import org.ihp.tools.fleet.remote.RemotePlant;
import org.ihp.tools.fleet.terminal.PeriodOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Has a gateway learn a behaviour as normal. */
@Command(name = "confirm", description = "Confirm that an event, or a period, is normal, so that the plant learns it.")
final class ConfirmRemoteCommand extends PlantCommand.LongChange {
    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "EVENT",
            description = "The event's id; or give --from and --to.")
    private @Nullable String event;

    @Mixin
    private PeriodOptions period = new PeriodOptions();

    @Option(names = "--preview", description = "Only show what would count as normal afterwards.")
    private boolean preview;

    @Option(names = "--force", description = "Go on even if it looks like lost capacity.")
    private boolean force;

    @Override
    void run(RemotePlant plant) throws InterruptedException {
        if ((event != null) == period.isGiven()) {
            throw new RefusedException("Give either an event's id, or --from and --to.");
        }
        if (preview) {
            Answer effect = plant.ask(request(plant, "GET", "preview"));
            Answer span = effect.get("period");
            sheet("from", "to", "samples", "changes", "objection")
                    .print(List.of(List.of(
                            span.time("from"),
                            span.time("to"),
                            effect.text("samples"),
                            String.join(" ", effect.texts("changes")),
                            effect.text("objection"))));
        } else {
            follow(plant, request(plant, "EXEC", "confirm").with("force", force));
        }
    }

    private GatewayRequest request(RemotePlant plant, String verb, String action) {
        return event == null ? period.addTo(plant.request(verb, action)) : plant.request(verb, "events", event, action);
    }
}
