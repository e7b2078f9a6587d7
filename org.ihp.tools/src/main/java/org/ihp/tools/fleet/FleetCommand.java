package org.ihp.tools.fleet;

import org.ihp.tools.fleet.link.BrokerOptions;
import org.ihp.tools.fleet.terminal.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The commands that reach gateways through the fleet's broker, and the flags that they share. */
@Command(
        name = "fleet",
        description = "Watch and manage many gateways through their MQTT broker.",
        sortOptions = false,
        subcommands = {
            StatusCommand.class,
            HealthCommand.class,
            CurveCommand.class,
            GatewaysCommand.class,
            WatchCommand.class,
            EventCommands.Events.class,
            EventCommands.Acknowledge.class,
            EventCommands.Shelve.class,
            EventCommands.Fault.class,
            EventCommands.Unmark.class,
            EventCommands.Repaired.class,
            ConfirmRemoteCommand.class,
            ModelCommands.Retrain.class,
            ModelCommands.Jobs.class,
            ModelCommands.Cancel.class,
            ModelCommands.Models.class,
            ModelCommands.Download.class,
            ModelCommands.UploadModel.class,
            ModelCommands.Rollback.class,
            HistoryCommand.class,
            LoadCommand.class,
            BackupCommands.BackUp.class,
            BackupCommands.Restore.class,
            RolloutCommand.class
        },
        footer = {
            "",
            "Example:",
            "  ihp fleet status --broker ssl://broker.example:8883 --account acme --user ops --gateways gw1,gw2"
        })
public final class FleetCommand {
    @Mixin
    BrokerOptions broker = new BrokerOptions();

    @Option(
            names = "--format",
            paramLabel = "FORM",
            scope = ScopeType.INHERIT,
            description = "table (default), csv, or json with an object on each line.")
    Sheet.Format format = Sheet.Format.TABLE;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;
}
