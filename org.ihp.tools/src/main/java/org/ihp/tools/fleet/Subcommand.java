package org.ihp.tools.fleet;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.fleet.link.Broker;
import org.ihp.tools.fleet.terminal.Sheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** A command that works while connected to the broker. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private @Nullable FleetCommand fleet;

    @Spec
    private @Nullable CommandSpec spec;

    /** Ends normally if all went well, and otherwise throws {@link RefusedException}. */
    abstract void run(Broker broker) throws InterruptedException;

    @Override
    public final Integer call() throws InterruptedException {
        try (Broker broker = requireNonNull(fleet).broker.connect(err())) {
            run(broker);
        }
        return 0;
    }

    final PrintWriter out() {
        return requireNonNull(spec).commandLine().getOut();
    }

    final PrintWriter err() {
        return requireNonNull(spec).commandLine().getErr();
    }

    final String user() {
        return requireNonNull(fleet).broker.user();
    }

    final boolean isForPeople() {
        return requireNonNull(fleet).format == Sheet.Format.TABLE;
    }

    final Sheet sheet(String... columns) {
        return new Sheet(out(), requireNonNull(fleet).format, columns);
    }
}
