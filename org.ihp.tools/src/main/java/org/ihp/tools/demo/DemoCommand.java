package org.ihp.tools.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.host.MqttCloud;
import org.ihp.tools.io.Text;
import org.ihp.tools.log.LogOptions;
import org.ihp.tools.page.DemoControls;
import org.ihp.tools.page.PageServer;
import org.ihp.tools.simulator.SimulatedPlant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the main job on this machine. */
@Command(
        name = "demo",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description =
                "Run the three bundles on loopback in fast time: a plant is learnt in autumn, and one unit fouls as winter comes. Its page stays up until Ctrl-C.")
public final class DemoCommand implements Callable<Integer> {
    private static final int MOST_SPEED = 1440;
    private static final int MOST_PORT = 65_535;
    private static final int LONGEST_NAME = 100;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--log",
            paramLabel = "LOG",
            arity = "1..*",
            description = "Play this log instead, learning on its first part.")
    private List<Path> logs = List.of();

    @Option(names = "--webhook", paramLabel = "URL", description = "Post the events there too, as a gateway would.")
    private @Nullable String webhook;

    @Option(names = "--exit", description = "Stop at the end, instead of keeping the page up.")
    private boolean exit;

    @Option(names = "--port", paramLabel = "N", description = "The page's port on 127.0.0.1 (default: any free one).")
    private int port;

    @Option(
            names = "--speed",
            paramLabel = "MINUTES",
            description = "Simulated minutes a second while the page stays up (default: 30).")
    private int speed = 30;

    @Option(names = "--seed", paramLabel = "N", description = "Picks the weather and the demand (default: 1).")
    private long seed = 1;

    @Option(names = "--every-reading", description = "Print each reading that arrives, not one a day.")
    private boolean everyReading;

    @Mixin
    private LogOptions logOptions = new LogOptions();

    @Override
    public Integer call() throws IOException {
        if (speed < 0 || speed > MOST_SPEED || port < 0 || port > MOST_PORT) {
            throw new RefusedException(
                    "--speed must be from 0 to " + MOST_SPEED + ", and --port from 0 to " + MOST_PORT + ".");
        }
        SimulatedPlant plant = Subject.hospital(seed);
        Subject subject = logs.isEmpty() ? Subject.of(plant) : Subject.of(title(), logOptions.read(logs));
        DemoControls controls = logs.isEmpty() ? new PlantControls(plant) : DemoControls.NONE;
        MessagePrinter printer = new MessagePrinter(spec.commandLine().getOut(), everyReading);
        try (Scratch home = Scratch.create();
                DemoGateway gateway = new DemoGateway(subject, home.folder(), printer);
                PageServer page = PageServer.start(port, gateway::monitors, controls, gateway::equip)) {
            if (webhook != null) {
                gateway.postTo(webhook);
            }
            Story story = new Story(gateway, spec.commandLine().getErr());
            home.onShutdown(story::stop);
            story.say("The bundles run in Equinox. They poll " + gateway.plcAddress() + " by Modbus and publish to "
                    + gateway.brokerAddress() + " by MQTT.");
            story.say("The page is at " + page.uri());
            story.say("In another terminal, try: ./ihp fleet status " + gateway.fleetFlags() + " --gateways "
                    + MqttCloud.CLIENT);
            story.learn(subject.learning());
            if (logs.isEmpty()) {
                story.foulUnit(controls);
            } else {
                story.playToEnd();
            }
            if (!exit) {
                story.say("See " + page.uri()
                        + (logs.isEmpty()
                                ? " to act on the event, or to mend and break the plant."
                                : " for the charts.")
                        + " Ctrl-C ends the demo.");
                story.linger(speed);
            }
        }
        return 0;
    }

    private String title() {
        String name = Text.printable(
                String.valueOf(logs.get(0).toAbsolutePath().normalize().getFileName()));
        return name.substring(0, Math.min(LONGEST_NAME, name.length()));
    }
}
