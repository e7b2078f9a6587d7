package org.ihp.tools.fleet;

import java.util.List;
import org.ihp.tools.fleet.remote.RemotePlant;
import org.ihp.tools.log.FlagValues;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Listing a plant's events, and the decisions about one that take effect at once. */
final class EventCommands {
    private static final String[] COLUMNS = {
        "id", "kind", "raised", "cleared", "acknowledged", "shelved_until", "verdict", "unit", "summary"
    };

    private EventCommands() {}

    @Command(name = "events", description = "List a plant's events, the latest first.")
    static final class Events extends PlantCommand {
        @Override
        void run(RemotePlant plant) {
            print(plant.askForList(plant.request("GET", "events")).list("events"), COLUMNS);
        }
    }

    abstract static class Decision extends PlantCommand.Change {
        @Parameters(index = "1", paramLabel = "EVENT", description = "The event's id.")
        private String event = "";

        final void decide(RemotePlant plant, String action, @Nullable Double hours) {
            print(
                    List.of(change(
                            plant,
                            plant.request("EXEC", "events", event, action).with("hours", hours))),
                    COLUMNS);
        }
    }

    @Command(name = "acknowledge", aliases = "ack", description = "Record that someone has seen an event.")
    static final class Acknowledge extends Decision {
        @Override
        void run(RemotePlant plant) {
            decide(plant, "acknowledge", null);
        }
    }

    @Command(name = "shelve", description = "Silence an event for a time.")
    static final class Shelve extends Decision {
        @Option(names = "--for", required = true, paramLabel = "TIME", description = "As 8h or 3d; 0 ends the silence.")
        private String time = "";

        @Override
        void run(RemotePlant plant) {
            decide(plant, "shelve", FlagValues.duration("--for", time).toSeconds() / 3600.0);
        }
    }

    @Command(name = "fault", description = "Mark an event as a real fault, so that its period is never learnt.")
    static final class Fault extends Decision {
        @Override
        void run(RemotePlant plant) {
            decide(plant, "fault", null);
        }
    }

    @Command(name = "unmark", description = "Take back the mark as a real fault.")
    static final class Unmark extends Decision {
        @Override
        void run(RemotePlant plant) {
            decide(plant, "unmark", null);
        }
    }

    @Command(name = "repaired", description = "Close an event after a repair; its decline is never learnt.")
    static final class Repaired extends Decision {
        @Override
        void run(RemotePlant plant) {
            decide(plant, "repaired", null);
        }
    }
}
