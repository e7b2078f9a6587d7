package org.ihp.tools.fleet;

import org.ihp.tools.fleet.link.Broker;
import org.ihp.tools.fleet.remote.Broadcasts;
import org.ihp.tools.io.Text;
import org.ihp.tools.log.FlagValues;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Makes the list that other commands take. */
@Command(
        name = "gateways",
        description = "Listen for gateways and print their client ids, to save for --gateways-file.")
final class GatewaysCommand extends Subcommand {
    @Option(names = "--listen", paramLabel = "TIME", description = "How long to listen. Default: 70s.")
    private String listen = "70s";

    @Override
    void run(Broker broker) throws InterruptedException {
        Broadcasts.senders(broker, FlagValues.duration("--listen", listen), err())
                .forEach(id -> out().println(Text.printable(id)));
    }
}
